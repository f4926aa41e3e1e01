#include "watch/replay.h"

#include "furnace/furnace.h"
#include "watch/trouble_alarms.h"
#include "watch/verdict.h"

namespace rampsoak::history {

namespace {

using LogRows = std::span<const furnace::LogRow>;

/// After a longer gap, another firing begins.
constexpr double kLongestLogGap = 3600;

bool hasAim(const furnace::LogRow &row)
{
    return !std::isnan(row.sv) && row.sv != 0;
}

/// A firing of the log, as the program that it may have been.
struct GuessedRun {
    Program program;
    std::vector<std::size_t> ends;     ///< For each segment, the first row after it.
    std::vector<std::size_t> arrivals; ///< And the first at which PV has come within the tolerance of a soak.
};

/// The first row after `first` with another SV.
std::size_t endOfLevel(LogRows rows, std::size_t first)
{
    const auto end = std::find_if(rows.begin() + std::ptrdiff_t(first), rows.end(), [&](const furnace::LogRow &row) {
        return row.sv != rows[first].sv && !std::isnan(row.sv);
    });
    return std::size_t(end - rows.begin());
}

/// A slow ramp in whole degrees stands still too, but no longer than at its next step or its last.
GuessedRun guessRun(LogRows rows, const ReplayOptions &options, double tolerance)
{
    constexpr double kShortestSoak = 60;
    constexpr double kLargestRampStep = 1.2;
    const furnace::Degrees degrees{options.unit};
    const auto at = [&](std::size_t index) { return rows[std::min(index, rows.size() - 1)]; };
    GuessedRun run;
    std::vector<Step> &steps = run.program.course.segments.steps;
    const auto add = [&](double celsius, double seconds, std::size_t end, std::size_t arrival) {
        steps.push_back({std::round(degrees.out(celsius) * kValueScale) / kValueScale, seconds / 60});
        run.ends.push_back(end);
        run.arrivals.push_back(arrival);
    };
    double lastLength = INFINITY;
    for (std::size_t first = 0, end = 0; first < rows.size() && steps.size() < INT16_MAX - 3; first = end) {
        end = endOfLevel(rows, first);
        const double sv = rows[first].sv;
        const double from = first > 0 ? rows[first - 1].sv : 0;
        const double length = at(end).seconds - rows[first].seconds;
        const double shorter =
            std::min(std::exchange(lastLength, length),
                     end < rows.size() ? at(endOfLevel(rows, end)).seconds - at(end).seconds : INFINITY);
        const bool isOfRamp =
            length < 2.5 * shorter &&
            std::min(std::abs(sv - from), end < rows.size() ? std::abs(at(end).sv - sv) : INFINITY) <= kLargestRampStep;
        const bool isSoak = length >= kShortestSoak && end - first >= 3 && !isOfRamp;
        if (isSoak) {
            const auto arrival =
                std::find_if(rows.begin() + std::ptrdiff_t(first), rows.begin() + std::ptrdiff_t(end),
                             [&](const furnace::LogRow &row) { return std::abs(row.pv - sv) <= tolerance; });
            const auto arrived = std::size_t(arrival - rows.begin());
            // A wait band may have held its clock, so only the time from PV's arrival is asked of it.
            add(sv, 0, first, 0);
            add(sv, arrived < end ? std::max(0.001, (at(end - 1).seconds - arrival->seconds) / 2) : length, end,
                arrived);
        } else if (end == rows.size() || (sv - from) * (at(end).sv - sv) < 0) { // A turning point.
            add(sv, 0, end, 0);
        }
    }
    run.program.course.segments.start = degrees.out(std::isnan(rows.front().pv) ? 0 : rows.front().pv);
    return run;
}

class Replay
{
public:
    Replay(const furnace::Log &log, const ReplayOptions &options)
        : m_log(log), m_options(options), m_tolerance(options.tolerance / furnace::Degrees{options.unit}.factor())
    {
        m_troubles.setFurnace(options.furnace);
    }

