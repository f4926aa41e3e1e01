#include "station/snapshot.h"

#include "station/unfinished.h"

namespace rampsoak {

namespace {

/// A file does not hold the time unit that was confirmed, so a live station's stands for both sides.
QString textOf(Values values, const Values &other, const Parameter &parameter, TemperatureUnit unit)
{
    if (!values.confirmedTimeUnit())
        values.confirmTimeUnit(other.confirmedTimeUnit());
    return values.raw(parameter) ? values.text(parameter, unit) : Tr::tr("(not saved)");
}

} // namespace

std::set<int> snapshotAddresses(const Model &model)
{
    std::set<int> addresses{model[Role::Run].address};
    for (const Parameter &parameter : model.parameters()) {
        if (parameter.persistence != Persistence::Live)
            addresses.insert(parameter.address);
    }
    return addresses;
}

Task<Result<Values>> readWithAhead(Device device, std::set<int> addresses, Progress progress)
{
    Registers known = device.readAhead;
    std::erase_if(known, [&](const auto &entry) { return addresses.erase(entry.first) == 0; });
    Values values(device.model, known);
    const ReadOptions options{Priority::Bulk};
    RS_CO_TRY(co_await refresh(device, values, addresses, options, progress));
    co_return values;
}

Task<Result<Snapshot>> takeSnapshot(Device device, Progress progress)
{
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    RS_CO_LET(values, co_await readWithAhead(device, snapshotAddresses(*device.model), progress));
    const ReadOptions options{Priority::Bulk};

    bool running = values.isRunning() == true;
    if (!running && values.raw(Role::StartMode) != 0) { // A program may have ended between the reads of SV and of RAP.
        const std::set<int> sv{(*device.model)[Role::Sv].address};
        RS_CO_LET(again, co_await readValues(device, sv, options));
        running = again.raw(Role::Sv) != values.raw(Role::Sv);
    }
    values.forget((*device.model)[Role::Run].address);
    co_return Snapshot{values, running, false, unfinishedSegments(device).value_or(std::set<int>())};
}

std::vector<Difference> differences(const Snapshot &first, const Snapshot &second, TemperatureUnit unit)
{
    std::vector<Difference> found;
    for (const Parameter &parameter : first.values.model().parameters()) {
        const bool isState = parameter.persistence == Persistence::Live ||
                             (parameter.role == Role::Sv && (first.running || second.running));
        if (!isState && first.values.raw(parameter) != second.values.raw(parameter))
            found.push_back({&parameter, first.values.value(parameter), second.values.value(parameter),
                             textOf(first.values, second.values, parameter, unit),
                             textOf(second.values, first.values, parameter, unit)});
    }
    return found;
}

std::vector<Difference> changesBetween(const Snapshot &first, const Snapshot &second, TemperatureUnit unit)
{
    std::vector<Difference> found = differences(first, second, unit);
    const bool ownedByPrograms = second.values.raw(Role::StartMode) != 0;
    std::erase_if(found, [&](const Difference &one) {
        return !one.first || !one.second || (ownedByPrograms && one.parameter->role == Role::Sv);
    });
    // A new program is many differences, which would push a changed setting out of a summary.
    std::ranges::stable_partition(found, [](const Difference &one) { return one.parameter->segment == 0; });
    return found;
}

QString summaryOf(const std::vector<Difference> &differences)
{
    constexpr std::size_t kNamed = 4;
    QStringList parts;
    for (std::size_t index = 0; index < std::min(kNamed, differences.size()); ++index)
        parts << fill("%1 %2 → %3", differences[index].parameter->name, differences[index].firstText,
                      differences[index].secondText);
    return differences.size() > kNamed ? fill(Tr::tr("%1, and %2 more"), parts.join(", "), differences.size() - kNamed)
                                       : parts.join(", ");
}

} // namespace rampsoak
