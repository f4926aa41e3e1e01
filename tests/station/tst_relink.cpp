#include "model/model_file.h"
#include "plant/links.h"
#include "station/relink.h"
#include "support/rig.h"

#include <QJsonDocument>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

Result<LineOutcome> moveLine(Rig &rig, LineSettings wanted, const std::vector<int> &stations)
{
    const LinkMaker links = [&](const BusSettings &settings) {
        return rig.medium == Medium::Memory ? simulatedLinks(*rig.clock, rig.line, settings)
                                            : linksFor(*rig.clock, settings);
    };
    return rig.run(changeLine(*rig.clock, links, Catalog::builtIn(), {rig.settings, wanted, stations}));
}

} // namespace

class TestRelink : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void theStationIsFollowedToItsAddress_data()
    {
        QTest::addColumn<Medium>("medium");
        QTest::addColumn<QString>("fault");
        for (const Medium medium : {Medium::Pty, Medium::ModbusTcp})
            QTest::newRow(qPrintable(nameOf(medium))) << medium << "pieces";
        QTest::newRow("lost-ack") << Medium::Memory << "lost-ack";
    }

    void theStationIsFollowedToItsAddress()
    {
        QFETCH(const Medium, medium);
        QFETCH(const QString, fault);
        Rig rig(medium);
        const sim::Instrument &unit = rig.add(p900x(), 1);
        rig.fault(fault);
        VERIFY_OK(rig.run(changeAddress(rig.device(1), 9)));
        QCOMPARE(unit.station(), 9);
        QCOMPARE(rig.excuseLinkChanges(), 1);
    }

    void anAddressThatIsNotFreeIsRefused()
    {
        Rig rig;
        for (const int station : {1, 2, 3, 4, 5})
            rig.add(station == 2 ? m2000() : p900x(), station);
        rig.fault("corrupt:station=3");
        rig.fault("busy:station=4");
        rig.fault("late:station=5,ms=500");
        for (const int address : {2, 3, 4, 5})
            VERIFY_FAILS(State, "Something answers", rig.run(changeAddress(rig.device(1), address)));
        for (const int address : {0, 1, 248})
            VERIFY_FAILS(Input, "1 to 247", rig.run(changeAddress(rig.device(1), address)));
        VERIFY_FAILS(Input, "no register for its address", rig.run(changeAddress(rig.device(2), 9)));
        WritePath path(rig.device(1));
        VERIFY_FAILS(Input, "never written", rig.run(path.setLink(*p900x()->find("BAUD"), 0)));
        VERIFY_FAILS(Input, "never written", rig.run(path.setLink(*p900x()->find("SV"), 5)));
        QVERIFY(rig.writes.empty());
    }

    void aStationThatStaysIsReported()
    {
        Rig rig(Medium::Memory, {.settings = {19200}, .relinksAtOnce = false});
        rig.add(p900x(), 1);
        rig.fault("locked:times=1");
        VERIFY_FAILS(NotStored, "written as 9 but reads back 1", rig.run(changeAddress(rig.device(1), 9)));
        VERIFY_FAILS(State, "Switch it off and on", rig.run(changeAddress(rig.device(1), 9)));
        QCOMPARE(rig.excuseLinkChanges(), 2);
    }

    void aWholeLineMoves()
    {
        Rig rig;
        for (const int station : {1, 2, 3})
            rig.add(p900x(), station);
        rig.fault("locked:station=3");
        const LineSettings wanted{9600, LineFormat::E1};
        const LineOutcome outcome = moveLine(rig, wanted, {2, 1, 3}).value();
        QVERIFY(outcome.line == wanted && outcome.moved == (std::vector{2, 1}));
        VERIFY_HAS(outcome.problems.at(3), "answers at 19200 8N1");
        QVERIFY(rig.line->find(1)->get("BAUD") == 1 && rig.line->find(1)->get("PAR") == 0);
        QCOMPARE(rig.excuseLinkChanges(), 5);
    }

    void theBaudRateMovesOnAPseudoTerminal()
    {
        Rig rig(Medium::Pty);
        rig.add(p900x(), 1);
        QCOMPARE(moveLine(rig, {9600}, {1}).value().moved, std::vector{1});
        QCOMPARE(rig.excuseLinkChanges(), 1);
    }

    void otherNumbersBehindTheFormatsCostOneStationOnly()
    {
        QByteArray json = QJsonDocument(p900x()->source).toJson(QJsonDocument::Compact);
        json.replace("\"label\":\"8E1\"", "@")
            .replace("\"label\":\"8N2\"", "\"label\":\"8E1\"")
            .replace("@", "\"label\":\"8N2\"");
        const ModelPtr odd = parseModel(QJsonDocument::fromJson(json).object()).value();
        Rig rig;
        rig.add(odd, 1);
        rig.add(odd, 2);
        const LineOutcome outcome = moveLine(rig, {19200, LineFormat::E1}, {1, 2}).value();
        QVERIFY(outcome.line == (LineSettings{19200, LineFormat::N2}) && outcome.moved.empty());
        VERIFY_HAS(outcome.problems.at(2), "left at 19200 8N1");
        QCOMPARE(rig.excuseLinkChanges(), 1);
    }

    void aLineThatTheModelLacksIsRefused()
    {
        Rig rig;
        rig.add(p900x(), 1);
        rig.add(m2000(), 2);
        VERIFY_FAILS(Input, "cannot be set to 38400", moveLine(rig, {38400}, {1}));
        VERIFY_FAILS(Input, "no register for its baud rate", moveLine(rig, {9600}, {2, 1}));
        QVERIFY(rig.writes.empty());
    }
};

QTEST_GUILESS_MAIN(TestRelink)
#include "tst_relink.moc"
