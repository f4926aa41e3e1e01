#include "recipe/recipe_csv.h"
#include "support/checks.h"

#include <QStringEncoder>

#include <random>

using namespace rampsoak;
using namespace rampsoak::testing;

namespace {

QByteArray utf16(const QString &text)
{
    return QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(text);
}

} // namespace

class TestRecipeCsv : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsAsSaved_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char *name, const QByteArray &bytes) { QTest::newRow(name) << bytes; };
        add("clean", "target,minutes,output_limit\n600.5,30,100\n1200,0.5,80\n");
        add("mark, CRLF, no end", "\xEF\xBB\xBFtarget,minutes,output_limit\r\n600.5,30,100\r\n1200,0.5,80");
        add("decimal comma", "Target;Minutes;Output Limit\n600,5;30;100\n1200;0,5;80\n");
        add("quoted decimal comma", "\"target\",\"minutes\",\"output_limit\"\n\"600,5\",30,100\n1200,\"0,5\",80\n");
        add("thousands", "target;minutes;output_limit\n600,5;30;100\n1.200;0,5;80\n");
        add("unicode text", utf16("target\tminutes\toutput_limit\r\n600.5\t30\t100\r\n1200\t0.5\t80\r\n"));
        add("title and blanks",
            "Gl\xFChen, 2\n\n,,\nTARGET,MINUTES,OUTPUT_LIMIT,,\n600.5,30,100,,\n\n1200,0.5,80\n,,\n");
        add("order, percent, default", " minutes , output-limit , target\n30,,600.5\n0.5,80 %,1200\n");
        add("notes",
            "sep=;\nstep;target;minutes;output_limit;note\n1;600.5;30;100;\"up; \"\"fast\"\"\nthen\"\n2;1200;0.5;80\n");
    }

    void readsAsSaved()
    {
        QFETCH(const QByteArray, bytes);
        const Result<Recipe> recipe = readRecipeFile(Folder().put("r.csv", bytes));
        VERIFY_OK(recipe);
        QCOMPARE(formatRecipeCsv(*recipe), "target,minutes,output_limit\n600.5,30,100\n1200,0.5,80\n");
    }

    void namesTheCauseAndThePlace()
    {
        const std::vector<std::pair<QString, QString>> cases{
            {"", "empty"},
            {"100,10\n", "No line names the columns"},
            {"target,minutes\n", "no step"},
            {"target,minutes\n100,10\nhot,10\n", "Line 3, target: \"hot\" is not a number"},
            {"target,minutes\n100\n", "Line 2, minutes: The cell is empty"},
            {"target,minutes\n100,-1\n", "negative"},
            {"target,minutes\n100,5,10\n", "decimal comma"},
            {"target;minutes\n1,200;10\n", "could mean 1.2 or 1200"},
            {"target,minutes,output_limit\n100,5,101\n", "0 to 100"},
            {"target,minutes,outptu_limit\n100,5,50\n", "name it output_limit"},
            {"target,minutes,Target\n100,5,50\n", "two columns"},
            {"target,minutes\n\"100,5\n", "Line 2 opens a quote"},
            {"target,minutes\n" + QString("1,1\n").repeated(1001), "limit is 1000"}};
        for (const auto &[text, message] : cases)
            VERIFY_FAILS(Input, message, parseRecipeCsv(text));
    }

    void theExamplesRead()
    {
        const QFileInfoList files = QDir(RAMPSOAK_SOURCE "/resources/recipes").entryInfoList({"*.csv"});
        QVERIFY(!files.isEmpty());
        for (const QFileInfo &file : files)
            VERIFY_OK(readRecipeFile(file.filePath()));
    }

    void mangledTextGivesStepsInRangeOrAnError()
    {
        std::mt19937 random(1);
        const QString letters = ",;\t\"\n.-e% 0912#";
        for (int round = 0; round < 2000; ++round) {
            QString text = "target,minutes,output_limit\n600.5,30,100\n1200,0.5,80\n";
            for (int edit = 0; edit < 3; ++edit)
                text.replace(qsizetype(random() % text.size()), qsizetype(random() % 2),
                             letters[qsizetype(random() % letters.size())]);
            const Result<Recipe> recipe = parseRecipeCsv(text);
            QVERIFY(recipe ? !recipe->steps.empty() : !recipe.error().what.isEmpty());
            for (const Step &step : recipe.value_or(Recipe()).steps)
                QVERIFY(std::isfinite(step.target) && step.minutes >= 0 && step.outputLimit >= 0 &&
                        step.outputLimit <= 100);
        }
    }
};

QTEST_GUILESS_MAIN(TestRecipeCsv)
#include "tst_recipe_csv.moc"
