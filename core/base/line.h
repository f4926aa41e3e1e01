// Facts of a Modbus RTU line that both of its ends need: settings, timing and the checksum.
#pragma once

#include "base/clock.h"
#include "base/error.h"

#include <QByteArray>

#include <vector>

namespace rampsoak {

inline constexpr int kHighestStation = 255;

enum class LineFormat : std::uint8_t { N1, E1, O1, N2 };

QString toString(LineFormat format);
/// Takes "8E1", and the panel's spelling "E81".
Result<LineFormat> parseLineFormat(const QString &text);
/// Every format and baud rate that a supported controller can be set to, the most common first.
const std::vector<LineFormat> &allLineFormats();
const std::vector<int> &allBaudRates();
Result<int> parseBaudRate(const QString &text);

struct LineSettings {
    int baud = 9600;
    LineFormat format = LineFormat::N1;

    [[nodiscard]] Duration timeFor(qsizetype bytes) const;
    /// The silence that separates frames: 3.5 characters, and never under the standard's 1.75 ms.
    [[nodiscard]] Duration silence() const;
    [[nodiscard]] QString text() const;
    bool operator==(const LineSettings &) const = default;
};

/// Reads a list such as "1,2,5-9", in the order given and without repeats.
Result<std::vector<int>> parseStations(const QString &text);

QByteArray withCrc(QByteArray body);
bool hasValidCrc(QByteArrayView frame);

/// "Bisque kiln (station 2)", or "Station 2" if it has no name.
QString stationTitle(const QString &name, int station);

/// Modbus words are big-endian.
int wordAt(QByteArrayView bytes, qsizetype offset);
void appendWord(QByteArray &bytes, int word);

} // namespace rampsoak
