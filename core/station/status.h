// What a station is doing, in words, and which registers tell it.
#pragma once

#include "bus/device.h"

namespace rampsoak {

/// PV, SV and MV.
std::set<int> sampleAddresses(const Model &model);
/// Those, with the segment, countdown, mode, run state and alarms.
std::set<int> statusAddresses(const Model &model);
/// The settings that give the status its meaning. They change rarely.
std::set<int> contextAddresses(const Model &model);
/// The running segment, and what tells whether it is a soak or the last. Empty unless a program is running.
std::set<int> runningSegmentAddresses(const Values &values);

/// What the alarms that are on are set to watch.
std::set<int> litAlarmAddresses(const Values &values);

/// What one of the controller's own alarms says of the load while it is on.
enum class AlarmMeaning : std::uint8_t {
    Nothing, ///< It is off, or holds PV against an SV that is no aim.
    Signal,  ///< It is set to tell of something that should happen, such as the end of the program.
    Trouble,
};
AlarmMeaning meaningOf(const AlarmChannel &channel, const Values &values);

/// Of the segment before the running one, or 0 where that is the first. Nothing if it has not been read.
std::optional<Raw> targetBefore(const Values &values);

/// "The program is in segment 2, a soak at 600.0 °C." Empty unless that segment has been read.
QString runningSegmentText(const Values &values, TemperatureUnit unit);

enum class ProgramState : std::uint8_t {
    FixedSetpoint, ///< STA is 0.
    Stopped,       ///< No program runs. The furnace may still be held: see Holding.
    Running,
    Waiting, ///< The wait band holds the clock of a soak, so a pause would not show.
    Paused,
    Unknown, ///< Running or paused.
};

/// For scripts: never translated.
QString keyOf(ProgramState state);

/// Whether a program has finished under END = 1, so that the controller heats to its last SV. No register says so.
enum class Holding : std::uint8_t {
    No,
    Perhaps, ///< All fits, but the output is 0, as it would be on a controller that is stopped.
    Yes,
};

/// From the status and its context. `before` is what the last status gave, where there was one.
Holding holdingIn(const Values &values, Holding before = Holding::No);

enum class PvState : std::uint8_t { InRange, Over, Under, NoSensor };

struct Status {
    Values values;
    ProgramState program = ProgramState::Unknown;
    Holding holding = Holding::No;
    bool isRampHeld = false; ///< It stands still with PV outside the wait band, which may hold ramps too.
    Traits traits;

    [[nodiscard]] bool isHolding() const { return holding != Holding::No; }
    /// Whether the controller is out to keep PV at SV, unless it is in manual mode.
    [[nodiscard]] bool hasSetpoint() const { return program != ProgramState::Stopped || isHolding(); }
    [[nodiscard]] bool followsSv() const
    {
        return hasSetpoint() && values.raw(Role::Mode) != 0 && values.raw(Role::AutoTune).value_or(0) == 0;
    }
    /// Whether the wait band holds the program, or may.
    [[nodiscard]] bool isWaiting() const { return program == ProgramState::Waiting || isRampHeld; }
    /// The numbers of the alarms that are on. Nothing where the model has no register for them.
    [[nodiscard]] std::optional<std::vector<int>> alarms() const;
    /// The names of those among them that mean trouble.
    [[nodiscard]] QStringList troubles() const;
    [[nodiscard]] PvState pvState() const;
    /// What the panel would flag about PV; empty if nothing.
    [[nodiscard]] QString pvWarning() const;
    [[nodiscard]] QString modeText() const;
    /// "running, segment 3, 12.5 min left"
    [[nodiscard]] QString programText(TemperatureUnit unit) const;
    [[nodiscard]] QString alarmText() const;
};

} // namespace rampsoak
