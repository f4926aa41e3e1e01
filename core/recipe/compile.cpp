#include "recipe/compile.h"

#include "recipe/whole_times.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

namespace {

double unitsPerMinute(TimeUnit unit)
{
    return unit == TimeUnit::Seconds ? 60 : 1;
}

/// The share by which a ramp's rate may be off.
constexpr double kRateTolerance = 0.01;
/// A first ramp that begins this little on the far side of 0 may begin at 0 instead.
constexpr double kMostLeftOut = 10;

class Compiler
{
public:
    Compiler(const Recipe &recipe, const Destination &destination)
        : m_recipe(recipe), m_station(destination.values), m_unit(destination.unit ? destination.unit : recipe.unit),
          m_slot(m_station.model().segments.front()), m_hasSlotToSpare(destination.hasSlotToSpare),
          m_tick(destination.keepsWholeTimes ? m_slot.time->scale : 1),
          m_ticksPerMinute(unitsPerMinute(destination.timeUnit) * m_slot.time->scale / m_tick),
          m_longest(std::max(1LL, std::llround(m_station.range(*m_slot.time).max * m_slot.time->scale) / m_tick)),
          m_start(std::round(recipe.startTemperature() * m_slot.target->scale) / m_slot.target->scale)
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

        m_compiled.origin = {m_recipe.name, m_recipe.soakTolerance, m_recipe.allowances};
        std::optional<std::size_t> firstTooMany;
        for (std::size_t index = 0; index < m_recipe.steps.size(); ++index) {
            m_index = index;
            add(index, index == 0 ? open(capacity) : m_recipe.steps[index].minutes);
            warn(index);
            if (!firstTooMany && std::ssize(m_compiled.segments) > model.segmentCount())
                firstTooMany = index;
        }
        m_index = firstTooMany;
        if (firstTooMany)
            find(Finding::Error,
                 fill(m_compiled.origin.steps.front() == 0 ? Tr::tr("The recipe needs %1 segments, with a lead segment "
                                                                    "from 0 to its start, and the %2 has %3.")
                                                           : Tr::tr("The recipe needs %1 segments, and the %2 has %3."),
                      m_compiled.segments.size(), model.name, model.segmentCount()));
        return m_compiled;
    }

private:
    void find(Finding::Severity severity, const QString &text)
    {
        m_compiled.findings.push_back({severity, m_index, text});
    }

    /// Under the name that the recipe uses.
    [[nodiscard]] Result<Raw> encoded(const QString &name, Parameter parameter, double value) const
    {
        parameter.name = name;
        parameter.segment = 0; // Only a separator may be 0 outside the limits.
        return m_station.encode(parameter, value);
    }

    Raw encode(const QString &name, const Parameter &parameter, double value)
    {
        const Result<Raw> raw = encoded(name, parameter, value);
        if (!raw)
            find(Finding::Error, raw.error().text());
        return raw.value_or(1);
    }

    /// Takes SV from 0 to the recipe's start. Yields the minutes that the first step then needs.
    double open(double capacity)
    {
        const Step &first = m_recipe.steps.front();
        if (m_start == 0)
            return first.minutes;
        // One whole unit is kept, and taken for a segment, however a unit treats tenths and a time of 0.
        const auto leadTime = static_cast<Raw>(m_slot.time->scale);
        if (first.minutes == 0) // An opening jump is its own lead.
            return double(leadTime) / m_tick / m_ticksPerMinute;
        const Result<Raw> start = encoded("start", *m_slot.target, m_start);
        if (start && m_hasSlotToSpare) {
            const Raw output = encoded({}, *m_slot.output, first.outputLimit).value_or(1);
            m_compiled.segments.push_back({*start, leadTime, output});
            m_compiled.origin.steps.push_back(0);
            m_compiled.origin.start = m_start;
            return first.minutes;
        }

        const QString cause =
            start ? Tr::tr("There is no slot for a lead segment from 0 to the start.")
                  : Tr::tr("No lead segment can take SV from 0 to the start.") + ' ' + start.error().text();
        const double rise = first.target - m_recipe.startTemperature();
        const double minutes = rise == 0 ? 0 : first.minutes * first.target / rise;
        const bool passesStart = m_start * first.target > 0;
        if (minutes <= 0 || minutes > capacity || (!passesStart && std::abs(m_start) > kMostLeftOut)) {
            find(Finding::Error,
                 cause + ' ' +
                     Tr::tr("A first segment runs from 0, and this step cannot be lengthened into one. Free a segment, "
                            "or change the start or the first step."));
            return first.minutes;
        }
        m_compiled.origin.start = passesStart ? m_start : 0;
        find(Finding::Warning, cause + ' ' +
                                   fill(Tr::tr("So this step runs from 0 at its own rate, and is written as %1. A unit "
                                               "that begins its first segment at PV would take it more slowly."),
                                        durationText(minutes)));
        return minutes;
    }

