#include "station/read_status.h"

#include "station/program_watch.h"

namespace rampsoak {

namespace {

constexpr ReadOptions kStatusReads{Priority::Bulk};
/// For a step of a countdown that falls in tenths, where the watch could prove no pause anyway.
constexpr Duration kLookForMovement = 8s;
constexpr Duration kQuickProof = 15s;

enum class Purpose : std::uint8_t { Look, BeforeToggle, AfterToggle };

/// The running segment is read only when it is new.
Task<Result<>> refreshStatus(Device device, Values &values)
{
    RS_CO_TRY(co_await refresh(device, values, statusAddresses(*device.model), kStatusReads));
    std::set<int> missing = runningSegmentAddresses(values);
    missing.merge(litAlarmAddresses(values));
    std::erase_if(missing, [&](int address) { return values.registers().contains(address); });
    co_return co_await refresh(device, values, missing, kStatusReads);
}

/// How long it is worth watching in all.
Duration patienceWith(const Status &status, Duration longest, bool learns)
{
    const std::optional<Duration> proof = ProgramWatch::proofOfPause(status.values, status.traits);
    if (!ProgramWatch::canShowMovement(status.values))
        return {};
    if (status.program == ProgramState::Unknown)
        return proof && *proof < longest ? longest : std::min(longest, kLookForMovement);
    return learns && status.program == ProgramState::Running && proof > kQuickProof ? kLookForMovement : Duration();
}

Task<Result<Status>> watchStatus(Device device, Duration longest, Purpose purpose, Progress progress)
{
    RS_CO_LET(values, co_await readStatusValues(device));
    const Clock &clock = device.bus->clock();
    const QString step = fill(purpose == Purpose::AfterToggle
                                  ? Tr::tr("The toggle is sent. Watching what station %1 does, for up to a minute")
                                  : Tr::tr("Watching whether the program of station %1 moves"),
                              device.station);
    const TimePoint start = clock.now();
    ProgramWatch watch;
    // Stillness is certain only up to the start of a read, and counts only from the end of the first.
    for (TimePoint asked = start;;) {
        Status status{values};
        device.traits->learn([&](Traits &traits) { status = watch.update(asked, values, traits); });
        const Duration patience = patienceWith(status, longest, purpose == Purpose::BeforeToggle);
        if (clock.now() - start >= patience)
            co_return status;
        const Duration expected =
            std::min(patience, ProgramWatch::proofOfPause(values, status.traits).value_or(patience) + 1s);
        RS_CO_TRY(progress.step(step, qRound(toMilliseconds(std::min(clock.now() - start, expected))),
                                qRound(toMilliseconds(expected))));
        RS_CO_TRY(co_await device.bus->sleep(200ms));
        asked = clock.now();
        RS_CO_TRY(co_await refreshStatus(device, values));
    }
}

} // namespace

Task<Result<Values>> readStatusValues(Device device)
{
    if (!device.model)
        co_return fail(unknownDevice(device.station));
    RS_CO_LET(values, co_await readValues(device, contextAddresses(*device.model), kStatusReads));
    RS_CO_TRY(co_await refreshStatus(device, values));
    co_return values;
}

Task<Result<Status>> readStatus(Device device, Duration longest, Progress progress)
{
    return watchStatus(std::move(device), longest, Purpose::Look, std::move(progress));
}

Task<Result<Status>> readStatusAfterToggle(Device device, Duration longest, Progress progress)
{
    return watchStatus(std::move(device), longest, Purpose::AfterToggle, std::move(progress));
}

Task<Result<Status>> readStatusAndLearn(Device device, Duration longest, Progress progress)
{
    return watchStatus(std::move(device), longest, Purpose::BeforeToggle, std::move(progress));
}

} // namespace rampsoak
