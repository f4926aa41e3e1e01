#include "runs/run_listing.h"

#include "widgets/widgets.h"

#include <QDeadlineTimer>

namespace rampsoak::ui {

using namespace history;

namespace {

constexpr int kMostListed = 500;
constexpr qsizetype kLongestCell = 32;
constexpr std::chrono::milliseconds kLongestJudging{150};

} // namespace

QStringList RunListing::headings()
{
    return {Tr::tr("Run"),     Tr::tr("Station"), Tr::tr("Started"), Tr::tr("Batch"),
            Tr::tr("Verdict"), Tr::tr("Recipe"),  Tr::tr("Ending")};
}

Result<RunListing> RunLister::list(Reader &reader, const QString &search)
{
    RS_LET(runs,
           reader.read([&] { return listRuns(reader.database(), reader.timeline().now(), search, kMostListed); }));
    RS_LET(series, reader.read([&] { return reader.series(); }));
    RunListing listing{runs};
    const QDeadlineTimer enough(kLongestJudging);
    for (const Run &run : runs) {
        const Judged key{run.id, run.period.to, run.ending, run.labels.tolerance};
        if (run.ending != Ending::Running && !m_verdicts.contains(key) && !enough.hasExpired()) {
            if (const Result<RunReport> report = reportOn(reader, run.id))
                m_verdicts[key] = report->judgement.verdict;
        }
        const auto found = m_verdicts.find(key);
        const QString verdict = found == m_verdicts.end() ? QString() : verdictText(found->second);
        listing.rows.push_back(
            {QString::number(run.id), titleIn(series, run.series),
             dateText(reader.timeline().dateOf(run.period.from)).chopped(3),
             run.labels.batch.simplified().left(kLongestCell),
             found != m_verdicts.end() && found->second == Verdict::Fail ? flagged(verdict) : verdict,
             run.recipe.simplified().left(kLongestCell), endingText(run.ending)});
    }
    return listing;
}

} // namespace rampsoak::ui
