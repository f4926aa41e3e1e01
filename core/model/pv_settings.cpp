#include "model/pv_settings.h"

namespace rampsoak {

std::set<int> PvSettings::addresses(const Model &model)
{
    std::set<int> all;
    for (const Role role : {Role::Input, Role::PvOffset, Role::InputFilter, Role::LowLimit, Role::HighLimit}) {
        if (const Parameter *parameter = model.find(role))
            all.insert(parameter->address);
    }
    for (const CorrectionPoint &point : model.correction)
        all.insert({point.reading->address, point.added->address});
    return all;
}

PvSettings PvSettings::in(const Values &values)
{
    const Model &model = values.model();
    const Parameter *input = model.find(Role::Input);
    const Choice *sensor = input != nullptr ? input->choice(values.raw(*input).value_or(-1)) : nullptr;
    PvSettings settings;
    for (const int address : addresses(model)) {
        const Parameter &parameter = *model.at(address);
        // The limits scale a linear input, and only bound any other.
        const bool isLimit = parameter.role == Role::LowLimit || parameter.role == Role::HighLimit;
        if (const std::optional<double> value = values.value(parameter);
            value && !(isLimit && sensor != nullptr && sensor->span))
            settings.values[parameter.name] = *value;
    }
    QStringList offsets;
    const auto shown = [&](const Parameter &parameter) {
        return fill("%1=%2", parameter.name, values.value(parameter).value_or(0));
    };
    if (values.value(Role::PvOffset).value_or(0) != 0)
        offsets << shown(model[Role::PvOffset]);
    for (const CorrectionPoint &point : model.correction) {
        if (values.value(*point.added).value_or(0) != 0)
            offsets << shown(*point.reading) << shown(*point.added);
    }
    settings.offset = offsets.join(' ');
    return settings;
}

PvSettings PvSettings::in(const QJsonObject &json)
{
    PvSettings settings{{}, json["offset"].toString()};
    const QJsonObject values = json["values"].toObject();
    for (const QString &name : values.keys())
        settings.values[name] = values[name].toDouble();
    return settings;
}

QJsonObject PvSettings::toJson() const
{
    QJsonObject json;
    for (const auto &[name, value] : values)
        json[name] = value;
    return {{"values", json}, {"offset", offset}};
}

QString PvSettings::changesSince(const PvSettings &before) const
{
    QStringList changes;
    for (const auto &[name, value] : values) {
        if (before.values.contains(name) && before.values.at(name) != value)
            changes << fill("%1 %2 → %3", name, before.values.at(name), value);
    }
    return changes.join(", ");
}

} // namespace rampsoak