    std::vector<ReplayedAlarm> run()
    {
        for (std::size_t first = 0, end = 0; first < m_log.size(); first = end) {
            const bool isFiring = hasAim(m_log[first]);
            for (end = first + 1; end < m_log.size() && m_log[end].seconds - m_log[end - 1].seconds < kLongestLogGap &&
                                  (std::isnan(m_log[end].sv) || hasAim(m_log[end]) == isFiring);)
                ++end;
            const LogRows rows(m_log.begin() + std::ptrdiff_t(first), m_log.begin() + std::ptrdiff_t(end));
            if (isFiring) {
                fire(rows);
                continue;
            }
            for (const furnace::LogRow &row : rows)
                take({row.seconds, row.pv, NAN, row.mv}, false, std::nullopt);
        }
        return m_found;
    }

private:
    void fire(LogRows rows)
    {
        const GuessedRun guessed = guessRun(rows, m_options, m_tolerance);
        const furnace::Degrees degrees{m_options.unit};
        const auto valueOf = [](double value) {
            return std::abs(value) < 1e6 ? static_cast<std::int32_t>(std::lround(value * kValueScale)) : kNoValue;
        };
        const auto timeOf = [](const furnace::LogRow &row) { return std::llround(row.seconds * kSecond); };
        Judge judge({.period = {timeOf(rows.front())},
                     .isStartSeen = true,
                     .program = guessed.program,
                     .ending = Ending::Running,
                     .labels = {.tolerance = m_options.tolerance}},
                    m_options.unit);
        std::optional<QString> failure;
        for (std::size_t index = 0, segment = 0; index < rows.size(); ++index) {
            while (segment + 1 < guessed.ends.size() && index >= guessed.ends[segment])
                ++segment;
            const furnace::LogRow &row = rows[index];
            const bool isWaiting = index < guessed.arrivals[segment];
            const bool isDoubted = m_troubles.sensor().isImplausible();
            take(row, isWaiting, failure);
            judge.add({timeOf(row),
                       {valueOf(degrees.out(row.pv)), valueOf(degrees.out(row.sv)), kNoValue, kNoValue, kNoValue},
                       static_cast<std::int16_t>(segment + 1),
                       isDoubted || m_troubles.sensor().isImplausible() ? Quality::Implausible : Quality::Good,
                       index > 0 && row.seconds - rows[index - 1].seconds <= kLongestJoin});
            if (!failure && (failure = judge.failureSoFar(INFINITY)))
                note(row, failure);
        }
    }

    /// A log does not say what limits the output, but shows it by standing still while PV is short of SV.
    double fullOutputAt(const furnace::LogRow &row)
    {
        constexpr double kAtItsLimit = 60;
        if (row.mv != m_lastOutput.mv)
            m_lastOutput = row;
        const bool isLimited =
            row.mv > 0 && row.seconds - m_lastOutput.seconds >= kAtItsLimit && row.sv - row.pv > m_tolerance;
        return isLimited ? row.mv : 100;
    }

    void take(furnace::LogRow row, bool isWaiting, const std::optional<QString> &failure)
    {
        if (std::isnan(row.pv) && std::isnan(row.mv)) // The logger had no answer.
            return;
        m_troubles.add(row, {row.sv, m_tolerance, fullOutputAt(row)}, isWaiting);
        note(row, failure);
    }

    void note(const furnace::LogRow &row, const std::optional<QString> &failure)
    {
        static constexpr std::array kCauses{kSensor};
        const bool isCalm = m_troubles.sensor().fault() == SensorFault::None &&
                            m_troubles.heat().fault() == HeatFault::None && !m_troubles.isStuck() && !failure &&
                            !std::isnan(row.pv);
        if (std::exchange(m_wasCalm, isCalm) && isCalm && m_open.empty())
            return;
        const double seconds = row.seconds - m_log.front().seconds;
        m_alarms.begin(fromSeconds(seconds), {});
        judgeTroubles(m_alarms, m_troubles, row, m_options.unit);
        m_alarms.judge(
            {kOutOfRange, std::isnan(row.pv), [] { return Tr::tr("There is no PV: check the sensor."); }, kCauses});
        m_alarms.judge(stuckCondition(m_troubles, row, m_options.unit));
        judgeFailure(m_alarms, failure, row, m_options.unit);
        for (const AlarmChange &change : m_alarms.takeChanges()) {
            if (change.isOn) {
                m_open[change.subject] = m_found.size();
                m_found.push_back(
                    {change.subject, change.priority.value_or(AlarmPriority::High), seconds, change.text});
            } else {
                m_found.at(m_open.extract(change.subject).mapped()).ended = seconds;
            }
        }
    }

    static constexpr double kLongestJoin = 330;

    const furnace::Log &m_log;
    const ReplayOptions &m_options;
    double m_tolerance; ///< In °C.
    TroubleWatch m_troubles;
    AlarmLatch m_alarms;
    furnace::LogRow m_lastOutput;
    bool m_wasCalm = true;
    std::vector<ReplayedAlarm> m_found;
    std::map<QString, std::size_t> m_open;
};

} // namespace

QStringList ReplayedAlarm::row() const
{
    const qint64 whole = std::llround(seconds);
    return {QString::number(whole / 3600) + QTime(0, 0).addSecs(int(whole % 3600)).toString(":mm:ss"),
            priorityText(priority), subject, text};
}

std::vector<ReplayedAlarm> replayAlarms(furnace::Log log, const ReplayOptions &options)
{
    constexpr double kHighestReading = 2500;
    constexpr double kLowestReading = -270;
    for (furnace::LogRow &row : log) // Loggers write such numbers as 3276.7 and -999 for a broken sensor.
        row.pv = row.pv > kHighestReading || row.pv < kLowestReading ? NAN : row.pv;
    return Replay(log, options).run();
}

} // namespace rampsoak::history
