// A station's latest run as the history has it, which outlasts the window and any break in contact. No widgets.
#pragma once

#include "plant/firing_words.h"
#include "report/run_report.h"

namespace rampsoak::ui {

struct LastRun {
    history::Run run;
    QDateTime started;
    history::Instant now = 0;
    /// In minutes of the clock from its start, and on into the cooling after its end.
    std::vector<Point> pv;
    std::vector<Point> sv;
    std::vector<history::Period> outages; ///< From its start.
    /// These are worked out anew when this changes, which is twice a minute while it runs.
    QString stamp;
    std::optional<history::Verdict> verdict;
    QString reasons;
    std::optional<history::Instant> cooledAt;

    [[nodiscard]] bool isOver() const { return run.ending < history::Ending::Unknown; }
    [[nodiscard]] double minutesTo(history::Instant time) const
    {
        return double(time - run.period.from) / history::kMinute;
    }
};

struct RunPlace {
    QString line;
    int station = 0;
    TemperatureUnit unit = TemperatureUnit::Celsius;
    int columns = 1;
};

/// Inside Reader::read().
std::optional<history::Run> findLastRun(history::Reader &reader, const RunPlace &place);
/// It has no curves. `before` saves judging the same run again.
Result<LastRun> judgeLastRun(history::Reader &reader, const history::Run &run, const std::optional<LastRun> &before);
/// Finds and judges it, and adds its curves.
Result<std::optional<LastRun>> loadLastRun(history::Reader &reader, const RunPlace &place,
                                           const std::optional<LastRun> &before);
/// What only the record knows: that it has failed, how it ended, and whether the furnace is cooling freely.
void addLastRun(FiringWords &words, const LastRun &last, const Status &status, const history::Watched &watched,
                TemperatureUnit unit);

} // namespace rampsoak::ui
