#include "watch/run_watch.h"

namespace rampsoak::history {

namespace {

constexpr Duration kReportPeriod = 1s;
/// For the instrument's own cycle, and the time that a poll takes.
constexpr Duration kMargin = 2s;
/// The countdown's finest step.
constexpr double kMarginMinutes = 0.1;
constexpr double kLeastSimulated = 4;
/// The progress goes to each window ten times a second.
constexpr qsizetype kLongestName = 80;

double minutesOf(Duration duration)
{
    return toSeconds(duration) / 60;
}

/// At the panel, another group may have been started.
bool isRunningIn(const Group &group, const Values &values)
{
    return group.segments.empty() || group.contains(values.raw(Role::Segment).value_or(0));
}

} // namespace

QString RunProgress::leftText() const
{
    return fill(isExact ? Tr::tr("%1 left") : Tr::tr("about %1 left"), durationText(minutesWithRepeats));
}

std::optional<RunProgress> RunWatch::progress() const
{
    const std::optional<Position> position = m_run ? positionOf(*m_run, m_run->last, paceOf(*m_run)) : std::nullopt;
    if (!m_run || !position)
        return std::nullopt;
    const Course &course = m_run->program.course;
    const double end = totalMinutes(course.segments);
    const double lead = course.leadMinutes();
    const int index = m_run->last.segment - m_run->program.first;
    const double left = std::max(0.0, end - position->minutes);
    const int repeatsLeft = std::max(0, m_run->program.settings.repeats + 1 - m_run->passes);
    std::size_t next = index + 1;
    while (next < course.segments.steps.size() && course.stepOf(next) == course.stepOf(index))
        ++next;
    const double reached = std::max(position->minutes, course.segments.curve().at(index).minutes); // After added time.
    const Point stepEnd = course.segments.curve().at(next);
    return RunProgress{course.stepOf(index),
                       course.stepCount(),
                       end > lead ? std::clamp((reached - lead) / (end - lead), 0.0, 1.0) : 1,
                       left,
                       position->isExact,
                       index,
                       std::max(0.0, course.segments.curve().at(index + 1).minutes - position->minutes),
                       repeatsLeft,
                       left + (repeatsLeft * end),
                       paceOf(*m_run),
                       course.origin.name.simplified().left(kLongestName),
                       toleranceOf(*m_run),
                       stepEnd.temperature,
                       std::max(0.0, stepEnd.minutes - position->minutes),
                       position->isExact ? 0
                                         : std::max(0.0, (paceOf(*m_run) * minutesOf(m_run->inSegment)) -
                                                             course.segments.steps.at(index).minutes)};
}

/// 0 unless a soak of a known recipe is running.
double RunWatch::toleranceOf(const Current &run)
{
    const Origin &origin = run.program.course.origin;
    return run.program.soakAt(run.last.segment) && !origin.steps.empty() ? origin.soakTolerance : 0;
}

void RunWatch::noteStart(Duration time, bool wasStopped)
{
    if (m_run && m_run->first.moment.uptime < time)
        conclude(time, false, wasStopped);
}

std::optional<QString> RunWatch::update(const StationState &state, bool isJoined, bool wasStopped)
{
    const Status &status = state.status.value();
    const Values &values = status.values;
    const Sighting now{state.moment(), values.raw(Role::Segment).value_or(0), values.value(Role::Countdown),
                       values.value(Role::Sv).value_or(0), status.traits};
    if (hasRunOut(state))
        return conclude(state.uptime, isJoined, wasStopped);
    if (now.segment == 0) // A status takes several reads, so a start or an end can fall between them.
        return std::nullopt;
    const bool wasIdle = !m_run && isJoined;
    Current fresh{.first = now, .last = now, .isStartSeen = wasIdle, .isSegmentStartSeen = wasIdle};
    // The controller's clock has gone on through a break in contact, and may have no countdown to tell of that.
    if (m_run && !isJoined && now.segment == m_run->last.segment)
        fresh.inSegment = m_run->inSegment + (now.moment.uptime - m_run->last.moment.uptime);
    if (m_run && (!isJoined || (m_run->programs && !isRunningIn(m_run->programs->selected, values))))
        end(Ending::Unknown);
    if (m_run)
        follow(*m_run, now, status);
    else
        m_run = fresh;
    return std::nullopt;
}

/// A unit may read as running while it holds the last SV. Its countdown may then have been at 0 for a step already.
bool RunWatch::hasRunOut(const StationState &state)
{
    const Status &status = state.status.value();
    if (status.values.isRunning() != true || !status.isHolding()) {
        m_heldSince.reset();
        return status.values.isRunning() != true;
    }
    m_heldSince = m_heldSince.value_or(state.uptime);
    const double step = status.traits.countdownInTenths == Seen::Yes ? kMarginMinutes : 1;
    return !m_run || minutesOf(state.uptime - *m_heldSince - kMargin) * paceOf(*m_run) > step;
}

std::optional<QString> RunWatch::conclude(Duration now, bool isJoined, bool wasStopped)
{
    if (!m_run)
        return std::nullopt;
    const Current run = *m_run;
    const Ending ending = endingOf(run, now);
    // With END = 1, a stop is how a program that has run out is ended.
    const bool isCutByUs = wasStopped && !(run.program.settings.holdsEnd && ending == Ending::Completed);
    // Out of sight, only an end that came too soon is certain.
    end(isCutByUs ? Ending::StoppedHere : isJoined || ending == Ending::StoppedElsewhere ? ending : Ending::Unknown);
    if (wasStopped || ending != Ending::StoppedElsewhere)
        return std::nullopt;
    const int repeatsLeft = std::max(0, run.program.settings.repeats + 1 - run.passes);
    const double total = totalMinutes(run.program.course.segments);
    const double left = total - positionOf(run, run.last, paceOf(run)).value_or(Position()).minutes +
                        (run.isStartSeen ? repeatsLeft * total : 0);
    return fill(isJoined ? Tr::tr("The program ended early, in %1 with %2 left, and Rampsoak did not stop it. "
                                  "Check the power and the load.")
                         : Tr::tr("The program ended early while contact was lost. It was last seen in %1 with %2 "
                                  "left. Check the power and the load."),
                run.program.placeText(run.last.segment), durationText(left));
}

void RunWatch::follow(Current &run, const Sighting &now, const Status &status)
{
    const bool isNewSegment = now.segment != run.last.segment;
    const bool isHeld = status.program == ProgramState::Waiting || status.program == ProgramState::Paused;
    const bool wraps = now.segment < run.last.segment ||
                       (!isNewSegment && now.countdown > run.last.countdown && run.program.steps().size() == 1);
    run.passes += wraps ? 1 : 0;
    if (isNewSegment) {
        run.inSegment = now.moment.uptime - run.last.moment.uptime; // It began at some time since then.
        run.isSegmentStartSeen = true;
    } else if (!isHeld) {
        run.inSegment += now.moment.uptime - run.last.moment.uptime;
    }
    const std::optional<Position> from = positionOf(run, run.last, 0);
    const std::optional<Position> to = positionOf(run, now, 0);
    if (!isNewSegment && from && to && to->isExact && to->minutes >= from->minutes && !isHeld) {
        const Duration time = now.moment.uptime - run.last.moment.uptime;
        run.fastPolls += to->minutes - from->minutes >= kLeastSimulated * minutesOf(time) ? 1 : -1;
        run.pacedMinutes += to->minutes - from->minutes;
        run.paced += time;
    }
    run.last = now;
    m_pace = run.fastPolls != 0 ? paceOf(run) : m_pace;
    if (run.programs && (isNewSegment || now.moment.uptime - run.reportedAt >= kReportPeriod)) {
        run.reportedAt = now.moment.uptime;
        m_sink(now.moment, RunSeen{to.value_or(Position()).minutes});
    }
}

void RunWatch::setProgram(const Programs &programs)
{
    if (!m_run || m_run->programs)
        return;
    m_run->programs = std::make_shared<Programs>(programs);
    if (programs.selected.contains(m_run->last.segment))
        m_run->program = Program::of(programs, m_speed);
    else // CAL points elsewhere, so what runs is not known.
        m_run->programs = std::make_shared<Programs>(Programs{programs.values});
    begin(*m_run);
}

void RunWatch::begin(const Current &run)
{
    const double position = positionOf(run, run.first, 0).value_or(Position()).minutes;
    m_sink(run.first.moment, std::make_shared<const RunBegan>(RunBegan{run.program, run.isStartSeen, position}));
}

void RunWatch::end(Ending ending)
{
    if (!m_run)
        return;
    if (!m_run->programs)
        begin(*m_run);
    m_sink(m_run->last.moment, RunSeen{positionOf(*m_run, m_run->last, 0).value_or(Position()).minutes, ending});
    m_run.reset();
}

std::optional<Position> RunWatch::positionOf(const Current &run, const Sighting &sighting, double pace)
{
    if (!run.programs)
        return std::nullopt;
    return run.programs->positionOf({sighting.segment, sighting.countdown, pace * minutesOf(run.inSegment), sighting.sv,
                                     sighting.traits.svMoves == Seen::Yes},
                                    run.programs->selected, run.program.course);
}

/// Program minutes in a real one. A real controller's is 1; a simulator that is sped up shows its own.
double RunWatch::paceOf(const Current &run) const
{
    return run.fastPolls > 1 ? run.pacedMinutes / minutesOf(run.paced) : m_speed;
}

/// By how many minutes the last position may lag, as coarsely as this unit may show it.
double RunWatch::doubtOf(const Current &run)
{
    const Traits &traits = run.last.traits;
    if (run.last.countdown)
        return traits.countdownInTenths == Seen::Yes || run.program.timeUnit == TimeUnit::Seconds ? kMarginMinutes : 1;
    const double rate = std::abs(run.program.course.segments.rateOf(run.last.segment - run.program.first).value_or(0));
    if (rate == 0 || traits.svMoves != Seen::Yes)
        return kMarginMinutes;
    return (traits.svMovesOften == Seen::Yes ? kMarginMinutes : 1) +
           (60 * (traits.svInTenths == Seen::Yes ? 0.1 : 1) / rate);
}

Ending RunWatch::endingOf(const Current &run, Duration now) const
{
    const double pace = paceOf(run);
    const std::optional<Position> position = positionOf(run, run.last, pace);
    if (!position)
        return Ending::Unknown;
    const double left = totalMinutes(run.program.course.segments) - position->minutes;
    if (left > (pace * minutesOf(now - run.last.moment.uptime + kMargin)) + doubtOf(run)) {
        const bool isInLast = run.last.segment == run.programs->selected.last();
        return position->isExact || run.isSegmentStartSeen || !isInLast ? Ending::StoppedElsewhere : Ending::Unknown;
    }
    if (run.passes > run.program.settings.repeats)
        return Ending::Completed;
    return run.isStartSeen ? Ending::StoppedElsewhere : Ending::Unknown;
}

} // namespace rampsoak::history
