#include "support/checks.h"
#include "support/seeded_firings.h"
#include "watch/replay.h"

using namespace rampsoak;
using namespace rampsoak::testing;

using namespace rampsoak::history;

namespace {

/// "heat:high failed:medium"
QString alarmsIn(const furnace::Log &log, const ReplayOptions &options = {})
{
    QStringList found;
    for (const ReplayedAlarm &alarm : replayAlarms(log, options))
        found << alarm.subject + ':' + keyOf(alarm.priority);
    return found.join(' ');
}

/// Each second of a soak at 600 that follows a ramp. `pvAt` is given the seconds into the soak.
furnace::Log soakWith(const std::function<float(int)> &pvAt, int seconds = 1800)
{
    furnace::Log log;
    for (int second = -600; second < seconds; ++second) {
        const float sv = 600 + (float(std::min(second, 0)) / 20);
        log.push_back({second + 600.0, (second < 0 ? sv : pvAt(second)) + (float(second % 2) / 10), sv, 40});
    }
    return log;
}

} // namespace

class TestTroubles : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void eachTroubleIsToldAsWhatItIs_data()
    {
        QTest::addColumn<int>("trouble");
        QTest::addColumn<QString>("alarm");
        for (const auto &[trouble, alarm] : {std::pair(Trouble::WeldInRamp, "heat:high"),
                                             {Trouble::WeldInSoak, "heat:high"},
                                             {Trouble::WeldAfterEnd, "heat:high"},
                                             {Trouble::DeadElements, "cold:high"},
                                             {Trouble::SensorSlidOut, "cold:high"},
                                             {Trouble::Shorted, "sensor:high"},
                                             {Trouble::DropsOut, "sensor:high"}})
            QTest::addRow("%d", int(trouble)) << int(trouble) << alarm;
    }

    void eachTroubleIsToldAsWhatItIs()
    {
        QFETCH(const int, trouble);
        QFETCH(const QString, alarm);
        for (unsigned seed = 0; seed < 16; ++seed) {
            const SeededFiring firing = seededFiring(2 * seed, seed, Trouble(trouble));
            const std::vector<ReplayedAlarm> alarms = replayAlarms(firing.log);
            QVERIFY2(alarmsIn(firing.log).contains(alarm), qPrintable(fill("%1: %2", seed, firing.description)));
            for (std::size_t index = 1; index < alarms.size(); ++index) // One cause makes one alarm at a time.
                QVERIFY(alarms[index - 1].ended.value_or(INFINITY) <= alarms[index].seconds);
        }
    }

    /// A reading that freezes on SV in a quiet soak shows in nothing. The benchmark counts those too.
    void troublesThatShowAreToldWithinFiveMinutes()
    {
        int told = 0;
        int count = 0;
        for (int trouble = int(Trouble::WeldInRamp); trouble <= int(Trouble::DropsOut); ++trouble) {
            const Delays delays = delaysOf(Trouble(trouble), 0, 50);
            QVERIFY(delays.inFiveMinutes >= 30);
            told += Trouble(trouble) == Trouble::Frozen ? 0 : delays.inFiveMinutes;
            count += Trouble(trouble) == Trouble::Frozen ? 0 : delays.count;
        }
        QVERIFY2(100 * told >= 95 * count, qPrintable(fill("%1 of %2", told, count)));
    }

    void soundFiringsRaiseNoHighAlarmAndGoodOnesNone()
    {
        int good = 0;
        for (unsigned seed = 0; seed < 1000; ++seed) {
            const SeededFiring firing = seededFiring(seed, seed, Trouble::None);
            const QString alarms = alarmsIn(firing.log);
            good += firing.isWithinTolerance;
            QVERIFY2(firing.isWithinTolerance ? alarms.isEmpty() : !alarms.contains("high"),
                     qPrintable(fill("%1: %2; %3", seed, alarms, firing.description)));
        }
        QVERIFY(good > 250 && good < 750);
    }

    void aFurnaceThatIsRunByHandRaisesNone()
    {
        for (unsigned seed = 0; seed < 100; ++seed)
            QVERIFY2(alarmsIn(manualFiring(seed, seed)).isEmpty(), qPrintable(QString::number(seed)));
    }

    void aLearnedFurnaceIsQuickerAndTellsOfOneLostElement()
    {
        constexpr unsigned kFurnaces = 8;
        double plain = 0;
        double learned = 0;
        for (int trouble = int(Trouble::WeldInRamp); trouble <= int(Trouble::SensorSlidOut); ++trouble) {
            plain += delaysOf(Trouble(trouble), 0, 24, kFurnaces).summed;
            learned += delaysOf(Trouble(trouble), 0, 24, kFurnaces, true).summed;
        }
        QVERIFY2(4 * learned < 3 * plain, qPrintable(fill("%1 against %2", learned, plain)));
        QVERIFY(delaysOf(Trouble::LostThird, 0, 24, kFurnaces, true).inFiveMinutes >= 12);
        for (unsigned seed = 0; seed < 100; ++seed) {
            const SeededFiring firing = seededFiring(seed % kFurnaces, seed, Trouble::None);
            const QString alarms = alarmsIn(firing.log, {.furnace = learnedFurnace(seed % kFurnaces)});
            QVERIFY2(firing.isWithinTolerance ? alarms.isEmpty() : !alarms.contains("high"),
                     qPrintable(fill("%1: %2", seed, alarms)));
        }
    }

    void aSoakThatLeavesItsToleranceIsToldAtOnce()
    {
        const furnace::Log log = soakWith([](int second) { return 600 + (8 * std::sin(float(second) / 300)); }, 600);
        const std::vector<ReplayedAlarm> alarms = replayAlarms(log);
        QCOMPARE(alarmsIn(log), "failed:medium");
        QVERIFY(std::abs(alarms[0].seconds - 600 - (300 * std::asin(5.0 / 8))) < 10);
        QCOMPARE(alarmsIn(log, {.tolerance = 10}), "");
    }

    void aLoneWildReadingIsNoAlarmButManyAre()
    {
        for (const float wild : {0.F, 31.F, 1400.F, 3276.7F, NAN}) {
            QCOMPARE(alarmsIn(soakWith([&](int second) { return second == 500 ? wild : 600; })), "");
            VERIFY_HAS(alarmsIn(soakWith([&](int second) { return second > 500 && second % 5 < 2 ? wild : 600; })),
                       "sensor:high");
        }
        QCOMPARE(alarmsIn(soakWith([](int second) { return second > 500 && second % 5 < 2 ? 3276.7F : 600; })),
                 "sensor:high");
    }

    void aReadingThatLeapsUpAndComesBackIsNotTakenForAShort()
    {
        const furnace::Log log = soakWith([](int second) { return second >= 100 && second < 110 ? 1400 : 600; });
        QVERIFY2(!alarmsIn(log).contains("sensor"), qPrintable(alarmsIn(log)));
    }

    void aPvThatCreepsIntoItsToleranceHasNotLeftIt()
    {
        furnace::Log log = soakWith([](int second) { return 590 + (float(second) / 200) + (float(second % 3) / 5); });
        for (furnace::LogRow &row : log) {
            row.pv -= row.seconds < 600 ? 10 : 0;
            row.mv = 30 + float(int(row.seconds) % 3);
        }
        QCOMPARE(alarmsIn(log), "");
    }

    void aHotFurnaceThatDoesNotCoolHasAWeldedRelay()
    {
        furnace::Log log;
        for (int second = 0; second < 3000; ++second) {
            const bool isOn = second < 1500;
            log.push_back({double(second), 1200 + (float(second) / 300), isOn ? 1203.F + (float(second) / 300) : 0,
                           isOn ? 100.F : 0});
        }
        QCOMPARE(alarmsIn(log), "heat:high");
    }

    void aFurnaceThatCoolsToAFrostyShopIsNotShorted()
    {
        furnace::Log log;
        for (int second = 0; second < 20'000; second += 5)
            log.push_back({double(second), -5 + (300 * std::exp(float(-second) / 3000)), 0, 0});
        QCOMPARE(alarmsIn(log), "");
    }

    void aShortedSensorIsDoubtedUntilItReadsTrueAgain()
    {
        const std::vector<ReplayedAlarm> alarms =
            replayAlarms(soakWith([](int second) { return second >= 100 && second < 700 ? 31 : 600; }));
        QCOMPARE(alarms.size(), 1U);
        QVERIFY(alarms[0].subject == kSensor && alarms[0].seconds <= 705 && alarms[0].ended == 1300);
        VERIFY_HAS(alarms[0].text, "PV fell from 600.1 °C to 31");
    }

    void aSoakThatPvNeverComesToIsTold()
    {
        furnace::Log log = soakWith([](int) { return 590; });
        for (furnace::LogRow &row : log) {
            row.pv -= row.seconds < 600 ? 10 : 0;
            row.mv = 30 + float(int(row.seconds) % 3);
        }
        QCOMPARE(alarmsIn(log), "wait:medium");
    }
};

QTEST_GUILESS_MAIN(TestTroubles)
#include "tst_troubles.moc"
