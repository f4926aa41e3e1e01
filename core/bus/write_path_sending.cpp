// How the write path gets one write across: the function that the unit takes, the read-back, and the audit trail.
#include "bus/write_path.h"

#include <algorithm>

namespace rampsoak {

namespace {

/// The instrument works in cycles of 150 ms, and may show a new value only in the next one.
constexpr Duration kSettling = 200ms;

} // namespace

/// Somebody at the panel may have started the program since the check.
Task<Result<>> WritePath::checkStillStopped(Block block, Values &values)
{
    const Model &model = *m_device.model;
    const bool needsStop = std::ranges::any_of(addressesOfBlock(block),
                                               [&](int address) { return needsStoppedProgram(*model.at(address)); });
    if (!needsStop || (m_writeCount == 0 && !m_hasReadOn))
        co_return {};
    const std::set<int> run{model[Role::Run].address};
    RS_CO_TRY(co_await refresh(m_device, values, run));
    if (values.isRunning() != false)
        co_return failAt(m_device.station, ErrorKind::State,
                         Tr::tr("The program was started while it was being written."));
    co_return {};
}

Task<Result<>> WritePath::writeBlock(Block block, Values &values, bool isRepeat)
{
    const Model &model = *m_device.model;
    const Values before = values;
    for (const int address : addressesOfBlock(block))
        RS_CO_TRY(atStation(m_device.station, checkWritable(*model.at(address), m_device.trustInferred)));

    for (Sending sending;; isRepeat = true) {
        RS_CO_TRY(co_await checkStillStopped(block, values));
        const Result<Delivery> delivery = co_await send(block, before, sending);
        if (!delivery && (delivery.error().kind != ErrorKind::Busy || isRepeat)) {
            audit(WriteOutcome::Refused);
            co_return co_await afterRefusal(block, values, delivery.error());
        }
        // "Busy" may be a late reply to something else, so it proves no more than silence does.
        const Delivery outcome = delivery.value_or(Delivery::Unconfirmed);
        RS_CO_TRY(co_await readBack(block, values, outcome));
        const Parameter *missing = firstMissing(block, before, values);
        if (missing == nullptr)
            co_return {};
        const bool partlyThere = std::ranges::any_of(addressesOfBlock(block), [&](int address) {
            return values.raw(*model.at(address)) == block.values[address - block.address];
        });
        if (outcome == Delivery::Acknowledged)
            m_miss = {missing, before.raw(*missing).value_or(0), block.values[missing->address - block.address],
                      values.raw(*missing).value_or(0)};
        if (outcome == Delivery::Acknowledged || isRepeat || partlyThere)
            co_return fail(notStored(m_device.station, *missing, block, values, outcome));
        sending.followsSilence = delivery.has_value();
        const bool mayIgnoreBlocks = !m_acknowledged.contains(QModbusPdu::WriteMultipleRegisters) &&
                                     m_device.traits->get().takesFunction16 != Seen::Yes;
        if (sending.followsSilence && block.values.size() > 1 && mayIgnoreBlocks)
            co_return co_await writeSingly(block, values, true);
    }
}

/// A block that is refused goes again in single values, which also names the one at fault if there is one.
Task<Result<>> WritePath::afterRefusal(Block block, Values &values, Error refusal)
{
    if (refusal.kind != ErrorKind::Rejected)
        co_return fail(refusal);
    if (block.values.size() == 1) {
        const Parameter *parameter = m_device.model->at(block.address);
        const Raw held = values.raw(*parameter).value_or(0);
        m_miss = {parameter, held, block.values.front(), held};
        co_return fail(refusal);
    }
    RS_CO_TRY(co_await refresh(m_device, values, addressesOfBlock(block))); // It may have stored a part.
    RS_CO_TRY(co_await writeSingly(block, values, false));
    m_device.traits->learn([](Traits &traits) { traits.takesFunction16 = Seen::No; });
    co_return {};
}

Task<Result<>> WritePath::writeSingly(Block block, Values &values, bool isRepeat)
{
    for (const int address : addressesOfBlock(block)) {
        const Block single{address, {block.values[address - block.address]}};
        if (values.raw(*m_device.model->at(address)) != single.values.front())
            RS_CO_TRY(co_await writeBlock(single, values, isRepeat));
    }
    m_tookBlocks = false;
    co_return {};
}

Task<Result<Delivery>> WritePath::send(Block block, Values before, Sending sending)
{
    const Traits known = m_device.traits->get();
    const bool isUsuallyBlock = known.takesFunction06 == Seen::No;
    const auto requestAs = [&](bool asBlock) {
        return Request::write(m_device.station, block.address, block.values, asBlock);
    };
    const auto lacksFunction = [](const Result<Delivery> &delivery) {
        return !delivery && delivery.error().exception == QModbusPdu::IllegalFunction;
    };
    const bool triesOther = sending.followsSilence && !m_acknowledged.contains(requestAs(isUsuallyBlock).function());
    Request request = requestAs(isUsuallyBlock != triesOther);
    Result<Delivery> delivery = co_await sendAs(request, before, sending.isUrgent);
    if (lacksFunction(delivery) && request.count == 1) { // It changed nothing, so even a start may go again.
        request = requestAs(!request.isBlock);
        delivery = co_await sendAs(request, before, sending.isUrgent);
    }
    if (delivery != Delivery::Acknowledged || request.count > 1 || request.isBlock == isUsuallyBlock)
        co_return delivery;
    if (!request.isBlock || known.takesFunction16 == Seen::No)
        m_device.traits->forgetUnit();
    if (request.isBlock)
        m_device.traits->learn([](Traits &traits) { traits.takesFunction06 = Seen::No; });
    co_return delivery;
}

Task<Result<Delivery>> WritePath::sendAs(Request request, Values before, bool isUrgent)
{
    Bus &bus = *m_device.bus;
    const Block block{request.address, request.values};
    const Bus::Job job{{.request = request, .isUrgent = isUrgent, .before = before}, m_epoch};
    const int writesBefore = bus.writesTo(m_device.station);
    Result<Registers> result = co_await bus.submit(job);
    const bool wentOut = bus.writesTo(m_device.station) > writesBefore;
    // A function that the unit lacks says nothing about the value, and is no part of the audit trail.
    if (wentOut && (result || result.error().exception != QModbusPdu::IllegalFunction)) {
        ++m_writeCount;
        m_unaudited.emplace(block, before, bus.clock().moment());
    }
    if (result) {
        m_acknowledged.insert(request.function());
        m_tookBlocks = request.count > 1 ? true : m_tookBlocks;
        co_return Delivery::Acknowledged;
    }
    Error &error = result.error();
    if (error.kind == ErrorKind::NoAnswer)
        co_return Delivery::Unconfirmed;
    error.station = m_device.station;
    if (error.kind != ErrorKind::Busy)
        audit(error.kind == ErrorKind::Rejected ? WriteOutcome::Refused : WriteOutcome::Unknown);
    if (error.kind == ErrorKind::Busy || error.kind == ErrorKind::Rejected)
        error.what.prepend(m_device.model->at(block.address)->name + ": ");
    else if (wentOut)
        error.what +=
            ' ' + fill(Tr::tr("Whether %1 was written is not known."), m_device.model->at(block.address)->name);
    co_return fail(error);
}

void WritePath::audit(WriteOutcome outcome, const Values *now)
{
    const auto sent = std::exchange(m_unaudited, std::nullopt);
    if (!sent || !m_device.bus->m_auditor)
        return;
    const auto &[block, before, moment] = *sent;
    for (const int address : addressesOfBlock(block)) {
        const Parameter *parameter = m_device.model->at(address);
        const Raw written = block.values[address - block.address];
        if (now != nullptr)
            outcome = holds(*parameter, before, *now, written) ? WriteOutcome::Verified : WriteOutcome::NotStored;
        m_device.bus->m_auditor(
            {m_device.station, parameter, before, written, outcome, moment, m_device.user, m_toggle});
    }
}

/// Reads the block into `values`, again and again for as long as the station may still be working on it.
Task<Result<>> WritePath::readBack(Block block, Values &values, Delivery delivery)
{
    Bus &bus = *m_device.bus;
    const Values before = values;
    const TimePoint sent = bus.clock().now();
    const bool isStop = m_device.model->at(block.address)->role == Role::Run && block.values.front() == 0;
    const bool isUnconfirmed = delivery == Delivery::Unconfirmed;
    // A stop that may have been lost is better sent again than waited for.
    const TimePoint givenUp = sent + (isStop && isUnconfirmed ? kSettling : kLongestLag);
    Result<> read = co_await refresh(m_device, values, addressesOfBlock(block));
    const bool isLate = read && !isUnconfirmed && firstMissing(block, before, values) != nullptr;
    for (TimePoint asked = sent; read && firstMissing(block, before, values) != nullptr && asked < givenUp;) {
        const TimePoint now = bus.clock().now();
        const Duration late = bus.m_unanswered.clearAt(m_device.station).value_or(now) - now;
        const Duration wait = isUnconfirmed && !isStop ? std::max(kSettling, late) : kSettling;
        RS_CO_TRY(co_await bus.sleep(wait));
        asked = bus.clock().now();
        read = co_await refresh(m_device, values, addressesOfBlock(block));
    }
    if (isLate && read && firstMissing(block, before, values) == nullptr)
        m_device.traits->learn([](Traits &traits) { traits.writesShowLate = Seen::Yes; });
    audit(WriteOutcome::Unknown, read ? &values : nullptr);
    if (!read)
        read.error().what.prepend(fill(Tr::tr("%1 was sent, and whether it took effect is not known."),
                                       m_device.model->at(block.address)->name) +
                                  ' ');
    co_return read;
}

} // namespace rampsoak
