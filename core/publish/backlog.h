// Finds what a history holds beyond a cursor. A live reading and one that waited for weeks come the same way.
#pragma once

#include "history/reader.h"
#include "publish/cursor.h"
#include "publish/message.h"
#include "publish/topics.h"

namespace rampsoak::publish {

struct Due {
    Message message;
    /// For when the broker has this message and all that came before it.
    std::function<void(Cursor &)> advance;
};

/// These belong inside Reader::read().
/// A cursor for publishing that was switched on at that time.
Cursor cursorFrom(history::Reader &reader, const QDateTime &switchedOn);
/// As it is when the history has been replaced by a new or an older one.
bool isBeyondHistory(history::Reader &reader, const Cursor &cursor);
/// The next messages, at most `most`: alarms, then runs, then samples. Alarms that were deleted leave the cursor.
std::vector<Due> nextDue(history::Reader &reader, const Topics &topics, Cursor &cursor, std::size_t most);

} // namespace rampsoak::publish
