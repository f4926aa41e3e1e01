#include "station/known_traits.h"

namespace rampsoak {

QStringList KnownTraits::inWords() const
{
    QStringList sentences = traits.inWords(*model);
    if (needsTimeUnit && !traits.timeUnit)
        sentences.prepend(
            Tr::tr("CT reads 0, and nobody has confirmed whether its programs count in seconds or minutes."));
    return sentences.isEmpty() ? QStringList(Tr::tr("Nothing has been learned about this unit yet.")) : sentences;
}

Task<Result<KnownTraits>> changeTraits(Device device, TraitsChange change)
{
    if (!device.recognised)
        co_return fail(unknownDevice(device.station));
    const std::set<int> addresses = addressesOf(*device.model, {Role::TimeUnit});
    RS_CO_LET(values, co_await readValues(device, addresses));
    KnownTraits known{device.model, change.forget ? Traits() : device.traits->get(), values.raw(Role::TimeUnit) == 0};
    if (change.timeUnit && !known.needsTimeUnit)
        co_return failAt(device.station, ErrorKind::State,
                         Tr::tr("The controller counts its program in minutes, so there is no unit to confirm."));
    known.traits.timeUnit = change.timeUnit ? change.timeUnit : known.traits.timeUnit;
    if (!change.forget && !change.timeUnit)
        co_return known;
    RS_CO_LET(lease, co_await device.bus->lease(device.station)); // The line's holder then judges who may.
    RS_CO_TRY(atStation(device.station, device.traits->set(known.traits)));
    lease.reset();
    co_return known;
}

} // namespace rampsoak
