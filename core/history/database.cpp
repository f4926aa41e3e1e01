#include "history/database.h"

#include <QDir>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QThread>
#include <QUuid>

namespace rampsoak::history {

namespace {

constexpr int kVersion = 1;
constexpr int kApplicationId = 0x526d536b;

constexpr std::array kSchema{
    "CREATE TABLE setting (name TEXT PRIMARY KEY, value INTEGER NOT NULL)",
    "CREATE TABLE clock (time INTEGER PRIMARY KEY, ahead INTEGER NOT NULL)",
    "CREATE TABLE series (id INTEGER PRIMARY KEY, line TEXT, station INTEGER, unit TEXT, bus TEXT, name TEXT, "
    "writes INTEGER NOT NULL DEFAULT 0, channels INTEGER NOT NULL DEFAULT 0, UNIQUE (line, station, unit))",
    "CREATE TABLE tail (id INTEGER PRIMARY KEY, series INTEGER, data BLOB)",
    "CREATE TABLE block (series INTEGER, level INTEGER, start INTEGER, data BLOB, UNIQUE (series, level, start))",
    "CREATE TABLE damaged (series INTEGER, level INTEGER, start INTEGER, data BLOB)",
    "CREATE TABLE event (id INTEGER PRIMARY KEY, time INTEGER, series INTEGER, kind TEXT, subject TEXT, text TEXT, "
    "user TEXT, old TEXT, new TEXT, outcome TEXT, ended INTEGER, acknowledged INTEGER)",
    "CREATE INDEX eventByTime ON event (time)",
    "CREATE INDEX eventByKind ON event (kind, time, series, ended)",
    "CREATE INDEX openAlarm ON event (series) WHERE kind = 'alarm' AND (ended IS NULL OR acknowledged IS NULL)",
    "CREATE TABLE recipe (series INTEGER, steps TEXT, name TEXT, tolerance REAL, UNIQUE (series, steps))",
    "CREATE TABLE run (id INTEGER PRIMARY KEY AUTOINCREMENT, series INTEGER, started INTEGER, seen INTEGER, reached "
    "REAL, "
    "startSeen INTEGER, position REAL, program TEXT, ending TEXT, recipe TEXT, tolerance REAL, batch TEXT, notes TEXT)",
    "CREATE INDEX runBySeries ON run (series, id)",
    "PRAGMA application_id = 0x526d536b",
    "PRAGMA user_version = 1"};

} // namespace

QString historyPath(const QString &dataFolder, bool ofDemo)
{
    return dataFolder + (ofDemo ? "/history-demo.sqlite" : "/history.sqlite");
}

Database::Database(QString path) : m_path(std::move(path)), m_connection(QUuid::createUuid().toString()) {}

Database::~Database()
{
    m_prepared.clear();
    QSqlDatabase::database(m_connection, false).close();
    QSqlDatabase::removeDatabase(m_connection);
}

Result<std::unique_ptr<Database>> Database::open(const QString &path)
{
    std::unique_ptr<Database> database(new Database(path));
    RS_TRY(database->prepareFile());
    return database;
}

Result<> Database::prepareFile()
{
    QFileInfo(m_path).dir().mkpath(".");
    QSqlDatabase connection = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    connection.setDatabaseName(QFileInfo(m_path).absoluteFilePath());
    connection.setConnectOptions("QSQLITE_BUSY_TIMEOUT=10000");
    if (!connection.open())
        reject(connection.lastError().text());
    bool isNew = false;
    const auto inspect = [&] {
        isNew = value("SELECT count(*) FROM sqlite_master") == 0;
        if (!isNew && value("PRAGMA application_id") != kApplicationId)
            reject(Tr::tr("It is not a Rampsoak history"));
        else if (value("PRAGMA user_version").toInt() > kVersion)
            reject(Tr::tr("A newer Rampsoak wrote it; update Rampsoak to open it"));
    };
    RS_TRY(read(inspect));
    // This one does not wait for another connection that is making the same file.
    for (int attempt = 0; attempt < 100 && isNew && value("PRAGMA journal_mode = WAL") != "wal"; ++attempt) {
        m_problem.clear();
        QThread::msleep(10);
    }
    rows("PRAGMA synchronous = FULL"); // So that a power cut loses no more than a crash does.
    rows("PRAGMA journal_size_limit = 16777216");
    if (!isNew)
        return status();
    return write([&] {
        inspect();
        for (std::size_t index = 0; isNew && index < kSchema.size(); ++index)
            rows(kSchema.at(index));
    });
}

void Database::reject(const QString &problem)
{
    if (m_problem.isEmpty())
        m_problem = problem;
}

Result<> Database::status()
{
    if (m_problem.isEmpty())
        return {};
    return fail(ErrorKind::State, fill("%1: %2.", m_path, std::exchange(m_problem, {})));
}

Result<> Database::transact(const char *begin, const std::function<void()> &work)
{
    rows(begin);
    if (m_problem.isEmpty())
        work();
    rows("COMMIT");
    Result<> outcome = status();
    if (!outcome) {
        rows("ROLLBACK"); // It fails where SQLite has rolled back by itself.
        m_problem.clear();
    }
    return outcome;
}

std::vector<Row> Database::rows(const char *statement, const Row &values)
{
    std::vector<Row> found;
    if (!m_problem.isEmpty())
        return found;
    std::unique_ptr<QSqlQuery> &query = m_prepared[statement];
    bool isReady = query != nullptr;
    if (!isReady) {
        query = std::make_unique<QSqlQuery>(QSqlDatabase::database(m_connection, false));
        query->setForwardOnly(true);
        isReady = query->prepare(statement);
    }
    for (int index = 0; index < values.size(); ++index)
        query->bindValue(index, values[index].typeId() == QMetaType::QString && values[index].toString().isNull()
                                    ? QString("")
                                    : values[index]);
    if (isReady && query->exec()) {
        for (const int columns = query->record().count(); query->next();) {
            Row &row = found.emplace_back();
            for (int column = 0; column < columns; ++column)
                row << query->value(column);
        }
    }
    if (const QSqlError error = query->lastError(); error.isValid()) {
        reject(error.databaseText().isEmpty() ? error.text() : error.databaseText());
        query.reset();
        return {};
    }
    query->finish();
    return found;
}

QVariant Database::value(const char *statement, const Row &values)
{
    const std::vector<Row> found = rows(statement, values);
    return found.empty() || found.front().front().isNull() ? QVariant() : found.front().front();
}

} // namespace rampsoak::history
