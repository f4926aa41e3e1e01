#include "live/stale_message.h"

namespace rampsoak::ui {

namespace {

/// A status takes several reads, so one that ends just after a write may have begun before it.
constexpr Duration kStatusOverlap = 500ms;

/// What a message about a station can stand on. The SV and the output count only where a user sets them.
using Standing = std::tuple<std::optional<bool>, std::optional<Raw>, std::optional<Raw>, std::optional<Raw>,
                            std::optional<Raw>, std::optional<Raw>>;

Standing standingOf(const Values &values)
{
    return {values.isRunning(),
            values.raw(Role::Segment),
            values.raw(Role::Mode),
            values.raw(Role::AutoTune),
            values.raw(Role::StartMode) == 0 ? values.raw(Role::Sv) : std::nullopt,
            values.raw(Role::Mode) == 0 ? values.raw(Role::Mv) : std::nullopt};
}

struct Shown {
    std::optional<std::chrono::system_clock::time_point> since; ///< Nothing unless a message is being watched.
    std::optional<Standing> standing;                           ///< At the first full status after it.
    std::optional<bool> isPaused;

    bool isStaleBy(const StationState &state)
    {
        if (state.presence == Presence::Offline)
            return standing.has_value();
        if (!since || !state.status || !state.isFull || state.time < *since + kStatusOverlap)
            return false;
        const Standing now = standingOf(state.status->values);
        const ProgramState program = state.status->program;
        const std::optional<bool> pausedNow = program == ProgramState::Paused || program == ProgramState::Running
                                                  ? std::optional(program == ProgramState::Paused)
                                                  : isPaused;
        const bool hasChanged = standing.value_or(now) != now || (isPaused && pausedNow != isPaused);
        standing = now;
        isPaused = pausedNow;
        return hasChanged;
    }
};

} // namespace

void dismissWhenStale(Plant &plant, JobBar &bar)
{
    const auto shown = std::make_shared<Shown>();
    QObject::connect(&bar, &JobBar::outcomeShown, &bar, [shown](bool isOfState) {
        *shown = {isOfState ? std::optional(std::chrono::system_clock::now()) : std::nullopt};
    });
    QObject::connect(&plant, &Plant::selectionChanged, &bar, &JobBar::dismiss);
    QObject::connect(&plant, &Plant::updated, &bar, [&plant, &bar, wasMonitorOnly = plant.isMonitorOnly()]() mutable {
        if (std::exchange(wasMonitorOnly, plant.isMonitorOnly()) && !wasMonitorOnly &&
            bar.text().contains(monitorOnlyError().what))
            bar.dismiss();
    });
    QObject::connect(&plant, &Plant::updated, &bar, [&plant, &bar, shown] {
        if (const LiveStation *station = plant.selectedStation();
            station != nullptr && shown->isStaleBy(station->state)) {
            *shown = {};
            bar.dismiss();
        }
    });
}

} // namespace rampsoak::ui
