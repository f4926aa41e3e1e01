// Logs as other programs and spreadsheets save them.
#include "import/log_table.h"
#include "support/checks.h"

#include <QStringEncoder>

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

/// "seconds pv mv" of each row, in °C and from the first.
QString rowsOf(const QByteArray &text, const LogOptions &options = {})
{
    const Result<ReadLog> read = parseLog(text, options);
    if (!read)
        return read.error().text();
    QStringList rows;
    for (const furnace::LogRow &row : read->log)
        rows << fill("%1 %2 %3", row.seconds - read->log.front().seconds,
                     std::isnan(row.pv) ? "?" : plainNumber(row.pv, 1), row.mv);
    return rows.join("; ");
}

const QByteArray kExport = "time,bus,station,pv,sv,mv,quality,pv2,mv1,segment,unit,name,local_time\r\n"
                           "2026-12-21T10:09:06.500Z,Kilns,1,68.9,100,40,good,,,2,F,\"A, B\",2026-12-21 11:09:06\r\n"
                           "2026-12-21T10:09:07.000Z,Kilns,2,500,500,10,good,,7,2,C,Other,2026-12-21 11:09:07\r\n"
                           "2026-12-21T10:10:06.500Z,Kilns,1,86,100,50,good,,0,2,F,\"A, B\",2026-12-21 11:10:06\r\n";

} // namespace

