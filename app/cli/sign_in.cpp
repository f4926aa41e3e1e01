// Who runs a command, and whether they may. An engine judges again whatever goes through it.
#include "context.h"

#include "engine/finding.h"
#include "engine/names.h"
#include "history/plant_log.h"
#include "import/library.h"

#include <QFileInfo>

namespace rampsoak::cli {

namespace {

bool isSameFolder(const QString &first, const QString &second)
{
    return engine::canonicalPathOf(first) == engine::canonicalPathOf(second);
}

/// Whatever is there, an operator may fire.
bool savesIntoLibrary(const Options &options)
{
    const QString path = options.command == "recipe convert" ? options.arguments.value(1) : options.output;
    return !path.isEmpty() && isSameFolder(QFileInfo(path).absolutePath(), libraryFolderOf(options.dataFolder));
}

/// What it changes does not always show in the command's name.
AccessLevel levelOf(const Options &options)
{
    if (savesIntoLibrary(options))
        return AccessLevel::Engineer;
    const QString &command = options.command;
    const bool changesLabels = options.labels() != history::LabelChange();
    const QHash<QString, bool> ofEngineers{
        {"traits", options.forget || options.timeUnit},
        {"letterhead", options.company || options.address || !options.logo.isEmpty()},
        {"restore", !options.dryRun && !options.checklist},
        {"furnace learn", options.output.isEmpty()},
        {"furnace rating", options.kilowatts || options.price || options.currency || options.cones || options.valve},
        {"users password", false}}; // One's own is for anybody to change.
    if (ofEngineers.contains(command))
        return ofEngineers[command] ? AccessLevel::Engineer : AccessLevel::Viewer;
    if (QStringList{"backups schedule", "backups reference", "alarms rules", "history keep"}.contains(command))
        return options.arguments.isEmpty() ? AccessLevel::Viewer : AccessLevel::Engineer;
    if (command == "label" || command == "report")
        return changesLabels ? options.labels().needs() : AccessLevel::Viewer;
    if (QStringList{"ports use", "set", "trial", "map check", "program delete", "alerts set", "alerts secret",
                    "alerts test", "page set", "page token", "users add", "users level", "users remove", "users idle",
                    "users off"}
            .contains(command))
        return AccessLevel::Engineer;
    const QStringList ofOperators{
        "run",          "program write",  "program start", "program pause",  "program resume",
        "program jump", "program extend", "program skip",  "program select", "alarms acknowledge",
        "alerts list",  "page list"};
    return ofOperators.contains(command) && !options.dryRun ? AccessLevel::Operator : AccessLevel::Viewer;
}

} // namespace

Task<std::vector<engine::Surveyed>> Context::engines()
{
    if (!m_engines)
        m_engines = co_await engine::surveyEngines();
    co_return std::vector(*m_engines);
}

Task<std::vector<engine::VisitPtr>> Context::enginesOfFolder()
{
    const std::vector<engine::Surveyed> all = co_await engines();
    std::vector<engine::VisitPtr> fitting;
    for (const engine::Surveyed &one : all) {
        if (one.visit && isSameFolder((*one.visit)->engine().state.dataFolder, options.dataFolder))
            fitting.push_back(*one.visit);
    }
    co_return fitting;
}

bool Context::concerns(const engine::Sighting &found) const
{
    if (isSameFolder(found.state.dataFolder, options.dataFolder) ||
        (options.command == "engine stop" && options.arguments.contains(QString::number(found.process))))
        return true;
    const Workspace chosen = workspace().value_or(Workspace());
    return (!chosen.buses.empty() &&
            found.state.plant == engine::plantKeyOf(chosen, options.workspace, options.dataFolder)) ||
           std::ranges::any_of(engine::linesOf(chosen, options.dataFolder),
                               [&](const QString &line) { return found.state.lines.contains(line); });
}

Task<Result<>> Context::signInAsUser()
{
    const std::vector<engine::Surveyed> all = co_await engines();
    std::vector<engine::VisitPtr> guarded;
    access::Gate own(options.dataFolder);
    bool needsOwn = own.standingOf({}).hasUsers;
    for (const engine::Surveyed &one : all) {
        if (one.visit && (*one.visit)->standing().hasUsers && concerns((*one.visit)->engine())) {
            guarded.push_back(*one.visit);
            needsOwn = needsOwn && !isSameFolder(guarded.back()->engine().state.dataFolder, options.dataFolder);
        }
    }
    if (guarded.empty() && !needsOwn)
        co_return fail(ErrorKind::Input, fill(Tr::tr("No users are set up in %1."), options.dataFolder),
                       Tr::tr("Leave out --user, or give --data-dir."));
    const QString given = qEnvironmentVariable("RAMPSOAK_PASSWORD");
    RS_CO_LET(password,
              given.isEmpty() ? readSecret(fill(Tr::tr("Password of %1:"), options.user)) : Result<QString>(given));

    Identity lowest;
    QStringList folders;
    const auto join = [&](const Identity &identity, const QString &folder) {
        lowest = {identity.name, std::min(lowest.level, identity.level), lowest.tickets + identity.tickets};
        folders << folder;
    };
    const engine::Wish wish = engine::SignIn{options.user, password};
    for (const engine::VisitPtr &visit : guarded) {
        RS_CO_TRY(co_await visit->askWithin(wish, engine::kLongestAnswer));
        join(visit->standing().identity, visit->engine().state.dataFolder);
    }
    if (needsOwn) {
        RS_CO_LET(ticket, own.signIn(options.user, password));
        join(own.standingOf({ticket}).identity, options.dataFolder);
    }
    m_identity = lowest;
    m_signedInAt = folders;
    co_return {};
}

Task<Result<>> Context::signIn()
{
    const access::Standing nobody = access::Gate(options.dataFolder).standingOf({});
    m_identity = nobody.identity;
    // Nothing may stand between a person and a stop, not even a question.
    const bool isStop = options.command == "program stop" || options.command == "plans cancel";
    if (!options.user.isEmpty() && (!isStop || !qEnvironmentVariableIsEmpty("RAMPSOAK_PASSWORD"))) {
        const Result<> signedIn = co_await signInAsUser();
        if (!signedIn && !isStop)
            co_return signedIn;
        if (!signedIn)
            warn("rampsoak-cli", signedIn.error().text());
    }
    Result<> allowed = m_identity.require(levelOf(options));
    if (!allowed)
        allowed.error().advice = nobody.problem;
    co_return allowed;
}

void Context::log(const QStringList &texts) const
{
    if (const Result<> logged = history::logEvents(options.dataFolder, texts, m_identity.actor()); !logged)
        warn("rampsoak-cli", logged.error().text());
}

} // namespace rampsoak::cli
