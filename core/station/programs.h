// Reading a controller's programs, and downloading a recipe into it.
#pragma once

#include "bus/write_path.h"
#include "recipe/compile.h"
#include "recipe/run_curve.h"

namespace rampsoak {

/// What a poll reads of a running program.
struct RunReading {
    int segment = 0;
    std::optional<double> countdown;        ///< In the program's time unit.
    std::optional<double> minutesInSegment; ///< If it was seen to begin.
    double sv = 0;
};

struct Programs {
    Values values; ///< The segments that were read, and the settings that all groups share.
    std::vector<Group> groups;
    Group selected;           ///< Empty if CAL points at a separator.
    std::set<int> unfinished; ///< Segments whose writing broke off.

    /// As CT says; minutes where the model has no CT.
    [[nodiscard]] TimeUnit timeUnit() const;
    /// As the controller runs it, from 0.
    [[nodiscard]] Recipe recipeOf(const Group &group) const;
    /// `recipe` is the group's. Nothing if the reading is of another group.
    [[nodiscard]] std::optional<Position> positionOf(const RunReading &reading, const Group &group,
                                                     const Recipe &recipe) const;
};

/// Whether one of its segments, or its separator, is unfinished.
bool isUnfinished(const Group &group, const std::set<int> &unfinished);

/// STA, CAL, WB, RE, END, CT, the limits and the sensor. No segment is read.
Task<Result<Programs>> readProgramSettings(Device device, Progress progress = {});
Task<Result<Programs>> readPrograms(Device device, Progress progress = {});
/// Reads no further than the selected group, which is then the only one.
Task<Result<Programs>> readSelectedProgram(Device device, Progress progress = {});
/// Reads from `first` up to its separator, or `most` segments if that is fewer.
Task<Result<Group>> readGroup(Device device, int first, int most, Progress progress = {});

struct DownloadOptions {
    std::optional<int> firstSegment;  ///< By default, that of the selected group.
    std::optional<TimeUnit> timeUnit; ///< The user's word on the unit that the controller counts in.
    bool stop = false;                ///< A running program may be stopped.
    bool allowDamage = false;
    bool inFreeRoom = false;
    TemperatureUnit unit = TemperatureUnit::Celsius; ///< The station's, which cannot be read.
};

struct DownloadPlan {
    ModelPtr model;
    Group group;
    TimeUnit timeUnit = TimeUnit::Minutes;
    RunSettings settings;
    Memory before;
    Memory after;
    std::optional<Group> replaced;
    std::vector<Group> damaged;
    QStringList notes;
    bool stopsProgram = false;
    std::vector<Change> changes;
    std::set<int> segments; ///< Those that differ.
    int differing = 0;      ///< Registers to write.
    QString name;           ///< The recipe's, as is the tolerance.
    double soakTolerance = 0;
};

/// Writes nothing, and fails wherever the download is known to.
Task<Result<DownloadPlan>> planDownload(Device device, Recipe recipe, DownloadOptions options, Progress progress = {});
/// Writes the group and its separator, verifies them, and selects the group.
Task<Result<>> download(Device device, DownloadPlan plan, Progress progress = {});

/// Fails where there is no program at that segment.
Task<Result<>> selectGroup(Device device, int first);
/// Sets the segments to 0, provided that they are still this group.
Task<Result<>> deleteGroup(Device device, Group group, Progress progress = {});

} // namespace rampsoak
