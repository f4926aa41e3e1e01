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
    /// A run's number, end, ending and tolerance.
    using Judged = std::tuple<qint64, history::Instant, history::Ending, double>;

    std::map<Judged, history::Verdict> m_verdicts;
};

} // namespace rampsoak::ui
