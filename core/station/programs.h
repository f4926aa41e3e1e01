// Reading a controller's programs, and downloading a recipe into it.
#pragma once

#include "bus/write_path.h"
#include "recipe/compile.h"

namespace rampsoak {

struct Programs {
    Values values; ///< The segments that were read, and the settings that all groups share.
    std::vector<Group> groups;
    Group selected; ///< Empty if CAL points at a separator.

    /// As CT says; minutes where the model has no CT.
    [[nodiscard]] TimeUnit timeUnit() const;
};

/// STA, CAL, WB, RE, END, CT and what else governs every group.
std::set<int> programSettingAddresses(const Model &model);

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
};

struct DownloadPlan {
    Group group;
    TimeUnit timeUnit = TimeUnit::Minutes;
    std::optional<Group> replaced;
    std::vector<Group> damaged;
    QStringList notes;
    bool stopsProgram = false;
    std::vector<Change> changes;
    int differing = 0; ///< Registers to write.
};

/// Writes nothing, and fails wherever the download is known to.
Task<Result<DownloadPlan>> planDownload(Device device, Recipe recipe, DownloadOptions options, Progress progress = {});
/// Writes the group and its separator, verifies them, and selects the group.
Task<Result<>> download(Device device, DownloadPlan plan, Progress progress = {});

} // namespace rampsoak
