// Where a bus is, and how it is set.
#pragma once

#include "base/line.h"
#include "bus/adapter.h"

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
    Adapter adapter;                        ///< Of a serial port. It outlasts the device's name.

    [[nodiscard]] Duration silence() const { return std::max<Duration>(line.silence(), gap); }
    bool operator==(const BusSettings &) const = default;
};

} // namespace rampsoak
