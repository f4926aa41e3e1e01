// Downloading a recipe into a controller, and selecting and deleting its groups.
#pragma once

#include "bus/write_path.h"
#include "station/programs.h"
#include "station/snapshot.h"

namespace rampsoak {

struct DownloadOptions {
    std::optional<int> firstSegment;  ///< By default, that of the selected group.
    std::optional<TimeUnit> timeUnit; ///< The user's word on the unit that the controller counts in. It is kept.
    bool stop = false;                ///< A running program may be stopped.
    bool allowDamage = false;
    bool inFreeRoom = false;
    TemperatureUnit unit = TemperatureUnit::Celsius; ///< The station's, which cannot be read.
    bool allowRounding = false;                      ///< On a unit that keeps whole times.
    /// The program is started next. So a fixed setpoint gives way to STA 2, and unless a place is given, the recipe
    /// goes where it costs no group that could not be downloaded again.
    bool isToStart = false;
    bool startsLater = false; ///< With that, its preview is from a cold furnace.
};

/// A setting of all groups that a download changes.
struct SharedChange {
    Difference difference;
    QString effect; ///< A sentence on how it will be.

    /// "WB 0.0 → 5.0: Soaks wait until PV is within 5 °C (WB)."
    [[nodiscard]] QString text() const;
};

struct DownloadPlan {
    Values found; ///< The station as the plan read it, with the time unit that the plan goes by.
    Group group;
    RunSettings settings; ///< As they will be.
    std::vector<SharedChange> shared;
    Course course;
    Preview preview;
    Memory before;
    Memory after;
    std::optional<Group> replaced;
    QString replacedName; ///< Of its recipe, where that is known.
    std::vector<Group> damaged;
    QStringList warnings; ///< Those of the preview are among them.
    QStringList notes;
    QString rounding; ///< As Compiled has it. It also heads the warnings.
    bool stopsProgram = false;
    std::vector<Change> changes;
    std::set<int> segments; ///< Those that differ.
    int differing = 0;      ///< Registers to write.

    /// What shown() holds once the plan has been carried out, without PV and SV.
    [[nodiscard]] Registers written() const;
    /// What a question about this plan stands on.
    [[nodiscard]] Registers shown() const;
};

/// Writes nothing, and fails wherever the download is known to.
Task<Result<DownloadPlan>> planDownload(Device device, Recipe recipe, DownloadOptions options, Progress progress = {});
/// Writes the group and its separator, verifies them, and selects the group. If the unit turns out to keep whole times,
/// it puts the old segments back and fails with ErrorKind::Changed; a new plan then has the times rounded.
Task<Result<>> download(Device device, DownloadPlan plan, Progress progress = {});

/// Fails where there is no program at that segment.
Task<Result<>> selectGroup(Device device, int first);
/// Sets the segments to 0, provided that they are still this group.
Task<Result<>> deleteGroup(Device device, Group group, Progress progress = {});

} // namespace rampsoak