    /// Rounding errors are carried on to later steps, but not at the cost of a ramp's rate or a part of a soak.
    qint64 ticksFor(double minutes, bool isSoak)
    {
        const double exact = minutes * m_ticksPerMinute;
        m_exactEnd += exact;
        const auto least = static_cast<qint64>(std::floor(exact + kTolerance));
        const auto most = static_cast<qint64>(std::ceil(exact - kTolerance));
        qint64 ticks = std::clamp<qint64>(std::llround(m_exactEnd) - m_end, least, std::max(least, most));
        const auto keepsRate = [&](qint64 time) {
            return std::abs(double(time) - exact) <= kRateTolerance * double(time);
        };
        if (!isSoak && !keepsRate(ticks) && keepsRate(std::llround(exact)))
            ticks = std::llround(exact);
        if (m_start != 0) // A unit may take a time of 0 for the end of the group.
            ticks = std::max<qint64>(isSoak ? most : ticks, 1);
        m_end += ticks;
        return ticks;
    }

    void add(std::size_t index, double minutes)
    {
        const Step &step = m_recipe.steps[index];
        const Raw target = encode("target", *m_slot.target, step.target);
        const Raw output = encode("output_limit", *m_slot.output, step.outputLimit);
        const bool isSoak = step.target == m_recipe.from(index);
        if (isSoak && minutes == 0 && m_start != 0) // Nothing happens in it.
            return;
        const qint64 time = ticksFor(minutes, isSoak);

        std::vector<Segment> &segments = m_compiled.segments;
        const double from = segments.empty() ? 0 : segments.back().target;
        const qint64 parts = std::max<qint64>(1, (time + m_longest - 1) / m_longest);
        for (qint64 part = 1; part <= parts; ++part) {
            const qint64 end = time * part / parts;
            const double share = part == parts ? 1 : double(end) / double(time);
            segments.push_back({static_cast<Raw>(std::lround(from + ((target - from) * share))),
                                static_cast<Raw>(m_tick * (end - (time * (part - 1) / parts))), output});
            m_compiled.origin.steps.push_back(static_cast<int>(index) + 1);
            if (part == 1 && parts > 1) // On the way up from 0 it may be below LSP.
                encode("target", *m_slot.target, double(segments.back().target) / m_slot.target->scale);
        }
        if (segments.back().isSeparator())
            find(Finding::Error,
                 Tr::tr("A step to 0 in no time would read as the end of the group. Remove it, or give it a time."));
        else if (time == 0)
            find(Finding::Warning, Tr::tr("It has a time of 0, which a controller may take for the end of the group. "
                                          "To be safe, give it a short time."));
        if (parts > 1)
            find(Finding::Note, fill(Tr::tr("It is too long for one segment, and is split into %1."), parts));
        // Rounding is worth a word only where it is a real share of the step.
        const double rounded = double(time) / m_ticksPerMinute;
        if (minutes == 0 || std::abs(rounded - minutes) <= kRateTolerance * std::max(rounded, kTolerance))
            return;
        const QString text = fill(Tr::tr("%1 minutes is rounded to %2."), minutes, rounded);
        if (isSoak || time == 0)
            find(Finding::Note, text);
        else
            find(Finding::Warning, text + ' ' +
                                       fill(Tr::tr("That changes its rate by %1 %."),
                                            plainNumber(100 * (minutes - rounded) / rounded, 1)));
    }

