#include "plant/start_planning.h"

#include "bus/shown_state.h"
#include "plant/firing.h"
#include "plant/planned_start.h"
#include "report/station_furnace.h"
#include "simulator/demo_plant.h"
#include "station/read_status.h"

#include <QUuid>

namespace rampsoak {

namespace {

struct Length {
    double minutes = 0;
    QString basis;
    QStringList warnings;
};

Result<Length> lengthOf(const DownloadPlan &plan, const StartWish &wish, const history::FurnaceFiles &files)
{
    const Preview &preview = plan.preview;
    Length length{preview.curve.empty() ? 0 : preview.curve.back().minutes,
                  Tr::tr("The end is by the recipe's own times, from a cold furnace.")};
    const std::optional<furnace::Furnace> learned = files.furnace().value_or(std::nullopt);
    furnace::Scenario scenario = furnace::scenarioAt(plan.course.recipe(), plan.found, wish.unit);
    scenario.settings = plan.settings;
    scenario.pv = cooledPv(plan.found, wish.unit);
    const std::optional<furnace::Prediction> prediction =
        learned ? std::optional(predict(*learned, scenario)) : std::nullopt;
    if (!prediction || !prediction->isTrusted()) {
        if (plan.settings.waitBand > 0)
            length.warnings << Tr::tr("A soak that waits for PV makes the end later, and no learned furnace can be "
                                      "trusted to say by how much.");
        return length;
    }
    if (!prediction->stuckIn)
        return Length{length.minutes + prediction->waitingMinutes,
                      Tr::tr("The end is by the learned furnace, from cold, with any waiting for PV.")};
    length.warnings << fill(Tr::tr("By the learned furnace, PV will never come within the wait band in step %1."),
                            *prediction->stuckIn + 1);
    return wish.isFinish ? fail(ErrorKind::State, length.warnings.front()) : Result<Length>(length);
}

/// Every setting, so that a controller that has been swapped shows too.
std::set<int> addressesToKeep(const Model &model, const Group &group)
{
    std::set<int> addresses = addressesOf(model, {Role::Run, Role::Mode, Role::AutoTune});
    addresses.merge(segmentAddresses(model, group.first, group.last() + 1));
    for (const Parameter &parameter : model.parameters()) {
        if (parameter.segment == 0 && parameter.persistence != Persistence::Live && parameter.role != Role::Sv &&
            parameter.role != Role::Mv)
            addresses.insert(parameter.address);
    }
    return addresses;
}

} // namespace

Result<> checkComing(const QDateTime &time, UtcTime now)
{
    const UtcTime wanted{std::chrono::milliseconds(time.toMSecsSinceEpoch())};
    if (wanted <= now)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is past."), startTimeText(wanted)));
    if (wanted > now + kFarthestStart)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("%1 is more than %2 days ahead."), startTimeText(wanted), kFarthestStart.count()));
    return {};
}

Task<Result<StartTiming>> planTiming(Device device, DownloadPlan plan, StartWish wish)
{
    const Relay *relay = device.bus->connection().relay();
    if (relay == nullptr)
        co_return failAt(device.station, ErrorKind::State,
                         Tr::tr("No engine is running on this line to make the start, so nothing was written."),
                         Tr::tr("Open the window, or start \"record\" or the service."));
    if (!device.isStartable)
        co_return failAt(device.station, ErrorKind::State,
                         Tr::tr("The engine would not make the start, as it does not record this station or is set to "
                                "monitor only. Nothing was written."));
    const history::FurnaceFiles files(wish.dataFolder.isEmpty() ? relay->view().dataFolder : wish.dataFolder,
                                      relay->view().lineKey, device.station, wish.unit);
    RS_CO_LET(length, atStation(device.station, lengthOf(plan, wish, files)));
    const double minutes = length.minutes / (device.bus->settings().port.kind == Port::Demo ? sim::kDemoSpeed : 1);
    const auto lasts = std::chrono::ceil<std::chrono::seconds>(fromSeconds(60 * minutes));
    const UtcTime wanted{std::chrono::milliseconds(wish.time.toMSecsSinceEpoch())};
    const UtcTime now = device.bus->clock().utc();
    StartTiming timing{wish.isFinish ? wanted - lasts : wanted, minutes, wish.unit, {}, length.warnings};
    if (wish.isFinish && timing.at <= now)
        co_return failAt(device.station, ErrorKind::Input,
                         fill(Tr::tr("It cannot finish by %1. Started now, it would finish at %2."),
                              startTimeText(wanted),
                              startTimeText(std::chrono::ceil<std::chrono::minutes>(now + lasts))));
    timing.text = fill(Tr::tr("It starts at %1, and its program ends at about %2."), startTimeText(timing.at),
                       startTimeText(std::chrono::ceil<std::chrono::minutes>(timing.at + lasts))) +
                  ' ' + length.basis;
    RS_CO_LET(values, co_await readStatusValues(device));
    if (const QStringList troubles = Status{values}.troubles(); !troubles.isEmpty())
        timing.warnings << fill(
            Tr::tr("In alarm: %1. If that is still so then, nothing is started, unless its priority is low."),
            troubles.join(", "));
    if (!Status{values}.alarms())
        timing.warnings << Tr::tr("This controller's own alarms cannot be read, so they will not hold the start back.");
    co_return timing;
}

Task<Result<>> downloadForLater(Device device, DownloadPlan plan, StartTiming timing, history::LabelChange labels,
                                Progress progress)
{
    device.needs = AccessLevel::Operator;
    RS_CO_LET(lease, co_await takeLease(device));
    RS_CO_TRY(co_await checkUnchanged(device, progress));
    const Bus &bus = *device.bus;
    // Under the old plan, a download that breaks off would leave a start that nobody expects any more.
    RS_CO_TRY(atStation(device.station, cancelPlan(device.planFile, bus.identity().actor())));
    device.shown.clear();
    RS_CO_TRY(co_await download(device, plan, progress));
    const ReadOptions options{.priority = Priority::Bulk, .skipsRefused = true};
    const Result<Values> values =
        co_await readValues(device, addressesToKeep(*device.model, plan.group), options, progress.quiet());
    Result<> saved = values.and_then([&](const Values &now) -> Result<> {
        Registers written = plan.written();
        std::erase_if(written, [&](const auto &entry) { return !now.registers().contains(entry.first); });
        if (const QString changes = changesSince(written, now); !changes.isEmpty())
            return fail(ErrorKind::State, fill(Tr::tr("The station has changed: %1."), changes));
        const QString line = claimNameOf(bus.settings());
        return savePlan(device.planFile, {QUuid::createUuid().toString(QUuid::WithoutBraces), timing.at, timing.minutes,
                                          bus.identity().actor(), plan.course.origin.name,
                                          signedBy(bus.identity(), labels), line, bus.settings().port.text(),
                                          device.station, device.model->id, timing.unit, plan.found.timeUnit(),
                                          device.trustInferred, now.registers(), stopMarksOf(line, device.station)});
    });
    if (!saved)
        saved.error().what.prepend(
            fill(Tr::tr("The recipe is downloaded into %1, but no start is planned."), plan.group.text()) + ' ');
    lease.reset();
    co_return atStation(device.station, saved);
}

} // namespace rampsoak
