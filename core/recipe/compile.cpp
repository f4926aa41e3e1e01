#include "recipe/compile.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

namespace {

double unitsPerMinute(TimeUnit unit)
{
    return unit == TimeUnit::Seconds ? 60 : 1;
}

class Compiler
{
public:
    Compiler(const Recipe &recipe, const Destination &destination)
        : m_recipe(recipe), m_station(destination.values), m_unit(destination.unit ? destination.unit : recipe.unit),
          m_slot(m_station.model().segments.front()),
          m_ticksPerMinute(unitsPerMinute(destination.timeUnit) * m_slot.time->scale),
          m_longest(std::max(1LL, std::llround(m_station.range(*m_slot.time).max * m_slot.time->scale)))
    {}

    Compiled run()
    {
        const Model &model = m_station.model();
        const double capacity = double(m_longest * model.segmentCount()) / m_ticksPerMinute;
        if (m_recipe.steps.empty())
            find(Finding::Error, Tr::tr("The recipe has no step."));
        else if (m_recipe.unit && m_recipe.unit != m_unit)
            find(Finding::Error, fill(Tr::tr("The recipe is in %1, and the station is taken to work in %2. Convert the "
                                             "recipe, or correct the station's unit."),
                                      m_recipe.unitText(), toString(m_unit.value_or(TemperatureUnit::Celsius))));
        else if (totalMinutes(m_recipe) > capacity)
            find(Finding::Error,
                 fill(Tr::tr("The recipe lasts %1 minutes, and all segments of the %2 together hold %3."),
                      totalMinutes(m_recipe), model.name, capacity));
        if (!m_compiled.findings.empty())
            return m_compiled;

        std::optional<std::size_t> firstTooMany;
        for (std::size_t index = 0; index < m_recipe.steps.size(); ++index) {
            m_index = index;
            add(index);
            warn(index);
            if (!firstTooMany && std::ssize(m_compiled.segments) > model.segmentCount())
                firstTooMany = index;
        }
        m_index = firstTooMany;
        if (firstTooMany)
            find(Finding::Error, fill(Tr::tr("The recipe needs %1 segments, and the %2 has %3."),
                                      m_compiled.segments.size(), model.name, model.segmentCount()));
        return m_compiled;
    }

private:
    void find(Finding::Severity severity, const QString &text)
    {
        m_compiled.findings.push_back({severity, m_index, text});
    }

    /// Encodes under the name that the recipe uses.
    Raw encode(const QString &name, Parameter parameter, double value)
    {
        parameter.name = name;
        parameter.segment = 0; // Only a separator may be 0 outside the limits.
        const Result<Raw> raw = m_station.encode(parameter, value);
        if (!raw)
            find(Finding::Error, raw.error().text());
        return raw.value_or(1);
    }

    void add(std::size_t index)
    {
        const Step &step = m_recipe.steps[index];
        const Raw target = encode("target", *m_slot.target, step.target);
        const Raw output = encode("output_limit", *m_slot.output, step.outputLimit);
        m_exactEnd += step.minutes * m_ticksPerMinute;
        const qint64 time = std::llround(m_exactEnd) - m_end;
        m_end += time;

        std::vector<Segment> &segments = m_compiled.segments;
        const Range allowed = m_station.range(*m_slot.target);
        const double start = std::max(allowed.min, std::min(m_recipe.startTemperature(), allowed.max));
        const double from = segments.empty() ? start * m_slot.target->scale : segments.back().target;
        const qint64 parts = std::max<qint64>(1, (time + m_longest - 1) / m_longest);
        for (qint64 part = 1; part <= parts; ++part) {
            const qint64 end = time * part / parts;
            const double share = part == parts ? 1 : double(end) / double(time);
            segments.push_back({static_cast<Raw>(std::lround(from + ((target - from) * share))),
                                static_cast<Raw>(end - (time * (part - 1) / parts)), output});
        }
        if (segments.back().isSeparator())
            find(Finding::Error,
                 Tr::tr("A step to 0 in no time would read as the end of the group. Remove it, or give it a time."));
        if (parts > 1)
            find(Finding::Note,
                 fill(index > 0 ? Tr::tr("It is too long for one segment, and is split into %1.")
                                : Tr::tr("It is too long for one segment, and is split into %1 on a line from %2."),
                      parts, start));
        // Rounding is worth a word only where it is a real share of the step.
        if (const double rounded = double(time) / m_ticksPerMinute;
            std::abs(rounded - step.minutes) > 0.01 * step.minutes)
            find(Finding::Note, fill(Tr::tr("%1 minutes is rounded to %2."), step.minutes, rounded));
    }

    void warn(std::size_t index)
    {
        const Step &step = m_recipe.steps[index];
        if (step.outputLimit == 0)
            find(Finding::Warning, Tr::tr("It has an output limit of 0, so it does not heat."));
        const bool afterJump =
            index > 0 && m_recipe.steps[index - 1].minutes == 0 && step.target == m_recipe.from(index);
        if (afterJump && m_station.raw(Role::WaitBand).value_or(0) == 0)
            find(Finding::Warning, Tr::tr("This soak follows a jump. Without a wait band (WB), its time runs before "
                                          "the furnace has got there."));

        // Only a warning: the sensor's range is the manual's, and depends on a unit that cannot be read.
        const Parameter *input = m_station.model().find(Role::Input);
        const Choice *sensor = input != nullptr ? input->choice(m_station.raw(*input).value_or(-1)) : nullptr;
        if (sensor == nullptr || !sensor->span)
            return;
        const TemperatureUnit unit = m_unit.value_or(TemperatureUnit::Celsius);
        const double low = convertTemperature(sensor->span->min, TemperatureUnit::Celsius, unit);
        const double high = convertTemperature(sensor->span->max, TemperatureUnit::Celsius, unit);
        if (step.target < low || step.target > high)
            find(Finding::Warning, fill(Tr::tr("%1 %5 is beyond the range of the %2 sensor, %3 to %4 %5."), step.target,
                                        sensor->label, low, high, toString(unit)));
    }

    const Recipe &m_recipe;
    const Values &m_station;
    std::optional<TemperatureUnit> m_unit;
    SegmentSlot m_slot;
    double m_ticksPerMinute;
    qint64 m_longest;
    Compiled m_compiled;
    std::optional<std::size_t> m_index;
    double m_exactEnd = 0;
    qint64 m_end = 0;
};

} // namespace

QString Finding::placed(const Recipe &recipe) const
{
    if (!step)
        return text;
    const int line = recipe.steps.at(*step).line;
    return line > 0 ? fill(Tr::tr("Line %1: %2"), line, text) : fill(Tr::tr("Step %1: %2"), *step + 1, text);
}

Result<> Compiled::status(const Recipe &recipe) const
{
    const auto error = std::ranges::find(findings, Finding::Error, &Finding::severity);
    return error == findings.end() ? Result<>() : fail(ErrorKind::Input, error->placed(recipe));
}

Compiled compile(const Recipe &recipe, const Destination &destination)
{
    return Compiler(recipe, destination).run();
}

Recipe toRecipe(const std::vector<Segment> &segments, const Model &model, TimeUnit unit)
{
    const SegmentSlot &slot = model.segments.front();
    Recipe recipe;
    for (const Segment &segment : segments) {
        recipe.steps.push_back({double(segment.target) / slot.target->scale,
                                double(segment.time) / slot.time->scale / unitsPerMinute(unit),
                                double(segment.output) / slot.output->scale});
    }
    nameKinds(recipe);
    return recipe;
}

} // namespace rampsoak
