#include "publish/outbox.h"
#include "publish/scribe.h"

#include <QJsonDocument>

using namespace rampsoak;
using namespace rampsoak::history;
using namespace rampsoak::publish;
using namespace rampsoak::testing;

namespace {

constexpr Instant kStart = 1'700'000'000'000;
using Payloads = std::vector<QJsonObject>;

void must(const Result<> &result)
{
    if (!result)
        qFatal("%s", qPrintable(result.error().text()));
}

class Desk
{
public:
    Desk() { scribe.time = kStart; }

    [[nodiscard]] std::unique_ptr<Outbox> outbox() const
    {
        return std::make_unique<Outbox>(folder.path(), Topics({.site = "pc"}, false),
                                        QDateTime::fromMSecsSinceEpoch(kStart));
    }
    /// All that is due, with a restart of the program after each batch.
    [[nodiscard]] Payloads drain(std::size_t most = 1) const
    {
        Payloads all;
        for (bool isEmpty = false; !isEmpty;) {
            const std::unique_ptr<Outbox> box = outbox();
            must(box->open());
            const std::vector<Due> batch = box->next(most).value();
            if (batch.size() > most)
                qFatal("The batch is too large");
            for (const Due &due : batch) {
                all.push_back(QJsonDocument::fromJson(due.message.payload).object());
                box->markSent(due);
            }
            must(box->save());
            isEmpty = batch.empty();
        }
        return all;
    }
    /// These members of each message that is due, as one line.
    [[nodiscard]] QString told(const QStringList &members, std::size_t most = 1) const
    {
        QStringList lines;
        for (const QJsonObject &json : drain(most)) {
            QStringList words;
            for (const QString &member : members)
                words << json[member].toVariant().toString();
            lines << words.join(' ').simplified();
        }
        return lines.join(", ");
    }
    void at(Instant offset, Entry::What what, int station = 1)
    {
        scribe.time = kStart + offset;
        scribe.add(Scribe::station(station), std::move(what));
        scribe.commit();
    }

    Folder folder;
    Scribe scribe{folder.path()};
};

AlarmChange on(const QString &rule)
{
    return {rule, "It is on.", true};
}

AlarmChange off(const QString &rule)
{
    return {rule};
}

QJsonObject json(const char *text)
{
    return QJsonDocument::fromJson(text).object();
}

} // namespace

