#include "watch/verdict.h"

#include "watch/alarm_priority.h"

#include <cmath>
#include <ranges>

namespace rampsoak::history {

namespace {

constexpr double kHour = 60.0 * kMinute;
/// A segment's two ends are each seen up to 5 s late.
constexpr Instant kEdgeDoubt = 10 * kSecond;
constexpr double kMostDoubt = 0.1;
constexpr double kFlicker = 1;

} // namespace

QString keyOf(Verdict verdict)
{
    return QStringList{"pass", "not-proven", "fail"}.at(static_cast<int>(verdict));
}

QString verdictText(Verdict verdict)
{
    return QStringList{Tr::tr("Pass"), Tr::tr("Not proven"), Tr::tr("Fail")}.at(static_cast<int>(verdict));
}

Judge::Judge(Run run, TemperatureUnit unit)
    : m_run(std::move(run)), m_unit(toString(unit)), m_peak(peakOf(m_run.program)),
      m_screen(m_run.program,
               [this](const Sample &sample, const std::optional<Allowed> &allowed) { take(sample, allowed); })
{}

std::optional<Judge::Peak> Judge::peakOf(const Program &program)
{
    if (program.isJudgedBySoaksAlone || program.steps().empty() || (program.control && program.control->cools))
        return std::nullopt;
    Peak peak{-INFINITY, std::ranges::max(program.steps(), {}, &Step::target).target};
    for (std::size_t index = 0; index < program.steps().size(); ++index) {
        if (const double target = program.steps()[index].target; !program.course.isLead(index) && target >= peak.target)
            peak = {target, peak.withLead, program.first + static_cast<int>(index)};
    }
    return peak;
}

/// A soak is held to its target, even if somebody moved SV away from it.
double Judge::aimOf(const Sample &sample) const
{
    const std::optional<Step> soak = m_run.program.soakAt(sample.segment);
    return soak ? soak->target : sample.value(Sv).value_or(NAN);
}

void Judge::beginVisit(const Sample &sample)
{
    Visit &visit = m_judgement.visits.emplace_back(Visit{sample.segment, {sample.time, sample.time}});
    const Recipe &recipe = m_run.program.course.segments;
    m_fit = {};
    m_hasEntered = m_isWellIn = false;
    const int number = sample.segment - m_run.program.first;
    if (number < 0 || number >= std::ssize(recipe.steps))
        return;
    auto index = static_cast<std::size_t>(number);
    visit.step = recipe.steps[index];
    visit.plannedRate = recipe.rateOf(index);
    visit.stepNumber = m_run.program.course.stepOf(index);
    visit.isSoak = m_run.program.soakAt(sample.segment).has_value();
    double minutes = visit.step->minutes;
    if (m_judgement.visits.size() == 1 && !visit.isSoak)
        minutes = std::clamp(recipe.curve()[index + 1].minutes - m_run.position, 0.0, minutes);
    visit.planned = std::llround(minutes * kMinute);
    while (index > 0 && recipe.steps[index].target == recipe.from(index))
        --index;
    m_direction = recipe.steps[index].target >= recipe.from(index) ? 1 : -1;
}

void Judge::addGap(Period gap)
{
    std::vector<Period> &gaps = m_judgement.gaps;
    if (gaps.empty() || gaps.back().to != gap.from)
        gaps.push_back(gap);
    gaps.back().to = gap.to;
    if (!m_judgement.visits.empty())
        m_judgement.visits.back().hasGap = true;
}

void Judge::take(const Sample &sample, const std::optional<Allowed> &allowed)
{
    std::vector<Visit> &visits = m_judgement.visits;
    const std::optional<double> pv = sample.value(Pv);
    const Instant before = m_last ? m_last->time : m_run.period.from;
    // A first sample that is long after the start means that older ones were deleted.
    const bool isGap =
        !allowed && (!pv || (m_last ? !sample.isJoined || !m_last->value(Pv) : sample.time - before > kEdgeDoubt));
    const bool isWithin = pv && std::abs(*pv - aimOf(sample)) <= m_run.labels.tolerance + kTolerance;
    if (isGap)
        addGap({before, sample.time});
    else if (!allowed)
        m_longestSpacing = std::max(m_longestSpacing, sample.time - before);
    if (!visits.empty()) {
        Visit &visit = visits.back();
        visit.period.to = sample.time;
        // The first sample of the next segment says nothing against this one.
        if (!isGap && m_wasWithin && (isWithin || sample.segment != visit.segment))
            visit.inTolerance += sample.time - before;
    }
    if (sample.segment > 0 && (visits.empty() || visits.back().segment != sample.segment)) {
        noteLeaving(sample.segment);
        beginVisit(sample);
        visits.back().hasGap = isGap || (!m_last && !m_run.isStartSeen); // It may have begun at any time in the gap.
    }
    if (allowed)
        m_judgement.allowed.push_back(*allowed);
    if (allowed && allowed->kind == Allowed::Gap) {
        m_judgement.gaps.push_back(allowed->period);
        std::ranges::find(visits | std::views::reverse, allowed->segment, &Visit::segment)->hasAllowedGap = true;
    }
    if (pv && sample.segment > 0)
        measure(visits.back(), sample.time, *pv, sample.value(Sv).value_or(NAN));
    followPv(sample);
    m_wasWithin = isWithin;
    m_last = sample;
}

void Judge::followPv(const Sample &sample)
{
    if (!m_last || m_last->values[Pv] != sample.values[Pv])
        m_pvChangedAt = sample.time;
    const std::optional<double> pv = sample.value(Pv);
    if (!pv || sample.segment == 0)
        return;
    const bool mayBeWild = m_run.program.course.origin.allowances.wildReadings > 0;
    m_highestOnce = std::max(m_highestOnce, *pv);
    m_highest =
        std::max(m_highest, mayBeWild ? std::min(*pv, m_last.value_or(Sample()).value(Pv).value_or(-INFINITY)) : *pv);
}

void Judge::noteLeaving(int nextSegment)
{
    if (m_failure || m_judgement.visits.empty())
        return;
    const Visit &left = m_judgement.visits.back();
    m_failure = failureOf(left, 0);
    for (int segment = left.segment + 1; segment < nextSegment && !m_failure && isWhole(); ++segment) {
        if (m_run.program.soakAt(segment))
            m_failure = fill(Tr::tr("The soak of %1 was left out."), m_run.program.placeText(segment));
    }
}

bool Judge::isWhole() const
{
    return m_run.isStartSeen && m_judgement.gaps.empty();
}

std::optional<QString> Judge::failureOf(const Visit &soak, double minutesLeft) const
{
    if (!soak.isSoak)
        return std::nullopt;
    const QString place = m_run.program.placeText(soak.segment);
    if (soak.hasLeft)
        return fill(Tr::tr("In the soak of %1, PV went beyond the tolerance of ±%2 %3."), place,
                    plainNumber(m_run.labels.tolerance, 1), m_unit);
    const double within = double(soak.inTolerance) * m_run.program.speed;
    if (soak.hasGap || within + (minutesLeft * kMinute) >= leastTimeOf(soak))
        return std::nullopt;
    const QString planned = lengthText(Instant(soak.step.value().minutes * kMinute));
    if (minutesLeft > 0)
        return fill(
            Tr::tr("PV is late for the soak of %1, whose clock is running. It will have less than its %2 within "
                   "tolerance, unless time is added."),
            place, planned);
    return fill(Tr::tr("The soak of %1 was within tolerance for %2 of the planned %3."), place,
                lengthText(std::llround(within)), planned);
}

double Judge::leastTimeOf(const Visit &soak) const
{
    const double planned = soak.step.value().minutes * kMinute;
    return planned - std::min(kMostDoubt * planned, double(kEdgeDoubt + (2 * m_longestSpacing)) * m_run.program.speed);
}

std::optional<QString> Judge::excessOverPeak(double pv) const
{
    const double peak = m_peak ? m_peak->withLead : INFINITY;
    if (pv <= peak + m_run.labels.tolerance + kTolerance)
        return std::nullopt;
    return fill(Tr::tr("PV went up to %1 %4, which is %2 %4 above the peak of %3 %4."), plainNumber(pv, 1),
                plainNumber(pv - peak, 1), peak, m_unit);
}

std::optional<QString> Judge::shortfallOfPeak() const
{
    const double peak = m_peak ? m_peak->target : -INFINITY;
    if (std::isinf(m_highestOnce) || m_highestOnce >= peak - m_run.labels.tolerance - kTolerance)
        return std::nullopt;
    return fill(Tr::tr("The highest PV recorded is %1 %4, which is %2 %4 short of the peak of %3 %4."),
                plainNumber(m_highestOnce, 1), plainNumber(peak - m_highestOnce, 1), peak, m_unit);
}

std::optional<QString> Judge::failureSoFar(double minutesLeft) const
{
    constexpr double kPastTheTop = 2;
    if (m_failure || m_judgement.visits.empty())
        return m_failure;
    const Visit &visit = m_judgement.visits.back();
    if (const std::optional<QString> failure = failureOf(visit, m_wasWithin ? INFINITY : minutesLeft))
        return failure;
    if (const std::optional<QString> excess = excessOverPeak(m_highest))
        return excess;
    const bool isPastPeak = m_peak && visit.segment > m_peak->lastSegment;
    const bool falls = m_last && m_last->value(Pv).value_or(INFINITY) < m_highest - kPastTheTop;
    return isPastPeak && falls && isWhole() ? shortfallOfPeak() : std::nullopt;
}

void Judge::judgePeak()
{
    if (const std::optional<QString> excess = excessOverPeak(m_highest))
        conclude(Verdict::Fail, *excess);
    if (const std::optional<QString> shortfall = shortfallOfPeak(); shortfall && m_run.ending != Ending::Running)
        conclude(isWhole() && m_run.ending != Ending::Unknown ? Verdict::Fail : Verdict::NotProven, *shortfall);
}

void Judge::judgeEvidence(const Evidence &evidence)
{
    for (const char *subject : {kSensor, kOutOfRange, kUnbiddenHeat, kNotHeating, kBeganAgain}) {
        if (evidence.alarms.contains(subject))
            conclude(Verdict::NotProven, fill(Tr::tr("An alarm speaks against it: %1."), labelOf(subject)));
    }
    if (evidence.alarms.contains(kPvSettings))
        conclude(Verdict::NotProven, evidence.alarms.at(kPvSettings));
    if (evidence.heatedAfterTo) {
        const std::optional<QString> excess = excessOverPeak(*evidence.heatedAfterTo);
        conclude(excess ? Verdict::Fail : Verdict::NotProven,
                 (Tr::tr("Soon after its end, the furnace heated with no output.") + ' ' + excess.value_or(QString()))
                     .trimmed());
    }
    const Instant still = m_last ? std::llround(double(m_last->time - m_pvChangedAt) * m_run.program.speed) : 0;
    if (evidence.wasFrozen) {
        conclude(
            Verdict::NotProven,
            fill(Tr::tr("Its sensor was found to be frozen. PV did not change in its last %1."), lengthText(still)));
    } else if (!evidence.hasMovedSince && still >= kSuspectStandstill && m_last->value(Mv) > 0 &&
               !m_run.program.settings.holdsEnd && m_judgement.verdict == Verdict::Pass) {
        conclude(Verdict::NotProven, fill(Tr::tr("PV did not change in its last %1, and has yet to move now that the "
                                                 "heat is off, which would show that the sensor is not frozen."),
                                          lengthText(still)));
    }
}

void Judge::measure(Visit &visit, Instant time, double pv, double sv)
{
    const double hours = double(time - visit.period.from) * m_run.program.speed / kHour;
    m_fit = {m_fit.count + 1, m_fit.sumX + hours, m_fit.sumY + pv, m_fit.sumXX + (hours * hours),
             m_fit.sumXY + (hours * pv)};
    if (const double spread = (m_fit.count * m_fit.sumXX) - (m_fit.sumX * m_fit.sumX); m_fit.count > 2 && spread > 0)
        visit.rate = ((m_fit.count * m_fit.sumXY) - (m_fit.sumX * m_fit.sumY)) / spread;
    if (!visit.step)
        return;
    visit.overshoot = std::max(visit.overshoot.value_or(0), m_direction * (pv - visit.step->target));
    // On a busy line the segment number lags, while SV has already moved on to the next ramp.
    if (std::abs(sv - visit.step->target) > kTolerance)
        return;
    const bool isWithin = std::abs(pv - sv) <= m_run.labels.tolerance + kTolerance;
    // A PV that creeps in flickers across the edge. That costs it time in tolerance, but it has not left.
    const double edge = m_run.program.isJudgedBySoaksAlone ? 0 : std::min(kFlicker, m_run.labels.tolerance / 2);
    const bool isWellOutside = std::abs(pv - sv) > m_run.labels.tolerance + edge + kTolerance;
    visit.hasLeft = visit.hasLeft || (m_isWellIn && !isWithin) || (m_hasEntered && isWellOutside) ||
                    m_direction * (pv - sv) > m_run.labels.tolerance + kTolerance;
    m_isWellIn = m_isWellIn || std::abs(pv - sv) < m_run.labels.tolerance - edge - kTolerance;
    if (!visit.range || (isWithin && !m_hasEntered))
        visit.range = {pv, pv};
    visit.range = {std::min(visit.range->first, pv), std::max(visit.range->second, pv)};
    m_hasEntered = m_hasEntered || isWithin;
}

void Judge::conclude(Verdict verdict, const QString &reason)
{
    m_judgement.verdict = std::max(m_judgement.verdict, verdict);
    if (!m_judgement.reasons.contains(reason)) // What fails it is read first.
        m_judgement.reasons.insert(verdict == Verdict::Fail ? m_failures++ : m_judgement.reasons.size(), reason);
}

void Judge::judgeSoak(Visit &visit)
{
    const bool isOpen = &visit == &m_judgement.visits.back() && m_run.ending >= Ending::Unknown;
    const bool isShort = double(visit.inTolerance) * m_run.program.speed < leastTimeOf(visit);
    const std::optional<QString> failure = failureOf(visit, isOpen ? INFINITY : 0);
    visit.verdict = failure ? Verdict::Fail : visit.hasGap || isShort ? Verdict::NotProven : Verdict::Pass;
    if (failure)
        conclude(Verdict::Fail, *failure);
    if (visit.hasGap)
        conclude(Verdict::NotProven,
                 fill(Tr::tr("The record has a gap in the soak of %1."), m_run.program.placeText(visit.segment)));
}

void Judge::judgeMissingSoaks()
{
    const Program &program = m_run.program;
    for (std::size_t index = 0; index < program.steps().size(); ++index) {
        const int segment = program.first + static_cast<int>(index);
        if (program.soakAt(segment) && m_run.ending != Ending::Running &&
            std::ranges::count(m_judgement.visits, segment, &Visit::segment) <= program.settings.repeats) {
            const bool isSkipped = isWhole() && m_run.ending != Ending::Unknown;
            conclude(isSkipped ? Verdict::Fail : Verdict::NotProven,
                     fill(isSkipped ? Tr::tr("The soak of %1 was left out.")
                                    : Tr::tr("The soak of %1 is missing from the record."),
                          program.placeText(segment)));
        }
    }
}

/// Where nobody confirmed the unit, the steps go by seconds. Soaks that took far longer may have been in minutes.
void Judge::judgeTimeUnit()
{
    constexpr Instant kFarLonger = 10;
    if (!m_run.program.timeUnit && std::ranges::any_of(m_judgement.visits, [](const Visit &visit) {
            return visit.isSoak && visit.length > kFarLonger * visit.planned.value_or(0);
        }))
        conclude(Verdict::NotProven, Tr::tr("CT read 0 and the time unit had not been confirmed, so the planned length "
                                            "of the soaks is not known."));
}

Judgement Judge::finish(const Evidence &evidence)
{
    m_screen.finish();
    if (const Instant end = m_last ? m_last->time : m_run.period.from; m_run.period.to - end > kEdgeDoubt)
        addGap({end, m_run.period.to});
    if (m_run.ending == Ending::StoppedHere || m_run.ending == Ending::StoppedElsewhere)
        conclude(Verdict::Fail, Tr::tr("The program was stopped before its end."));
    else if (m_run.ending != Ending::Completed)
        conclude(Verdict::NotProven, m_run.ending == Ending::Running ? Tr::tr("The run has not ended.")
                                                                     : Tr::tr("How the run ended is not known."));
    if (m_run.program.steps().empty())
        conclude(Verdict::NotProven, Tr::tr("Its program could not be read."));
    for (Visit &visit : m_judgement.visits) {
        if (visit.isSoak)
            judgeSoak(visit);
        visit.length = std::llround(double(visit.period.length()) * m_run.program.speed);
        visit.inTolerance = std::llround(double(visit.inTolerance) * m_run.program.speed);
    }
    judgeMissingSoaks();
    judgeTimeUnit();
    judgePeak();
    if (!m_run.program.isJudgedBySoaksAlone)
        judgeEvidence(evidence);
    if (m_run.program.course.hasLead())
        std::erase_if(m_judgement.visits, [this](const Visit &visit) { return visit.segment == m_run.program.first; });
    if (m_judgement.verdict != Verdict::Pass)
        return m_judgement;
    if (std::ranges::count(m_judgement.visits, true, &Visit::isSoak) == 0)
        conclude(Verdict::NotProven, Tr::tr("The program completed, but has no soak to judge it by."));
    else if (!m_judgement.allowed.empty())
        conclude(Verdict::Pass, fill(Tr::tr("The program completed, and every soak was within tolerance for its time, "
                                            "apart from what the allowances cover (%1 listed). Ramps are not judged."),
                                     m_judgement.allowed.size()));
    else
        conclude(Verdict::Pass, Tr::tr("The program completed, and every soak was recorded whole and within tolerance "
                                       "for its time. Ramps are not judged."));
    return m_judgement;
}

} // namespace rampsoak::history
