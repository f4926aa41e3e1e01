// The procedures are those of the manuals' chapter 9, step by step.
#include "panel/explanation.h"
#include "panel/lamps.h"
#include "support/rig.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

using enum Gesture;

namespace {

/// A menu in front of a simulated instrument, to which its requests go straight.
struct Front {
    explicit Front(const ModelPtr &model) : unit(model, 1), menu(model, TemperatureUnit::Celsius) {}

    [[nodiscard]] Status status() const
    {
        const Values values = unit.store();
        const ProgramState idle =
            values.raw(Role::StartMode) == 0 ? ProgramState::FixedSetpoint : ProgramState::Stopped;
        return {values, values.isRunning() == true ? whileRunning : idle};
    }
    [[nodiscard]] PanelDisplay display() const { return menu.display(status()); }
    [[nodiscard]] QString shows() const { return display().upper + '|' + display().lower; }

    QString press(const std::vector<Gesture> &gestures)
    {
        for (const Gesture gesture : gestures) {
            const std::optional<PanelRequest> request = menu.use({gesture}, status());
            if (request)
                requests.push_back(*request);
            if (request && request->kind == PanelRequest::Write)
                unit.set(request->parameter->name, request->value);
        }
        return shows();
    }
    QString setUntil(const QString &name)
    {
        for (int presses = 0; presses < 400 && display().upper != name; ++presses)
            press({Set});
        return shows();
    }
    [[nodiscard]] std::vector<PanelRequest::Kind> kinds() const
    {
        std::vector<PanelRequest::Kind> all;
        std::ranges::transform(requests, std::back_inserter(all), &PanelRequest::kind);
        return all;
    }
    void run()
    {
        unit.setSegments(1, {{100, 10, 100}, {100, 10, 100}, {50, 10, 100}});
        unit.set("STA", 1);
        unit.set("RAP", 1);
    }
    [[nodiscard]] Lamp lamp(const QString &name) const
    {
        return lampOf(*std::ranges::find(menu.design().lamps, name, &LampDesign::name), status());
    }

    sim::Instrument unit;
    Menu menu;
    ProgramState whileRunning = ProgramState::Running;
    std::vector<PanelRequest> requests;
};

} // namespace

