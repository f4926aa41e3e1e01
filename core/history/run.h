// Finding and labelling the runs of a history.
#pragma once

#include "base/users.h"
#include "history/database.h"
#include "watch/run.h"

namespace rampsoak::history {

/// The newest first. One that has not been seen for a while ends as unknown, as its recorder is gone.
std::vector<Run> listRuns(Database &database, Instant now, const QString &search, int most);
std::optional<Run> findRun(Database &database, Instant now, qint64 id);
std::optional<Run> lastRunOf(Database &database, Instant now, SeriesId series);
/// Each label that changes is logged with its old and its new text, under the subject "run/ID/NAME".
void labelRun(Database &database, qint64 id, const LabelChange &change, Instant now,
              const QString &user = systemUser());

} // namespace rampsoak::history
