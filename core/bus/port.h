// Where a bus is, and how it is set.
#pragma once

#include "base/line.h"

namespace rampsoak {

struct Port {
    enum Kind : std::uint8_t { Serial, ModbusTcp, RtuOverTcp, Demo };
    Kind kind = Demo;
    QString name; ///< The device or the host.
    quint16 tcpPort = 0;

    /// As parsePort() reads it.
    [[nodiscard]] QString text() const;
    bool operator==(const Port &) const = default;
};

/// A serial device, tcp://host:502, rtu+tcp://host:4001 or demo.
Result<Port> parsePort(const QString &text);

struct BusSettings {
    static constexpr std::chrono::milliseconds kShortestTimeout{10};
    static constexpr std::chrono::milliseconds kLongestTimeout{10'000};
    static constexpr std::chrono::milliseconds kLongestGap{1000};

    Port port;
    LineSettings line;
    std::chrono::milliseconds timeout{300}; ///< How long a station may take to begin its answer.
    std::chrono::milliseconds gap{0};       ///< Between frames, where 3.5 characters are not enough.
    QString adapter;                        ///< The serial adapter's identity, which outlasts its device name.

    [[nodiscard]] Duration silence() const { return std::max<Duration>(line.silence(), gap); }
    bool operator==(const BusSettings &) const = default;
};

struct SerialDevice {
    QString path;
    QString description;
    QString adapter; ///< Empty if it has no serial number.
};

std::vector<SerialDevice> listSerialDevices();

/// The device to open: the one that is the known adapter, whatever it is called now.
Result<QString> findDevice(const QString &path, const QString &adapter, const std::vector<SerialDevice> &devices);

/// One spelling for each serial device: with links followed, and COM3 as the system lists it.
QString canonicalDevice(const QString &name);

} // namespace rampsoak
