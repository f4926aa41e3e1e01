// An engine as a visit has found it, and what users are told of it.
#pragma once

#include "engine/messages.h"

namespace rampsoak::engine {

struct Sighting {
    qint64 process = 0;
    QString user;
    EngineState state;

    [[nodiscard]] bool isService() const;
    /// "the service (process 812)"
    [[nodiscard]] QString title() const;
    /// Its workspace's file, or else its ports.
    [[nodiscard]] QString plantText() const;
    /// Sentences on what it is doing.
    [[nodiscard]] QStringList details() const;
    /// What a stop would cut off. Empty if no program runs and no start is planned.
    [[nodiscard]] QStringList lossesOnStop() const;
    [[nodiscard]] QString stoppedText() const;
};

/// The same sentences for these stations.
QStringList lossesOfRuns(const QStringList &stations);
/// And for these planned starts.
QStringList lossesOfStarts(const QStringList &starts);

} // namespace rampsoak::engine
