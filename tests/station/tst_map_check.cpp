#include "station/download.h"
#include "station/map_check.h"
#include "support/odd_m2000.h"
#include "support/rig.h"

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

using enum MapCheck::Verdict;

namespace {

/// A user at the panel of an instrument that is truly `model`, and the check that believes in the built-in one.
struct Bench : Rig {
    explicit Bench(const ModelPtr &model) : unit(add(model, 1)) {}

    Registers registers()
    {
        return run(readForMapCheck(run(identify(bus(), Catalog::builtIn(), 1)).value())).value().registers();
    }
    MapCheck::Verdict tell(const QString &name, double shown)
    {
        return check.observe(*m2000()->find(name), shown, registers()).verdict;
    }
    MapCheck::Verdict readOut(const QString &name) { return tell(name, unit.get(name)); }
    MapCheck::Verdict change(const QString &name, double value)
    {
        unit.set(name, value);
        return readOut(name);
    }
    /// Does as the check asks, for every item.
    void walkThrough()
    {
        unit.setSegments(1, {{100, 500, 80}, {100, 500, 80}, {100, 500, 80}, {100, 500, 80}});
        for (const Parameter *item : check.items()) {
            const double found = unit.get(item->name);
            const bool needsRun = item->role == Role::Segment || item->role == Role::Run;
            readOut(item->name);
            for (int round = 1; round <= 3 && !check.map().at(item->name).isConfirmed; ++round) {
                if (needsRun) {
                    unit.set("STA", 1);
                    unit.set("RAP", 1);
                    unit.set("SN", round + 1);
                    readOut(item->name);
                } else {
                    change(item->name, item->choices.size() == 2 ? 1 - unit.get(item->name) : round + 1);
                }
            }
            unit.set(needsRun ? "RAP" : item->name, needsRun ? 0 : found);
            unit.set("STA", 0);
        }
    }

    sim::Instrument &unit;
    MapCheck check{m2000()};
};

QString misplaced(const RegisterMap &found, const Model &truth)
{
    QStringList names;
    for (const auto &[name, entry] : found) {
        const Parameter &parameter = *truth.find(name);
        if (parameter.confidence != Confidence::Unknown && entry != MapEntry{parameter.address, parameter.scale, true})
            names << name;
    }
    return names.join(' ');
}

} // namespace

