// The rows of the list of runs, with the verdicts that have been worked out so far. No widgets.
#pragma once

#include "report/run_report.h"

namespace rampsoak::ui {

struct RunListing {
    std::vector<history::Run> runs;
    std::vector<QStringList> rows;

    static QStringList headings();
};

/// For the thread that reads one history.
class RunLister
{
public:
    /// A verdict takes all of a run's samples, so each call judges only a few more, the newest first.
    Result<RunListing> list(history::Reader &reader, const QString &search);

private:
    struct Judged {
        QString stamp; ///< As verdictStamp().
        std::optional<history::Verdict> verdict;
    };

    std::map<qint64, Judged> m_verdicts; ///< By run.
};

} // namespace rampsoak::ui