    void warn(std::size_t index)
    {
        const Step &step = m_recipe.steps[index];
        if (step.outputLimit == 0)
            find(Finding::Warning, Tr::tr("It has an output limit of 0, so it does not heat."));
        const bool afterJump =
            index > 0 && m_recipe.steps[index - 1].minutes == 0 && step.target == m_recipe.from(index);
        if (afterJump && m_recipe.settings.waitBand.value_or(m_station.value(Role::WaitBand).value_or(0)) == 0)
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
    bool m_hasSlotToSpare;
    int m_tick; ///< The finest time that the unit keeps, in counts of its register.
    double m_ticksPerMinute;
    qint64 m_longest;
    double m_start; ///< The recipe's, as a register can hold it.
    Compiled m_compiled;
    std::optional<std::size_t> m_index;
    double m_exactEnd = 0;
    qint64 m_end = 0;
};

Compiled compileAsItIs(const Recipe &recipe, const Destination &destination)
{
    Compiled compiled = Compiler(recipe, destination).run();
    const bool isLeadTooMuch = std::ssize(compiled.segments) == destination.values.model().segmentCount() + 1 &&
                               compiled.origin.steps.front() == 0;
    if (!isLeadTooMuch)
        return compiled;
    Destination tight = destination;
    tight.hasSlotToSpare = false;
    Compiled lengthened = Compiler(recipe, tight).run();
    return std::ssize(lengthened.segments) < std::ssize(compiled.segments) ? lengthened : compiled;
}

Recipe inWholeTimes(Recipe recipe, TimeUnit unit)
{
    constexpr double kBeyondAnyUnit = 1e8; // The compiler refuses it for its length.
    std::vector<ExactTime> times;
    for (std::size_t index = 0; index < recipe.steps.size(); ++index)
        times.push_back({std::min(kBeyondAnyUnit, recipe.steps[index].minutes * unitsPerMinute(unit)),
                         recipe.steps[index].target == recipe.from(index)});
    for (std::size_t index = 0; const int whole : wholeTimes(times))
        recipe.steps[index++].minutes = whole / unitsPerMinute(unit);
    return recipe;
}

QString roundingText(const Recipe &exact, const Recipe &rounded, TimeUnit unit)
{
    const auto number = [&](double minutes) { return plainNumber(minutes * unitsPerMinute(unit), 2); };
    QStringList changes;
    for (std::size_t index = 0; index < exact.steps.size(); ++index) {
        const double from = exact.steps[index].minutes;
        const double to = rounded.steps[index].minutes;
        if (number(from) != number(to))
            changes << fill(Tr::tr("step %1 from %2 to %3"), index + 1, number(from), number(to));
    }
    if (changes.isEmpty())
        return {};
    return fill(Tr::tr("This unit keeps times in whole %1, so they are rounded: %2. The total of %3 becomes %4."),
                toString(unit), changes.join(", "), number(totalMinutes(exact)), number(totalMinutes(rounded)));
}

Compiled compileSteps(const Recipe &recipe, const Destination &destination)
{
    if (!destination.keepsWholeTimes)
        return compileAsItIs(recipe, destination);
    const Recipe rounded = inWholeTimes(recipe, destination.timeUnit);
    Compiled compiled = compileAsItIs(rounded, destination);
    compiled.rounding = roundingText(recipe, rounded, destination.timeUnit);
    return compiled;
}

/// On the free cooling, and on the settings that the recipe asks for.
std::vector<Finding> findingsOnEnding(const Recipe &recipe, const Values &station)
{
    std::vector<Finding> findings;
    for (std::size_t index = 0; index < recipe.steps.size(); ++index) {
        if (recipe.steps[index].kind != StepKind::FreeCooling)
            continue;
        if (index + 1 < recipe.steps.size())
            findings.push_back({Finding::Error, index,
                                Tr::tr("Free cooling can only be the last step, as the program ends before it.")});
        else if (recipe.steps[index].target >= recipe.from(index))
            findings.push_back(
                {Finding::Error, index, Tr::tr("Free cooling must end below the temperature at which it begins.")});
        else if (recipe.settings.holdsEnd == true)
            findings.push_back(
                {Finding::Error, index, Tr::tr("The recipe cannot both cool freely and hold its last SV.")});
    }
    if (recipe.settings.waitBand) {
        if (const Result<Raw> band = station.encode(station.model()[Role::WaitBand], *recipe.settings.waitBand); !band)
            findings.push_back({Finding::Error, {}, Tr::tr("The wait band does not fit.") + ' ' + band.error().text()});
    }
    return findings;
}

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
    Recipe heated = recipe;
    if (recipe.coolsTo())
        heated.steps.pop_back();
    Compiled compiled = compileSteps(heated, destination);
    compiled.origin.settings = recipe.settings;
    compiled.origin.coolsTo = recipe.coolsTo();
    if (recipe.coolsTo())
        compiled.origin.settings.holdsEnd = false;
    std::ranges::copy(findingsOnEnding(recipe, destination.values), std::back_inserter(compiled.findings));
    return compiled;
}

Recipe toRecipe(const std::vector<Segment> &segments, const Model &model, TimeUnit unit)
{
    const SegmentSlot &slot = model.segments.front();
    Recipe recipe{.start = 0};
    for (const Segment &segment : segments) {
        recipe.steps.push_back({double(segment.target) / slot.target->scale,
                                double(segment.time) / slot.time->scale / unitsPerMinute(unit),
                                double(segment.output) / slot.output->scale});
    }
    nameKinds(recipe);
    return recipe;
}

} // namespace rampsoak
