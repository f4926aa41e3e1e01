#include "base/date.h"
#include "history/blocks.h"
#include "history/codec.h"
#include "report/export.h"
#include "support/recording.h"

#include <csignal>
#include <random>

#include <sys/resource.h>

using namespace rampsoak;
using namespace rampsoak::testing;

using namespace rampsoak::history;

namespace {

constexpr Instant kStart = 1'700'000'000'000;
constexpr SeriesId kOne{1};

std::vector<Sample> randomSamples(std::mt19937 &random, int count)
{
    std::vector<Sample> samples;
    Instant time = kStart;
    for (int index = 0; index < count; ++index) {
        const bool isBreak = random() % 20'000 == 0;
        time += isBreak ? Instant(random() % 3'000'000) + 30'000 : 150 + Instant(random() % 2000);
        Sample &sample =
            samples.emplace_back(Sample{time, {}, std::int16_t(random() % 91), Quality::Good, !isBreak && index > 0});
        for (std::int32_t &value : sample.values)
            value = std::int32_t(random() % 200'000) - 50'000;
        sample.values[Pv2] = random() % 3 == 0 ? kNoValue : sample.values[Pv2];
    }
    return samples;
}

/// In batches of any size, through the tail, with the last of them left there.
Reader stored(const Folder &folder, const std::vector<Sample> &samples, std::mt19937 &random)
{
    Reader reader = Reader::open(folder.filePath("h.sqlite")).value();
    Database &database = reader.database();
    const Result<> written = database.write([&] {
        database.rows("INSERT INTO series (id) VALUES (1)");
        for (std::span left(samples); !left.empty();) {
            if (random() % 3 == 0)
                sealTail(database);
            const std::size_t count = std::min<std::size_t>(left.size(), 1 + (random() % 900));
            addToTail(database, kOne, left.first(count));
            left = left.subspan(count);
        }
    });
    if (!written)
        QTest::qFail(qPrintable(written.error().text()), __FILE__, __LINE__);
    return reader;
}

QString exported(Recording &rig, const QLocale &locale = QLocale::c())
{
    Reader reader = rig.read();
    exportCsv(reader, {rig.folder.filePath("x.csv"), reader.read([&] { return reader.series(); }).value(), {}, locale})
        .value();
    return contentOf(rig.folder.filePath("x.csv"));
}

} // namespace

class TestStore : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void samplesSurviveTheCodecAndDamageIsNoticed()
    {
        std::mt19937 random(1);
        std::vector<Sample> samples = randomSamples(random, 300);
        samples[7].values = {INT32_MAX, INT32_MIN + 1, kNoValue, 0, kNoValue};
        samples[8] = {samples[8].time};
        const QByteArray bytes = encode(samples);
        QVERIFY(decodeSamples(bytes) == samples);
        for (int round = 0; round < 2000; ++round) {
            QByteArray damaged = bytes;
            char &victim = damaged[qsizetype(random() % bytes.size())];
            victim = char(victim ^ char(1 + (random() % 255)));
            QVERIFY(!decodeSamples(damaged) && !decodeBuckets(damaged) && !decodeSamples(bytes.left(round)));
        }
    }

