#include "recipe/compile.h"

#include <cmath>

namespace rampsoak {

namespace {

double unitsPerMinute(TimeUnit unit)
{
    return unit == TimeUnit::Seconds ? 60 : 1;
}

QString placeOf(const Step &step, std::size_t index)
{
    return step.line > 0 ? fill(Tr::tr("Line %1"), step.line) : fill(Tr::tr("Step %1"), index + 1);
}

/// Encodes under the name that the recipe uses.
Result<Raw> encodeAs(const QString &name, const Values &station, Parameter parameter, double value)
{
    parameter.name = name;
    parameter.segment = 0; // Only a separator may be 0 outside the limits.
    return station.encode(parameter, value);
}

/// The step as segments of at most `longest` each, on one straight line from the segment before.
Result<> append(std::vector<Segment> &segments, Raw target, qint64 time, Raw output, qint64 longest)
{
    const qint64 parts = std::max<qint64>(1, (time + longest - 1) / longest);
    if (parts > 1 && segments.empty())
        return fail(
            ErrorKind::Input,
            Tr::tr("The first step is too long for one segment, and cannot be split as its start is not known."),
            Tr::tr("Put a step of 0 minutes before it, with the start temperature."));
    const double from = segments.empty() ? 0 : segments.back().target;
    for (qint64 part = 1; part <= parts; ++part) {
        const qint64 end = time * part / parts;
        const double share = part == parts ? 1 : double(end) / double(time);
        segments.push_back({static_cast<Raw>(std::lround(from + ((target - from) * share))),
                            static_cast<Raw>(end - (time * (part - 1) / parts)), output});
    }
    if (segments.back().isSeparator())
        return fail(ErrorKind::Input, Tr::tr("A step to 0 in no time would read as the end of the group."),
                    Tr::tr("Remove it, or give it a time."));
    return {};
}

} // namespace

Result<Compiled> compile(const Recipe &recipe, const Values &station, TimeUnit unit)
{
    const Model &model = station.model();
    const SegmentSlot &slot = model.segments.front();
    const double ticksPerMinute = unitsPerMinute(unit) * slot.time->scale;
    const qint64 longest = std::max(1LL, std::llround(station.range(*slot.time).max * slot.time->scale));
    if (totalMinutes(recipe) * ticksPerMinute > double(longest * model.segmentCount()))
        return fail(ErrorKind::Input,
                    fill(Tr::tr("The recipe lasts %1 minutes, and all segments of the %2 together hold %3."),
                         totalMinutes(recipe), model.name, double(longest * model.segmentCount()) / ticksPerMinute));

    Compiled compiled;
    double exactEnd = 0;
    qint64 end = 0;
    for (std::size_t index = 0; index < recipe.steps.size(); ++index) {
        const Step &step = recipe.steps[index];
        const QString where = placeOf(step, index);
        RS_LET(target, within(where, encodeAs("target", station, *slot.target, step.target)));
        RS_LET(output, within(where, encodeAs("output_limit", station, *slot.output, step.outputLimit)));
        exactEnd += step.minutes * ticksPerMinute;
        const qint64 time = std::llround(exactEnd) - end;
        end += time;

        const std::size_t before = compiled.segments.size();
        RS_TRY(within(where, append(compiled.segments, target, time, output, longest)));
        if (std::abs((double(time) / ticksPerMinute) - step.minutes) > 1e-4)
            compiled.notes << fill(Tr::tr("%1: %2 minutes is rounded to %3."), where, step.minutes,
                                   double(time) / ticksPerMinute);
        if (const std::size_t parts = compiled.segments.size() - before; parts > 1)
            compiled.notes << fill(Tr::tr("%1 is too long for one segment, and is split into %2."), where, parts);
        if (output == 0)
            compiled.notes << fill(Tr::tr("%1 has an output limit of 0, so it does not heat."), where);
    }
    if (std::ssize(compiled.segments) > model.segmentCount())
        return fail(ErrorKind::Input, fill(Tr::tr("The recipe needs %1 segments, and the %2 has %3."),
                                           compiled.segments.size(), model.name, model.segmentCount()));
    return compiled;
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
    return recipe;
}

double totalMinutes(const Recipe &recipe)
{
    double total = 0;
    for (const Step &step : recipe.steps)
        total += step.minutes;
    return total;
}

QString durationText(double minutes)
{
    const qint64 whole = std::llround(minutes);
    if (whole < 60)
        return fill(Tr::tr("%1 min"), plainNumber(minutes, 1));
    return fill(Tr::tr("%1 h %2 min"), whole / 60, QString::number(whole % 60).rightJustified(2, '0'));
}

} // namespace rampsoak
