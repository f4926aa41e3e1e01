// Finds in a history what is to be told next, and puts it into words as it stands now.
#pragma once

#include "alerts/alert.h"
#include "alerts/bookmark.h"
#include "alerts/settings.h"

namespace rampsoak::alerts {

inline constexpr std::size_t kMostAlarmsListed = 20;
/// One wild reading must not make a hot furnace count as cool.
inline constexpr history::Instant kCoolFor = 30 * history::kSecond;

struct Asking {
    Settings settings;
    QString ownSubject; ///< Of the alarm that this very channel is failing.
    bool isSimulated = false;
    bool takesAlarms = true; ///< Otherwise they wait, to be sent together.
    history::Instant now = 0;
    QString dataFolder;
};

struct Due {
    std::optional<Alert> alert;
    Bookmark bookmark; ///< Once the alert has been sent.
};

/// Alarms and planned starts come first, then the high alarms that have cleared, then a reminder, then a run that has
/// ended, then a furnace that has cooled.
Result<Due> findDue(history::Reader &reader, Bookmark bookmark, const Asking &asking);

} // namespace rampsoak::alerts
