#include "live/insight.h"

namespace rampsoak::ui {

namespace {

const std::vector kTuningRoles{Role::Proportional, Role::Integral, Role::Derivative};

Task<> keep(Pending<Result<Values>> pending, std::shared_ptr<Insight> insight, std::optional<Values> Insight::*member)
{
    insight->isReading = true;
    const Result<Values> result = co_await pending;
    insight->isReading = false;
    if (result)
        (*insight).*member = *result;
}

} // namespace

void updateInsight(const std::shared_ptr<Insight> &insight, BusHost &host, const StationState &state)
{
    if (state.status && state.status->values.isRunning() == true)
        insight->lastRun.reset();
    if (!state.status || insight->isReading)
        return;
    const bool tuning = state.status->values.raw(Role::AutoTune).value_or(0) != 0;
    if (tuning && insight->afterTuning)
        insight->beforeTuning = insight->afterTuning = std::nullopt;
    if (tuning && !insight->beforeTuning) // They are replaced only at its end.
        keep(host.call(state.station, readTuning), insight, &Insight::beforeTuning);
    else if (!tuning && insight->beforeTuning && !insight->afterTuning)
        keep(host.call(state.station, readTuning), insight, &Insight::afterTuning);
}

Task<Result<Values>> readTuning(Device device)
{
    return readValues(device, device.model ? addressesOf(*device.model, kTuningRoles) : std::set<int>());
}

QString tuningText(const Values &before, const std::optional<Values> &after)
{
    QStringList parts;
    for (const Role role : kTuningRoles) {
        const Parameter *parameter = before.model().find(role);
        if (parameter != nullptr && after)
            parts << fill("%1 %2 → %3", parameter->name, before.number(*parameter), after->text(*parameter, {}));
        else if (parameter != nullptr)
            parts << fill("%1 %2", parameter->name, before.text(*parameter, {}));
    }
    return parts.join(", ");
}

} // namespace rampsoak::ui
