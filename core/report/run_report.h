// All that a run's report says, gathered from the history.
#pragma once

#include "furnace/findings.h"
#include "history/log.h"
#include "history/reader.h"
#include "history/run.h"
#include "watch/verdict.h"

namespace rampsoak::history {

/// By then a PV that stood still at the end of a run has moved, or has its alarm.
inline constexpr Instant kLongestStandstillAfter = 10 * kMinute;

/// A run's curves, in minutes from the start of its record.
struct RunCurves {
    std::vector<Point> planned;
    std::vector<Point> pv; ///< NaN breaks the line.
    std::vector<Point> sv;
};

struct RunReport {
    Run run;
    SeriesInfo station;
    Instant ahead = 0; ///< Of the clock, at the run's end.
    Judgement judgement;
    RunCurves curves;
    std::vector<Event> alarms; ///< The oldest first, as are the writes and the notes.
    std::vector<Event> writes;
    std::vector<Event> notes;
    std::vector<Event> labelChanges;
    std::optional<Instant> cooledAt; ///< When PV was first recorded down at the target of its free cooling.
    double fullPowerHours = 0;       ///< The mean output times its length.

    [[nodiscard]] QDateTime dateOf(Instant time) const { return QDateTime::fromMSecsSinceEpoch(time + ahead); }
    [[nodiscard]] double minutesOf(Instant time) const
    {
        return double(time - run.period.from) * run.program.speed / kMinute;
    }
};

/// Inside Reader::read().
RunCurves curvesOf(Reader &reader, const Run &run, int columns = 900);
/// The run without the first and last column of a plot, which also sum up the SV from before and after it.
Period svPeriodOf(const Run &run, Instant column);
/// As RunReport::cooledAt. Inside Reader::read().
std::optional<Instant> cooledAt(Reader &reader, const Run &run);
/// While this stays the same, so does the verdict of a run that has ended, which is costly to work out. Inside
/// Reader::read().
QString verdictStamp(Reader &reader, const Run &run);
Result<RunReport> reportOn(Reader &reader, qint64 id);

/// Its energy, and its cone as planned and as fired, as far as the rating asks for them.
QStringList estimatesOf(const RunReport &report, const furnace::Rating &rating);
QString allowedText(const Allowed &allowed, const RunReport &report);
QStringList visitHeadings();
QStringList visitCells(const Visit &visit, TemperatureUnit unit);

} // namespace rampsoak::history
