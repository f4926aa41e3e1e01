// Keeps the table of runs. It decides whether what a recorder sees is a new run, or one that is there already.
#pragma once

#include "watch/entry.h"

namespace rampsoak::history {

/// All of these belong in a writing transaction.
void storeOrder(Database &database, const RunOrder &order, SeriesId series, Instant time);
/// Yields the text of the alarm that it raises if the settings that bear on PV have changed in a break.
std::optional<QString> storeRun(Database &database, const RunBegan &run, SeriesId series, Instant time);
void storeStop(Database &database, const Model &model, SeriesId series, Instant time);
void storeSighting(Database &database, const RunSeen &seen, SeriesId series, Instant time);
/// For a station that is found idle as recording begins. Yields the text of the alarm, if it raises one.
std::optional<QString> alarmIfCutShort(Database &database, const Model &model, SeriesId series, Instant time);

} // namespace rampsoak::history