class TestLogs : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void theSameLogInManyForms_data()
    {
        QTest::addColumn<QByteArray>("text");
        int count = 0;
        for (const char *text :
             {"seconds,pv,sv,mv\n0,20.5,25,40\n60,30,35,50\n",
              "\xEF\xBB\xBF"
              "Kiln 3: time, temperature, output\r\n\r\nSECONDS;PV;SV;MV\r\n0;20,5;25;40\r\n\r\n60;30;35;50\r\nEnd\r\n",
              "Time,T1,T2,Q1,Q2\r0,20.5,1,40,0\r60,30,1,50,0\x1a",
              "Output (%)\tElapsed [min]\tKiln temp \xB0"
              "F\n40 %\t5\t68.9\n50 %\t6\t86\n",
              "t   temp   power\nh   degC   %\n1.0   20.5   40\n1.0166666667   30   50\n",
              "Date,Time,Setpoint,Temperature,Duty\n12/31/2026,11:59:30 PM,1,20.5,0.4\n1/1/2027,12:00:30 AM,1,30,0.5\n",
              "Zeit;Istwert;Sollwert;Stellgrad\n01.02.2026 23:59;20,5;1;40\n02.02.2026;30;1;50\n",
              "\"timestamp\",\"pv\",\"mv\"\n\"2026-10-25T02:59:30+02:00\",\"20,5\",\"40\"\n\"2026-10-25T02:00:30+01:"
              "00\",\"30\",\"50\"\n",
              "時間,溫度(℃),輸出\n23:59:30,20.5,40\n00:00:30,30,50\n",
              "Time,pv,mv\n46380.5,20.5,40\n46380.500694444444,30,50\n",
              "time,pv,mv\n1797847806000,30,50\n1797847746000,20.5,40\n",
              "time,local_time,PV Kilns/1 Out (°C),SV Kilns/1 Out (°C),MV Kilns/1 Out "
              "(%)\n2026-12-21T10:09:06Z,x,20.5,1,40\n"
              "2026-12-21T10:10:06Z,x,30,1,50\n"})
            QTest::addRow("%d", count++) << QByteArray(text);
        QTest::newRow("UTF-16") << QByteArray(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
            QString("s\tpv\tmv\n0\t20.5\t40\n60\t30\t50\n")));
    }
    void theSameLogInManyForms()
    {
        QFETCH(QByteArray, text);
        QCOMPARE(rowsOf(text), "0 20.5 40; 60 30 50");
    }

    void datesInWords_data()
    {
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        for (const auto &[first, second] : std::initializer_list<std::pair<const char *, const char *>>{
                 {"28 Feb 2026 23:59:30", "1 Mar 2026 00:00:30"},
                 {"31 Mar 2026 23:59", "1 Apr 2026"},
                 {"Dec 31, 2026 11:59:30 PM", "Jan 1, 2027 12:00:30 AM"},
                 {"04-Mar-26 23:59", "05-Mar-26 00:00"},
                 {"26-Mar-04 23:59", "26-Mar-05 00:00"},
                 {"26/03/04 23:59", "26/03/05 00:00"},
                 {"4 March 2026 12:59 PM", "4 March 2026 1:00\u202fPM"},
                 {"Wednesday, March 4th, 2026 at 11:59 a.m.", "Wednesday, March 4th, 2026 at 12:00 p.m."},
                 {"Wed, 30 Sept. 2026 23:59:00 GMT", "Thur, 01 Oct. 2026 00:00:00 GMT"},
                 {"Wed Mar  4 23:59:00 2026", "Thu Mar  5 00:00:00 2026"},
                 {"Sun Oct 25 02:59:30 CEST 2026", "Sun Oct 25 02:00:30 CET 2026"},
                 {"Sun Mar 08 2026 01:59:00 GMT-0500 (Eastern Standard Time)",
                  "Sun Mar 08 2026 03:00:00 GMT-0400 (EDT)"},
                 {"04/Mar/2026:23:59:00 +0100", "05/Mar/2026:00:00:00 +0100"},
                 {"04-MAR-26 11.59.00 PM", "05-MAR-26 12.00.00 AM"},
                 {"23:59, 4 Mar 2026", "00:00, 5 Mar 2026"},
                 {"Dec 31 23:59:00", "Jan 1 00:00:00"},
                 {"Feb 28 23:59:00", "Mar 1 00:00:00"},
                 {"Feb 29 23:59:00", "Mar 1 00:00:00"},
                 {"Di., 31. März 2026 23:59 Uhr", "Mi., 1. April 2026 00:00 Uhr"},
                 {"mar. 30 juin 2026 23:59", "mer. 1er juillet 2026 00:00"},
                 {"2026年3月4日 23:59:30", "2026年3月5日00:00:30"},
                 {"2026年3月4日 星期三 下午11:59", "2026年3月5日 (四) 上午 12:00"},
                 {"2026年3月4日 23時59分30秒", "2026年3月5日 0時0分30秒"},
                 {"46085 23:59:30", "46086 00:00:30"},
                 {"4 Mar 2026 1:59 PM", "4 Mar 2026 2 PM"},
                 {"20260304235930", "20260305000030"},
                 {"20260304T235930Z", "20260305T000030Z"},
                 {"23:59:30:250", "00:00:30:250"},
                 {"23:59:30", "1 day, 0:00:30"},
                 {"1.23:59:30", "2.00:00:30"},
                 {"30 s", "1.5 min"},
                 {"1797847746000000", "1797847806000000"}})
            QTest::newRow(first) << QString(first) << QString(second);
    }
    void datesInWords()
    {
        QFETCH(QString, first);
        QFETCH(QString, second);
        const QByteArray text = fill("time,pv,mv\n\"%1\",20,40\n\"%2\",30,50\n", first, second).toUtf8();
        QCOMPARE(rowsOf(text), "0 20 40; 60 30 50");
        QCOMPARE(rowsOf(text, {.columns = "time,pv,mv"}), "0 20 40; 60 30 50");
    }

    void aDateThatIsNoneIsNamed()
    {
        for (const char *time :
             {"31 Feb 2026 10:00", "4 Mxr 2026 10:00", "4 Mar 2026 25:00", "4 Mar 2026 10:00 XM", "5 ticks"})
            VERIFY_HAS(rowsOf(fill("time,pv,mv\n%1,20,40\n", time).toUtf8()),
                       fill("Line 2: \"%1\" is not a time", time));
        VERIFY_HAS(rowsOf("time,pv,mv\nMar 4, 2026 10:00,20,40\n"), "A date with a comma needs quotes");
    }

    void aHeadingsUnitsHoldWithNamedColumnsToo()
    {
        for (const QString &columns : {QString(), QString("time,pv,mv")}) {
            for (const auto &[heading, end] : {std::pair("Time (ms)", "43200000"),
                                               {"time_msec", "43200000"},
                                               {"Time [µs]", "43200000000"},
                                               {"Elapsed (min)", "720"},
                                               {"Time (m)", "720"},
                                               {"Zeit/h", "12"},
                                               {"Time (days)", "0.5"},
                                               {"時間(小時)", "12"},
                                               {"Time (hh:mm)", "12:00"},
                                               {"Time (mm:ss)", "720:00"}})
                QCOMPARE(rowsOf(fill("Every 5 s,of kiln,3\n%1,Temp (°F),Output\n%3,68,40\n%2,86,50\n", heading, end,
                                     QString(end).contains(':') ? "0:00" : "0")
                                    .toUtf8(),
                                {.columns = columns}),
                         "0 20 40; 43200 30 50");
            QCOMPARE(rowsOf("time;pv;mv\nmin;°F;%\n\n0;OPEN;30\n1;68;40\n", {.columns = columns}), "0 ? 30; 60 20 40");
            QCOMPARE(rowsOf("s,pv,mv\n0,68 °F,40\n60,86 °F,50\n", {.columns = columns}), "0 20 40; 60 30 50");
            QCOMPARE(rowsOf("Time (ms),pv,mv\n0,20,40\n1,30,50\n", {.times = TimeStyle::Minutes, .columns = columns}),
                     "0 20 40; 60 30 50");
            VERIFY_HAS(rowsOf("Time (10 ms),pv,mv\n0,20,40\n", {.columns = columns}), "\"Time (10 ms)\" is not clear");
            VERIFY_HAS(rowsOf("s,pv,Power (kW)\n0,20,4\n", {.columns = columns}), "is not in %");
            VERIFY_HAS(rowsOf("s,pv,Power\ns,°C,kW\n0,20,4\n", {.columns = columns}), "is not in %");
        }
    }

    void anOutputHasManyNames()
    {
        for (const char *name :
             {"PWM drive (percent)", "pwm", "SSR", "Relay on time (%)", "DutyCycle", "CV", "Control signal",
              "Actual power (%)", "Output A", "Heizleistung", "Load (pct)", "占空比", "加熱"})
            QCOMPARE(rowsOf(fill("s,Heater temp,Fan PWM,Humidity (%),Kiln temp,%1\n0,1,2,3,20,40\n", name).toUtf8()),
                     "0 20 40");
        QCOMPARE(rowsOf("s,pv,PWM (0-255)\n0,20,51\n1,20,0\n"), "0 20 20; 1 20 0");
        QCOMPARE(rowsOf("s,pv,Output (0-100 %)\n0,20,1\n"), "0 20 1");
        VERIFY_HAS(parseLog("s,pv,PWM\n0,20,51\n").value().notes.join(' '), "\"PWM\" is taken as %");
        VERIFY_HAS(rowsOf("s,pv,Humidity (%)\n0,20,51\n"), "No heading names");
    }

    void aTimeThatStartsAgainBeginsAFiringFiveHoursLater()
    {
        for (const char *text :
             {"s,pv,mv\n0,1,9\n60,2,9\n0,3,9\n60,4,9\n0,5,9\n60,6,9\n",
              "s,pv,mv\n60,6,9\n0,5,9\n60,4,9\n0,3,9\n60,2,9\n0,1,9\n",
              "min,pv,mv\n90,1,9\n91,2,9\n\nFiring 2\nmin,pv,mv\n1,3,9\n2,4,9\nFiring 3,,\n0,5,9\n1,6,9\n",
              "time,pv,mv\n0:00:00,1,9\n0:01:00,2,9\n0:00:00,3,9\n0:01:00,4,9\n0:00:00,5,9\n0:01:00,6,9\n",
              "Run,s,pv,mv\na,0,1,9\na,60,2,9\nb,50,3,9\nb,110,4,9\nc,100,5,9\nc,160,6,9\n"}) {
            QCOMPARE(rowsOf(text), "0 1 9; 60 2 9; 18060 3 9; 18120 4 9; 36120 5 9; 36180 6 9");
            VERIFY_HAS(parseLog(text).value().notes.join(' '), "read as 3 firings");
        }
        QCOMPARE(rowsOf("time,pv,mv\n0:00:00,1,9\n10:00:00,2,9\n20:00:00,3,9\n0:00:00,4,9\n0:01:00,5,9\n"),
                 "0 1 9; 36000 2 9; 72000 3 9; 90000 4 9; 90060 5 9");
    }

    void aTimeThatOnlyGoesBackIsRefused()
    {
        for (const char *times :
             {"0 10 20 0 40 50", "0 50 100 60 70", "12:58:00 12:59:00 12:59:30 1:00:00 1:01:00",
              "2026-10-25T02:30 2026-10-25T02:40 2026-10-25T02:59 2026-10-25T02:00 2026-10-25T02:01"}) {
            const QStringList cells = QString(times).split(' ');
            VERIFY_HAS(rowsOf(("time,pv,mv\n" + cells.join(",20,40\n") + ",20,40\n").toUtf8()),
                       fill("Line 5: Its time is out of order: \"%1\"", cells[3]));
        }
        VERIFY_HAS(rowsOf("s,pv,mv\n0,20,40\n9,20,40\nmin,pv,mv\n0,20,40\n1,20,40\n"),
                   "Line 4: The heading \"min,pv,mv\" has other");
        VERIFY_HAS(rowsOf("s,pv,mv\n0,20 °C,40\n9,70 °F,40\n"), "Line 3: It is in °F");
    }

    void everyRowIsKeptAsLogged()
    {
        const QByteArray text = "s,pv,sv,mv\n0,OPEN,25,\n1,3276.7,Err,-5\n1,-999,25,250\n2,9.9E+37,25,40\n3,,,\n";
        for (const QString &columns : {QString(), QString("time,pv,sv,mv")}) {
            const ReadLog read = parseLog(text, {.columns = columns}).value();
            QStringList rows;
            for (const furnace::LogRow &row : read.log)
                rows << QString("%1 %2 %3 %4").arg(row.seconds).arg(row.pv).arg(row.sv).arg(row.mv);
            QCOMPARE(rows.join("; "), "0 nan 25 nan; 1 3276.7 nan -5; 1 -999 25 250; 2 9.9e+37 25 40; 3 nan nan nan");
        }
    }

    void aMarkGroupsThousandsWhereAColumnProvesIt()
    {
        for (const char *text :
             {"ms;pv;mv\n2,000;994;40\n62,000;1004;50\n", "s;pv;mv\n1.000.000;994;40\n1.000.060;1004;50\n",
              "s,pv,mv\n940,994,40\n\"1,000\",\"1,004\",50\n", "s;pv;mv\n1.060;1.004;50\n1.000;994;40\n",
              "s;pv;mv\n1 000;994;40\n1\u00a0060;1\u202f004,0;50\n", "s;pv;mv\n1'000;994;40\n1'060;1'004.0;50\n",
              "time;pv;mv\n10:00:00;994 °C;40\n10:01:00;1.004 °C;50\n"})
            QCOMPARE(rowsOf(text), "0 994 40; 60 1004 50");
        QCOMPARE(rowsOf("s;pv;mv\n0;1,250;40\n60;21,500;50\n"), "0 1.3 40; 60 21.5 50");
        QCOMPARE(rowsOf("s,pv,mv\n0,99.5,40\n60,100,50\n120,1.000,50\n"), "0 99.5 40; 60 100 50; 120 1 50");
    }

    void whatIsOpenIsSettledByOptions()
    {
        VERIFY_HAS(rowsOf(kExport), "Line 3: Another station begins here");
        QCOMPARE(rowsOf(kExport, {.station = 1}), "0 20.5 40; 60 30 50");
        VERIFY_HAS(rowsOf(kExport, {.station = 2}), "A cooling output");
        VERIFY_HAS(rowsOf(kExport, {.unit = TemperatureUnit::Celsius, .station = 1}), "says that it is in °F");
        VERIFY_HAS(rowsOf("time,pv,mv\n1:00,20,40\n2:00,30,50\n"), "--times h:mm");
        QCOMPARE(rowsOf("time,pv,mv\n1:00,20,40\n2:00,30,50\n", {.times = TimeStyle::MinutesSeconds}),
                 "0 20 40; 60 30 50");
        VERIFY_HAS(rowsOf("time,pv,mv\n0.01,20,40\n0.02,30,50\n"), "too close for seconds");
        VERIFY_HAS(rowsOf("0,9,68,40\n60,9,86,50\n"), "--columns");
        QCOMPARE(
            rowsOf("0,9,68,40\n60,9,86,50\n", {.unit = TemperatureUnit::Fahrenheit, .columns = "time,ignore,pv,mv"}),
            "0 20 40; 60 30 50");
    }

    void aBadRowIsNamed()
    {
        QCOMPARE(rowsOf("s,pv,mv\n0,20,40\n1,UUU1,40\n2,,40\n3,2o.5,40\n"), "0 20 40; 1 ? 40; 2 ? 40; 3 ? 40");
        VERIFY_HAS(parseLog("s,pv,mv\n0,20,40\n#REF!,21,40\n2,err,40\n").value().notes.join(' '),
                   "left out: 2, the first in line 3");
        QCOMPARE(rowsOf("s,pv,mv\n０,２０.５,40\n"), "0 20.5 40");
        VERIFY_HAS(rowsOf("s,pv,mv\n0,20,40\n9,20,40\n5,20,40\n"), "Line 4: Its time is out of order");
        VERIFY_HAS(rowsOf("s,pv,mv\n0,20,5,40\n"), "Line 2: It has more cells than the heading");
        VERIFY_HAS(rowsOf("s,pv,mv\n0,20,40\nday 2,20,40\n"), "Line 3: \"day 2\" is not a time");
        VERIFY_HAS(rowsOf("s,pv,mv,valve position\n0,20,40,38\n"), "valve");
        VERIFY_HAS(rowsOf("s,pv,Power (kW)\n0,20,4\n"), "is not in %");
        VERIFY_HAS(rowsOf("s,pv,mv\n"), "No row has");
    }

    void damagedLogsAreReadInOrderOrRefused()
    {
        std::mt19937 random(3);
        for (int round = 0; round < 400; ++round) {
            QByteArray text = kExport;
            for (unsigned count = 1 + (random() % 6); count > 0; --count)
                text[qsizetype(random() % text.size())] = "0129,;:.-+\"\n\t TZe\xff"[random() % 18];
            const Result<ReadLog> read = parseLog(text, {.station = 1});
            QVERIFY(read ? std::ranges::is_sorted(read->log, {}, &furnace::LogRow::seconds)
                         : read.error().kind == ErrorKind::Input);
        }
    }
};

QTEST_GUILESS_MAIN(TestLogs)
#include "tst_logs.moc"
