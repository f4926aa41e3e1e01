// The checks and the order of a piece of work. write_path_sending.cpp gets each single write across.
#include "bus/write_path.h"

#include "bus/shown_state.h"
#include "bus/spaced_read.h"

#include <algorithm>

namespace rampsoak {

namespace {

constexpr Raw kStop = 0;
constexpr Raw kStart = 1;
constexpr Raw kToggle = 2;
constexpr std::size_t kFewRegisters = 16;
constexpr int kStopAttempts = 3;

/// The block's stale registers, with the stale ones that cost no further request.
std::set<int> readsBefore(const Model &model, const Block &block, const std::set<int> &stale)
{
    const auto first = stale.lower_bound(block.address);
    const int end = block.address + static_cast<int>(block.values.size());
    if (first == stale.end() || *first >= end)
        return {};
    if (const std::vector<int> spaced = spacedAmong(model, stale); std::ranges::count(spaced, *first) > 0)
        return {spaced.begin(), spaced.end()};
    std::set<int> addresses;
    for (const Span &span : planReads(model, {first, stale.end()})) {
        if (span.address < end)
            addresses.insert(stale.lower_bound(span.address), stale.lower_bound(span.address + span.count));
    }
    return addresses;
}

} // namespace

WritePath::WritePath(Device device) : m_device(std::move(device)), m_epoch(m_device.bus->m_epoch) {}

Result<> WritePath::checkDevice() const
{
    if (!m_device.model || !m_device.recognised)
        return fail(unknownDevice(m_device.station));
    return {};
}

/// Also makes sure that the station is still what it was found to be, and as the user was shown it.
Task<Result<Values>> WritePath::readChecked(std::set<int> addresses, Progress progress)
{
    const Registers shown = m_writeCount == 0 ? m_device.shown : Registers();
    addresses.merge(addressesIn(shown));
    addresses.insert(m_device.model->signature.address);
    const ReadOptions options{addresses.size() > kFewRegisters ? Priority::Bulk : Priority::Command};
    RS_CO_LET(values, co_await readValues(m_device, addresses, options, progress));
    if (!hasSignature(values, m_device.station))
        co_return fail(unknownDevice(m_device.station));
    RS_CO_TRY(atStation(m_device.station, checkAsShown(shown, values)));
    co_return values;
}

Task<Result<WritePlan>> WritePath::check(std::vector<Change> changes, Progress progress)
{
    RS_CO_TRY(checkDevice());
    RS_CO_LET(values, co_await readChecked(addressesToPlan(*m_device.model, changes), progress));
    RS_CO_LET(plan, atStation(m_device.station, planWrites(values, changes, m_device.trustInferred)));
    for (const Parameter *parameter : plan.differing) {
        if (m_device.traits->get().refusedRegisters.contains(parameter->address))
            co_return failAt(m_device.station, ErrorKind::State,
                             fill(Tr::tr("%1 needs a hardware option (%2) that this unit lacks."), parameter->name,
                                  parameter->option));
    }
    co_return plan;
}

Task<Result<WritePlan>> WritePath::apply(std::vector<Change> changes, Progress progress)
{
    RS_CO_LET(lease, co_await takeLease(m_device));
    RS_CO_LET(plan, co_await check(changes, progress));
    Result<WritePlan> done = co_await carryOut(plan, std::set<int>(), progress);
    lease.reset();
    co_return done;
}

Task<Result<WritePlan>> WritePath::applyOver(Values found, std::vector<Change> changes, Progress progress)
{
    RS_CO_TRY(checkDevice());
    RS_CO_LET(lease, co_await takeLease(m_device));
    const std::set<int> run{(*m_device.model)[Role::Run].address};
    RS_CO_LET(state, co_await readChecked(run));
    found.merge(state.registers());
    RS_CO_LET(plan, atStation(m_device.station, planWrites(found, changes, m_device.trustInferred)));
    Result<WritePlan> done = co_await carryOut(plan, addressesIn(plan.wanted), progress);
    lease.reset();
    co_return done;
}

/// A register in `stale` is read before it is written or passed over.
Task<Result<WritePlan>> WritePath::carryOut(WritePlan plan, std::set<int> stale, Progress progress)
{
    const QString step = fill(Tr::tr("Writing station %1"), m_device.station);
    const int total = static_cast<int>(plan.differing.size());
    int done = 0;
    Values values = plan.before;
    Registers left = plan.wanted;
    const Parameter *lock = lockOf(*m_device.model);
    for (int index = 0; index <= static_cast<int>(WriteStage::Lock);) {
        const auto stage = static_cast<WriteStage>(index);
        Values known = values;
        for (const int address : stale)
            known.forget(address);
        const bool mayJoin = m_tookBlocks != false && m_device.traits->get().takesFunction16 != Seen::No;
        const std::vector<Block> blocks = blocksFor(known, left, stage, mayJoin);
        if (blocks.empty()) {
            ++index;
            continue;
        }
        const Block &block = blocks.front();
        RS_CO_TRY(progress.step(step, std::min(done, total), total));
        if (const std::set<int> unsure = readsBefore(*m_device.model, block, stale); !unsure.empty()) {
            const ReadOptions options{unsure.size() > kFewRegisters ? Priority::Bulk : Priority::Command};
            RS_CO_TRY(co_await refresh(m_device, values, unsure, options, progress.quiet()));
            std::erase_if(stale, [&](int address) { return unsure.contains(address); });
            m_hasReadOn = true;
            continue;
        }
        const bool mayUnlock = m_mayUnlock || (lock != nullptr && left.contains(lock->address));
        if (const Result<> written = co_await writeBlock(block, values); !written) {
            if (lock == nullptr || stage == WriteStage::Unlock || stage == WriteStage::Lock)
                co_return fail(written.error());
            RS_CO_TRY(co_await unlockAfter(written.error(), mayUnlock, values));
            continue;
        }
        done += static_cast<int>(block.values.size());
        for (const int address : addressesOfBlock(block))
            left.erase(address);
        // The controller may change other settings to suit a new input, new limits or a new mode.
        if (stage >= WriteStage::Input && stage <= WriteStage::AlarmMode)
            stale = addressesIn(left);
    }
    plan.after = values;
    co_return plan;
}

/// The lock may bar writes from the bus as well as keys. It is lifted only once it seems to, and only for work that
/// sets it at its end. Fails with `refusal` where unlocking is not allowed, or is no cure.
Task<Result<>> WritePath::unlockAfter(Error refusal, bool isAllowed, Values &values)
{
    const Parameter &lock = *lockOf(*m_device.model);
    const std::set<int> addresses{lock.address};
    if (refusal.kind != ErrorKind::NotStored && refusal.kind != ErrorKind::Rejected)
        co_return fail(refusal);
    const Result<> read = co_await refresh(m_device, values, addresses);
    if (!read || values.raw(lock) == 0)
        co_return fail(refusal);
    refusal.advice = fill(Tr::tr("%1 is %2, and the controller may be locked against it. Set %1 to 0 first."),
                          lock.name, values.number(lock));
    if (!isAllowed || std::exchange(m_hasUnlocked, true))
        co_return fail(refusal);
    const Block unlock{lock.address, {0}};
    const Result<> unlocked = co_await writeBlock(unlock, values);
    co_return unlocked ? Result<>() : fail(refusal);
}

Task<Result<Delivery>> WritePath::sendRun(Raw command, bool whileRunning)
{
    RS_CO_TRY(checkDevice());
    const Parameter &run = (*m_device.model)[Role::Run];
    RS_CO_TRY(atStation(m_device.station, checkWritable(run, m_device.trustInferred)));
    RS_CO_LET(lease, co_await takeLease(m_device));
    const std::set<int> addresses{run.address};
    RS_CO_LET(values, co_await readChecked(addresses));
    if (values.isRunning() != whileRunning)
        co_return failAt(m_device.station, ErrorKind::State,
                         whileRunning ? Tr::tr("No program is running.")
                                      : Tr::tr("The program is running already. Starting it again might restart it."));
    const Block block{run.address, {command}};
    Result<Delivery> delivery = co_await send(block, values, Sending());
    if (!delivery)
        audit(WriteOutcome::Refused);
    lease.reset();
    co_return delivery;
}

Task<Result<>> WritePath::start()
{
    RS_CO_LET(delivery, co_await sendRun(kStart, false));
    const Parameter &run = (*m_device.model)[Role::Run];
    const Block block{run.address, {kStart}};
    Values values(m_device.model);
    RS_CO_TRY(co_await readBack(block, values, delivery));
    if (values.isRunning() == true)
        co_return {};
    Error error = notStored(m_device.station, run, block, values, delivery);
    error.what.prepend(Tr::tr("The program is not running.") + ' ');
    co_return fail(error);
}

Result<> checkMayStop(const Model &model, bool trustInferred)
{
    Result<> allowed = checkWritable(model[Role::Run], trustInferred);
    if (!allowed)
        allowed.error().what.prepend(
            Tr::tr("The program is not stopped, and the furnace goes on. Stop it on the controller's panel.") + ' ');
    return allowed;
}

Task<Result<>> WritePath::stop()
{
    RS_CO_TRY(checkDevice());
    const Parameter &run = (*m_device.model)[Role::Run];
    RS_CO_TRY(atStation(m_device.station, checkMayStop(*m_device.model, m_device.trustInferred)));
    const Block block{run.address, {kStop}};
    Values values(m_device.model);
    for (int attempt = 1;; ++attempt) {
        const Sending sending{.isUrgent = true, .followsSilence = attempt == kStopAttempts};
        const Result<Delivery> delivery = co_await send(block, values, sending);
        if (!delivery && (delivery.error().kind != ErrorKind::Busy || attempt == kStopAttempts)) {
            audit(WriteOutcome::Refused);
            co_return fail(delivery.error());
        }
        const Delivery outcome = delivery.value_or(Delivery::Unconfirmed);
        const Result<> read = co_await readBack(block, values, outcome);
        if (read && values.isRunning() == false)
            co_return {};
        if (outcome == Delivery::Unconfirmed && attempt < kStopAttempts)
            continue;
        Error error = read ? notStored(m_device.station, run, block, values, outcome) : read.error();
        error.advice = Tr::tr("The program may still be running: stop it on the controller's panel.");
        co_return fail(error);
    }
}

Task<Result<Delivery>> WritePath::togglePause(Toggle purpose)
{
    m_toggle = purpose;
    Result<Delivery> delivery = co_await sendRun(kToggle, true);
    audit(delivery == Delivery::Acknowledged ? WriteOutcome::Acknowledged : WriteOutcome::Unknown);
    co_return delivery;
}

Task<Result<Delivery>> WritePath::setLink(const Parameter &parameter, Raw raw)
{
    RS_CO_TRY(checkDevice());
    RS_CO_TRY(atStation(m_device.station, checkWritable(parameter, m_device.trustInferred)));
    // Address 0 is nobody's, and baud rate 0 leaves Modbus.
    if (!parameter.isLinkSetting() || (raw == 0 && parameter.role != Role::Format))
        co_return failAt(m_device.station, ErrorKind::Input,
                         fill(Tr::tr("%1 = %2 is never written."), parameter.name, raw));
    RS_CO_LET(lease, co_await takeLease(m_device));
    const std::set<int> addresses{parameter.address};
    RS_CO_LET(values, co_await readChecked(addresses));
    RS_CO_TRY(atStation(m_device.station, values.encode(parameter, raw)));
    if (values.raw(parameter) == raw)
        co_return Delivery::Acknowledged;
    const Block block{parameter.address, {raw}};
    Result<Delivery> delivery = co_await send(block, values, Sending());
    if (!delivery)
        audit(WriteOutcome::Refused);
    audit(delivery == Delivery::Acknowledged ? WriteOutcome::Acknowledged : WriteOutcome::Unknown);
    lease.reset();
    co_return delivery;
}

} // namespace rampsoak
