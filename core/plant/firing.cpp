#include "plant/firing.h"

#include "history/run_order.h"
#include "plant/planned_start.h"

#include <QFile>

namespace rampsoak {

namespace {

constexpr Duration kLongestWaitForRecord = 10s;
constexpr Duration kBetweenLooksForRecord = 50ms;
constexpr double kStillWarm = 40;

Result<> checkWouldFollow(const Values &values, const Preview &preview, bool trustInferred)
{
    RS_TRY(checkWritable(values.model()[Role::Run], trustInferred));
    if (values.raw(Role::Mode) == 0)
        return fail(ErrorKind::State,
                    Tr::tr("The controller is in manual mode, so its output will not follow the program."),
                    Tr::tr("Put it in automatic mode first."));
    if (!values.value(Role::Pv))
        return fail(ErrorKind::State, Tr::tr("There is no PV: check the sensor."));
    if (!preview.firstRate)
        return fail(ErrorKind::State, preview.opening);
    return {};
}

Task<Result<Fired>> startLabelled(Device device, history::Program program, std::optional<double> pv,
                                  history::LabelChange labels, std::function<Result<>()> lastWord = {})
{
    const Identity identity = device.bus->identity();
    const history::RunOrder order{program, entryMinutes(program.course.segments, program.settings, pv.value_or(0)),
                                  signedBy(identity, labels), device.user.isEmpty() ? systemUser() : device.user};
    const auto announce = [&]() -> Result<> {
        RS_TRY(lastWord ? lastWord() : cancelPlan(device.planFile, identity.actor()).map([](bool) {}));
        return history::placeOrder(device.orderFile, order);
    };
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
    if (options.startsLater) { // A furnace that is hot now will have cooled.
        const Preview cold = previewOf(plan.course, plan.settings, cooledPv(plan.found, options.unit), options.unit);
        plan.warnings.removeIf([&](const QString &text) { return plan.preview.warnings.contains(text); });
        plan.warnings << cold.warnings;
        plan.preview = cold;
        if (plan.found.value(Role::Pv) > cooledPv(plan.found, options.unit) + kStillWarm)
            plan.warnings << fill(Tr::tr("The furnace is at %1 now, and is taken to have cooled by then. If it is "
                                         "still warm, the first ramp is shorter. If it is hotter than the whole "
                                         "program, nothing is started."),
                                  plan.found.text(plan.found.model()[Role::Pv], options.unit));
    }
    RS_CO_TRY(atStation(device.station, checkWouldFollow(plan.found, plan.preview, device.trustInferred)));
    if (device.bus->connection().relay() == nullptr && !options.startsLater)
        plan.warnings << Tr::tr("Nothing is recording this bus. The run gets no readings, no alarms and no Pass until "
                                "the window or \"record\" is started.");
    plan.warnings << warningsOfPlannedStart(device);
    co_return plan;
}

Task<Result<Fired>> fire(Device device, DownloadPlan plan, history::LabelChange labels, Progress progress)
{
    device.needs = AccessLevel::Operator;
    RS_CO_LET(lease, co_await takeLease(device));
    RS_CO_TRY(co_await download(device, plan, progress));
    device.shown = plan.written();
    const history::Program program{plan.group.first,
                                   plan.course,
                                   plan.settings,
                                   1,
                                   plan.found.timeUnit(),
                                   ControlSettings::in(plan.found),
                                   PvSettings::in(plan.found)};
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

Task<Result<Fired>> fireAsPlanned(Device device, StartPlan plan, history::LabelChange labels,
                                  std::function<Result<>()> lastWord)
{
    const Values &values = plan.programs.values;
    RS_CO_TRY(checkWouldFollow(values, plan.preview, device.trustInferred));
    const history::Program program = history::Program::of(plan.programs, 1);
    const std::optional<double> pv = values.value(Role::Pv);
    // The soak's clock would run with the load far too hot, and nobody is there to be asked.
    if (pv > program.course.segments.peak() + program.course.origin.soakTolerance)
        co_return fail(ErrorKind::State, fill(Tr::tr("PV is %1, which is hotter than the whole program."),
                                              values.number(values.model()[Role::Pv])));
    co_return co_await startLabelled(device, program, pv, labels, lastWord);
}

double cooledPv(const Values &values, TemperatureUnit unit)
{
    const double room = unit == TemperatureUnit::Celsius ? 25 : 77;
    return std::min(values.value(Role::Pv).value_or(room), room);
}

history::LabelChange signedBy(const Identity &identity, history::LabelChange labels)
{
    const QString typed = labels.operatorName.value_or(QString());
    if (!identity.name.isEmpty())
        labels.operatorName = typed.isEmpty() || typed.compare(identity.name, Qt::CaseInsensitive) == 0
                                  ? identity.name
                                  : fill(Tr::tr("%1 (signed in: %2)"), typed, identity.name);
    return labels;
}

QStringList warningsOfPlannedStart(const Device &device)
{
    const Result<PlannedStart> plan = readPlan(device.planFile);
    if (!plan)
        return {};
    return {fill(Tr::tr("This cancels the start that %1 has planned for %2."), plan->user, startTimeText(plan->at))};
}

} // namespace rampsoak
