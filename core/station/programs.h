// Reading a controller's programs.
#pragma once

#include "recipe/compile.h"
#include "recipe/preview.h"
#include "station/origins.h"

namespace rampsoak {

/// What a poll reads of a running program.
struct RunReading {
    int segment = 0;
    std::optional<double> countdown;        ///< In the program's time unit.
    std::optional<double> minutesInSegment; ///< If it was seen to begin.
    double sv = 0;
    bool svMoves = false; ///< As the unit's traits say.
};

struct Programs {
    Values values; ///< The segments that were read, and the settings that all groups share.
    std::vector<Group> groups;
    Group selected;           ///< Empty if CAL points at a separator.
    std::set<int> unfinished; ///< Segments whose writing broke off.
    std::vector<KnownGroup> known;

    [[nodiscard]] Course courseOf(const Group &group) const;
    /// Of the selected group, from the PV that was read.
    [[nodiscard]] Preview preview(TemperatureUnit unit) const;
    /// Empty unless the station's own output limit is 0.
    [[nodiscard]] QStringList outputWarnings() const;
    /// "Segment 4 is step 3 of the recipe." Empty where the two are numbered alike, or the recipe is not known.
    [[nodiscard]] QString stepText(int segment) const;
    /// `course` is the group's. Nothing if the reading is of another group.
    [[nodiscard]] std::optional<Position> positionOf(const RunReading &reading, const Group &group,
                                                     const Course &course) const;
};

/// Whether one of its segments, or its separator, is unfinished.
bool isUnfinished(const Group &group, const std::set<int> &unfinished);

/// STA, CAL, WB, RE, END, CT, the limits, the output limit, the tuning, the sensor, the run state, PV, SV and MV. No
/// segment is read.
Task<Result<Programs>> readProgramSettings(Device device, Progress progress = {});
Task<Result<Programs>> readPrograms(Device device, Progress progress = {});
/// Reads no further than the selected group, which is then the only one.
Task<Result<Programs>> readSelectedProgram(Device device, Progress progress = {});
/// Reads from `first` up to its separator, or `most` segments if that is fewer.
Task<Result<Group>> readGroup(Device device, int first, int most, Progress progress = {});

} // namespace rampsoak
