#include "recipe/preview.h"

#include <cmath>

namespace rampsoak {

namespace {

/// In °C. A cold furnace is nearer than this to room temperature in any season.
constexpr double kFarFromStart = 30;

class Previewer
{
public:
    Previewer(const Course &course, const RunSettings &settings, TemperatureUnit unit)
        : m_course(course), m_group(course.segments), m_settings(settings), m_unit(unit),
          m_start(course.origin.start == 0 ? roomTemperature(unit) : course.origin.start),
          m_far(unit == TemperatureUnit::Celsius ? kFarFromStart : 1.8 * kFarFromStart)
    {}

    [[nodiscard]] Preview preview(std::optional<double> measured) const
    {
        const double pv = measured.value_or(m_start);
        const double entry = entryMinutes(m_group, m_settings, pv);
        Preview preview{curveFrom(m_group, m_settings, entry)};
        describeOpening(preview, pv, entry);
        preview.ending = ending();
        if (m_course.origin.coolsTo && !m_settings.holdsEnd)
            preview.opening +=
                ' ' + fill(Tr::tr("The furnace then cools freely to %1."), degrees(*m_course.origin.coolsTo));
        preview.warnings << startWarning(pv, entry) << repeatWarning();
        preview.warnings.removeAll(QString());
        return preview;
    }

private:
    [[nodiscard]] QString degrees(double value) const { return fill("%1 %2", plainNumber(value, 1), toString(m_unit)); }

    void describeOpening(Preview &preview, double pv, double entry) const
    {
        const double begin = m_course.hasLead() ? std::max(entry, m_course.leadMinutes()) : entry;
        const std::vector<Point> points = m_group.curve();
        std::size_t index = 0;
        while (index < m_group.steps.size() && points[index + 1].minutes <= begin + kTolerance)
            ++index;
        if (index == m_group.steps.size()) {
            preview.opening = fill(Tr::tr("With the furnace at %1, the program has nothing left to run."), degrees(pv));
            return;
        }
        const Step &step = m_group.steps[index];
        preview.firstRate = m_group.rateOf(index);
        const QString sv = degrees(curveFrom(m_group, {}, begin).front().temperature);
        preview.opening = preview.firstRate == 0
                              ? fill(Tr::tr("With the furnace at %1, it begins with a soak of %2 at %3."), degrees(pv),
                                     durationText(step.minutes), sv)
                              : fill(Tr::tr("With the furnace at %1, SV goes from %2 to %3 at %4/h."), degrees(pv), sv,
                                     degrees(step.target), degrees(std::abs(preview.firstRate.value_or(0))));
        preview.opening += ' ' + fill(Tr::tr("The run lasts %1."), durationText(preview.curve.back().minutes));
    }

    [[nodiscard]] QString ending() const
    {
        const QString last = degrees(m_group.steps.back().target);
        const int repeats = m_settings.repeats;
        if (m_settings.holdsEnd)
            return fill(repeats > 0 ? Tr::tr("It runs %1 times, then holds %3 until it is stopped (RE %2, END 1).")
                                    : Tr::tr("It runs once, then holds %3 until it is stopped (END 1)."),
                        repeats + 1, repeats, last);
        return repeats > 0 ? fill(Tr::tr("It runs %1 times, then turns the heat off (RE %2)."), repeats + 1, repeats)
                           : QString();
    }

    [[nodiscard]] QString coldWarning(double pv) const
    {
        QString text =
            fill(Tr::tr("The furnace is at %1, far below the recipe's start at %2. SV goes there at once, so the "
                        "furnace heats as fast as it can. Preheat it, or add a ramp."),
                 degrees(pv), degrees(m_start));
        if (m_settings.waitBand <= 0 && m_group.steps.size() > 1 && m_group.rateOf(1) == 0)
            text +=
                ' ' + Tr::tr("With no wait band (WB 0), the soak's time runs meanwhile, so the load gets less of it.");
        return text;
    }

    [[nodiscard]] QString hotWarning(double pv, double skipped) const
    {
        const QString fact =
            fill(m_course.origin.start == 0 ? Tr::tr("The furnace is at %1, and the program begins cold.")
                                            : Tr::tr("The furnace is at %1, far above the recipe's start at %2."),
                 degrees(pv), degrees(m_start));
        if (skipped <= kTolerance)
            return fact + ' ' + Tr::tr("It will be hotter than the curve until it has cooled, or SV has caught up.");
        return fact + ' ' +
               fill(Tr::tr(
                        "The program starts from PV, so by the manual it skips the recipe's first %1. Watch SV at the "
                        "start: a controller that differs may run those too."),
                    durationText(skipped));
    }

    [[nodiscard]] QString startWarning(double pv, double entry) const
    {
        const double climb = m_course.leadMinutes() - entry;
        if (pv < m_start - m_far && m_course.origin.start != 0)
            return m_course.hasLead()
                       ? coldWarning(pv)
                       : fill(Tr::tr("The furnace is at %1, far below the recipe's start at %2. SV climbs there "
                                     "at the first step's rate, which adds %3."),
                              degrees(pv), degrees(m_start), durationText(climb));
        if (pv > m_start + m_far)
            return hotWarning(pv, -climb);
        if (!m_course.hasLead() && m_course.origin.start > m_far + roomTemperature(m_unit) && m_settings.startMode == 1)
            return fill(Tr::tr("SV starts from 0 (STA 1), and takes %1 to reach the recipe's start at %2. The furnace "
                               "cools meanwhile: set STA to 2."),
                        durationText(climb), degrees(m_start));
        return {};
    }

    [[nodiscard]] QString repeatWarning() const
    {
        const double last = m_group.steps.back().target;
        const Step &first = m_group.steps.front();
        const bool isAsDrawn =
            m_course.hasLead() || m_course.origin.start == 0 ? std::abs(last - m_start) <= m_far : last == 0;
        if (m_settings.repeats == 0 || isAsDrawn)
            return {};
        return fill(Tr::tr("Each repeat begins at %1, where the last step ends, and SV goes from there to %2 in %3."),
                    degrees(last), degrees(first.target), durationText(first.minutes));
    }

    const Course &m_course;
    const Recipe &m_group;
    RunSettings m_settings;
    TemperatureUnit m_unit;
    double m_start; ///< Where the recipe expects the furnace to be.
    double m_far;
};

} // namespace

Preview previewOf(const Course &course, RunSettings settings, std::optional<double> pv, TemperatureUnit unit)
{
    if (course.segments.steps.empty())
        return {};
    settings.startMode = settings.startMode == 0 ? 2 : settings.startMode;
    return Previewer(course, settings, unit).preview(pv);
}

} // namespace rampsoak
