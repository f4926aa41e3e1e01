#include "base/spreadsheet.h"
#include "model/correction.h"
#include "model/limits.h"
#include "station/sheet.h"
#include "station/unfinished.h"
#include "station/write_edits.h"
#include "support/rig.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

Draft draftOf(const sim::Instrument &unit, const std::vector<std::pair<QString, double>> &edits = {},
              TemperatureUnit scale = TemperatureUnit::Celsius)
{
    Draft draft(unit.store(), scale);
    for (const auto &[name, value] : edits) {
        if (!draft.stage(*unit.model().find(name), value))
            QTest::qFail(qPrintable(name), __FILE__, __LINE__);
    }
    return draft;
}

const Parameter &named(const QString &name)
{
    return *p900x()->find(name);
}

} // namespace

class TestDraft : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void limitsFollowTheOtherEdits()
    {
        const sim::Instrument unit(p900x(), 1);
        Draft draft = draftOf(unit, {{"SV", 1500}, {"USP", 1600}});
        VERIFY_OK(draft.check(named("SV")));
        VERIFY_FAILS(Input, "0.1 to 1200 °C, following LSP, INP", draft.check(named("USP")));
        VERIFY_OK(draft.stage(named("INP"), 1));
        VERIFY_OK(draft.check(named("USP")));
        draft.unstage(named("USP"));
        VERIFY_FAILS(Input, "0 to 1200", draft.check(named("SV")));
        QCOMPARE(editRange(unit.store(), named("USP"), TemperatureUnit::Fahrenheit).max, 2192.0);

        draft = draftOf(unit, {{"AL1", 31}, {"ALD1", 7}, {"P1", 2}, {"I1", 1.5}});
        QCOMPARE(draft.edits().size(), 3); // P1 holds 2 already.
        VERIFY_FAILS(Input, "0 to 30", draft.check(named("AL1")));
        VERIFY_FAILS(Input, "finer", draft.check(named("I1")));
        QCOMPARE(draft.text(named("I1")), "1.5 s");
        for (const char *name : {"PV", "MV", "RAP", "AT", "IDNO", "BAUD"})
            QVERIFY2(!draft.stage(named(name), 1), name);
    }

    void aChangeAtThePanelIsAConflict()
    {
        Rig rig;
        sim::Instrument &unit = rig.add(p900x(), 1);
        Draft draft = draftOf(unit, {{"P1", 9}, {"I1", 300}, {"AL1", 20}, {"D1", 40}});
        unit.set("P1", 3);
        unit.set("I1", 300);
        unit.set("ALD1", 15);
        VERIFY_FAILS(State, "has just been changed", rig.run(writeEdits(rig.device(1), draft.edits())));
        QVERIFY(rig.writes.empty());

        draft.update(unit.store().registers());
        QCOMPARE(draft.conflict(named("P1")), "P1 was changed in the controller meanwhile, from 2.0 % to 3.0 %.");
        VERIFY_HAS(draft.conflict(named("AL1")), "ALD1 was changed");
        QVERIFY(draft.editOf(named("I1")) == nullptr && draft.conflict(named("D1")).isEmpty());
        VERIFY_OK(draft.stage(named("P1"), 9));
        VERIFY_OK(draft.stage(named("AL1"), 20));
        QVERIFY(!rig.run(writeEdits(rig.device(1), draft.edits())).value().error);
        QCOMPARE(unit.get("P1"), 9.0);
    }

    void theyAreWrittenInTheRightOrder()
    {
        Rig rig;
        const sim::Instrument &unit = rig.add(p900x(), 1);
        Draft draft = draftOf(unit, {{"LOCK", 1}, {"SV", 1500}, {"AL1", 3}, {"ALD1", 7}, {"USP", 1600}, {"INP", 1}});
        const EditReport report = rig.run(writeEdits(rig.device(1), draft.edits())).value();
        QStringList order;
        for (const sim::Traffic &write : rig.writes)
            order << p900x()->at(write.address)->name;
        QCOMPARE(order, (QStringList{"INP", "USP", "ALD1", "SV", "AL1", "LOCK"}));
        QCOMPARE(rig.written(1, "AL1"), std::vector<Raw>{3});
        QCOMPARE(std::ranges::count(report.results, EditResult::Written, &EditResult::kind), 6);
        draft.update(report.after);
        QVERIFY(draft.edits().empty());
    }

    void eachHasItsOwnResult()
    {
        Rig rig;
        Draft draft = draftOf(rig.add(p900x(), 1), {{"ALD1", 15}, {"AL1", 900}, {"P1", 9}});
        const auto record = rig.line->onTraffic;
        rig.line->onTraffic = [&](const sim::Traffic &traffic) {
            record(traffic);
            if (!rig.writes.empty())
                rig.fault("locked");
        };
        const EditReport report = rig.run(writeEdits(rig.device(1), draft.edits())).value();
        QVERIFY(report.results[0].kind == EditResult::Written && report.results[1].kind == EditResult::NotWritten &&
                report.results[2].kind == EditResult::NotWritten);
        VERIFY_HAS(report.error.value().text(), "AL1 was written as 900.0 but reads back 50.0");
        draft.update(report.after);
        QVERIFY(draft.edits().size() == 2 && draft.conflict(named("AL1")).isEmpty()); // Our own ALD1 is no conflict.
    }

    void oneRegisterDoesNotFinishAHalfWrittenSegment()
    {
        Rig rig;
        const sim::Instrument &unit = rig.add(p900x(), 1);
        rig.fault("locked:times=1");
        QVERIFY(rig.run(writeEdits(rig.device(1), draftOf(unit, {{"SV02", 100}, {"TM02", 5}}).edits())).value().error);
        QVERIFY(
            !rig.run(writeEdits(rig.device(1), draftOf(unit, {{"SV02", 100}, {"SV05", 70}}).edits())).value().error);
        QCOMPARE(unfinishedSegments(rig.device(1)).value(), std::set{2});
    }

    void aCopyKeepsItsMeaning()
    {
        const sim::Instrument first(p900x(), 1);
        const sim::Instrument second(m2000(), 2);
        const Draft source = draftOf(first, {{"ALD1", 15}, {"AL1", 900}, {"ALD2", 18}, {"I1", 200}});
        Draft target = draftOf(second);
        const auto copy = [&](Draft &to, const QString &name) {
            return to.copy(*SheetRow{p900x(), &named(name)}.in(to.model()), source, named(name));
        };
        VERIFY_FAILS(Input, "Copy ALD1 first", copy(target, "AL1"));
        QVERIFY(copy(target, "ALD1") && copy(target, "AL1") && copy(target, "I1"));
        QCOMPARE(target.text(*m2000()->find("AD1")), "2 (absolute high)");
        QCOMPARE(target.meaning(*m2000()->find("I")), source.meaning(named("I1")));
        VERIFY_FAILS(Input, "has no choice", copy(target, "ALD2"));
        Draft fahrenheit = draftOf(first, {}, TemperatureUnit::Fahrenheit);
        VERIFY_FAILS(Input, "is in °F there, not in °C", copy(fahrenheit, "USP"));
    }

    void theSheetHasEveryRegisterOnce()
    {
        const std::vector<SheetGroup> groups = layOutSheet({p900x(), m2000()}, true);
        for (const ModelPtr &model : {p900x(), m2000()}) {
            std::multiset<const Parameter *> found;
            for (const SheetGroup &group : groups) {
                for (const SheetRow &row : group.rows)
                    found.insert(row.in(*model));
            }
            for (const Parameter &parameter : model->parameters())
                QVERIFY2(found.count(&parameter) == 1, qPrintable(parameter.name));
        }
        const SheetRow row{p900x(), &named("USP")};
        QVERIFY(row.matches("uspl") && row.matches(" high  LIMIT") && row.matches("flags") &&
                !row.matches("low limit x"));
    }

    void theCorrectionByPoints()
    {
        sim::Instrument unit(m2000(), 1);
        QCOMPARE(correctionIn(unit.store()).value().line, (std::vector<Offset>{{0, 0}, {1200, 0}}));
        for (const auto &[name, value] : {std::pair("TM1", 200), {"TS1", 2}, {"TM2", 600}, {"TS2", -4}})
            unit.set(name, value);
        QCOMPARE(correctionIn(unit.store()).value().line,
                 (std::vector<Offset>{{0, 2}, {200, 2}, {600, -4}, {1200, -4}}));
        unit.set("TM1", 700);
        QVERIFY(!correctionIn(unit.store()).value().isInOrder);
        unit.set("TM1", 1200);
        QCOMPARE(correctionIn(unit.store()).value().points, (std::vector<Offset>{{1200, 2}}));
    }

    void textStaysTextInASpreadsheet()
    {
        const std::vector<Cell> cells{QString("=1+1"), QString("a;\"b\""), -1.5, QString(" @x"), QString("窯")};
        QCOMPARE(SpreadsheetWriter(QLocale::c()).line(cells), "'=1+1,\"a;\"\"b\"\"\",-1.5,' @x,窯\r\n");
        QCOMPARE(SpreadsheetWriter(QLocale("de_DE")).line(cells), "'=1+1;\"a;\"\"b\"\"\";-1,5;' @x;窯\r\n");
    }
};

QTEST_GUILESS_MAIN(TestDraft)
#include "tst_draft.moc"
