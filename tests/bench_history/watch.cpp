// Measures how soon the watch tells of troubles, how often it is wrong, and how fast it goes through a log.
#include "bench_history/measure.h"
#include "import/log_table.h"
#include "support/other_furnaces.h"
#include "support/seeded_firings.h"
#include "watch/replay.h"

#include <QElapsedTimer>

namespace rampsoak::bench {

namespace {

using testing::Delays;
using testing::Trouble;

/// The rules were not tuned on these.
constexpr unsigned kFirstSeed = 200'000;
constexpr unsigned kLearnedFurnaces = 32;

bool hasHighAlarm(const std::vector<history::ReplayedAlarm> &alarms)
{
    return std::ranges::count(alarms, AlarmPriority::High, &history::ReplayedAlarm::priority) > 0;
}

/// Yields the mean delay.
double measureDelays(const QString &title, unsigned furnaces, bool isLearned)
{
    const QStringList names{
        "",        "weld in a ramp", "weld in a soak", "weld after the end", "dead elements", "open lid", "sensor out",
        "shorted", "frozen",         "dropouts"};
    Delays all;
    for (int trouble = 1; trouble < names.size(); ++trouble) {
        const Delays one = delaysOf(Trouble(trouble), kFirstSeed, 200, furnaces, isLearned);
        figure(fill("%1, %2: mean delay %3 s; told in 5 min, %", title, names[trouble], qRound(one.summed / one.count)),
               100.0 * one.inFiveMinutes / one.count);
        all = {all.count + one.count, all.inFiveMinutes + one.inFiveMinutes, all.summed + one.summed};
    }
    target(title + ": not told in 5 min, %", 100 - (100.0 * all.inFiveMinutes / all.count), 5);
    figure(title + ": mean delay, s", all.summed / all.count);
    return all.summed / all.count;
}

void measureSoundFirings(const QString &title, bool isLearned)
{
    int high = 0;
    int good = 0;
    int disturbed = 0;
    for (unsigned seed = kFirstSeed; seed < kFirstSeed + 1000; ++seed) {
        const unsigned furnace = isLearned ? seed % kLearnedFurnaces : seed;
        const testing::SeededFiring firing = seededFiring(furnace, seed, Trouble::None);
        const auto alarms =
            history::replayAlarms(firing.log, {.furnace = isLearned ? testing::learnedFurnace(furnace) : std::nullopt});
        high += hasHighAlarm(alarms) ? 1 : 0;
        good += firing.isWithinTolerance ? 1 : 0;
        disturbed += firing.isWithinTolerance && !alarms.empty() ? 1 : 0;
    }
    target(title + ": sound firings of 1000 with a high alarm", high, 0);
    target(fill("%1: of the %2 within tolerance, those with any alarm", title, good), disturbed, 0);
}

void measureSpeed()
{
    const testing::OtherFurnace &design = testing::otherFurnaces().back();
    const furnace::Log one = fire(design, design.ordinary(), {.everySeconds = 1});
    furnace::Log month;
    while (month.size() < 30UL * 86'400) {
        const double start = month.empty() ? 0 : month.back().seconds + 86'400;
        for (furnace::LogRow row : one) {
            row.seconds += start;
            month.push_back(row);
        }
    }
    const QByteArray text = testing::csvOf(month);
    QElapsedTimer timer;
    timer.start();
    const furnace::Log read = parseLog(text).value().log;
    figure("Reading a month of a log, s", double(timer.restart()) / 1000);
    target("Its alarms", double(history::replayAlarms(read).size()), 0);
    figure("Replaying it, s", double(timer.elapsed()) / 1000);
}

} // namespace

void measureWatch()
{
    measureDelays("Nothing learned", 0, false);
    measureSoundFirings("Nothing learned", false);
    const double plain = measureDelays("The 32 furnaces, not learned", kLearnedFurnaces, false);
    const double learned = measureDelays("Learned", kLearnedFurnaces, true);
    target("Learned: mean delay, % of that without", 100 * learned / plain, 50);
    const Delays lost = delaysOf(Trouble::LostThird, kFirstSeed, 200, kLearnedFurnaces, true);
    figure("Learned: one lost element of three, told in 5 min, %", 100.0 * lost.inFiveMinutes / lost.count);
    measureSoundFirings("Learned", true);
    measureSpeed();
}

} // namespace rampsoak::bench
