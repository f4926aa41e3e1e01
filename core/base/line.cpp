#include "base/line.h"

#include <QRegularExpression>
#include <QtEndian>

#include <algorithm>

namespace rampsoak {

namespace {

quint16 crc16(QByteArrayView bytes)
{
    quint16 crc = 0xFFFF;
    for (const char byte : bytes) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc & 1U) != 0 ? (crc >> 1U) ^ 0xA001U : crc >> 1U;
    }
    return crc;
}

} // namespace

QString toString(LineFormat format)
{
    return QStringList{"8N1", "8E1", "8O1", "8N2"}.at(static_cast<int>(format));
}

Result<LineFormat> parseLineFormat(const QString &text)
{
    const QString typed = text.trimmed().toUpper().remove('-');
    for (const LineFormat format : allLineFormats()) {
        const QString name = toString(format);
        if (typed == name || typed == QString(name[1]) + name[0] + name[2])
            return format;
    }
    return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a line format."), quoted(text)),
                Tr::tr("Use 8N1, 8E1, 8O1 or 8N2."));
}

const std::vector<LineFormat> &allLineFormats()
{
    static const std::vector formats{LineFormat::N1, LineFormat::E1, LineFormat::O1, LineFormat::N2};
    return formats;
}

const std::vector<int> &allBaudRates()
{
    static const std::vector rates{9600, 19200, 38400, 4800, 76800, 153600};
    return rates;
}

Result<int> parseBaudRate(const QString &text)
{
    const int baud = text.toInt();
    if (std::ranges::count(allBaudRates(), baud) == 0)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a baud rate of these controllers."), quoted(text)),
                    Tr::tr("Use 4800, 9600, 19200, 38400, 76800 or 153600."));
    return baud;
}

Duration LineSettings::timeFor(qsizetype bytes) const
{
    const int bits = format == LineFormat::N1 ? 10 : 11;
    return Duration(1s) * bytes * bits / baud;
}

Duration LineSettings::silence() const
{
    return std::max<Duration>(timeFor(7) / 2, 1750us);
}

QString LineSettings::text() const
{
    return fill("%1 %2", baud, toString(format));
}

Result<std::vector<int>> parseStations(const QString &text)
{
    static const QRegularExpression range(R"(^\s*([0-9]{1,6})\s*(?:[-–]\s*([0-9]{1,6})\s*)?$)");
    std::vector<int> stations;
    for (const QString &part : text.split(',')) {
        const QRegularExpressionMatch match = range.match(part);
        const int first = match.captured(1).toInt();
        const int last = match.captured(2).isEmpty() ? first : match.captured(2).toInt();
        if (first < 1 || last < first || last > kHighestStation)
            return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a station or a range of stations."), quoted(part)),
                        Tr::tr("Stations go from 1 to 255. Write a list like 1,2,5-9."));
        for (int station = first; station <= last; ++station) {
            if (std::ranges::count(stations, station) == 0)
                stations.push_back(station);
        }
    }
    return stations;
}

QByteArray withCrc(QByteArray body)
{
    appendWord(body, qbswap(crc16(body))); // The checksum alone goes low byte first.
    return body;
}

bool hasValidCrc(QByteArrayView frame)
{
    return frame.size() >= 4 && crc16(frame) == 0;
}

int wordAt(QByteArrayView bytes, qsizetype offset)
{
    return qFromBigEndian<quint16>(bytes.sliced(offset, 2).data());
}

void appendWord(QByteArray &bytes, int word)
{
    bytes.append(static_cast<char>(word >> 8)).append(static_cast<char>(word));
}

QString stationTitle(const QString &name, int station)
{
    return name.isEmpty() ? fill(Tr::tr("Station %1"), station) : fill(Tr::tr("%1 (station %2)"), name, station);
}

} // namespace rampsoak
