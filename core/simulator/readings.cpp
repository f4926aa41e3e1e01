#include "simulator/readings.h"

#include <algorithm>

namespace rampsoak::sim {

namespace {

struct NamedReading {
    const char *name;
    const char *meaning;
    void (*choose)(Readings &);
};

using enum Readings::Sv;

constexpr std::array<NamedReading, 22> kReadings{{
    {"st-whole", "ST falls in whole units", [](Readings &unit) { unit.countdownInWholeUnits = true; }},
    {"sv-whole", "SV moves in whole degrees in a ramp", [](Readings &unit) { unit.svInRamp = WholeDegrees; }},
    {"sv-with-st", "SV moves once for each step of ST", [](Readings &unit) { unit.svInRamp = WithCountdown; }},
    {"sv-still", "SV's register stands still in a ramp", [](Readings &unit) { unit.svInRamp = Still; }},
    {"wb-ramps", "The wait band holds ramps too", [](Readings &unit) { unit.bandHoldsRamps = true; }},
    {"hold-runs", "RAP reads 1 while END = 1 holds the last SV", [](Readings &unit) { unit.runsWhileHolding = true; }},
    {"zero-time-ends", "A time of 0 ends the group", [](Readings &unit) { unit.zeroTimeEndsGroup = true; }},
    {"first-from-pv", "With STA 2 or 3, the first segment runs from PV for its whole time",
     [](Readings &unit) { unit.firstSegmentFromPv = true; }},
    {"ct-minutes", "Programs count minutes whatever CT reads", [](Readings &unit) { unit.alwaysMinutes = true; }},
    {"lock-bars", "LOCK bars writes from the bus", [](Readings &unit) { unit.lockBarsWrites = true; }},
    {"limit-sticks", "A value above 3276.7 reads 32767, and does not wrap",
     [](Readings &unit) { unit.limitSticks = true; }},
    {"late-writes", "A write acts some 600 ms after its acknowledgement",
     [](Readings &unit) { unit.writesActLate = true; }},
    {"gaps-refused", "A read that touches an unlisted address is refused",
     [](Readings &unit) { unit.refusesUnlisted = true; }},
    {"no-options", "The registers of hardware options are refused", [](Readings &unit) { unit.refusesOptions = true; }},
    {"short-reads", "A read of more than 6 registers is refused", [](Readings &unit) { unit.longestRead = 6; }},
    {"no-06", "Function 06 is refused", [](Readings &unit) { unit.lacksFunction06 = true; }},
    {"no-16", "Function 16 is refused", [](Readings &unit) { unit.lacksFunction16 = true; }},
    {"silent", "A missing function or too long a read gets no answer, not an exception",
     [](Readings &unit) { unit.refusesInSilence = true; }},
    {"times-cut", "Segment times are cut to whole units",
     [](Readings &unit) { unit.times = Readings::Times::CutToWhole; }},
    {"times-rounded", "Segment times are rounded to whole units",
     [](Readings &unit) { unit.times = Readings::Times::RoundedToWhole; }},
    {"times-refused", "A segment time with tenths is refused",
     [](Readings &unit) { unit.times = Readings::Times::WholeOrRefused; }},
    {"svse-saves", "Setting SVSE to 1 saves an SV that the bus wrote before",
     [](Readings &unit) { unit.svseSavesSv = true; }},
}};

} // namespace

std::vector<std::pair<QString, QString>> readingNames()
{
    std::vector<std::pair<QString, QString>> names;
    names.reserve(kReadings.size());
    for (const NamedReading &reading : kReadings)
        names.emplace_back(reading.name, reading.meaning);
    return names;
}

Result<Readings> withReadings(Readings readings, const QString &names)
{
    QStringList known;
    std::ranges::transform(kReadings, std::back_inserter(known), &NamedReading::name);
    for (const QString &name : names.split(',', Qt::SkipEmptyParts)) {
        const qsizetype index = known.indexOf(name.trimmed().toLower());
        if (index < 0)
            return fail(ErrorKind::Input, fill("There is no reading %1.", quoted(name)),
                        fill("The readings are: %1.", known.join(", ")));
        kReadings.at(index).choose(readings);
    }
    return readings;
}

} // namespace rampsoak::sim
