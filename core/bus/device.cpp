#include "bus/device.h"

#include "bus/read_limits.h"
#include "bus/shown_state.h"
#include "bus/spaced_read.h"

#include <QFileInfo>

#include <algorithm>

namespace rampsoak {

namespace {

constexpr Duration kPauseWhenBusy = 100ms;

/// A real unit may hold a stray value or two, so a majority is enough.
bool isPlausible(const Values &values)
{
    const std::vector<const Parameter *> &checked = values.model().signature.plausible;
    const auto valid = std::ranges::count_if(checked, [&](const Parameter *parameter) {
        return values.encode(*parameter, values.value(*parameter).value_or(0)).has_value();
    });
    return values.value(Role::LowLimit) < values.value(Role::HighLimit) &&
           (checked.empty() || 2 * valid > std::ssize(checked));
}

/// `known` keeps the signature registers, which families share.
Task<Result<bool>> fits(Device &candidate, Registers &known, ReadOptions options, ReadAhead ahead)
{
    const Model &model = *candidate.model;
    Values values(candidate.model, known);
    std::set<int> addresses{model.signature.address};
    if (!known.contains(model.signature.address)) {
        RS_CO_TRY(co_await refresh(candidate, values, addresses, options));
        known = values.registers();
    }
    if (!hasSignature(values, candidate.station))
        co_return false;

    addresses = addressesOf(model, {Role::LowLimit, Role::HighLimit});
    for (const Parameter *parameter : model.signature.plausible)
        addresses.insert(parameter->address);
    options.attempts = std::max(options.attempts, 2); // It has answered once, so it is worth a second try.
    // A 0 for a signature fits any foreign device too, which is not worth a long read.
    const bool readsAhead = ahead != nullptr && model.signature.holdsStation;
    if (readsAhead) {
        addresses.merge(ahead(model));
        options.priority = Priority::Bulk;
    }
    RS_CO_TRY(co_await refresh(candidate, values, addresses, options));
    if (readsAhead)
        candidate.readAhead = values.registers();
    co_return isPlausible(values);
}

/// Takes the first span's registers out of `left`, unless it only learns that the unit needs it split.
Task<Result<>> readFirst(Device device, Span span, ReadOptions options, std::set<int> &left, Registers &found)
{
    const ReadLimits limits = device.traits->get().readLimits();
    const auto hasLearned = [&] { return device.traits->get().readLimits() != limits; }; // A poll may have, meanwhile.
    Result<Registers> registers = co_await readSpan(device, span, options);
    if (!registers && hasLearned())
        co_return {};
    if (!registers && mayBeOverLimit(device, span, registers.error())) {
        const Result<> search = co_await learnReadLimit(device, span, registers.error());
        if (hasLearned())
            co_return {};
        RS_CO_TRY(search);
        registers = co_await readSpan(device, span, options);
    }
    if (registers && device.traits->get().refusedRegisters.contains(span.address))
        device.traits->forgetUnit();
    if (!registers && span.count == 1 && registers.error().kind == ErrorKind::Rejected) {
        const Parameter *parameter = device.model->at(span.address);
        if (parameter != nullptr && countsAsZero(*device.model, span.address, registers.error()))
            device.traits->learn([&](Traits &traits) { traits.refusedRegisters.insert(span.address); });
        if (options.skipsRefused)
            registers = Registers();
        else if (countsAsZero(*device.model, span.address, registers.error()))
            registers = Registers{{span.address, 0}};
    }
    RS_CO_TRY(registers);
    for (int address = span.address; address < span.address + span.count; ++address) {
        if (left.erase(address) > 0 && registers->contains(address))
            found[address] = registers->at(address);
    }
    co_return {};
}

} // namespace

Task<Result<Registers>> readSpan(Device device, Span span, ReadOptions options)
{
    TraitStore &unit = *device.traits;
    Order order{Request::read(device.station, span.address, span.count), options.priority,
                options.mayGrow ? longestRead(*device.model, span.address, unit.get().readLimits()) : 0,
                options.firstPatience};
    order.mayBeRefused = span.count == 1 && (device.model->at(span.address) == nullptr ||
                                             unit.get().refusedRegisters.contains(span.address));
    for (int attempt = 1;; ++attempt) {
        Result<Registers> registers = co_await device.bus->read(order);
        if (registers) {
            unit.longestAnswered = std::max(unit.longestAnswered, span.count);
            unit.hasAnsweredUnlisted = unit.hasAnsweredUnlisted || (span.count > 1 && hasUnlisted(*device.model, span));
        }
        const bool busy = !registers && registers.error().kind == ErrorKind::Busy;
        // The other stations have waited out the gateway's own attempts already.
        const bool holdsUpOthers = options.priority == Priority::Poll &&
                                   device.bus->gatewayPatience() > device.bus->settings().timeout && !registers &&
                                   registers.error().exception != QModbusPdu::ServerDeviceFailure && !busy;
        if (registers || holdsUpOthers || attempt >= options.attempts ||
            (!busy && registers.error().kind != ErrorKind::NoAnswer))
            co_return registers;
        if (busy && options.priority != Priority::Poll)
            RS_CO_TRY(co_await device.bus->sleep(kPauseWhenBusy));
        order.patience.reset();
    }
}

Task<Result<Values>> readValues(Device device, std::set<int> addresses, ReadOptions options, Progress progress)
{
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    const std::vector<int> spaced = spacedAmong(*device.model, addresses);
    for (const int address : spaced)
        addresses.erase(address);
    const QString step = options.priority == Priority::Poll ? "" : fill(Tr::tr("Reading station %1"), device.station);
    const int total = static_cast<int>(addresses.size() + spaced.size());
    Registers wanted;
    while (!addresses.empty()) {
        RS_CO_TRY(progress.step(step, total - static_cast<int>(addresses.size() + spaced.size()), total));
        const Span span = planReads(*device.model, addresses, device.traits->get().readLimits()).front();
        RS_CO_TRY(co_await readFirst(device, span, options, addresses, wanted));
    }
    for (SpacedRead reader(device, spaced, options); reader.left() > 0;) {
        RS_CO_TRY(progress.step(step, total - reader.left(), total));
        RS_CO_TRY(co_await reader.readNext(wanted));
    }
    Values values(device.model, wanted);
    values.confirmTimeUnit(device.traits->get().timeUnit);
    co_return values;
}

Task<Result<>> refresh(Device device, Values &values, std::set<int> addresses, ReadOptions options, Progress progress)
{
    RS_CO_LET(fresh, co_await readValues(device, addresses, options, progress));
    values.merge(fresh.registers());
    values.confirmTimeUnit(fresh.confirmedTimeUnit());
    co_return {};
}

Task<Result<std::shared_ptr<Lease>>> takeLease(Device device)
{
    if (!device.isOfTrial && QFileInfo::exists(device.trialFile))
        co_return failAt(
            device.station, ErrorKind::Trial,
            Tr::tr("It holds the settings of a trial, with an output limit of 0, so nothing else is written to it."));
    if (device.work && *device.work)
        co_return std::shared_ptr(*device.work);
    RS_CO_LET(lease, co_await device.bus->lease(device.station, device.needs));
    if (device.work)
        *device.work = lease;
    co_return lease;
}

Task<Result<>> checkUnchanged(Device device, Progress progress)
{
    RS_CO_TRY(co_await takeLease(device));
    const ReadOptions options{Priority::Bulk};
    RS_CO_LET(now, co_await readValues(device, addressesIn(device.shown), options, progress.quiet()));
    co_return atStation(device.station, checkAsShown(device.shown, now));
}

std::set<int> addressesIn(const Registers &registers)
{
    std::set<int> addresses;
    for (const auto &entry : registers)
        addresses.insert(entry.first);
    return addresses;
}

std::set<int> addressesOf(const Model &model, const std::vector<Role> &roles)
{
    std::set<int> addresses;
    for (const Role role : roles) {
        if (const Parameter *parameter = model.find(role))
            addresses.insert(parameter->address);
    }
    return addresses;
}

bool hasSignature(const Values &values, int station)
{
    const Signature &signature = values.model().signature;
    const auto found = values.registers().find(signature.address);
    return found != values.registers().end() && found->second == (signature.holdsStation ? station : 0);
}

Task<Result<Device>> identify(Device place, Catalog catalog, ModelPtr named, ReadOptions options, ReadAhead ahead)
{
    TraitStore &kept = *place.traits;
    std::vector<ModelPtr> models = catalog.models();
    std::ranges::stable_partition(models, [&](const ModelPtr &model) { return kept.mayBeOf(model->id); });
    std::ranges::stable_partition(models, [&](const ModelPtr &model) { return model == named; });
    Registers known;
    for (const ModelPtr &model : models) {
        Device candidate = place;
        candidate.model = model;
        candidate.recognised = true;
        candidate.traits = std::make_shared<TraitStore>(); // What is learned under the wrong map must not be kept.
        std::ignore = candidate.traits->set(kept.mayBeOf(model->id) ? kept.get() : Traits());
        const Traits before = candidate.traits->get();
        const Result<bool> fitting = co_await fits(candidate, known, options, ahead);
        if (!fitting && fitting.error().kind != ErrorKind::Rejected) // Another device may refuse these addresses.
            co_return fail(fitting.error());
        if (!fitting.value_or(false))
            continue;
        if (named && named != model)
            co_return failAt(place.station, ErrorKind::State,
                             fill(Tr::tr("It reads as the model %1, not %2."), model->name, named->name),
                             Tr::tr("Check the station number, or let the model be detected."));
        const bool hasLearned = candidate.traits->get() != before || !kept.mayBeOf(model->id);
        kept.recognise(model->id, hasLearned ? candidate.traits->get() : kept.get());
        candidate.traits = place.traits;
        co_return candidate;
    }
    place.model = named;
    place.recognised = false;
    place.traits = std::make_shared<TraitStore>();
    co_return place;
}

Task<Result<Device>> identify(Bus &bus, Catalog catalog, int station, ModelPtr named, ReadOptions options)
{
    return identify({&bus, station}, std::move(catalog), std::move(named), options);
}

Error unknownDevice(int station)
{
    return {ErrorKind::State, Tr::tr("This is an unknown device: its registers fit no known model."),
            Tr::tr("Nothing is written to it. Check the station number."), station};
}

} // namespace rampsoak
