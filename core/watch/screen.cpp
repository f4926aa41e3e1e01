#include "watch/screen.h"

#include <cmath>

namespace rampsoak::history {

namespace {

/// Of a soak, that gaps may take in all. It matters only for soaks of a minute or two.
constexpr double kMostInGaps = 0.25;

} // namespace

/// At short intervals, noise alone would look fast, so a step is taken to have had a second at least.
bool Screen::jumps(const Sample &from, const Sample &to) const
{
    const double seconds = std::max(1.0, double(to.time - from.time) * m_program.speed / kSecond);
    return std::abs(to.value(Pv).value_or(NAN) - from.value(Pv).value_or(NAN)) >
           m_program.course.origin.allowances.wildRate * seconds;
}

Screen::Spent Screen::spentIn(int segment) const
{
    return m_spent.segment == segment ? m_spent : Spent{segment};
}

std::optional<Allowed> Screen::allowWild(const Sample &wild, const Sample &next)
{
    const Sample before = m_last.value();
    const double pv = wild.value(Pv).value_or(NAN);
    const bool comesBack = (pv - before.value(Pv).value_or(NAN)) * (pv - next.value(Pv).value_or(NAN)) > 0;
    Spent spent = spentIn(wild.segment);
    if (!next.isJoined || !comesBack || !jumps(wild, next) || jumps(before, next) ||
        ++spent.wildReadings > m_program.course.origin.allowances.wildReadings)
        return std::nullopt;
    m_spent = spent;
    return Allowed{Allowed::WildReading, wild.segment, {before.time, next.time}, wild.time, pv};
}

std::optional<Allowed> Screen::allowGap(const Sample &next)
{
    const Allowances &allowances = m_program.course.origin.allowances;
    const Sample before = m_last.value();
    const Period gap{before.time, next.time};
    const int segment = m_program.soakAt(before.segment) ? before.segment : next.segment;
    const std::optional<Step> soak = m_program.soakAt(segment);
    Spent spent = spentIn(segment);
    spent.inGaps += gap.length();
    if (!soak || double(gap.length()) > allowances.gapSeconds * kSecond || ++spent.gaps > allowances.gaps ||
        double(spent.inGaps) * m_program.speed > kMostInGaps * soak->minutes * kMinute)
        return std::nullopt;
    m_spent = spent;
    return Allowed{Allowed::Gap, segment, gap, gap.from};
}

void Screen::add(const Sample &sample)
{
    const bool hasPv = sample.value(Pv).has_value();
    std::optional<Allowed> allowed;
    if (!m_held.empty() && m_held.front().value(Pv)) {
        allowed = allowWild(m_held.front(), sample);
        if (!allowed)
            release();
    }
    if (!allowed && m_last && hasPv && (!m_held.empty() || !sample.isJoined))
        allowed = allowGap(sample);
    if (allowed) {
        m_held.clear();
        pass(sample, allowed);
        return;
    }
    const double longestGap = m_program.course.origin.allowances.gapSeconds * kSecond;
    const bool mayBeAllowed = m_last && (hasPv ? m_held.empty() && sample.isJoined &&
                                                     m_program.soakAt(sample.segment) && jumps(*m_last, sample)
                                               : double(sample.time - m_last->time) <= longestGap);
    m_held.push_back(sample);
    if (!mayBeAllowed)
        release();
}

void Screen::release()
{
    for (const Sample &sample : std::exchange(m_held, {}))
        pass(sample);
}

void Screen::pass(Sample sample, const std::optional<Allowed> &allowed)
{
    if (sample.quality == Quality::Implausible)
        sample.values[Pv] = kNoValue;
    // Each repeat of a soak has its own allowances.
    if (sample.value(Pv) && sample.segment != m_spent.segment)
        m_spent = {};
    m_last = sample.value(Pv) ? std::optional(sample) : std::nullopt;
    m_sink(sample, allowed);
}

} // namespace rampsoak::history
