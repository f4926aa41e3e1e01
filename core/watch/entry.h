// What a recorder hands over to be stored.
#pragma once

#include "bus/write_record.h"
#include "watch/alarm_priority.h"
#include "watch/run.h"

#include <variant>

namespace rampsoak::history {

/// A station as the history knows it. The line, the address and the unit tell it from others; the names may change.
struct Source {
    QString line;
    int station = 0;
    TemperatureUnit unit = TemperatureUnit::Celsius;
    QString port;
    QString bus; ///< Its name, or else the port.
    QString name;
    QString sharedLine; ///< Under which its older record may lie, among those of twin adapters.

    bool operator==(const Source &) const = default;
};

/// Polling begins, so whatever a crash left open is over.
struct Began {
};

struct Remark {
    QString text;
    bool isSegment = false;
    QString user;
    QString subject; ///< For one that something looks for.
};

struct AlarmChange {
    /// Abandoned ends only because the recording does, and Replaced because another with a newer text begins.
    enum End : std::uint8_t { Gone, Abandoned, Replaced };

    QString subject;
    QString text;
    bool isOn = false;
    End end = Gone;
    std::optional<AlarmPriority> priority; ///< Nothing for the usual one.
    bool isOneOff = false;                 ///< It tells of what has happened, and so is never on.
    bool isOfBus = false;                  ///< It is of the whole line of its source.
};

struct Audit {
    QString parameter;
    QString before;
    QString after;
    WriteOutcome outcome = WriteOutcome::Unknown;
    QString user; ///< Empty for this program's.
};

struct RunBegan {
    Program program;
    bool isStartSeen = false;
    double position = 0; ///< Minutes along its curve.
};

/// Rampsoak has started a run that has labels. The record of it begins with this, whether anything polls or not.
struct RunOrdered {
    RunOrder order;
    QString file; ///< It is removed once the run is stored, which tells the program that ordered it.
};

/// The run was still going at this moment. With an ending, it was the last.
struct RunSeen {
    double position = 0;
    std::optional<Ending> ending;
};

/// As recording begins, the station runs no program. Its last run may have ended early meanwhile.
struct FoundIdle {
    ModelPtr model;
};

/// Rampsoak has sent a stop, and nothing has been watching the run that this may have ended.
struct StoppedUnseen {
    ModelPtr model;
};

struct Entry {
    using What = std::variant<Sample, Began, Remark, AlarmChange, Audit, std::shared_ptr<const RunBegan>,
                              std::shared_ptr<const RunOrdered>, RunSeen, FoundIdle, StoppedUnseen>;

    Moment moment;
    std::shared_ptr<const Source> source;
    What what;
};

/// Something to tell the user at once.
struct Notice {
    enum Kind : std::uint8_t { Plain, Alarm, StorageLost, StorageBack, StorageUnsafe };
    Kind kind = Plain;
    std::shared_ptr<const Source> source; ///< Null where it is about the history itself.
    QString text;
};
/// It is called on any thread.
using NoticeSink = std::function<void(const Notice &)>;

} // namespace rampsoak::history
