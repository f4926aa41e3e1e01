#include "recipe/control_settings.h"

namespace rampsoak {

std::optional<ControlSettings> ControlSettings::in(const Values &values)
{
    const std::optional<double> proportional = values.value(Role::Proportional);
    const std::optional<double> integral = values.value(Role::Integral);
    const std::optional<double> derivative = values.value(Role::Derivative);
    if (!proportional || !integral || !derivative)
        return std::nullopt;
    return ControlSettings{*proportional,
                           *integral,
                           *derivative,
                           values.value(Role::OutputHigh).value_or(100),
                           values.value(Role::HighLimit).value_or(0) - values.value(Role::LowLimit).value_or(0),
                           values.raw(Role::Input).value_or(0),
                           values.raw(Role::Direction).value_or(0) != 0};
}

std::optional<ControlSettings> ControlSettings::in(const JsonNode &node)
{
    if (!node.exists())
        return std::nullopt;
    return ControlSettings{node["P"].number(),         node["I"].number(),
                           node["D"].number(),         node["outputHigh"].number(),
                           node["span"].number(),      node["input"].integer(INT16_MIN, INT16_MAX),
                           node["cools"].flagOr(false)};
}

QJsonObject ControlSettings::toJson() const
{
    return {{"P", proportional}, {"I", integral},  {"D", derivative}, {"outputHigh", outputHigh},
            {"span", span},      {"input", input}, {"cools", cools}};
}

bool ControlSettings::isTunedAs(const ControlSettings &other) const
{
    return tuningText() == other.tuningText();
}

QString ControlSettings::tuningText() const
{
    return fill("P1=%1 I1=%2 D1=%3", proportional, integral, derivative);
}

} // namespace rampsoak