class TestOutbox : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void messagesAreAsDocumented()
    {
        Desk desk;
        desk.at(0, Scribe::reading(98));
        desk.at(1, on("range"));
        desk.at(2, Scribe::runBegan());
        desk.at(1502, RunSeen{1, Ending::Completed});
        const Payloads all = desk.drain(10);
        QCOMPARE(all.size(), 4U);
        const auto whole = [](const char *text) {
            QJsonObject object = json(R"({"version": 1, "site": "pc", "simulated": false, "bus": "Kilns",
                "line": "line of Kilns", "station": 1, "name": "Kiln"})");
            const QJsonObject own = json(text);
            for (const QString &key : own.keys())
                object[key] = own[key];
            return object;
        };
        QCOMPARE(all[0], whole(R"({"type": "alarm", "id": "a1-1700000000001-raised", "alarm": "a1-1700000000001",
            "time": "2023-11-14T22:13:20.001Z", "raised": "2023-11-14T22:13:20.001Z", "event": "raised",
            "rule": "range", "priority": "high", "text": "It is on."})"));
        QCOMPARE(all[2], whole(R"({"type": "run", "id": "r1-1700000000002-ended-1700000001502-completed", "run": 1,
            "time": "2023-11-14T22:13:21.502Z", "started": "2023-11-14T22:13:20.002Z", "event": "ended", "recipe": "",
            "batch": "", "operator": "", "startSeen": true, "ending": "completed", "durationSeconds": 1.5})"));
        QCOMPARE(all[3], whole(R"({"type": "sample", "id": "s1-1700000000000-1", "time": "2023-11-14T22:13:20.000Z",
            "quality": "good", "pv": 98, "sv": 100, "mv": 41.5, "pv2": null, "mv1": null, "segment": 2,
            "temperatureUnit": "C", "outputUnit": "%"})"));
    }

    void itBeginsWhereItWasSwitchedOnWithWhatWasStillGoing()
    {
        Desk desk;
        desk.at(-9000, Scribe::runBegan());
        desk.at(-8000, RunSeen{1, Ending::Completed});
        desk.at(-7000, on("over"));
        desk.at(-6000, off("over"));
        desk.at(-5000, on("lasting"));
        desk.at(-4000, Scribe::runBegan());
        desk.at(-1, Scribe::reading(1));
        desk.at(0, Scribe::reading(2));
        desk.at(1, RunSeen{1});
        QCOMPARE(desk.told({"event", "rule", "run", "pv"}), "raised lasting, started 2, 2");
        QCOMPARE(desk.told({"id"}), "");
    }

    void gapsAreNullAndSamplesOfOneMillisecondAllGo()
    {
        Desk desk;
        Sample afterBreak = Scribe::reading(3);
        afterBreak.isJoined = false;
        desk.at(0, Scribe::reading(1));
        desk.at(0, Scribe::reading(2));
        desk.at(60'000, afterBreak);
        desk.at(61'000, Sample());
        desk.at(62'000, afterBreak);
        const Payloads all = desk.drain();
        QStringList ids;
        for (const QJsonObject &sample : all) {
            ids << sample["id"].toString().mid(11) + ' ' + sample["quality"].toString();
            for (const char *name : {"pv", "sv", "mv", "segment"})
                QCOMPARE(sample[name].isNull(), sample["quality"] == "gap");
        }
        QCOMPARE(ids.join(", "), "00000-1 good, 00000-2 good, 59999-0 gap, 60000-1 good, 61000-1 gap, 62000-1 good");
    }

    void weeksComeInOrderAndInBoundedBatches()
    {
        Desk desk;
        constexpr int kCount = 3000;
        for (int index = 0; index < kCount; ++index) {
            desk.scribe.time = kStart + ((index / 100) * kDay) + ((index % 100) * 7 * kSecond);
            desk.scribe.addReadings(Scribe::station(1 + (index % 3)), 1);
        }
        desk.scribe.commit();
        const Payloads all = desk.drain(170);
        QCOMPARE(std::ssize(all), kCount);
        for (int index = 0; index < kCount; ++index) {
            QCOMPARE(all[index]["station"].toInt(), 1 + (index % 3));
            QCOMPARE(all[index]["pv"].toInt(), index / 3);
        }
    }

    void aRecorderThatCommitsLateLosesNothing()
    {
        Desk desk;
        desk.at(0, Scribe::reading(1), 2);
        desk.at(3'600'000, Scribe::reading(2));
        desk.at(3'600'000, on("early"));
        QCOMPARE(desk.told({"station", "rule", "pv"}), "1 early, 2 1, 1 2");
        desk.at(1000, Scribe::reading(3), 2);
        desk.at(2000, on("late"), 2);
        desk.at(3000, Scribe::runBegan(), 2);
        QCOMPARE(desk.told({"station", "rule", "run", "pv"}), "2 late, 2 1, 2 3");
    }

    void alarmsAreFollowedUntilClearedAndAcknowledged_data()
    {
        QTest::addColumn<int>("most");
        QTest::newRow("one at a time") << 1;
        QTest::newRow("all at once") << 100;
    }
    void alarmsAreFollowedUntilClearedAndAcknowledged()
    {
        QFETCH(int, most);
        Desk desk;
        desk.at(0, on("a"));
        QCOMPARE(desk.told({"rule", "event"}, most), "a raised");
        desk.at(10, on("b"));
        desk.scribe.acknowledge(2);
        desk.at(20, off("a"));
        desk.at(30, on("a"));
        desk.at(40, off("b"));
        QCOMPARE(desk.told({"rule", "event", "reason"}, most),
                 "b raised, b acknowledged, a cleared condition-gone, a raised, b cleared condition-gone");
        desk.scribe.acknowledge(1);
        desk.at(50, Scribe::reading(1));
        desk.at(60, Began());
        QCOMPARE(desk.told({"type", "event", "reason"}, most),
                 "alarm acknowledged, alarm cleared recording-ended, sample");
        QCOMPARE(readCursor(cursorPath(desk.folder.path(), false)).value().openAlarms.size(), 1U);
        desk.at(70, on("c"));
        desk.at(80, AlarmChange{.subject = "c", .end = AlarmChange::Replaced});
        QCOMPARE(desk.told({"rule", "event", "reason"}, most), "c raised, c cleared replaced");
    }

    void anAlarmWithTheIdOfADeletedOneIsNew()
    {
        Desk desk;
        desk.at(0, on("a"));
        desk.at(1, on("b"));
        QCOMPARE(desk.told({"rule"}), "a, b");
        desk.scribe.edit([](Database &database) { database.rows("DELETE FROM event"); });
        desk.at(2 * kDay, on("c"));
        desk.at(2 * kDay, on("d"));
        QCOMPARE(desk.told({"rule", "event"}), "c raised, d raised");
    }

    void alarmsThatNobodyAcknowledgesDoNotPileUp()
    {
        Cursor cursor;
        cursor.markRaised(1, 1);
        for (qint64 id = 2; id < 3000; ++id) {
            cursor.markRaised(id, id);
            cursor.markAlarm(id, &AlarmMark::isCleared);
        }
        QCOMPARE(cursor.openAlarms.size(), Cursor::kMostOpenAlarms);
        QVERIFY(cursor.openAlarms.contains(1) && cursor.openAlarms.contains(2999));
    }

    void runsEndAndResume()
    {
        Desk desk;
        const QStringList members{"run", "event", "ending"};
        desk.at(0, Scribe::runBegan());
        QCOMPARE(desk.told(members), "1 started");
        desk.at(1000, RunSeen{0});
        QCOMPARE(desk.told(members), "");
        desk.at(2000, Began());
        QCOMPARE(desk.told(members), "1 ended unknown");
        desk.at(3000, Scribe::runBegan(false));
        QCOMPARE(desk.told(members), "1 resumed");
        desk.at(4000, RunSeen{1, Ending::Completed});
        desk.at(5000, Scribe::runBegan());
        desk.at(6000, RunSeen{1, Ending::StoppedHere});
        desk.at(7000, Scribe::runBegan());
        QCOMPARE(desk.told(members), "1 ended completed, 2 started, 2 ended stopped-here, 3 started");
    }

    void aClockThatIsSetBackLosesNothing()
    {
        Desk desk;
        desk.at(0, Scribe::reading(1));
        QCOMPARE(desk.told({"time"}), "2023-11-14T22:13:20.000Z");
        desk.scribe.clockStep = -1h;
        desk.at(1000, Scribe::reading(2));
        QCOMPARE(desk.told({"time"}), "2023-11-14T21:13:21.000Z");
    }

    void aDamagedBlockHidesNothingThatComesLater()
    {
        Desk desk;
        desk.at(0, Scribe::reading(1));
        QCOMPARE(desk.told({"pv"}), "1");
        desk.scribe.edit([](Database &database) { database.rows("UPDATE block SET data = x'00' WHERE level = 0"); });
        QCOMPARE(desk.told({"quality"}), "");
        desk.at(1000, Scribe::reading(2));
        QCOMPARE(desk.told({"pv"}), "2");
    }

    void aNewHistoryIsFollowedFromItsStart()
    {
        Desk old;
        old.at(kDay, Scribe::reading(1));
        QCOMPARE(old.told({"pv"}), "1");
        Desk desk;
        QVERIFY(QFile::copy(cursorPath(old.folder.path(), false), cursorPath(desk.folder.path(), false)));
        desk.at(0, Scribe::reading(2));
        QCOMPARE(desk.told({"pv"}), "2");
    }

    void onlyOnePublishesFromAHistory()
    {
        const Desk desk;
        const std::unique_ptr<Outbox> first = desk.outbox();
        VERIFY_OK(first->open());
        VERIFY_FAILS(Busy, "Another Rampsoak", desk.outbox()->open());
    }

    void theCursorOfEachVersionOpensAndOthersAreLeftAlone()
    {
        const Desk desk;
        const Cursor cursor = readCursor(sample("mqtt-cursor-v1.json")).value();
        QVERIFY(cursor.samples.at(SeriesId(1)) == (SampleMark{1'797'847'746'456, 1, false}));
        const QString path = cursorPath(desk.folder.path(), false);
        VERIFY_OK(saveCursor(path, cursor));
        const QByteArray good = contentOf(path);
        QCOMPARE(good, contentOf(sample("mqtt-cursor-v1.json")));
        for (const QByteArray &bad : {good.left(90), QByteArray(good).replace("\"version\": 1", "\"version\": 2"),
                                      QByteArray(good).replace("1797840000000", "1e300")}) {
            std::ignore = desk.folder.put("mqtt-cursor.json", bad);
            const std::unique_ptr<Outbox> outbox = desk.outbox();
            VERIFY_FAILS(State, "mqtt-cursor.json", outbox->open());
            VERIFY_OK(outbox->save());
            QCOMPARE(contentOf(path), bad);
        }
    }
};

QTEST_GUILESS_MAIN(TestOutbox)
#include "tst_outbox.moc"
