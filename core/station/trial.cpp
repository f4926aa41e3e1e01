#include "station/trial.h"

#include "bus/shown_state.h"
#include "station/read_status.h"
#include "station/snapshot.h"
#include "station/time_steps.h"
#include "station/trial_record.h"
#include "station/trial_runs.h"

#include <QFileInfo>

namespace rampsoak {

namespace {

/// A fixed setpoint above this is one that somebody means the furnace to keep.
constexpr double kHighestIdleSv = 50;
/// The manual's code for "all locked".
constexpr Raw kFullLock = 101;

Result<> checkIdle(const Values &values)
{
    const QString advice = Tr::tr("A trial needs a furnace that is not in use.");
    if (values.isRunning() != false)
        return fail(ErrorKind::State, Tr::tr("A program is running."), advice);
    if (values.raw(Role::Mode) == 0 || values.raw(Role::AutoTune) != 0)
        return fail(ErrorKind::State, Tr::tr("The controller is in manual mode, or is tuning itself."), advice);
    const bool isFixed = values.raw(Role::StartMode) == 0;
    if (isFixed && values.value(Role::Sv) > kHighestIdleSv)
        return fail(ErrorKind::State, Tr::tr("The controller keeps a fixed setpoint (STA 0)."),
                    advice + ' ' + Tr::tr("STA = 2 turns its output off."));
    if (!isFixed && (values.raw(Role::Mv) != 0 || holdingIn(values) != Holding::No))
        return fail(ErrorKind::State, Tr::tr("Its output is on, or it is holding the last SV of a program."), advice);
    return {};
}

Task<Result<Values>> readIfIdle(Device device)
{
    if (!device.recognised)
        co_return fail(unknownDevice(device.station));
    const Model &model = *device.model;
    if (model.find(Role::OutputHigh) == nullptr)
        co_return failAt(device.station, ErrorKind::State,
                         fill(Tr::tr("The %1 has no output limit to keep the heat off with."), model.name));
    for (const Role role : {Role::Run, Role::StartMode, Role::FirstSegment, Role::WaitBand, Role::Repeats,
                            Role::EndMode, Role::OutputHigh})
        RS_CO_TRY(atStation(device.station, checkWritable(model[role], device.trustInferred)));
    RS_CO_TRY(atStation(device.station, checkWritable(*model.segments.front().time, device.trustInferred)));
    if (QFileInfo::exists(device.trialFile))
        co_return failAt(device.station, ErrorKind::Trial, Tr::tr("An earlier trial of it broke off."));
    RS_CO_LET(values, co_await readStatusValues(device));
    RS_CO_TRY(atStation(device.station, checkIdle(values)));
    co_return values;
}

/// With the output limit at 0 and the lock lifted.
Task<Result<>> tryWrites(Device device, TrialRecord &record, const Parameter &time)
{
    const Model &model = *device.model;
    const Values &before = record.before();
    device.traits->learn([](Traits &traits) {
        traits.takesFunction06 = traits.takesFunction16 = traits.writesShowLate = Seen::Unknown;
    });
    const Parameter *lock = lockOf(model);
    std::vector<Change> changes;
    if (lock != nullptr && before.raw(*lock) != 0)
        changes.push_back({lock, 0});
    if (const Parameter *low = model.find(Role::OutputLow))
        changes.push_back({low, 0});
    changes.push_back({&model[Role::OutputHigh], 0});
    RS_CO_TRY(co_await record.write(changes));
    // Both families have these two side by side, so they go as one block.
    changes = {{&model[Role::Repeats], before.raw(Role::Repeats) == 1 ? 2.0 : 1.0},
               {&model[Role::EndMode], before.raw(Role::EndMode) == 0 ? 1.0 : 0.0}};
    RS_CO_TRY(co_await record.write(changes));
    RS_CO_TRY(record.note(time, timesOfTryTenths(time)));
    RS_CO_TRY(co_await tryTenths(device, time));
    device.traits->learn([](Traits &traits) {
        traits.takesFunction06 = seenAs(traits.takesFunction06 != Seen::No);
        traits.writesShowLate = seenAs(traits.writesShowLate == Seen::Yes);
    });
    co_return {};
}

/// Comes when all else is back, in case the lock cannot be lifted from the bus.
Task<Result<>> tryLock(Device device, TrialRecord &record)
{
    const Parameter *lock = lockOf(*device.model);
    if (lock == nullptr)
        co_return {};
    const Raw own = record.before().raw(*lock).value_or(0);
    std::vector<Change> changes(1, Change{lock, double(own != 0 ? own : kFullLock)});
    RS_CO_TRY(co_await record.write(changes));
    changes = {{&(*device.model)[Role::Repeats], record.before().raw(Role::Repeats) == 1 ? 2.0 : 1.0}};
    const Result<> written = co_await record.write(changes);
    if (!written && written.error().kind != ErrorKind::NotStored && written.error().kind != ErrorKind::Rejected)
        co_return written;
    device.traits->learn([&](Traits &traits) { traits.lockBarsWrites = seenAs(!written); });
    co_return {};
}

Task<Result<>> tryAll(Device device, TrialRecord &record, Progress progress)
{
    TrialRuns runs(device, record, progress);
    RS_CO_TRY(progress.step(Tr::tr("Trying how it takes writes"), 0, 1));
    RS_CO_TRY(co_await tryWrites(device, record, *device.model->segments[runs.firstSegment() - 1].time));
    RS_CO_TRY(co_await runs.run());
    RS_CO_TRY(progress.step(Tr::tr("Putting its settings back"), 1, 1));
    RS_CO_TRY(co_await record.putBack());
    co_return co_await tryLock(device, record);
}

} // namespace

Task<Result<TrialPlan>> planTrial(Device device)
{
    RS_CO_LET(values, co_await readIfIdle(device));
    TrialPlan plan{
        {Tr::tr("The trial takes about six minutes. It saves a snapshot, sets the output limit to 0, and runs "
                "short programs at low setpoints. It breaks off if the output comes on."),
         Tr::tr("Alarm relays may switch meanwhile, and whatever is wired to them. Leave the panel alone."),
         Tr::tr("All settings and segments are put back at the end. If Rampsoak is ended before that, it puts "
                "them back when it next reaches the station; until then the output limit stays 0.")},
        shownIn(values)};
    if (const Parameter *lock = lockOf(*device.model))
        plan.effects << fill(
            Tr::tr("Last of all it sets %1 for a moment. A unit that then takes no write at all must be "
                   "unlocked on its panel."),
            lock->name);
    co_return plan;
}

Task<Result<TrialReport>> runTrial(Device device, Progress progress)
{
    RS_CO_TRY(co_await checkUnchanged(device, progress));
    RS_CO_TRY(co_await readIfIdle(device));
    RS_CO_LET(snapshot, co_await takeSnapshot(device, progress));
    TrialRecord record(device);
    RS_CO_TRY(record.begin(snapshot.values));
    device.isOfTrial = true;
    device.shown.clear();
    Result<> tried = co_await tryAll(device, record, progress);
    progress.tell(Tr::tr("Putting its settings back"));
    const Result<> putBack = co_await record.putBack();
    if (!putBack)
        co_return failAt(device.station, ErrorKind::Trial,
                         (tried ? putBack : tried).error().what + ' ' +
                             Tr::tr("The trial's settings are not all put back, so the output limit may still be 0. "
                                    "Rampsoak tries again when it next reaches the station."),
                         putBack.error().advice);
    record.forget();
    if (!tried) {
        tried.error().advice = (tried.error().advice + ' ' + Tr::tr("All its settings are as they were.")).trimmed();
        co_return fail(tried.error());
    }
    const Traits &traits = device.traits->get();
    co_return TrialReport{
        traits,
        traits.inWords(*device.model),
        {Tr::tr("Not tried, as they need a power cut or the panel: whether an SV from the bus outlasts "
                "a power cut, and what a limit above 3276.7 reads as. Rampsoak allows for either.")}};
}

} // namespace rampsoak
