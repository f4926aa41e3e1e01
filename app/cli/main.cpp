#include "commands.h"

#include "base/language.h"
#include "paper/fonts.h"

#include <QApplication>
#include <QTemporaryDir>
#include <span>

using namespace rampsoak;
using namespace rampsoak::cli;

namespace {

struct Command {
    Outcome (*run)(Context &) = nullptr;
    bool isLong = false; ///< Its steps are reported even where standard error is no terminal.
};

Command commandNamed(const QString &name)
{
    const QHash<QString, Command> commands{{"scan", {scanCommand, true}},
                                           {"ports list", {listPortsCommand}},
                                           {"ports use", {usePortCommand}},
                                           {"status", {statusCommand}},
                                           {"get", {getCommand}},
                                           {"set", {setCommand}},
                                           {"traits", {traitsCommand}},
                                           {"inspect", {inspectCommand, true}},
                                           {"trial", {trialCommand, true}},
                                           {"program write", {programWriteCommand, true}},
                                           {"run", {firingCommand, true}},
                                           {"program extend", {extendCommand}},
                                           {"program skip", {skipCommand}},
                                           {"map list", {listMapCommand}},
                                           {"map check", {checkMapCommand}},
                                           {"alarms list", {listAlarmsCommand}},
                                           {"alarms acknowledge", {acknowledgeCommand}},
                                           {"alarms replay", {replayAlarmsCommand}},
                                           {"label", {labelCommand}},
                                           {"letterhead", {letterheadCommand}},
                                           {"program read", {programReadCommand}},
                                           {"program list", {programListCommand}},
                                           {"program start", {startCommand}},
                                           {"program stop", {stopCommand}},
                                           {"program pause", {pauseCommand, true}},
                                           {"program resume", {pauseCommand, true}},
                                           {"program jump", {jumpCommand}},
                                           {"program select", {groupCommand}},
                                           {"program delete", {groupCommand}},
                                           {"recipe check", {recipeCheckCommand}},
                                           {"recipe convert", {recipeConvertCommand}},
                                           {"backup", {backupCommand, true}},
                                           {"backups list", {listBackupsCommand}},
                                           {"backups timeline", {timelineCommand}},
                                           {"backups schedule", {scheduleCommand}},
                                           {"backups reference", {referenceCommand}},
                                           {"diff", {diffCommand, true}},
                                           {"restore", {restoreCommand, true}},
                                           {"record", {recordCommand}},
                                           {"engine list", {listEnginesCommand}},
                                           {"engine stop", {stopEngineCommand}},
                                           {"engine run", {runEngineCommand}},
                                           {"alarms rules", {rulesCommand}},
                                           {"history export", {exportCommand, true}},
                                           {"history log", {logCommand}},
                                           {"history keep", {keepCommand}},
                                           {"furnace learn", {learnCommand}},
                                           {"furnace replay", {replayCommand}},
                                           {"furnace predict", {predictCommand}},
                                           {"furnace tune", {tuneCommand}},
                                           {"furnace show", {showFurnaceCommand}},
                                           {"furnace rating", {ratingCommand}},
                                           {"plans list", {listPlansCommand}},
                                           {"plans cancel", {cancelPlansCommand}},
                                           {"alerts list", {alertsCommand}},
                                           {"alerts set", {alertsCommand}},
                                           {"alerts secret", {alertsCommand}},
                                           {"alerts test", {testAlertsCommand}},
                                           {"page list", {pageCommand}},
                                           {"page set", {pageCommand}},
                                           {"page token", {pageCommand}},
                                           {"runs", {runsCommand}},
                                           {"report", {reportCommand}}};
    return name.startsWith("users ") ? Command{usersCommand} : commands.value(name);
}

Task<Result<Exit>> run(QStringList arguments)
{
    RS_CO_LET(language, chooseLanguage(arguments));
    installLanguage(language);
    if (qobject_cast<QApplication *>(QCoreApplication::instance()) != nullptr)
        ui::applyFontFor(language);
    RS_CO_LET(options, parseOptions(arguments));
    if (options.command == "help" || options.command == "version") {
        print(options.command == "help" ? helpText() : "rampsoak-cli " RAMPSOAK_VERSION);
        co_return Exit::Done;
    }
    RS_CO_LET(catalog, Catalog::withUserModels(modelFolderIn(options.dataFolder)));
    const Command command = commandNamed(options.command);
    Context context(options, catalog, consoleProgress(command.isLong));
    RS_CO_TRY(co_await context.signIn());
    if (!options.command.startsWith("recipe"))
        noteUnfinishedRestores(context);
    co_return co_await command.run(context);
}

Task<> runAndExit()
{
    const Result<Exit> outcome = co_await run(QCoreApplication::arguments());
    QCoreApplication::exit(static_cast<int>(outcome ? *outcome : report(outcome.error())));
}

} // namespace

int main(int argc, char *argv[])
{
    const bool draws = std::ranges::any_of(
        std::span(argv, argv + argc), [](std::string_view word) { return word == "report" || word == "letterhead"; });
#ifdef Q_OS_LINUX
    qputenv("QT_QPA_PLATFORM", "offscreen");
    std::optional<QTemporaryDir> runtime; // Outside a desktop session, as under cron, Qt would warn that there is none.
    if (draws && qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR"))
        qputenv("XDG_RUNTIME_DIR", QFile::encodeName(runtime.emplace().path()));
#endif
    const std::unique_ptr<QCoreApplication> application =
        draws ? std::make_unique<QApplication>(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
    QCoreApplication::setApplicationVersion(RAMPSOAK_VERSION);
    onMainThread([] { runAndExit(); });
    return QCoreApplication::exec();
}