class TestMenu : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void p900xInputType()
    {
        Front front(p900x());
        QCOMPARE(front.shows(), "25.0|25.0");
        QCOMPARE(front.press({SetShift}), "INP1|k");
        front.press({Shift});
        QCOMPARE(front.display().blinking, 0b1111U);
        QCOMPARE(front.press({Up}), "INP1|Pt");
        QVERIFY(front.requests.empty());
        QCOMPARE(front.press({Set}), "INP1|Pt");
        QCOMPARE(front.unit.get("INP"), 7.0);
        QCOMPARE(front.press({SetShift}), "25.0|25.0");
    }

    void p900xAlarmModeAndValue()
    {
        Front front(p900x());
        front.press({SetShift});
        QCOMPARE(front.setUntil("ALD1"), "ALD1|11");
        QCOMPARE(front.press({Shift, Down}), "ALD1|8"); // There are no modes 9 and 10.
        front.press({Down, Down, Down, Set, SetShift});
        QCOMPARE(front.unit.get("ALD1"), 5.0);
        QCOMPARE(front.setUntil("AL1"), "AL1|50.0");
        QCOMPARE(front.press({Shift}), "AL1|050.0");
        QCOMPARE(front.display().blinking, 0b0001U);
        QCOMPARE(front.press({Up, Shift, Down, Shift, Shift, Up, Up}), "AL1|249.1");
        QCOMPARE(front.display().blinking, 0b1000U);
        front.press({Set});
        QCOMPARE(front.unit.get("AL1"), 249.1);
        QCOMPARE(front.requests.size(), 2);
    }

    void programmingAndTheJumpByTen_data()
    {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QStringList>("names");
        QTest::newRow("p900x") << "p900x"
                               << QStringList{"SV01", "TM01", "OU01", "SV11", "SV21", "SV30", "SV20", "SV10"};
        QTest::newRow("m2000") << "m2000" << QStringList{"C01", "T01", "OU01", "C11", "C21", "C90", "C80", "C70"};
    }

    void programmingAndTheJumpByTen()
    {
        QFETCH(const QString, id);
        QFETCH(const QStringList, names);
        Front front(Catalog::builtIn().find(id).value());
        front.setUntil(names[0]);
        QCOMPARE(front.press({Shift, Shift, Shift, Shift, Up, Up, Up, Set}), names[0] + "|300.0");
        QCOMPARE(front.press({Set, Shift, Shift, Shift, Up, Up, Set}), names[1] + "|20.0");
        QCOMPARE(front.press({Set, Shift, Shift, Shift, Shift, Up, Up, Set}), names[2] + "|100.0");
        QCOMPARE(front.press({Up}), names[3] + "|0.0");
        QCOMPARE(front.press({Up}), names[4] + "|0.0");
        QCOMPARE(front.press({Down, Down, Down}), names[5] + "|0.0");
        QCOMPARE(front.press({Down}), names[6] + "|0.0");
        QCOMPARE(front.press({Down}), names[7] + "|0.0");
        QCOMPARE(front.press({UpDown}), "25.0|25.0");
        QCOMPARE(front.requests.size(), 3);
    }

    void autoTune()
    {
        Front p900(p900x());
        QCOMPARE(p900.setUntil("AT"), "AT|no");
        QCOMPARE(p900.press({Shift, Up, Set}), "AT|YES");
        QCOMPARE(p900.lamp("AT"), Lamp{Lamp::On});
        Front other(m2000());
        other.setUntil("AT");
        QCOMPARE(other.press({Shift, Up, Set}), "AT|1");
    }

    void p900xRunKeys()
    {
        Front front(p900x());
        QCOMPARE(front.press({Down}), "25.0|0.0"); // With a fixed setpoint, ▼ shows the output and then SV again.
        QCOMPARE(front.press({Down, SetUp, SetDown, Up}), "25.0|25.0");
        front.run();
        QCOMPARE(front.lamp("PRO").state, Lamp::Flashing);
        front.press({Up, Down}); // ▲ must not start it again.
        front.whileRunning = ProgramState::Paused;
        QCOMPARE(front.lamp("PRO"), (Lamp{Lamp::On, true}));
        front.press({Down, Up, SetUp, SetDown});
        using enum PanelRequest::Kind;
        QCOMPARE(front.kinds(), (std::vector{Start, Pause, Resume, Jump, Stop}));
        QCOMPARE(front.requests[3].value, 2.0);
        front.setUntil("SN");
        front.press({Shift, Up, Up, Set});
        QVERIFY(front.requests.back().kind == Jump && front.requests.back().value == 3);
        front.whileRunning = ProgramState::Unknown;
        QCOMPARE(front.lamp("PRO").state, Lamp::Unknown);
    }

    void m2000RunKeysAndItsWindow()
    {
        Front front(m2000());
        front.press({Up, Down, SetUp});
        front.run();
        QCOMPARE(front.display().window, "P  0");
        front.press({Up});
        QCOMPARE(front.display().window, "n  1");
        front.press({Up, Down});
        QCOMPARE(front.display().window, "t---"); // The countdown has no register.
        front.whileRunning = ProgramState::Paused;
        front.press({Down, SetUp});
        using enum PanelRequest::Kind;
        QCOMPARE(front.kinds(), (std::vector{Start, Pause, Resume, Stop}));
    }

    void manualOutput()
    {
        Front front(p900x());
        QCOMPARE(front.press({Mode}), "25.0|0.0");
        QCOMPARE(front.lamp("MAN"), Lamp{Lamp::On});
        QCOMPARE(front.press({Up, Shift, Shift, Up, Up, Set}), "25.0|20.1");
        QCOMPARE(front.lamp("OUT1"), (Lamp{Lamp::On, true}));
        QCOMPARE(front.press({Mode}), "25.0|25.0");
        QCOMPARE(front.kinds(), std::vector(3, PanelRequest::Write));
    }

    void levels()
    {
        Front front(p900x());
        QCOMPARE(front.press({HoldSet}), "P1|2.0");
        QCOMPARE(front.press({Set, Set, Set, Set}), "P2|0"); // HYS1 is for on/off control only.
        front.unit.set("P1", 0);
        QCOMPARE(front.press({HoldSet, HoldSet, Set, Set, Set, Set}), "HYS1|2.0");
        front.press({UpDown, SetShift});
        QCOMPARE(front.setUntil("PVOS"), "PVOS|0.0");
        QCOMPARE(front.press({Shift, Shift, Down, Down}), "PVOS|-02.0");
        QCOMPARE(front.press({UpDown}), "25.0|25.0");
        QVERIFY(front.requests.empty());

        Front other(m2000());
        QCOMPARE(other.press({HoldSet}), "P|2.0");
        other.unit.set("AD1", 0);
        QCOMPARE(other.setUntil("AD1"), "AD1|0");
        QCOMPARE(other.press({Shift, Up, Up, Set, HoldSet, SetShift}), "INP|k");
        QCOMPARE(other.unit.get("AD1"), 2.0);
        other.press({SetShift, SetDown});
        QCOMPARE(other.setUntil("TM1"), "TM1|0.0");
        QCOMPARE(other.menu.level(), 4);
    }

    void everyMenuItemIsInItsLevelOnce()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            std::multimap<const void *, int> levelOf;
            for (int level = 1; level <= 4; ++level) {
                for (const MenuItem &item : model->panel.value().levels.at(level - 1).items) {
                    levelOf.emplace(
                        item.parameter != nullptr ? static_cast<const void *>(item.parameter) : item.panelOnly, level);
                    QVERIFY2(item.spelling.size() <= kPanelDigits, qPrintable(item.spelling));
                }
            }
            for (const Parameter &parameter : model->parameters()) {
                const bool isListed = parameter.level > 0 && parameter.role != Role::Pv && parameter.role != Role::Sv &&
                                      parameter.role != Role::Mv;
                QVERIFY2(levelOf.count(&parameter) == (isListed ? 1U : 0U), qPrintable(parameter.name));
                QVERIFY2(!isListed || levelOf.find(&parameter)->second == parameter.level, qPrintable(parameter.name));
            }
            for (const PanelItem &item : model->panelOnly)
                QVERIFY2(levelOf.count(&item) == 1 && levelOf.find(&item)->second == item.level, qPrintable(item.name));
            QVERIFY(model->groups.back().title != "Other");
        }
    }

    void displaysHonourDp()
    {
        Front front(p900x());
        front.unit.set("SV", 1123.4);
        front.unit.settleAt(8.6);
        for (const auto &[dp, text] :
             std::map<int, QString>{{0, "9|1123"}, {1, "8.6|1123"}, {2, "8.60|1123"}, {3, "8.600|1123"}}) {
            front.unit.set("DP", dp);
            QCOMPARE(front.shows(), text);
        }
        front.press({Shift, Set});
        QVERIFY(front.requests.empty()); // The hidden .4 stays.
        front.press({Shift, Up, Set});
        QCOMPARE(front.unit.get("SV"), 1124.0);
        QCOMPARE(glyphsOf("-1.5"), (std::array<Glyph, 4>{0, 0x40, 0x86, 0x6d}));
        QCOMPARE(panelNumber(-0.04, 1), "0.0");
        QCOMPARE(panelNumber(-1999, 0), "----");
    }

    void faultsAndPanelOnlyItems()
    {
        Front front(p900x());
        front.unit.settleAt(1200.1);
        QVERIFY(front.display().upper == "UUU1" && front.display().isFault);
        front.unit.settleAt(-3);
        QCOMPARE(front.display().upper, "nnn1");
        front.unit.setSensorBroken(true);
        front.unit.advance(1);
        QCOMPARE(front.display().upper, "in1E");
        QCOMPARE(front.setUntil("RAP"), "RAP|- -");
        VERIFY_HAS(explain(front.menu, front.status()).text, "Panel only");
        front.press({Shift, Up, Set});
        QVERIFY(front.requests.empty());
        QCOMPARE(placeOnPanel(*p900x(), *p900x()->find("USP")),
                 "On the panel it is USPL in level 3: press SET + ◀, then SET until USPL shows.");
    }

    void nothingIsEditedBeforeItIsRead()
    {
        Front front(p900x());
        front.setUntil("AL1");
        Status partial = front.status();
        partial.values.forget(p900x()->find("ALD1")->address);
        QVERIFY(front.menu.addressesWanted().contains(p900x()->find("ALD1")->address));
        front.menu.use({Shift}, partial);
        QVERIFY(!front.menu.editor());
    }

    void lampsThatNoRegisterReports()
    {
        QCOMPARE(Front(p900x()).lamp("OUT2").state, Lamp::Unknown);
        Front front(m2000());
        front.unit.set("HY1", 5);
        front.unit.set("AD1", 0);
        for (const auto &[pv, state] :
             std::map<double, Lamp::State>{{69, Lamp::Off}, {72, Lamp::Unknown}, {76, Lamp::On}}) {
            front.unit.settleAt(pv);
            QCOMPARE(front.lamp("AL1"), (Lamp{state, state != Lamp::Unknown}));
        }
        front.unit.set("AD1", 9); // Whether this is the first approach cannot be known.
        QCOMPARE(front.lamp("AL1").state, Lamp::Unknown);
    }

    void aWorkedOutLampNeverContradictsTheSimulator()
    {
        std::mt19937 random(5);
        for (const Choice &mode : m2000()->find("AD1")->choices) {
            Front front(m2000());
            front.unit.set("SV", 100);
            front.unit.set("AD1", mode.value);
            for (int round = 0; round < 200; ++round) {
                front.unit.settleAt(double(random() % 2000) / 10);
                front.unit.advance(0.001);
                const Lamp::State state = front.lamp("AL1").state;
                QVERIFY2(state == Lamp::Unknown || (state == Lamp::On) == front.unit.isAlarmOn(0),
                         qPrintable(mode.label));
            }
        }
    }

    void onlySetWritesAndOnlyWhatIsShown()
    {
        std::mt19937 random(1);
        const std::vector<Gesture> often{Set,   Set, Set, Set, Set, Set,  Shift, Shift,
                                         Shift, Up,  Up,  Up,  Up,  Down, Down,  Down};
        int writes = 0;
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Front front(model);
            for (int round = 0; round < 12'000; ++round) {
                const Gesture gesture =
                    random() % 150 == 0 ? static_cast<Gesture>(random() % 10) : often[random() % often.size()];
                const Status before = front.status();
                const QString shown = front.menu.display(before).lower;
                front.requests.clear();
                front.press({gesture});
                if (front.requests.empty() || front.requests[0].kind != PanelRequest::Write || gesture == Mode)
                    continue;
                const PanelRequest &request = front.requests[0];
                QCOMPARE(gesture, Set);
                VERIFY_OK(before.values.encode(*request.parameter, request.value));
                const Choice *choice = request.parameter->choice(int(request.value));
                QVERIFY2(choice != nullptr && !choice->spelling.isEmpty() ? shown == choice->spelling
                                                                          : shown.toDouble() == request.value,
                         qPrintable(shown));
                ++writes;
            }
        }
        QVERIFY(writes > 500);
    }
};

QTEST_GUILESS_MAIN(TestMenu)
#include "tst_menu.moc"