    void everyZoomKeepsTheExtremesTheOutagesAndExactFigures()
    {
        std::mt19937 random(2);
        std::vector<Sample> samples = randomSamples(random, 150'000);
        samples[77'777].values[Pv] = 300'000;
        const Folder folder;
        Reader reader = stored(folder, samples, random);
        for (int round = 0; round < 60; ++round) {
            const auto span = Instant(std::pow(10, 4 + (round / 11.0)));
            const Instant from = (round % 2 == 0 ? samples[77'777].time : samples[random() % samples.size()].time) -
                                 Instant(random() % span);
            const Period period{from, from + span};
            const Trace trace = reader.read([&] { return reader.trace(kOne, Pv, period, 700); }).value();
            const Stat stat = reader.read([&] { return reader.stat(kOne, Pv2, period); }).value();
            Stat pv;
            Stat pv2;
            for (const Sample &sample : samples) {
                if (!period.contains(sample.time))
                    continue;
                pv.add(Bucket::of(sample).stats[Pv]);
                pv2.add(Bucket::of(sample).stats[Pv2]);
                QVERIFY(sample.isJoined || &sample == samples.data() ||
                        std::ranges::any_of(trace.outages,
                                            [&](Period outage) { return outage.contains(sample.time - 1); }));
            }
            QVERIFY(stat == pv2);
            QVERIFY(std::ranges::any_of(trace.values, [&](double value) { return value >= pv.max / kValueScale; }));
            QVERIFY(std::ranges::any_of(trace.values, [&](double value) { return value <= pv.min / kValueScale; }));
            QVERIFY(trace.values.size() <= 1450 && trace.outages.size() < 20 && std::ranges::is_sorted(trace.seconds));
        }
    }

    void anOutageIsAGapAndNeverAValue()
    {
        Recording rig;
        rig.begin();
        rig.fault("dead");
        rig.wait(30s);
        rig.line->faults().clear();
        rig.wait(15s);
        rig.end();
        rig.wait(1h);
        rig.unit.setSensorBroken(true);
        rig.begin();
        const QString csv = exported(rig);
        QVERIFY(csv.startsWith(
            "time,bus,station,pv,sv,mv,quality,pv2,mv1,segment,unit,name,local_time\r\n2026-01-01T01:00:00."));
        VERIFY_HAS(csv, "Z,Kilns,1,25,25,0,good,,,,C,\"'=Kiln; 1\",2026-01-01 ");
        VERIFY_HAS(csv, "Z,Kilns,1,,,,gap,");
        QStringList qualities;
        for (const QString &line : csv.trimmed().split("\r\n").mid(1)) {
            if (qualities.isEmpty() || qualities.last() != line.section(',', 6, 6))
                qualities << line.section(',', 6, 6);
        }
        QCOMPARE(qualities.join(' '), "good gap good gap no-sensor");
        Reader reader = rig.read();
        const Instant first = rig.samples().front().time;
        QVERIFY(reader
                    .read([&] {
                        return reader.sampleAt(kOne, first + 500) && !reader.sampleAt(kOne, first + (30 * kMinute));
                    })
                    .value());
        QCOMPARE(reader.read([&] { return reader.trace(kOne, Pv, {first, first + (70 * kMinute)}, 1000); })
                     .value()
                     .outages.size(),
                 2);
    }

    void aSecondInputIsRecordedWhereThereIsOne()
    {
        for (const ModelPtr &model : {p900x(), m2000()}) {
            Recording rig(model);
            rig.begin();
            rig.unit.set("PV2", 12.5);
            rig.wait(15s);
            rig.unit.set("PV2", 13.5);
            rig.wait(2s);
            QVERIFY(!rig.samples().front().value(Pv2) && rig.samples().back().value(Pv2) == 13.5 &&
                    !rig.samples().back().value(Mv1));
            VERIFY_HAS(exported(rig, QLocale("de_DE")), ";25;25;0;good;13,5;;;C;");
        }
    }

    void settingTheClockChangesNoOrderAndNoDuration()
    {
        Recording rig;
        auto &clock = dynamic_cast<ManualClock &>(*rig.clock);
        rig.begin();
        for (const Duration step : {Duration(-1h), Duration(3h)}) {
            clock.setTimeOfDay(step);
            rig.wait(20s);
        }
        rig.end();
        clock.setTimeOfDay(-48h); // While nothing runs.
        rig.begin();
        const std::vector<Sample> samples = rig.samples();
        QVERIFY(samples.size() >= 45 && samples.back().time - samples.front().time < 47 * kSecond);
        QVERIFY(std::ranges::adjacent_find(samples, std::greater_equal(), &Sample::time) == samples.end());
        QCOMPARE(std::ranges::count(samples, false, &Sample::isJoined), 2);
        QCOMPARE(rig.notices().filter("clock was set").size(), 3);
        Reader reader = rig.read();
        VERIFY_OK(reader.read([] { return true; }));
        QVERIFY(std::abs(reader.timeline().dateOf(samples.back().time).msecsTo(toDateTime(clock.utc()))) < 1100);
        QCOMPARE(reader.timeline().dateOf(samples.front().time).toUTC().toString("yyyy-MM-dd HH:mm"),
                 "2026-01-01 01:00");
        QVERIFY(std::ranges::is_sorted(exported(rig).trimmed().split("\r\n").mid(1), {},
                                       [](const QString &line) { return line.section(',', 0, 0); }));
    }

    void sleepIsAGapOfItsTrueLength()
    {
        Recording rig;
        rig.begin();
        dynamic_cast<ManualClock &>(*rig.clock).suspend(2h);
        rig.wait(10s);
        QVERIFY(rig.samples().back().time - rig.samples().front().time > 120 * kMinute &&
                rig.notices().filter("clock").isEmpty());
    }

    void datesAroundDaylightSaving()
    {
        qputenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3");
        tzset();
        QCOMPARE(parseDate("2026-10-25").value().secsTo(parseDate("2026-10-26 00:00").value()), 25 * 3600);
        VERIFY_FAILS(Input, "repeats", parseDate("2026-10-25 02:30"));
        VERIFY_FAILS(Input, "skips", parseDate("2026-03-29T02:30"));
        QCOMPARE(parseDate("2026-10-25 02:30+01:00").value(), parseDate("2026-10-25t01:30:00.000z").value());
        for (const char *text : {"25.10.2026", "2026-02-30", "2026-01-01 25:00", ""})
            VERIFY_FAILS(Input, "is not a date", parseDate(text));
        qunsetenv("TZ");
        tzset();
    }

    void aFullDiskRaisesAnAlarmAndLosesNothing()
    {
        Recording rig;
        rig.begin();
        rig.recorder->flush();
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit full{1, before.rlim_max};
        std::ignore = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        for (int round = 0; round < 2; ++round) {
            rig.wait(30s);
            rig.recorder->flush();
        }
        setrlimit(RLIMIT_FSIZE, &before);
        QCOMPARE(rig.notices().filter("cannot be saved").size(), 1);
        const std::vector<Sample> samples = rig.samples();
        QVERIFY(samples.size() >= 63 && std::ranges::count(samples, false, &Sample::isJoined) == 1);
        QCOMPARE(rig.notices().filter("saved again").size(), 1);
        VERIFY_HAS(rig.events(EventKind::Alarm).at(0).text, "could not be saved");
    }

    void nothingIsDeletedUntilRetentionIsSet()
    {
        std::mt19937 random(3);
        std::vector<Sample> samples;
        for (Instant time = kStart; time < kStart + (10 * kDay); time += kMinute)
            samples.push_back({time, {1, 1, 1, 1, 1}, 0, Quality::Good, true});
        const Folder folder;
        Reader reader = stored(folder, samples, random);
        const auto daysLeft = [&](int keep, Instant now) {
            std::ignore = reader.database().write([&] {
                keepDays(reader.database(), keep, now);
                applyRetention(reader.database(), now);
            });
            return qRound(double(reader.read([&] { return reader.stat(kOne, Pv, {}); }).value().count) / (24 * 60));
        };
        QCOMPARE(daysLeft(0, kStart + (9000 * kDay)), 10);
        QCOMPARE(daysLeft(7, kStart + (9000 * kDay)), 9); // A wild date costs a day, not all.
        for (const int left : {8, 7, 7})
            QCOMPARE(daysLeft(7, kStart + (10 * kDay)), left);
    }

    void otherFilesAreRefusedAndLeftAlone()
    {
        const Folder folder;
        VERIFY_FAILS(State, "not a database",
                     Reader::open(folder.put("a.sqlite", "time,pv\nand more text, enough for a header")));
        QCOMPARE(contentOf(folder.filePath("a.sqlite")), "time,pv\nand more text, enough for a header");
        for (const auto &[pragma, problem] : {std::pair("PRAGMA user_version = 2", "newer Rampsoak"),
                                              {"PRAGMA application_id = 7", "not a Rampsoak history"}}) {
            const QString path = folder.filePath(problem);
            Database::open(path).value()->rows(pragma);
            VERIFY_FAILS(State, problem, Reader::open(path));
        }
    }

    void aDamagedBlockReadsAsAnOutage()
    {
        std::mt19937 random(4);
        const Folder folder;
        Reader reader = stored(folder, randomSamples(random, 9000), random);
        const Instant start = floorTo(kStart + kMinute * 30, blockWidth(0));
        reader.database().rows("UPDATE block SET data = x'0102030405' WHERE level = 0 AND start = ?", {start});
        const Trace trace =
            reader.read([&] { return reader.trace(kOne, Pv, {start - kMinute, start + (10 * kMinute)}, 1000); })
                .value();
        QVERIFY(trace.outages.size() == 1 && trace.outages[0].length() >= blockWidth(0) - 1 &&
                trace.values.size() > 50);
    }

    void theSampleOfVersion1OpensWhole()
    {
        const Folder folder;
        Reader reader = Reader::open(folder.put("h.sqlite", contentOf(sample("history-v1.sqlite")))).value();
        VERIFY_OK(exportCsv(
            reader,
            {folder.filePath("x.csv"), reader.read([&] { return reader.series(); }).value(), {}, QLocale::c()}));
        const auto withoutLocalTime = [](const QString &path) {
            return QString(contentOf(path)).remove(QRegularExpression(",[^,]*\r"));
        };
        QCOMPARE(withoutLocalTime(folder.filePath("x.csv")), withoutLocalTime(sample("history-v1.csv")));
        const RunReport report = reportOn(reader, 1).value();
        QVERIFY(report.run.ending == Ending::Completed && report.run.labels.batch == "B-1" &&
                report.run.program.steps().size() == 2);
        QVERIFY(!report.writes.empty() && !report.alarms.empty() && report.judgement.visits.size() == 2);
        const Stat coarse = reader.read([&] { return reader.stat(kOne, Sv, {}); }).value();
        QCOMPARE(coarse.count, QString(contentOf(folder.filePath("x.csv"))).count(",good,"));
    }
};

QTEST_GUILESS_MAIN(TestStore)
#include "tst_store.moc"
