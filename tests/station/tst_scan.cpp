#include "plant/links.h"
#include "station/scan.h"
#include "support/rig.h"

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// "station:model@line" for each one found, in the order in which they were reported.
Result<QString> scan(Rig &rig, const ScanOptions &options, const Progress &progress = {})
{
    QStringList reported;
    const FoundSink sink = [&](const Found &found) {
        reported << fill("%1:%2@%3%4", found.station, found.model ? found.model->id : "?", found.line.text(),
                         found.problem);
    };
    const LinkMaker links = [&](const BusSettings &settings) {
        return rig.medium == Medium::Memory ? simulatedLinks(*rig.clock, rig.line, settings)
                                            : linksFor(*rig.clock, settings);
    };
    RS_TRY(rig.run(scanPort(*rig.clock, rig.settings, links, Catalog::builtIn(), options, sink, progress)));
    return reported.join(", ");
}

} // namespace

class TestScan : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void findsSettingsStationsAndModels()
    {
        Rig rig(Medium::Memory, {.settings = {38400, LineFormat::E1}});
        rig.add(p900x(), 3);
        rig.add(p900x(), 100).set("IDNO", 5);
        rig.add(m2000(), 255);
        QCOMPARE(scan(rig, {{}, settingsToTry({Port::Serial}, {}, {})}).value(),
                 "3:p900x@38400 8E1, 100:?@38400 8E1, 255:m2000@38400 8E1");
        QVERIFY(rig.writes.empty());
    }

    void findsAHighAddressAtUnknownSettings()
    {
        Rig rig(Medium::Memory, {.settings = {19200, LineFormat::O1}});
        rig.add(p900x(), 200);
        QCOMPARE(scan(rig, {{}, settingsToTry({Port::Serial}, {}, {})}).value(), "200:p900x@19200 8O1");
    }

    void worksOnEveryLink()
    {
        for (const Medium medium : {Medium::Pty, Medium::ModbusTcp, Medium::RtuOverTcp}) {
            Rig rig(medium);
            rig.add(m2000(), 2);
            rig.fault("echo");
            VERIFY_HAS(scan(rig, {{1, 2, 3}, settingsToTry(rig.settings.port, {}, LineFormat::N1)}).value(),
                       medium == Medium::Pty ? "2:m2000@19200 8N1" : "2:m2000");
        }
    }

    void findsASlowStationWhateverItsReplyRunsInto()
    {
        for (int delay = 60; delay <= 300; delay += 8) {
            Rig rig;
            for (const int station : {10, 13, 14, 15, 40})
                rig.add(p900x(), station);
            rig.fault(fill("late:station=10,ms=%1", delay));
            rig.fault(fill("late:station=40,ms=%1", delay));
            const QString found = scan(rig, {parseStations("1-40").value(), {rig.settings.line}}).value();
            QVERIFY2(found.count("p900x") == 5, qPrintable(fill("%1 ms: %2", delay, found)));
        }
    }

    void saysWhenAStationIsSlowerThanTheTimeout()
    {
        Rig rig;
        rig.add(p900x(), 2);
        rig.fault("late:ms=900");
        VERIFY_HAS(scan(rig, {parseStations("1-40").value(), {rig.settings.line}}).value(), "answers after 900 ms");
    }

    void asksEachEmptyAddressOnce()
    {
        Rig rig(Medium::Memory, {});
        const TimePoint start = rig.clock->now();
        QCOMPARE(scan(rig, {{}, {rig.settings.line}}).value(), "");
        QVERIFY(rig.clock->now() - start < 17s);
    }

    void canBeCancelled()
    {
        Rig rig;
        int steps = 0;
        Progress progress;
        progress = Progress([&](const QString &, int, int) {
            if (++steps == 5)
                progress.cancel();
        });
        VERIFY_FAILS(Cancelled, "Cancelled", scan(rig, {{}, {rig.settings.line}}, progress));
        QCOMPARE(steps, 5);
    }
};

QTEST_GUILESS_MAIN(TestScan)
#include "tst_scan.moc"
