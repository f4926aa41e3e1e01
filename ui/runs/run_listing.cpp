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
        Judged &judged = m_verdicts[run.id];
        if (run.ending != Ending::Running && !enough.hasExpired()) {
            RS_LET(stamp, reader.read([&] { return verdictStamp(reader, run); }));
            if (const Result<RunReport> report = stamp != judged.stamp ? reportOn(reader, run.id) : fail(Error()))
                judged = {stamp, report->judgement.verdict};
        }
        const QString verdict =
            judged.verdict && run.ending != Ending::Running ? verdictText(*judged.verdict) : QString();
        listing.rows.push_back({QString::number(run.id), titleIn(series, run.series),
                                dateText(reader.timeline().dateOf(run.period.from)).chopped(3),
                                run.labels.batch.simplified().left(kLongestCell),
                                judged.verdict == Verdict::Fail ? flagged(verdict) : verdict,
                                run.recipe.simplified().left(kLongestCell), endingText(run.ending)});
    }
    return listing;
}

} // namespace rampsoak::ui
