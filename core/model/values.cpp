#include "model/values.h"

#include "base/number.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

namespace {

constexpr double kLongestSoakTimer = 999;

void addNamed(std::set<int> &addresses, const Model &model, const QString &name)
{
    if (name.isEmpty())
        return;
    const Parameter &parameter = *model.find(name);
    addresses.insert(parameter.address);
    if (!parameter.above.isEmpty()) // It tells whether this one has wrapped.
        addresses.insert(model.find(parameter.above)->address);
}

QString choiceList(const Parameter &parameter)
{
    QStringList parts;
    for (const Choice &choice : parameter.choices)
        parts << fill("%1 (%2)", choice.value, choice.label);
    return parts.join(", ");
}

} // namespace

Result<Raw> toRaw(const QString &name, double value, int scale)
{
    const double scaled = value * scale;
    if (!(scaled >= INT16_MIN - kTolerance && scaled <= INT16_MAX + kTolerance))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 = %2 does not fit in its register, which holds %3 to %4."), name,
                                           value, double(INT16_MIN) / scale, double(INT16_MAX) / scale));
    if (std::abs(scaled - std::round(scaled)) > kTolerance)
        return fail(
            ErrorKind::Input,
            fill(Tr::tr("%1 = %2 is finer than its register, which takes steps of %3."), name, plainNumber(value, 8),
                 1.0 / scale),
            fill(Tr::tr("The nearest values are %1 and %2."), std::floor(scaled) / scale, std::ceil(scaled) / scale));
    return static_cast<Raw>(std::lround(scaled));
}

std::set<int> addressesToShow(const Model &model, const Parameter &parameter)
{
    std::set addresses{parameter.address};
    addNamed(addresses, model, parameter.alarmMode);
    addNamed(addresses, model, parameter.above);
    if (const Parameter *timeUnit = model.find(Role::TimeUnit); timeUnit && parameter.unit == Unit::ProgramTime)
        addresses.insert(timeUnit->address);
    return addresses;
}

std::set<int> addressesToCheck(const Model &model, const Parameter &parameter)
{
    std::set<int> addresses = addressesToShow(model, parameter);
    for (const QString &name : parameter.bounds())
        addNamed(addresses, model, name);
    return addresses;
}

Result<double> parseValue(const Parameter &parameter, const QString &text)
{
    Result<double> number = parseNumber(text);
    if (number || parameter.choices.empty())
        return within(parameter.name, number);
    for (const Choice &choice : parameter.choices) {
        if (!parameter.choicesInferred &&
            QStringList{choice.label, choice.english}.contains(text.trimmed(), Qt::CaseInsensitive))
            return choice.value;
    }
    return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a choice of %2."), quoted(text), parameter.name),
                fill(Tr::tr("Allowed: %1."), choiceList(parameter)));
}

QString toString(TemperatureUnit unit)
{
    return unit == TemperatureUnit::Celsius ? "°C" : "°F";
}

QString unitKey(TemperatureUnit unit)
{
    return unit == TemperatureUnit::Celsius ? "C" : "F";
}

QString unitKey(TimeUnit unit)
{
    return unit == TimeUnit::Seconds ? "s" : "min";
}

QString toString(TimeUnit unit)
{
    return unit == TimeUnit::Seconds ? Tr::tr("seconds") : Tr::tr("minutes");
}

QString confidenceText(const Parameter &parameter)
{
    switch (parameter.confidence) {
    case Confidence::Inferred:
        return Tr::tr("inferred");
    case Confidence::Unknown:
        return Tr::tr("meaning unknown");
    case Confidence::Confirmed:
        return Tr::tr("confirmed by the map check");
    case Confidence::Sure:
        break;
    }
    return {};
}

Values::Values(ModelPtr model, Registers registers) : m_model(std::move(model)), m_registers(std::move(registers)) {}

void Values::merge(const Registers &newer)
{
    for (const auto &[address, content] : newer)
        m_registers[address] = content;
}

std::optional<Raw> Values::raw(const Parameter &parameter) const
{
    const auto found = m_registers.find(parameter.address);
    if (found == m_registers.end())
        return std::nullopt;
    return found->second;
}

std::optional<Raw> Values::raw(Role role) const
{
    const Parameter *parameter = m_model->find(role);
    return parameter ? raw(*parameter) : std::nullopt;
}

std::optional<double> Values::value(const Parameter &parameter) const
{
    const std::optional<Raw> content = raw(parameter);
    const bool measured = parameter.role == Role::Pv || parameter.role == Role::Pv2;
    if (!content || (measured && (*content == INT16_MAX || *content == INT16_MIN)))
        return std::nullopt;
    return unwrapped(parameter).value_or(double(*content) / scale(parameter));
}

/// Only a register that reads lower than it can be is taken to have wrapped, and only from a whole number: the panel's
/// four digits show no decimal there.
std::optional<double> Values::unwrapped(const Parameter &parameter) const
{
    constexpr int kRegisterSpan = 1 << 16;
    const double highest = parameter.max.value_or(0) * parameter.scale;
    const std::optional<Raw> content = highest > INT16_MAX ? raw(parameter) : std::nullopt;
    if (!content)
        return std::nullopt;
    const std::optional<Raw> floor = parameter.above.isEmpty() ? std::nullopt : raw(*m_model->find(parameter.above));
    if (*content >= parameter.min.value_or(INT16_MIN) * parameter.scale && (!floor || *content > *floor))
        return std::nullopt;
    for (int whole = *content + kRegisterSpan; whole <= highest; whole += kRegisterSpan) {
        if (whole % parameter.scale == 0)
            return double(whole) / parameter.scale;
    }
    return std::nullopt;
}

