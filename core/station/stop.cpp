#include "station/stop.h"

#include "bus/shown_state.h"
#include "station/read_status.h"

#include <QFile>

namespace rampsoak {

namespace {

/// The output follows a write in the instrument's next cycle of 150 ms.
constexpr Duration kOutputSettling = 350ms;

/// In manual mode, for what follows when that ends.
QString laterHeat(const Values &values, TemperatureUnit unit)
{
    if (values.raw(Role::StartMode) != 0)
        return {};
    return ' ' + fill(Tr::tr("It also has a fixed setpoint (STA 0), so automatic mode would heat to %1."),
                      values.text(values.model()[Role::Sv], unit));
}

std::optional<LeftOn> heatLeftOn(const Values &values, TemperatureUnit unit)
{
    const Model &model = values.model();
    const auto text = [&](Role role) { return values.text(model[role], unit); };
    const auto left = [&](const QString &cause, Role role, double value, const QString &effect) {
        return LeftOn{cause, {model[role].name, plainNumber(value)}, effect, shownIn(values)};
    };
    if (values.raw(Role::Mode) == 0) {
        if (values.raw(Role::Mv) == 0)
            return std::nullopt;
        return left(fill(Tr::tr("The heat is still on: the controller is in manual mode, with its output at %1."),
                         text(Role::Mv)) +
                        laterHeat(values, unit),
                    Role::Mv, 0, Tr::tr("The output goes to 0, and the controller stays in manual mode."));
    }
    if (values.raw(Role::StartMode) == 0)
        return left(
            fill(Tr::tr(
                     "The heat is still on: the controller has a fixed setpoint (STA 0), and keeps the furnace at %1."),
                 text(Role::Sv)),
            Role::StartMode, 2, Tr::tr("The output is then off until a program is started, or STA is 0 again."));
    const Holding holding = holdingIn(values);
    const double lowest = std::max(0.0, values.range(model[Role::Sv]).min);
    if (holding == Holding::No || values.value(Role::Sv) == lowest)
        return std::nullopt;
    return left(fill(holding == Holding::Yes
                         ? Tr::tr("The heat is still on: the controller goes on holding %1 (END 1).")
                         : Tr::tr("The heat may come on again: the controller may still be holding %1 (END 1)."),
                     text(Role::Sv)),
                Role::Sv, lowest, Tr::tr("The furnace then cools."));
}

Task<Result<Values>> readOnceSettled(Device device)
{
    RS_CO_TRY(co_await device.bus->sleep(kOutputSettling));
    co_return co_await readStatusValues(device);
}

} // namespace

Task<Result<Stopped>> stopProgram(Device device, TemperatureUnit unit)
{
    WritePath path(device);
    const bool wasPlanned = QFile::exists(device.planFile);
    RS_CO_TRY(co_await path.stop());
    Stopped stopped{Tr::tr("The program is stopped.")};
    stopped.hasCancelledStart = wasPlanned && !QFile::exists(device.planFile);
    const Result<Values> values = co_await readOnceSettled(device);
    stopped.isHeatKnown = values.has_value();
    if (values)
        stopped.heat = heatLeftOn(*values, unit);
    if (!values)
        stopped.text += ' ' + Tr::tr("Whether the heat is off could not be read: look at the panel.");
    else if (stopped.heat)
        stopped.text += ' ' + stopped.heat->cause;
    else if (values->raw(Role::Mode) == 0)
        stopped.text +=
            ' ' + Tr::tr("The controller is in manual mode, with its output at 0.") + laterHeat(*values, unit);
    else if (values->raw(Role::Mv) > 0)
        stopped.text += ' ' + fill(Tr::tr("The output still reads %1: look at the panel."),
                                   values->text(values->model()[Role::Mv], unit));
    co_return stopped;
}

Error withStopAdvice(Error error)
{
    if (error.isUnreachable() || (error.kind == ErrorKind::State && error.advice.isEmpty()))
        error.advice = Tr::tr("The stop has failed.") + ' ' +
                       Tr::tr("A program may still be running. Stop it at the controller's own panel.");
    return error;
}

Task<Result<std::optional<LeftOn>>> readHeatLeftOn(Device device, TemperatureUnit unit)
{
    RS_CO_LET(values, co_await readStatusValues(device));
    if (values.isRunning() == true)
        co_return failAt(device.station, ErrorKind::Running, Tr::tr("A program is running."));
    co_return heatLeftOn(values, unit);
}

Task<Result<QString>> turnHeatOff(Device device, TemperatureUnit unit)
{
    device.needs = AccessLevel::Viewer;
    RS_CO_LET(heat, co_await readHeatLeftOn(device, unit));
    if (!heat)
        co_return Tr::tr("Nothing keeps the heat on.");
    const std::vector<Assignment> cure(1, heat->cure);
    RS_CO_TRY(co_await setValues(device, cure));
    RS_CO_LET(after, co_await readOnceSettled(device));
    const QString output = after.text(after.model()[Role::Mv], unit);
    if (after.raw(Role::Mv) > 0)
        co_return failAt(
            device.station, ErrorKind::State,
            fill(Tr::tr("%1 is now %2, but the output still reads %3."), heat->cure.name, heat->cure.value, output),
            Tr::tr("Look at the panel."));
    co_return fill(Tr::tr("%1 is now %2, and the output reads %3."), heat->cure.name, heat->cure.value, output) +
        laterHeat(after, unit);
}

} // namespace rampsoak
