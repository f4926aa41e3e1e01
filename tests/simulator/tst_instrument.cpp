#include "simulator/instrument.h"
#include "support/checks.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

struct Kiln : sim::Instrument {
    explicit Kiln(const std::vector<std::pair<QString, double>> &settings, const ModelPtr &model = p900x())
        : Instrument(model, 1)
    {
        setSegments(1, {{200, 10, 100}, {200, 10, 100}, {100, 20, 100}, {0, 0, 0}, {400, 40, 30}});
        for (const auto &[name, value] : settings)
            set(name, value);
    }
    void minutes(double count) { advance(60 * count); }
    /// "SN SV", with SV to the nearest degree.
    [[nodiscard]] QString position() const { return fill("%1 %2", get("SN"), std::round(get("SV"))); }
    [[nodiscard]] bool isNear(double pv, double tolerance) const { return std::abs(get("PV") - pv) <= tolerance; }
};

} // namespace

class TestInstrument : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void pidHoldsTheSetpointAndTheFurnaceLags()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Kiln kiln({{"SV", 600}}, model);
            kiln.advance(5);
            QVERIFY(kiln.get("MV") == 100 && kiln.isNear(25, 0.5));
            kiln.minutes(60);
            QVERIFY(kiln.isNear(600, 0.5));
            QVERIFY(kiln.get("MV") > 20 && kiln.get("MV") < 45);
        }
    }

    void onOffControlSwings()
    {
        Kiln kiln({{"SV", 300}, {"P1", 0}, {"HYS1", 5}});
        kiln.minutes(30);
        std::set<double> outputs;
        for (int i = 0; i < 200; ++i) {
            kiln.advance(5);
            outputs.insert(kiln.get("MV"));
            QVERIFY(kiln.isNear(300, 20));
        }
        QCOMPARE(outputs, (std::set<double>{0, 100}));
    }

    void limitsAndManualModeRuleTheOutput()
    {
        const auto outputWith = [](const std::vector<std::pair<QString, double>> &settings) {
            Kiln kiln(settings);
            kiln.minutes(20);
            return kiln.get("MV");
        };
        QCOMPARE(outputWith({{"SV", 1000}, {"OUTH", 40}}), 40.0);
        QCOMPARE(outputWith({{"SV", 0}, {"OUTL", 7}}), 7.0);
        QCOMPARE(outputWith({{"SV", 1000}, {"AM", 0}, {"MV", 12}}), 12.0);
        QCOMPARE(outputWith({{"SV", 1000}, {"STA", 1}}), 0.0);
        QCOMPARE(outputWith({{"SV", 1000}, {"OUD", 1}}), 0.0);
        QCOMPARE(outputWith({{"STA", 1}, {"CAL", 5}, {"RAP", 1}}), 30.0);
    }

    void autoTuneEndsWithATuningThatHolds()
    {
        Kiln kiln({{"SV", 500}, {"P1", 90}, {"I1", 3000}, {"AT", 1}});
        kiln.minutes(60);
        QCOMPARE(kiln.get("AT"), 0.0);
        QVERIFY(kiln.get("P1") < 20 && kiln.get("I1") < 1000);
        kiln.set("SV", 550);
        kiln.minutes(40);
        QVERIFY(kiln.isNear(550, 1));
    }

    void runsAGroupToItsEnd()
    {
        Kiln kiln({{"STA", 1}, {"RAP", 1}});
        kiln.minutes(5);
        QCOMPARE(kiln.position(), "1 100");
        QCOMPARE(kiln.get("ST"), 5.0);
        kiln.minutes(10);
        QVERIFY(kiln.position() == "2 200" && kiln.isNear(200, 10));
        kiln.minutes(15);
        QCOMPARE(kiln.position(), "3 150");
        kiln.minutes(10.1);
        QCOMPARE(kiln.position(), "0 0");
        QVERIFY(kiln.get("RAP") == 0 && kiln.get("MV") == 0);
    }

    void startModes()
    {
        QCOMPARE(Kiln({{"STA", 0}, {"RAP", 1}}).get("RAP"), 0.0);
        QCOMPARE(Kiln({{"STA", 1}, {"CAL", 4}, {"RAP", 1}}).get("RAP"), 0.0);
        for (const int mode : {2, 3}) {
            Kiln kiln({{"STA", mode}});
            kiln.settleAt(150);
            kiln.set("RAP", 1);
            QCOMPARE(kiln.position(), "1 150");
            QCOMPARE(kiln.get("ST"), 2.5);
            kiln.cutPower();
            QCOMPARE(kiln.get("RAP"), mode == 3 ? 1.0 : 0.0);
        }
    }

    void repeatsHoldsAndCountsSeconds()
    {
        Kiln kiln({{"STA", 1}, {"RE", 1}, {"END", 1}, {"CT", 0}, {"RAP", 1}});
        kiln.advance(45);
        QCOMPARE(kiln.position(), "1 150");
        kiln.minutes(60);
        QCOMPARE(kiln.position(), "0 100");
        QVERIFY(kiln.isNear(100, 1));
    }

    void theWaitBandHoldsASoak()
    {
        Kiln kiln({{"STA", 1}, {"WB", 5}, {"OUTH", 5}, {"RAP", 1}});
        kiln.minutes(40);
        QVERIFY(kiln.position() == "2 200" && kiln.get("ST") == 10);
        kiln.set("OUTH", 100);
        kiln.minutes(10);
        QVERIFY(kiln.get("ST") < 10);
    }

    void pausesAndJumps()
    {
        Kiln kiln({{"STA", 1}, {"RAP", 1}});
        kiln.minutes(5);
        kiln.set("RAP", 2);
        kiln.minutes(30);
        QVERIFY(kiln.position() == "1 100" && kiln.get("RAP") == 1);
        kiln.set("RAP", 2);
        kiln.set("SN", 5);
        kiln.minutes(1);
        QCOMPARE(kiln.position(), "1 120");
        kiln.set("SN", 3);
        kiln.minutes(10);
        QCOMPARE(kiln.position(), "3 110");
    }

    void temperatureAlarms_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<int>("mode");
        QTest::addColumn<double>("value");
        QTest::addColumn<QString>("states"); // With SV 200, at PV 100, 200, 300 and 100 in turn.
        const std::vector<std::tuple<int, int, double, QString>> rows{
            {0, -1, 20, "...."}, {1, -1, 20, "..X."},  {2, 6, 20, "...X"},   {3, 9, 20, "..XX"},  {4, -1, 20, ".X.."},
            {5, -1, 50, "...."}, {6, 7, 150, "...X"},  {11, 0, 20, "..X."},  {12, 1, 20, "X..X"}, {13, 5, 20, "X.XX"},
            {14, 4, 20, ".X.."}, {15, 2, 150, ".XX."}, {16, 3, 150, "X..X"}, {8, 8, 0, "...."},   {18, -1, 0, "XXXX"}};
        for (const auto &[onP900x, onM2000, value, states] : rows) {
            QTest::addRow("p900x %d", onP900x) << "p900x" << onP900x << value << states;
            if (onM2000 >= 0)
                QTest::addRow("m2000 %d", onM2000) << "m2000" << onM2000 << value << states;
        }
    }

    void temperatureAlarms()
    {
        QFETCH(const QString, model);
        QFETCH(const int, mode);
        QFETCH(const double, value);
        Kiln kiln({{"SV", 200}, {"AD1", mode}, {"AL1", value}}, Catalog::builtIn().find(model).value());
        QString states;
        for (const double pv : {100, 200, 300, 100}) {
            kiln.settleAt(pv);
            kiln.advance(0.1);
            states += kiln.isAlarmOn(0) ? 'X' : '.';
        }
        QTEST(states, "states");
    }

    void programSensorAndTimerAlarms()
    {
        Kiln kiln({{"STA", 1}, {"ALD1", 7}, {"AL1", 1}, {"ALD2", 17}, {"ALD3", 8}, {"RAP", 1}});
        const auto lamps = [&] { return fill("%1%2%3", kiln.get("SAL1"), kiln.get("SAL2"), kiln.get("SAL3")); };
        kiln.minutes(9);
        QCOMPARE(lamps(), "000");
        kiln.minutes(2);
        QCOMPARE(lamps(), "100");
        kiln.minutes(30);
        QCOMPARE(lamps(), "010");
        kiln.setSensorBroken(true);
        kiln.advance(1);
        QVERIFY(lamps() == "011" && kiln.read(138) == INT16_MAX);

        Kiln timer({{"SV", 100}, {"AD1", 19}, {"AL1", 10}}, m2000());
        timer.settleAt(101);
        timer.minutes(9);
        QVERIFY(!timer.isAlarmOn(0));
        timer.minutes(2);
        QVERIFY(timer.isAlarmOn(0));
    }
};

QTEST_GUILESS_MAIN(TestInstrument)
#include "tst_instrument.moc"
