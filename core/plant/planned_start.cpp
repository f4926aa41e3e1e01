#include "plant/planned_start.h"

#include "base/date.h"
#include "base/digest.h"
#include "base/text_file.h"
#include "plant/workspace.h"
#include "sharing/message_parts.h"

#include <QDir>
#include <QUuid>

namespace rampsoak {

namespace {

constexpr JsonFormat kPlanFormat{"rampsoak-planned-start", 1, 1 << 20};
constexpr JsonFormat kPlanNotesFormat{"rampsoak-planned-start-notes", 1, 1 << 20};
constexpr auto kNotesEnding = ".notes";
constexpr auto kClaimEnding = ".starting";
constexpr auto kCancelEnding = ".cancelled";

bool renameOver(const QString &from, const QString &to)
{
    std::error_code problem;
    std::filesystem::rename(QFile(from).filesystemFileName(), QFile(to).filesystemFileName(), problem);
    return !problem;
}

void addEngineNotes(PlannedStart &plan, const QString &file)
{
    const QJsonObject json = readJsonFile(file + kNotesEnding, kPlanNotesFormat).value_or(QJsonObject());
    if (json["id"] != plan.id)
        return;
    const JsonNode root(json);
    plan.bus = root["bus"].textOr({});
    plan.name = root["name"].textOr({});
    plan.boot = root["boot"].textOr({});
    plan.dueUptime = std::chrono::milliseconds(json["dueUptime"].toInteger());
    plan.engineUnit = unitIn(root["unit"]);
    plan.doubt = root["doubt"].textOr({});
}

QString stopMarkStem(const QString &line, int station)
{
    return fill("%1-%2-stop-", line, station);
}

} // namespace

history::PendingStart PlannedStart::pending(const QString &file) const
{
    return {at, minutes, recipe, labels.batch.value_or(QString()), user, doubt, file};
}

QString startTimeText(UtcTime time)
{
    const QDateTime date = toDateTime(time);
    return minuteText(date) + (date.time().second() == 0 ? QString() : date.toString(":ss"));
}

QString pendingText(const history::PendingStart &start)
{
    if (!start.doubt.isEmpty())
        return fill(Tr::tr("The start planned for %1 is blocked. %2 It is still planned: if that has passed by then, "
                           "the furnace heats by itself."),
                    startTimeText(start.at), start.doubt);
    return fill(Tr::tr("It will start %1 by itself at %2, as planned by %3."),
                start.recipe.isEmpty() ? Tr::tr("its program") : quoted(start.recipe), startTimeText(start.at),
                start.user);
}

QString noEngineText()
{
    return fill(Tr::tr("It stays planned, but is made only if an engine is running at its time, or within %1 min "
                       "after it."),
                kStartGrace.count());
}

QString planFileIn(const QString &dataFolder, const QString &lineKey, int station)
{
    return fill("%1/stations/%2-%3%4", dataFolder, lineKey, station, kPlanEnding);
}

Result<> savePlan(const QString &file, const PlannedStart &plan)
{
    const QJsonObject json{{"id", plan.id},
                           {"at", toDateTime(plan.at).toUTC().toString(Qt::ISODateWithMs)},
                           {"minutes", plan.minutes},
                           {"user", plan.user},
                           {"recipe", plan.recipe},
                           {"batch", plan.labels.batch.value_or(QString())},
                           {"operator", plan.labels.operatorName.value_or(QString())},
                           {"notes", plan.labels.notes.value_or(QString())},
                           {"line", plan.line},
                           {"port", plan.port},
                           {"station", plan.station},
                           {"model", plan.model},
                           {"unit", unitKey(plan.unit)},
                           {"timeUnit", plan.timeUnit ? QJsonValue(unitKey(*plan.timeUnit)) : QJsonValue()},
                           {"trustInferred", plan.trustInferred},
                           {"registers", sharing::registersJson(plan.registers)},
                           {"stopMarks", QJsonArray::fromStringList(plan.stopMarks)}};
    return saveDataFile(file, formatJson(json, kPlanFormat));
}

Result<> saveEngineNotes(const QString &file, const PlannedStart &plan)
{
    const auto due = std::chrono::floor<std::chrono::milliseconds>(plan.dueUptime.value_or(Duration()));
    return saveFile(file + kNotesEnding, formatJson({{"id", plan.id},
                                                     {"bus", plan.bus},
                                                     {"name", plan.name},
                                                     {"boot", plan.boot},
                                                     {"dueUptime", qint64(due.count())},
                                                     {"unit", unitKey(plan.engineUnit.value_or(plan.unit))},
                                                     {"doubt", plan.doubt}},
                                                    kPlanNotesFormat));
}

Result<PlannedStart> readPlan(const QString &file)
{
    RS_LET(json, readJsonFile(file, kPlanFormat));
    const JsonNode root(json);
    PlannedStart plan{
        .id = root["id"].text(),
        .at = UtcTime(std::chrono::milliseconds(root["at"].take(parseDate(root["at"].text())).toMSecsSinceEpoch())),
        .minutes = root["minutes"].number(),
        .user = root["user"].text(),
        .recipe = root["recipe"].textOr({}),
        .labels = {root["batch"].textOr({}), root["operator"].textOr({}), root["notes"].textOr({})},
        .line = root["line"].textOr({}),
        .port = root["port"].textOr({}),
        .station = root["station"].integer(1, kHighestStation),
        .model = root["model"].text(),
        .unit = unitIn(root["unit"]),
        .trustInferred = root["trustInferred"].flagOr(false),
        .registers = sharing::registersIn(root["registers"]),
        .stopMarks = sharing::textsIn(root["stopMarks"])};
    if (root["timeUnit"].exists())
        plan.timeUnit = root["timeUnit"].text() == unitKey(TimeUnit::Seconds) ? TimeUnit::Seconds : TimeUnit::Minutes;
    if (plan.registers.empty())
        root["registers"].reject(Tr::tr("Expected at least one."));
    RS_TRY(within(file, root.status()));
    addEngineNotes(plan, file);
    return plan;
}

QStringList planFilesIn(const QString &dataFolder)
{
    QStringList files;
    for (const QFileInfo &file : QDir(dataFolder + "/stations").entryInfoList({QString('*') + kPlanEnding}))
        files << file.absoluteFilePath();
    return files;
}

Result<bool> cancelPlan(const QString &file, const QString &user)
{
    if (!QFile::exists(file))
        return false;
    // The name goes first, so that an engine finds it as soon as it misses the plan. A full disk must not bar this.
    std::ignore = saveFile(file + kCancelEnding, user.toUtf8());
    if (QFile plan(file); plan.remove()) {
        std::ignore = saveFile(file + kNotesEnding, {}); // Saving syncs the folder, so no power cut brings it back.
        QFile::remove(file + kNotesEnding);
        return true;
    }
    QFile::remove(file + kCancelEnding);
    if (QFile::exists(file))
        return fail(ErrorKind::State,
                    fill(Tr::tr("The planned start is not cancelled, as %1 cannot be removed."), file));
    return fail(ErrorKind::State, Tr::tr("The planned start is being made just now."), Tr::tr("Stop the program."));
}

std::optional<Cancellation> takeCancellation(const QString &file)
{
    const QString path = file + kCancelEnding;
    if (!QFile::exists(path))
        return std::nullopt;
    const Cancellation done{readFile(path, 4096).value_or(QByteArray()), QFileInfo(path).lastModified()};
    return QFile::remove(path) ? std::optional(done) : std::nullopt;
}

Result<> claimPlan(const QString &file)
{
    if (renameOver(file, file + kClaimEnding))
        return {};
    return QFile::exists(file) ? fail(ErrorKind::State, fill(Tr::tr("%1 cannot be renamed."), file))
                               : fail(ErrorKind::Cancelled, Tr::tr("Cancelled."));
}

bool endClaim(const QString &file)
{
    return QFile::remove(file + kClaimEnding);
}

void dropPlan(const QString &file)
{
    QFile::remove(file);
    QFile::remove(file + kNotesEnding);
}

void leaveStopMark(const QString &line, int station)
{
    const QString path = lockFolder() + '/' + stopMarkStem(line, station) + shortDigest(systemUser().toUtf8(), 8);
    if (saveFile(path, QUuid::createUuid().toByteArray()))
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ReadGroup | QFile::ReadOther);
}

QStringList stopMarksOf(const QString &line, int station)
{
    QStringList marks;
    for (const QFileInfo &file :
         QDir(lockFolder()).entryInfoList({stopMarkStem(line, station) + "????????"}, QDir::Files | QDir::NoSymLinks))
        marks << shortDigest(readFile(file.filePath(), 256).value_or(QByteArray()), 16);
    return marks;
}

} // namespace rampsoak
