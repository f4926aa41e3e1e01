// Storing samples: first in the tail, which is cheap to add to, and later in blocks with their summaries.
#pragma once

#include "base/users.h"
#include "history/database.h"

#include <span>

namespace rampsoak::history {

/// All of these belong in a writing transaction. Samples come in order of time.
void addToTail(Database &database, SeriesId series, std::span<const Sample> samples);
void addToBlocks(Database &database, SeriesId series, std::span<const Sample> samples);
/// Moves the whole tail into blocks.
void sealTail(Database &database);

inline constexpr int kMostKeptDays = 36'500;
/// 0 for ever, as it is unless it is set.
int keptDays(Database &database);
void keepDays(Database &database, int days, Instant now, const QString &user = systemUser());
QString retentionText(int days);
/// Deletes what is older than the days to keep, if those are set. One call deletes at most a day of it, so that a wrong
/// date on the computer does not cost the whole history.
void applyRetention(Database &database, Instant now);

} // namespace rampsoak::history
