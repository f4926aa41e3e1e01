#include "plant/inspected_unit.h"

namespace rampsoak {

namespace {

sim::Readings readingsOf(const Inspection &inspection, sim::Readings unit)
{
    const Traits &traits = inspection.traits;
    const auto take = [](bool &reading, Seen trait, Seen meaning) {
        if (trait != Seen::Unknown)
            reading = trait == meaning;
    };
    take(unit.countdownInWholeUnits, traits.countdownInTenths, Seen::No);
    take(unit.refusesUnlisted, traits.readsUnlisted, Seen::No);
    take(unit.lacksFunction06, traits.takesFunction06, Seen::No);
    take(unit.lacksFunction16, traits.takesFunction06 == Seen::No ? Seen::Yes : traits.takesFunction16, Seen::No);
    take(unit.writesActLate, traits.writesShowLate, Seen::Yes);
    take(unit.lockBarsWrites, traits.lockBarsWrites, Seen::Yes);
    take(unit.zeroTimeEndsGroup, traits.zeroTimeEndsGroup, Seen::Yes);
    take(unit.bandHoldsRamps, traits.bandHoldsRamps, Seen::Yes);
    take(unit.runsWhileHolding, traits.runsWhileHolding, Seen::Yes);
    take(unit.firstSegmentFromPv, traits.firstSegmentFromPv, Seen::Yes);
    if (traits.timesInTenths == Seen::No && unit.times == sim::Readings::Times::Tenths)
        unit.times = sim::Readings::Times::CutToWhole;
    if (traits.svMoves == Seen::No)
        unit.svInRamp = sim::Readings::Sv::Still;
    else if (traits.svMovesOften == Seen::No)
        unit.svInRamp = sim::Readings::Sv::WithCountdown;
    else if (traits.svInTenths == Seen::No)
        unit.svInRamp = sim::Readings::Sv::WholeDegrees;
    unit.countdownInWholeUnits = unit.countdownInWholeUnits || traits.svMovesOften == Seen::No;
    unit.alwaysMinutes = unit.alwaysMinutes || traits.timeUnit == TimeUnit::Minutes;
    unit.longestRead = traits.longestRead ? traits.longestRead : unit.longestRead;
    unit.refusesInSilence = unit.refusesInSilence || (traits.longestRead && inspection.response.unanswered > 0);
    unit.refusedRegisters = traits.refusedRegisters;
    unit.segmentReads = inspection.segmentReads.value_or(unit.segmentReads);
    unit.turnaround = inspection.response.median;
    return unit;
}

} // namespace

Result<> addInspected(sim::Line &line, const Inspection &inspection)
{
    RS_LET(instrument, line.add(inspection.model, inspection.station));
    instrument->readings = readingsOf(inspection, instrument->readings);
    instrument->load(inspection.registers);
    return {};
}

} // namespace rampsoak
