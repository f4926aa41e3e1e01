// Tells serial adapters apart, whatever their devices are called today. All ports of a multi-port adapter share a
// serial number, and so do many cheap adapters, so the port of the adapter and its USB socket count too.
#pragma once

#include "base/error.h"

#include <functional>
#include <vector>

namespace rampsoak {

struct Adapter {
    QString serial;  ///< With its vendor and product. Empty if it has no serial number.
    QString channel; ///< Which of the adapter's ports. Empty if that is not known.
    QString socket;  ///< Where it is plugged in. Empty if that is not known.
    int twins = 1;   ///< How many lines are known to have this serial number and channel. Not saved.

    [[nodiscard]] bool isKnown() const { return !serial.isEmpty() || !socket.isEmpty(); }
    /// Whether only the socket could tell the two apart.
    [[nodiscard]] bool isLike(const Adapter &other) const;
    [[nodiscard]] bool isSameAs(const Adapter &other) const { return isLike(other) && socket == other.socket; }
    /// Not so for none, or for one that whole batches are shipped with.
    [[nodiscard]] bool hasOwnSerial() const;
    /// "0403:6011:FT4AB1, port 2, in USB socket 0000:00:14.0/3"
    [[nodiscard]] QString text() const;
    bool operator==(const Adapter &) const = default;
};

struct SerialDevice {
    QString path;
    QString description;
    Adapter adapter;
};

using DeviceLister = std::function<std::vector<SerialDevice>()>;

std::vector<SerialDevice> listSerialDevices();
/// The channel and the socket, from a terminal's folder such as /sys/class/tty/ttyUSB0. Both are empty unless it is on
/// USB.
Adapter usbPlaceIn(const QString &sysfsFolder);

/// Of the device that this name leads to, with its twins counted. Not known if it is not among them.
Adapter adapterAt(const QString &name, const std::vector<SerialDevice> &devices);
/// The device to open for a bus that was set to `name` and `adapter`. It follows an adapter to another name, and to
/// another socket only if it cannot be a twin.
Result<QString> findDevice(const QString &name, const Adapter &adapter, const std::vector<SerialDevice> &devices);

/// One spelling for each serial device: with links followed, and COM3 as the system lists it.
QString canonicalDevice(const QString &name);

} // namespace rampsoak