class TestMapCheck : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void readingAloneRaisesDoubts()
    {
        Bench right(m2000());
        right.unit.set("AL2", 80);
        for (const Parameter *item : right.check.items())
            QCOMPARE(right.check.doubtAbout(*item, right.registers()), "");
        Bench odd(oddM2000());
        odd.unit.set("RE", 999);
        VERIFY_HAS(odd.check.doubtAbout(*m2000()->find("HY1"), odd.registers()), "larger than AL1");
        VERIFY_HAS(odd.check.doubtAbout(*m2000()->find("AT"), odd.registers()), "swapped with AM");
        VERIFY_HAS(odd.check.doubtAbout(*m2000()->find("RE"), odd.registers()), "out of range");
    }

    void oneReadingConfirmsAndTwoCorrect()
    {
        Bench bench(oddM2000());
        QCOMPARE(bench.readOut("I"), Confirmed);
        QCOMPARE(bench.readOut("AL1"), NeedsChange); // AL2 is 50 too.
        QCOMPARE(bench.change("AL1", 77), Corrected);
        QVERIFY(bench.check.map().at("HY1") == (MapEntry{7, 10, false}));
        QCOMPARE(bench.tell("P", 4242), NoMatch);
        // The user reads D in place of P. Nothing is moved, however often it is said.
        QVERIFY(bench.tell("P", 25) == NeedsChange && bench.tell("P", 25) == NeedsChange);
        QCOMPARE(bench.change("P", 3), NoMatch);
        QVERIFY(bench.check.map().at("P") == (MapEntry{14, 10, false}));
        QCOMPARE(bench.readOut("T01"), NeedsChange); // 0 tells no scale.
        QCOMPARE(bench.change("T01", 45), Corrected);
        bench.check.startOver();
        QVERIFY(!bench.check.map().at("I").isConfirmed);
    }

    void afterwardsWritesNeedNoOverrideAndLandRightly()
    {
        Bench bench(oddM2000());
        Device device = bench.run(identify(bench.bus(), Catalog::builtIn(), 1)).value();
        VERIFY_FAILS(Inferred, "AL1", bench.run(setValues(device, {{"AL1", "800"}})));
        bench.walkThrough();
        QCOMPARE(misplaced(bench.check.map(), bench.unit.model()), "");
        QVERIFY(bench.writes.empty());

        VERIFY_OK(saveMap(bench.folder.filePath("models"), *m2000(), bench.check.map()));
        device = bench.run(identify(bench.bus(), Catalog::withUserModels(bench.folder.filePath("models")).value(), 1))
                     .value();
        device.unfinishedFile = bench.folder.filePath("state.json");
        device.downloadsFile = bench.folder.filePath("downloads.json");
        VERIFY_OK(bench.run(setValues(device, {{"AL1", "800"}, {"HY1", "3"}, {"AM", "0"}})));
        QVERIFY(bench.unit.get("AL1") == 800 && bench.unit.get("HY1") == 3 && bench.unit.get("AM") == 0 &&
                bench.unit.get("AT") == 0);
        Recipe recipe{.start = 0};
        recipe.steps = {{.target = 300, .minutes = 45}, {.target = 300, .minutes = 20}};
        VERIFY_OK(bench.run(download(device, bench.run(planDownload(device, recipe, {})).value())));
        QCOMPARE(bench.written(1, "T02"), std::vector<Raw>{20});
        VERIFY_FAILS(Input, "never written", bench.run(setValues(device, {{"PMA", "1"}})));
    }

    void anyShuffleIsFound()
    {
        std::mt19937 random(3);
        for (int round = 0; round < 6; ++round) {
            RegisterMap map = mapOf(*m2000());
            const QStringList names{"AL1", "HY1", "AL2", "HY2", "P", "I", "D", "CYT", "WB", "EK", "RE", "PMA"};
            for (int swaps = 0; swaps < round; ++swaps)
                std::swap(map.at(names[int(random() % 12)]).address, map.at(names[int(random() % 12)]).address);
            map.at("I").scale = round % 2 == 0 ? 10 : 1;
            Bench bench(withMap(*m2000(), map).value());
            bench.walkThrough();
            QCOMPARE(misplaced(bench.check.map(), bench.unit.model()), "");
        }
    }

    void theSampleOfVersion1Opens()
    {
        const Folder folder;
        const QByteArray content = contentOf(sample("map-v1.json"));
        std::ignore = folder.put("m2000.map.json", content);
        const ModelPtr model = Catalog::withUserModels(folder.path()).value().find("m2000").value();
        QVERIFY(model->find("AL1")->address == 8 && model->find("T90")->scale == 1 &&
                model->find("T90")->address == 1328);
        QVERIFY(model->find("T90")->confidence == Confidence::Confirmed &&
                model->find("HY1")->confidence == Confidence::Inferred);

        std::ignore = folder.put("copy.json", content);
        VERIFY_FAILS(Input, "corrects the M2000 too", Catalog::withUserModels(folder.path()));
        const auto broken = [&](const char *from, const char *to) {
            std::ignore = folder.put("copy.json", QByteArray(content).replace(from, to));
            return Catalog::withUserModels(folder.path());
        };
        VERIFY_FAILS(Input, "copy.json: AL1 and HY1 both have address 8", broken("\"address\": 7", "\"address\": 8"));
        VERIFY_FAILS(Input, "copy.json: The M2000 has no parameter", broken("HY1", "HYX"));
        VERIFY_FAILS(Input, "given twice", broken("HY1", "al1"));
        VERIFY_FAILS(Input, "There is no model", broken("m2000", "m3000"));
    }
};

QTEST_GUILESS_MAIN(TestMapCheck)
#include "tst_map_check.moc"
