// How much of a history the broker has acknowledged, and the file that keeps this.
#pragma once

#include "base/error.h"
#include "watch/sample.h"

#include <map>

namespace rampsoak::publish {

struct SampleMark {
    history::Instant time = 0;
    int count = 0;     ///< Of the samples that have this very time.
    bool isGap = true; ///< The last message was a gap, or there was none.

    bool operator==(const SampleMark &) const = default;
};

/// A station's latest run, which is the only one that can still change.
struct RunMark {
    history::Instant started = 0;
    history::Instant ended = 0;
    QString ending; ///< Empty while it runs.

    bool operator==(const RunMark &) const = default;
};

struct AlarmMark {
    history::Instant raised = 0;
    bool isCleared = false;
    bool isAcknowledged = false;

    bool operator==(const AlarmMark &) const = default;
};

struct Cursor {
    /// As many as the window lists. Where nobody acknowledges alarms, they would pile up for ever.
    static constexpr std::size_t kMostOpenAlarms = 2000;

    history::Instant since = 0; ///< What was over by then is not published.
    /// For each series, as their recorders commit at their own pace.
    std::map<history::SeriesId, SampleMark> samples;
    std::map<history::SeriesId, RunMark> runs;
    qint64 lastAlarm = 0;
    /// Ids are used again once retention has deleted the newest events, so a later time makes an alarm new too.
    history::Instant newestAlarm = 0;
    std::map<qint64, AlarmMark> openAlarms; ///< Their clearing or acknowledgement is still to come.

    void markRaised(qint64 alarm, history::Instant time);
    void markAlarm(qint64 alarm, bool AlarmMark::*step);

    bool operator==(const Cursor &) const = default;
};

QString cursorPath(const QString &dataFolder, bool ofDemo);
Result<Cursor> readCursor(const QString &path);
Result<> saveCursor(const QString &path, const Cursor &cursor);

} // namespace rampsoak::publish
