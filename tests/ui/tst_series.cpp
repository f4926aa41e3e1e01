#include "support/checks.h"
#include "trend/series.h"

#include <cmath>

using namespace rampsoak;
using namespace rampsoak::history;
using namespace rampsoak::ui;

namespace {

Sample at(int second, int pv)
{
    return {second * kSecond, {pv * 100, 0, 0}, 0, Quality::Good};
}

Trace pvOf(const Series &series, int seconds, int columns)
{
    return series.plot({0, seconds * kSecond}, columns).traces[Pv];
}

auto breaksIn(const Trace &trace)
{
    return std::ranges::count_if(trace.values, [](double value) { return std::isnan(value); });
}

} // namespace

class TestSeries : public rampsoak::testing::Test
{
    Q_OBJECT

private Q_SLOTS:
    void keepsASpikeAndTheGapBesideIt()
    {
        Series series;
        for (int second = 0; second < 3000; ++second)
            series.add(at(second, second == 2000 ? 900 : 100));
        series.add({3000 * kSecond});
        series.add(at(3001, 100));
        const Trace coarse = pvOf(series, 3001, 100);
        QVERIFY(coarse.values.size() <= 202 && coarse.values.contains(900));
        QVERIFY(std::ranges::is_sorted(coarse.seconds));
        QVERIFY(coarse.outages == (std::vector<Period>{{2999 * kSecond, 3001 * kSecond}}));
        QCOMPARE(breaksIn(pvOf(series, 3001, 4000)), 1);
    }

    void drawsNoLineAcrossASleep()
    {
        Series series;
        series.add(at(10, 1));
        series.add(at(3000, 2));
        QCOMPARE(pvOf(series, 3000, 1000).outages.size(), 1);
        for (const Trace &trace : series.plot({0, 3000 * kSecond}, 1000).traces)
            QCOMPARE(breaksIn(trace), 1);
    }

    void drawsNoLineAcrossThePauseAfterALostPoll()
    {
        Series series;
        series.add(at(10, 1));
        series.add({(10 * kSecond) + 100});
        series.add(at(20, 2));
        for (const Trace &trace : series.plot({0, 20 * kSecond}, 20).traces)
            QCOMPARE(breaksIn(trace), 1);
    }

    void earlierSamplesAreNeverJoinedToTheLiveOnes()
    {
        for (const bool areFirst : {true, false}) {
            Series series;
            if (!areFirst)
                series.add(at(12, 2));
            series.addEarlier({at(10, 1)});
            if (areFirst)
                series.add(at(12, 2));
            series.addEarlier({at(10, 1), at(12, 2)});
            QCOMPARE(series.samples().size(), 2);
            QVERIFY(pvOf(series, 12, 100).outages == (std::vector<Period>{{10 * kSecond, 12 * kSecond}}));
        }
    }

    void anOutageThatGoesOnReachesThePlotsEnd()
    {
        Series series;
        series.add(at(10, 1));
        series.add({11 * kSecond});
        QVERIFY(pvOf(series, 15, 100).outages == (std::vector<Period>{{10 * kSecond, 15 * kSecond}}));
    }

    void staysBoundedAndInOrder()
    {
        Series series;
        for (int second = 0; second < 100'000; second += 10)
            series.add(at(second, 1));
        QCOMPARE(series.samples().size(), 361);
        series.add(at(99'000, 2));
        QVERIFY(std::ranges::is_sorted(series.samples(), {}, &Sample::time));
        QVERIFY(pvOf(Series(), 10, 10).seconds.isEmpty());
    }
};

QTEST_MAIN(TestSeries)
#include "tst_series.moc"
