#include "support/checks.h"
#include "trend/series.h"

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::ui;

namespace {

Sample at(double time, float pv)
{
    return {time, {pv, 0, 0}};
}

} // namespace

class TestSeries : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void keepsASpikeAndTheGapBesideIt()
    {
        Series series;
        for (int second = 0; second < 3000; ++second)
            series.add(at(second, second == 2000 ? 900.0F : 100.0F));
        series.add({3000});
        series.add(at(3001, 100));
        const Plotted plotted = series.plot(0, 3001, 100);
        const QList<double> &values = plotted.curves[0].values;
        QVERIFY(values.size() <= 303 && values.contains(900));
        QCOMPARE(std::ranges::count_if(values, [](double value) { return std::isnan(value); }), 1);
        QVERIFY(std::ranges::is_sorted(plotted.curves[0].times));
        QCOMPARE(plotted.outages.size(), 1);
        QVERIFY(plotted.outages[0].from == 2999 && plotted.outages[0].to == 3001);
    }

    void drawsNoLineAcrossASleep()
    {
        Series series;
        series.add(at(10, 1));
        series.add(at(3000, 2));
        QCOMPARE(series.plot(0, 3000, 1000).outages.size(), 1);
    }

    void staysBoundedAndInOrder()
    {
        Series series;
        for (int second = 0; second < 100'000; second += 10)
            series.add(at(second, 1));
        QCOMPARE(series.samples().size(), 361);
        series.add(at(99'000, 2));
        QVERIFY(std::ranges::is_sorted(series.samples(), {}, &Sample::time));
        QVERIFY(Series().plot(0, 10, 10).curves[0].times.isEmpty());
    }
};

QTEST_MAIN(TestSeries)
#include "tst_series.moc"
