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

    void aMarkGroupsThousandsWhereAColumnProvesIt()
    {
        for (const char *text :
             {"s,pv,mv\n940,994,40\n\"1,000\",\"1,004\",50\n", "s;pv;mv\n1.060;1.004;50\n1.000;994;40\n",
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
