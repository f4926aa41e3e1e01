// What a station is doing, in words, and which registers tell it.
#pragma once

#include "bus/device.h"
#include "station/program_watch.h"

namespace rampsoak {

/// PV, SV and MV.
std::set<int> sampleAddresses(const Model &model);
/// Those, with the segment, countdown, mode, run state and alarms.
std::set<int> statusAddresses(const Model &model);
/// The settings that give the status its meaning. They change rarely.
std::set<int> contextAddresses(const Model &model);
/// Empty unless a program is running.
std::set<int> runningSegmentAddresses(const Values &values);

enum class PvState : std::uint8_t { InRange, Over, Under, NoSensor };

struct Status {
    Values values;
    ProgramState program = ProgramState::Unknown;

    /// The numbers of the alarms that are on. Nothing where the model has no register for them.
    [[nodiscard]] std::optional<std::vector<int>> alarms() const;
    [[nodiscard]] bool hasAlarm() const { return !alarms().value_or(std::vector<int>()).empty(); }
    [[nodiscard]] PvState pvState() const;
    /// What the panel would flag about PV; empty if nothing.
    [[nodiscard]] QString pvWarning() const;
    [[nodiscard]] QString modeText() const;
    /// "running, segment 3, 12.5 min left"
    [[nodiscard]] QString programText() const;
    [[nodiscard]] QString alarmText() const;
};

/// Watches a running program for up to `longest`, if that is what it takes to tell whether it is paused.
Task<Result<Status>> readStatus(Device device, Duration longest, Progress progress = {});

} // namespace rampsoak
