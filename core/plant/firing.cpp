#include "plant/firing.h"

#include "history/run_order.h"

#include <QFile>

namespace rampsoak {

namespace {

constexpr Duration kLongestWaitForRecord = 10s;
constexpr Duration kBetweenLooksForRecord = 50ms;

Result<> checkWouldFollow(const DownloadPlan &plan, bool trustInferred)
{
    const Values &values = plan.found;
    RS_TRY(checkWritable(values.model()[Role::Run], trustInferred));
    if (values.raw(Role::Mode) == 0)
        return fail(ErrorKind::State,
                    Tr::tr("The controller is in manual mode, so its output will not follow the program."),
                    Tr::tr("Put it in automatic mode first."));
    if (!values.value(Role::Pv))
        return fail(ErrorKind::State, Tr::tr("There is no PV: check the sensor."));
    if (!plan.preview.firstRate)
        return fail(ErrorKind::State, plan.preview.opening);
    return {};
}

Task<Result<Fired>> startLabelled(Device device, history::Program program, std::optional<double> pv,
                                  history::LabelChange labels)
{
    const history::RunOrder order{program, entryMinutes(program.course.segments, program.settings, pv.value_or(0)),
                                  labels, systemUser()};
    const auto announce = [&] { return history::placeOrder(device.orderFile, order); };
    const Result<QString> started = co_await startAnnounced(device, announce);
    if (!started) {
        // A start of unknown outcome has been handed to the recorder, which may not have read the order yet.
        if (!started.error().isUnreachable())
            QFile::remove(device.orderFile);
        co_return fail(started.error());
    }
    const TimePoint givenUp = device.bus->clock().now() + kLongestWaitForRecord;
    while (QFile::exists(device.orderFile) && device.bus->clock().now() < givenUp) {
        if (const Result<> slept = co_await device.bus->sleep(kBetweenLooksForRecord); !slept)
            break;
    }
    if (!QFile::exists(device.orderFile))
        co_return Fired{*started, true};
    co_return Fired{*started + ' ' +
                    Tr::tr("Its run is not in the history yet, so its labels may be lost. Check them among the runs.")};
}

} // namespace

Task<Result<DownloadPlan>> planFiring(Device device, Recipe recipe, DownloadOptions options, Progress progress)
{
    options.isToStart = true;
    RS_CO_LET(plan, co_await planDownload(device, recipe, options, progress));
    RS_CO_TRY(atStation(device.station, checkWouldFollow(plan, device.trustInferred)));
    if (device.bus->connection().relay() == nullptr)
        plan.warnings << Tr::tr("Nothing is recording this bus. The run gets no readings, no alarms and no Pass until "
                                "the window or \"record\" is started.");
    co_return plan;
}

Task<Result<Fired>> fire(Device device, DownloadPlan plan, history::LabelChange labels, Progress progress)
{
    RS_CO_LET(lease, co_await takeLease(device));
    RS_CO_TRY(co_await download(device, plan, progress));
    device.shown = plan.written();
    const history::Program program{
        plan.group.first, plan.course, plan.settings, 1, plan.found.timeUnit(), ControlSettings::in(plan.found)};
    Result<Fired> fired = progress.quiet().step({}, 0, 0).map([] { return Fired(); });
    if (fired)
        fired = co_await startLabelled(device, program, plan.found.value(Role::Pv), labels);
    if (!fired)
        fired.error().what.prepend(
            fill(Tr::tr("The recipe is downloaded into %1, but its start failed."), plan.group.text()) + ' ');
    lease.reset();
    co_return fired;
}

Task<Result<Fired>> fireSelected(Device device, StartPlan plan, history::LabelChange labels)
{
    return startLabelled(device, history::Program::of(plan.programs, 1), plan.programs.values.value(Role::Pv), labels);
}

} // namespace rampsoak
