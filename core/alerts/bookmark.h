// How far one channel has told of one history. The history is the queue: what lies beyond the bookmark waits there,
// through any outage, and is put into words only when it can be sent.
#pragma once

#include "history/reader.h"

#include <set>

namespace rampsoak::alerts {

struct Bookmark {
    history::Instant since = 0; ///< What was over before this is no news.
    qint64 event = 0;
    qint64 run = 0;
    std::set<qint64> unfinished; ///< Runs whose end is still to be told.
    std::set<qint64> cooling;
    history::Instant remindedAt = 0;
    std::set<qint64> standing; ///< High alarms that were told as being on, and whose end is still to be told.

    /// For a channel that has just been turned on. Inside Reader::read().
    static Bookmark atPresentOf(history::Reader &reader);
    bool operator==(const Bookmark &) const = default;
};

/// Nothing where there is no sound file.
std::optional<Bookmark> readBookmark(const QString &path);
Result<> saveBookmark(const QString &path, const Bookmark &bookmark);

} // namespace rampsoak::alerts
