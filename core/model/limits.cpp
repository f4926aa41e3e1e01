#include "model/limits.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

Range editRange(const Values &values, const Parameter &parameter, TemperatureUnit unit)
{
    const Range range = values.range(parameter);
    const Parameter *input = values.model().find(parameter.sensor);
    const Choice *sensor = input != nullptr ? input->choice(values.raw(*input).value_or(-1)) : nullptr;
    if (sensor == nullptr || !sensor->span)
        return range;
    const auto inUnit = [&](double celsius) {
        return unit == TemperatureUnit::Celsius ? celsius : std::round((18 * celsius) + 320) / 10;
    };
    // The manuals begin a thermocouple's range at 0 in either unit.
    const double lowest = sensor->span->min == 0 ? 0 : inUnit(sensor->span->min);
    return {std::max(range.min, lowest), std::min(range.max, inUnit(sensor->span->max))};
}

Result<Raw> encodeEdit(const Values &values, const Parameter &parameter, double value, TemperatureUnit unit)
{
    const Range range = editRange(values, parameter, unit);
    if (!parameter.sensor.isEmpty() && (value < range.min - kTolerance || value > range.max + kTolerance))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 = %2 is out of range."), parameter.name, value),
                    fill(Tr::tr("Allowed: %1."), allowedText(values, parameter, unit)));
    return values.encode(parameter, value);
}

QString allowedText(const Values &values, const Parameter &parameter, TemperatureUnit unit)
{
    if (parameter.hasFixedChoices())
        return {};
    const Range range = editRange(values, parameter, unit);
    const QString text = fill(Tr::tr("%1 to %2 %3"), range.min, range.max, values.unit(parameter, unit)).trimmed();
    QStringList bounds = parameter.bounds();
    if (!parameter.sensor.isEmpty())
        bounds << parameter.sensor;
    return bounds.isEmpty() ? text : fill(Tr::tr("%1, following %2"), text, bounds.join(", "));
}

} // namespace rampsoak
