#include "bus/diagnostics.h"

#include "base/text.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

void StationCounts::noteResponse(Duration time)
{
    slowest = std::max(slowest, time);
    recent = std::max(time, recent - (recent / 16));
}

QStringList hintsFor(const BusCounts &counts, Duration timeout)
{
    const auto often = [](int times, const StationCounts &station) {
        return times >= 3 && times * 10 >= station.requests;
    };
    const auto countIf = [&](const auto &test) {
        return std::ranges::count_if(counts.stations, [&](const auto &entry) { return test(entry.second); });
    };
    const auto answering = countIf([](const StationCounts &station) { return station.answers > 0; });
    const auto clean =
        countIf([&](const StationCounts &station) { return station.answers > 0 && !often(station.garbled, station); });
    const auto garbled = countIf([&](const StationCounts &station) { return often(station.garbled, station); });
    const bool noisyLine = garbled > 1 && garbled > clean;

    QStringList hints;
    for (const auto &[number, station] : counts.stations) {
        if (often(station.doubled, station) || (often(station.garbled, station) && !noisyLine))
            hints << fill(Tr::tr("Station %1: its replies come twice or collide. Two controllers probably have this "
                                 "address; switch one off, or check IDNO on each panel."),
                          number);
        else if (often(station.late, station) && station.slowest > timeout)
            hints << fill(Tr::tr("Station %1 answers after up to %2 ms. Raise the timeout above that."), number,
                          std::ceil(toMilliseconds(station.slowest)));
        else if (often(station.foreign, station))
            hints << fill(Tr::tr("Station %1 gets replies that fit no request. Check for a second master on the line."),
                          number);
        else if (station.answers >= 3 && 4 * station.timeouts >= station.answers && station.timeouts >= 10 &&
                 !noisyLine)
            hints << fill(Tr::tr("Station %1 answers only part of the time. Check its wiring, and that no two "
                                 "controllers have this address."),
                          number);
        else if (station.answers == 0 && station.exceptions == 0 && station.timeouts >= 3 && answering > 0)
            hints << fill(Tr::tr("Station %1 has never answered. Check its power, address, baud rate and format."),
                          number);
    }
    if (noisyLine)
        hints << Tr::tr("Replies of most stations are garbled. Check the baud rate and format, the terminating "
                        "resistors and the cable's shield.");
    else if (answering == 0 && countIf([](const StationCounts &station) { return station.timeouts >= 3; }) > 0)
        hints << Tr::tr("No station answers. Check the baud rate and format, and try swapping the A and B wires.");
    if (counts.gatewayPatience > 2 * timeout)
        hints << fill(
            Tr::tr("The gateway waits %1 s for a station that does not answer, and serves no other meanwhile. "
                   "Such stations are therefore asked rarely. A shorter timeout and no retries in the "
                   "gateway's settings would help."),
            plainNumber(toSeconds(*counts.gatewayPatience), 1));
    if (counts.echoes > 0)
        hints << Tr::tr("The adapter echoes what it sends. This is handled, and needs no setting.");
    return hints;
}

int LogEntry::station() const
{
    if (frame)
        return frame->station;
    return request ? request->station : 0;
}

QString LogEntry::kindText() const
{
    return QStringList{Tr::tr("sent"),  Tr::tr("answer"),  Tr::tr("ignored"), Tr::tr("echo"),
                       Tr::tr("noise"), Tr::tr("timeout"), Tr::tr("link")}
        .at(kind);
}

QString LogEntry::meaning() const
{
    QStringList parts{request ? request->text() : QString(), frame ? frame->text() : QString(), note};
    parts.removeAll(QString());
    return parts.join("; ");
}

QByteArray formatLog(const std::deque<LogEntry> &entries)
{
    QString text = "time\tkind\tstation\tbytes\tmeaning\n";
    for (const LogEntry &entry : entries) {
        text += fill("%1\t%2\t%3\t%4\t%5\n", toDateTime(entry.time).toString(Qt::ISODateWithMs), entry.kindText(),
                     entry.station() > 0 ? QString::number(entry.station()) : QString(),
                     QString(entry.bytes.toHex(' ').toUpper()), entry.meaning().simplified());
    }
    return text.toUtf8();
}

} // namespace rampsoak
