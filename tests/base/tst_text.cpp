#include "base/json_file.h"
#include "base/line.h"
#include "base/number.h"
#include "base/text_file.h"
#include "support/checks.h"

#include <QStringEncoder>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

constexpr JsonFormat kFormat{"thing", 2, 1000};

} // namespace

class TestText : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void fillsEachPlaceholderWithItsOwnValue()
    {
        QCOMPARE(fill("%3 and %1, 5 %", "a%2", "unused", 2.5), "2.5 and a%2, 5 %");
        QCOMPARE(fill("None", 1), "None");
        QTest::ignoreMessage(QtWarningMsg, "No value for %2 in: %1%2");
        QCOMPARE(fill("%1%2", 1), "1%2");
    }

    void readsNumbersAsPeopleTypeThem()
    {
        const std::vector<std::pair<QString, double>> cases{{"12", 12},          {" -12.5 ", -12.5},  {"12,5", 12.5},
                                                            {"1,250.5", 1250.5}, {"1.250,5", 1250.5}, {"1 250", 1250},
                                                            {"１２．５", 12.5},  {"−3", -3},          {".5", 0.5},
                                                            {"0,125", 0.125},    {"1e3", 1000}};
        for (const auto &[text, value] : cases)
            QCOMPARE(parseNumber(text).value_or(NAN), value);
        for (const char *text : {"", "nan", "inf", "0x10", "1,2,3", "12abc", "--1", "1e999", "1 2"})
            VERIFY_FAILS(Input, "not a number", parseNumber(text));
    }

    void neverGuessesAThousandsSeparator()
    {
        VERIFY_FAILS(Input, "could mean 1.25 or 1250", parseNumber("1,250"));
        QCOMPARE(parseNumber("1,250", QChar('.')).value(), 1250.0);
        QCOMPARE(parseNumber("1,250", QChar(',')).value(), 1.25);
    }

    void decodesEveryUnicodeEncoding()
    {
        using Encoding = QStringConverter::Encoding;
        for (const Encoding encoding : {Encoding::Utf8, Encoding::Utf16LE, Encoding::Utf16BE}) {
            for (const auto flag : {QStringConverter::Flag::WriteBom, QStringConverter::Flag::Default}) {
                const QByteArray bytes = QStringEncoder(encoding, flag)(u"target 窯 °C\r\nnext\rlast");
                QCOMPARE(decodeText(bytes).value(), "target 窯 °C\nnext\nlast");
            }
        }
        VERIFY_FAILS(Input, "Line 2",
                     decodeText("a\n\xB0"
                                "C"));
    }

    void namesWhatIsWrongWithAFile()
    {
        const Folder folder;
        VERIFY_FAILS(Input, "does not exist", readJsonFile(folder.filePath("none"), kFormat));
        VERIFY_FAILS(Input, "is a folder", readJsonFile(folder.path(), kFormat));
        VERIFY_FAILS(Input, "larger than", readJsonFile(folder.put("big", QByteArray(1001, ' ')), kFormat));
        VERIFY_FAILS(Input, "ine 2", parseJson("{\n\"a\": oops}", kFormat));
        VERIFY_FAILS(Input, "newer", parseJson(R"({"format": "thing", "version": 3})", kFormat));
        VERIFY_FAILS(Input, "other", parseJson(R"({"format": "other", "version": 1})", kFormat));
        QVERIFY(!parseJson(QString(100'000, '['), kFormat));
        VERIFY_FAILS(Input, "folder does not exist", saveFile(folder.filePath("no/such"), "x"));
    }

    void keepsUsersTextOutOfPlaceholders() { QCOMPARE(fill("%1 and %2", QString("50%2"), 7), "50%2 and 7"); }

    void readsStationLists()
    {
        QCOMPARE(parseStations("3, 1,5-7,6").value(), (std::vector{3, 1, 5, 6, 7}));
        for (const char *text : {"0", "256", "5-3", "", "1,,2", "a", "1-999999999999"})
            VERIFY_FAILS(Input, "1 to 255", parseStations(text));
    }

    void timesTheWire()
    {
        QCOMPARE(LineSettings(9600, LineFormat::N1).timeFor(96), 100ms);
        QCOMPARE(LineSettings(9600, LineFormat::E1).timeFor(96), 110ms);
        QCOMPARE(LineSettings(153600, LineFormat::N1).silence(), 1750us);
        QVERIFY(parseLineFormat("e81") == LineFormat::E1);
    }
};

QTEST_GUILESS_MAIN(TestText)
#include "tst_text.moc"
