#include "common/insight.h"

namespace rampsoak::ui {

namespace {

constexpr Duration kBetweenTries = 10s;
const std::vector kTuningRoles{Role::Proportional, Role::Integral, Role::Derivative};

template <class T>
Task<> keep(Pending<Result<T>> pending, std::shared_ptr<Insight> insight, std::optional<T> Insight::*member)
{
    insight->isReading = true;
    const Result<T> result = co_await pending;
    insight->isReading = false;
    if (result)
        (*insight).*member = *result;
}

/// At the panel, another group may have been started, or a segment changed.
bool isRunningIn(const Programs &programs, const Values &values)
{
    const int segment = values.raw(Role::Segment).value_or(0);
    const Group &group = programs.selected;
    return group.contains(segment) && group.segments.at(segment - group.first) == segmentIn(values, segment);
}

} // namespace

void updateInsight(const std::shared_ptr<Insight> &insight, BusHost &host, const StationState &state)
{
    if (!state.status || insight->isReading)
        return;
    const Values &values = state.status->values;
    const bool running = values.isRunning() == true;
    const bool tuning = values.raw(Role::AutoTune).value_or(0) != 0;
    if (insight->program && (!running || !isRunningIn(*insight->program, values)))
        insight->program.reset();
    if (!running)
        insight->programTriedAt = {};
    if (tuning && insight->afterTuning)
        insight->beforeTuning = insight->afterTuning = std::nullopt;

    const TimePoint now = std::chrono::steady_clock::now();
    if (tuning && !insight->beforeTuning) { // They are replaced only at its end.
        keep(host.call(state.station, readTuning), insight, &Insight::beforeTuning);
    } else if (!tuning && insight->beforeTuning && !insight->afterTuning) {
        keep(host.call(state.station, readTuning), insight, &Insight::afterTuning);
    } else if (running && !insight->program && now - insight->programTriedAt > kBetweenTries) {
        insight->programTriedAt = now;
        keep(host.call(state.station, readSelectedProgram, Progress()), insight, &Insight::program);
    }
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