TimeUnit Values::timeUnit() const
{
    return raw(Role::TimeUnit) == 0 ? m_confirmedTimeUnit.value_or(TimeUnit::Seconds) : TimeUnit::Minutes;
}

std::optional<double> Values::value(Role role) const
{
    const Parameter *parameter = m_model->find(role);
    return parameter ? value(*parameter) : std::nullopt;
}

std::optional<bool> Values::isRunning() const
{
    const std::optional<Raw> run = raw(Role::Run);
    return run ? std::optional(*run != 0) : std::nullopt;
}

std::optional<double> Values::named(const QString &name) const
{
    return name.isEmpty() ? std::nullopt : value(*m_model->find(name));
}

AlarmKind Values::alarmKind(const Parameter &parameter) const
{
    if (parameter.alarmMode.isEmpty())
        return AlarmKind::None;
    const Parameter &mode = *m_model->find(parameter.alarmMode);
    const Choice *choice = mode.choice(raw(mode).value_or(-1));
    return choice ? choice->alarm : AlarmKind::None;
}

bool Values::isTemperature(const Parameter &parameter) const
{
    const AlarmKind alarm = alarmKind(parameter);
    return parameter.unit == Unit::Temperature && alarm != AlarmKind::SegmentEnd && alarm != AlarmKind::SoakTimer;
}

int Values::scale(const Parameter &parameter) const
{
    const bool other = parameter.segmentEndScale > 0 && alarmKind(parameter) == AlarmKind::SegmentEnd;
    return other ? parameter.segmentEndScale : parameter.scale;
}

Range Values::range(const Parameter &parameter) const
{
    const AlarmKind alarm = alarmKind(parameter);
    if (alarm == AlarmKind::SegmentEnd)
        return {0, double(m_model->segmentCount())};
    if (alarm == AlarmKind::SoakTimer)
        return {0, kLongestSoakTimer};

    const double step = 1.0 / scale(parameter);
    Range allowed{INT16_MIN * step, INT16_MAX * step};
    const auto narrow = [&](std::optional<double> min, std::optional<double> max, double margin) {
        allowed.min = min ? std::max(allowed.min, *min + margin) : allowed.min;
        allowed.max = max ? std::min(allowed.max, *max - margin) : allowed.max;
    };
    narrow(parameter.min, parameter.max, 0);
    narrow(named(parameter.atLeast), named(parameter.atMost), 0);
    narrow(named(parameter.above), named(parameter.below), step);
    // A distance from SV can be smaller than the lowest setpoint.
    if (alarm != AlarmKind::None && alarm != AlarmKind::AbsoluteHigh && alarm != AlarmKind::AbsoluteLow)
        allowed.min = std::min(allowed.min, 0.0);
    return allowed;
}

Result<Raw> Values::encode(const Parameter &parameter, double value) const
{
    if (parameter.hasFixedChoices() &&
        std::ranges::none_of(parameter.choices, [&](const Choice &choice) { return choice.value == value; }))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 = %2 is not one of its choices."), parameter.name, value),
                    fill(Tr::tr("Allowed: %1."), choiceList(parameter)));

    const Range allowed = range(parameter);
    const bool separator = parameter.segment > 0 && value == 0;
    if (!separator && !(value >= allowed.min - kTolerance && value <= allowed.max + kTolerance)) {
        const QStringList bounds = parameter.bounds();
        const QString advice = bounds.isEmpty() ? fill(Tr::tr("Allowed: %1 to %2."), allowed.min, allowed.max)
                                                : fill(Tr::tr("Allowed: %1 to %2, following %3."), allowed.min,
                                                       allowed.max, bounds.join(", "));
        return fail(ErrorKind::Input, fill(Tr::tr("%1 = %2 is out of range."), parameter.name, value), advice);
    }
    return toRaw(parameter.name, value, scale(parameter));
}

QString Values::number(const Parameter &parameter) const
{
    const std::optional<double> shown = value(parameter);
    return shown ? QString::number(*shown, 'f', static_cast<int>(std::ceil(std::log10(scale(parameter))))) : QString();
}

QString Values::unit(const Parameter &parameter, TemperatureUnit temperature) const
{
    if (alarmKind(parameter) == AlarmKind::SegmentEnd)
        return Tr::tr("(segment)");
    switch (alarmKind(parameter) == AlarmKind::SoakTimer ? Unit::Minutes : parameter.unit) {
    case Unit::None:
        break;
    case Unit::Temperature:
        return toString(temperature);
    case Unit::Percent:
        return "%";
    case Unit::Seconds:
        return Tr::tr("s");
    case Unit::Minutes:
        return Tr::tr("min");
    case Unit::ProgramTime:
        return timeUnit() == TimeUnit::Seconds ? Tr::tr("s") : Tr::tr("min");
    }
    return {};
}

QString Values::text(const Parameter &parameter, TemperatureUnit temperature) const
{
    const QString digits = number(parameter);
    if (digits.isEmpty())
        return Tr::tr("no value");
    if (const Choice *choice = parameter.choice(raw(parameter).value_or(-1)))
        return fill(parameter.choicesInferred ? "%1 (%2?)" : "%1 (%2)", digits, choice->label);
    return (digits + ' ' + unit(parameter, temperature)).trimmed();
}

} // namespace rampsoak
