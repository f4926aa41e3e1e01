#include "simulator/faults.h"

#include "base/line.h"

#include <algorithm>

namespace rampsoak::sim {

const std::vector<std::pair<QString, QString>> &faultNames()
{
    static const std::vector<std::pair<QString, QString>> names{
        {"late", "the reply comes ms late, or at any time up to 2 s"},
        {"wrong-station", "the reply carries another station's number and values"},
        {"short", "the reply lacks a register, or is cut off"},
        {"corrupt", "a byte of the reply is wrong"},
        {"echo", "the adapter echoes each request"},
        {"stray-before", "stray bytes come before the reply"},
        {"stray-after", "stray bytes come after the reply"},
        {"pieces", "the reply comes in pieces 16 ms apart"},
        {"lost-ack", "a write is stored and not acknowledged"},
        {"lost-write", "a write never reaches the station"},
        {"locked", "a write is acknowledged and not stored"},
        {"busy", "the station answers with the exception busy"},
        {"dead", "the station does not answer"},
        {"twin", "a second controller answers to the same address"},
        {"garbled-ack", "a write is stored, and answered with exception 04, as by a gateway"},
    };
    return names;
}

Result<Fault> parseFault(const QString &text)
{
    const QString name = text.section(':', 0, 0).trimmed().toLower();
    QStringList names;
    for (const auto &entry : faultNames())
        names << entry.first;
    if (!names.contains(name))
        return fail(ErrorKind::Input, fill("There is no fault %1.", quoted(name)),
                    fill("Known: %1.", names.join(", ")));

    Fault fault{static_cast<FaultKind>(names.indexOf(name))};
    for (const QString &option : text.section(':', 1).split(',', Qt::SkipEmptyParts)) {
        const QString key = option.section('=', 0, 0).trimmed();
        bool isNumber = false;
        const double number = option.section('=', 1).toDouble(&isNumber);
        const auto is = [&](const char *wanted, double min, double max) {
            return key == wanted && isNumber && number >= min && number <= max;
        };
        if (is("station", 1, kHighestStation))
            fault.station = static_cast<int>(number);
        else if (is("chance", 0, 1))
            fault.chance = number;
        else if (is("times", 1, 1e9))
            fault.times = static_cast<int>(number);
        else if (is("ms", 1, 60'000))
            fault.delay = fromSeconds(number / 1000);
        else
            return fail(ErrorKind::Input, fill("%1 is not an option of a fault.", quoted(option)),
                        "Use station=1 to 255, chance=0 to 1, times=1 or more, and ms=1 to 60000.");
    }
    return fault;
}

std::optional<Fault> Faults::strikes(FaultKind kind, int station)
{
    constexpr int kMillion = 1'000'000;
    for (Fault &fault : m_faults) {
        const bool applies = fault.kind == kind && (fault.station == 0 || fault.station == station) && fault.times != 0;
        if (applies && pick(0, kMillion - 1) < fault.chance * kMillion) {
            fault.times -= fault.times > 0 ? 1 : 0;
            return fault;
        }
    }
    return std::nullopt;
}

int Faults::pick(int low, int high)
{
    // Not a standard distribution, whose results differ between libraries.
    return low + static_cast<int>(m_random() % static_cast<unsigned>(high - low + 1));
}

} // namespace rampsoak::sim
