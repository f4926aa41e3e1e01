// Gives each line the key under which its history, snapshots and unfinished work are kept. The data folder remembers
// the USB adapters that it has seen, so that twins keep their keys while only one of them is plugged in.
#pragma once

#include "bus/port.h"

namespace rampsoak {

struct KnownLine {
    QString key;
    /// The key of its serial number alone, under which older data of this line and of its twins lies. Empty unless the
    /// line may have twins.
    QString sharedKey;
    Adapter adapter; ///< The bus's, with all that is known of it.
};

/// It never fails: where the data folder cannot be read or written, it goes by the devices alone.
KnownLine identifyLine(const BusSettings &settings, const QString &dataFolder,
                       const std::vector<SerialDevice> &devices);

/// The user's word that the furnaces of `from` are now reached through `to`, which therefore takes over its key.
Result<> moveLine(const BusSettings &from, const BusSettings &to, const QString &dataFolder,
                  const std::vector<SerialDevice> &devices);
/// And the word that they are not, though the two adapters may look the same.
Result<> partLines(const BusSettings &from, BusSettings to, const QString &dataFolder,
                   const std::vector<SerialDevice> &devices);

} // namespace rampsoak
