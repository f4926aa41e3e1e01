#include "history/database.h"

#include "history/file_locks.h"
#include "history/network_share.h"

#include <QDir>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QStorageInfo>
#include <QThread>
#include <QUrl>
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

QString looksOf(const QString &path)
{
    QString looks;
    for (const char *ending : {"", "-wal", "-shm"}) {
        const QFileInfo file(path + ending);
        looks += fill("%1 %2 %3;", int(file.exists()), file.size(),
                      file.exists() ? file.lastModified().toMSecsSinceEpoch() : 0);
    }
    return looks;
}

bool isForLackOfRoom(const QSqlError &error, const QString &path)
{
    constexpr int kIoError = 10;
    constexpr int kFull = 13;
    constexpr int kCannotOpen = 14;
    constexpr qint64 kLeastRoom = 1 << 20;
    const int code = error.nativeErrorCode().toInt() & 0xFF;
    if (code != kCannotOpen)
        return code == kIoError || code == kFull;
    const QStorageInfo disk(nearestExisting(QFileInfo(path).absolutePath()));
    return disk.isValid() && !disk.isReadOnly() && disk.bytesTotal() > 0 && disk.bytesAvailable() < kLeastRoom;
}

} // namespace

QString historyPath(const QString &dataFolder, bool ofDemo)
{
    return dataFolder + (ofDemo ? "/history-demo.sqlite" : "/history.sqlite");
}

Result<> checkMayRead(const QString &path)
{
    const QFileInfo file(path);
    const QFileInfo folder(file.absolutePath());
    if ((folder.isDir() && !folder.isReadable()) || (file.exists() && !file.isReadable()))
        return fail(
            ErrorKind::Input, fill(Tr::tr("You have no permission to use the history in %1."), folder.filePath()),
            Tr::tr("For the service's, join its group (sudo adduser $USER rampsoak), then log out and in again."));
    return {};
}

Database::Database(QString path) : m_path(std::move(path)), m_connection(QUuid::createUuid().toString()) {}

Database::~Database()
{
    disconnect();
}

void Database::disconnect()
{
    m_prepared.clear();
    QSqlDatabase::database(m_connection, false).close();
    QSqlDatabase::removeDatabase(m_connection);
}

void Database::connect(const QString &name, const QString &options)
{
    protectFileLocks();
    disconnect();
    QSqlDatabase connection = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    connection.setDatabaseName(name);
    connection.setConnectOptions("QSQLITE_BUSY_TIMEOUT=10000" + options);
    if (!connection.open())
        reject(connection.lastError());
}

Result<std::unique_ptr<Database>> Database::open(const QString &path)
{
    std::unique_ptr<Database> database(new Database(path));
    RS_TRY(database->prepareFile());
    return database;
}

Result<std::unique_ptr<Database>> Database::openToRead(const QString &path)
{
    RS_TRY(checkMayRead(path));
    const QFileInfo file(path);
    if (!file.exists() || (file.isWritable() && QFileInfo(file.absolutePath()).isWritable())) {
        Result<std::unique_ptr<Database>> database = open(path);
        if (database || database.error().kind != ErrorKind::NoRoom || file.size() == 0)
            return database;
    }
    std::unique_ptr<Database> database(new Database(path));
    database->m_isReadOnly = true;
    RS_TRY(database->connectToRead());
    return database;
}

/// Left to itself, SQLite makes a log and its index beside the file. Where it cannot, it fails; where it can, they
/// would be ours and shut the file's owner out.
Result<> Database::connectToRead()
{
    const QString url = QUrl::fromLocalFile(QFileInfo(m_path).absoluteFilePath()).toString(QUrl::FullyEncoded);
    const QString options = ";QSQLITE_OPEN_READONLY;QSQLITE_OPEN_URI";
    const auto check = [this] {
        if (checkKind())
            reject(Tr::tr("Nothing has been recorded in it"));
    };
    const bool hasLog = QFileInfo(m_path + "-wal").size() > 0;
    m_unlockedAs.reset();
    if (QFileInfo::exists(m_path + "-wal") && QFileInfo::exists(m_path + "-shm")) { // It may be in use.
        connect(url, options);
        if (transact("BEGIN", check))
            return {};
    }
    m_unlockedAs = looksOf(m_path);
    const QString unlocked = QSysInfo::kernelType() == "winnt" ? "?vfs=win32-none" : "?vfs=unix-none";
    connect(url + (hasLog ? unlocked : "?immutable=1"), options);
    rows("PRAGMA locking_mode = EXCLUSIVE"); // The index of the log is then kept in memory.
    return transact("BEGIN", check);
}

Result<> Database::read(const std::function<void()> &work)
{
    if (m_unlockedAs && *m_unlockedAs != looksOf(m_path))
        RS_TRY(connectToRead());
    const Result<> outcome = transact("BEGIN", work);
    if (m_unlockedAs && *m_unlockedAs != looksOf(m_path))
        reject(Tr::tr("A recording began while it was being read; try again"));
    return m_problem.isEmpty() ? outcome : status();
}

Result<> Database::write(const std::function<void()> &work)
{
    if (!m_isReadOnly)
        return transact("BEGIN IMMEDIATE", work);
    reject(Tr::tr("It is open for reading only, so nothing was changed"));
    return status();
}

bool Database::checkKind()
{
    const bool isNew = value("SELECT count(*) FROM sqlite_master") == 0;
    if (!isNew && value("PRAGMA application_id") != kApplicationId)
        reject(Tr::tr("It is not a Rampsoak history"));
    else if (value("PRAGMA user_version").toInt() > kVersion)
        reject(Tr::tr("A newer Rampsoak wrote it; update Rampsoak to open it"));
    return isNew;
}

Result<> Database::prepareFile()
{
    QFileInfo(m_path).dir().mkpath(".");
    connect(QFileInfo(m_path).absoluteFilePath(), {});
    bool isNew = false;
    const auto inspect = [&] { isNew = checkKind(); };
    RS_TRY(read(inspect));
    // This one does not wait for another connection that is making the same file.
    for (int attempt = 0; attempt < 100 && isNew && value("PRAGMA journal_mode = WAL") != "wal"; ++attempt) {
        if (m_isOutOfRoom)
            return status();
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

void Database::reject(const QSqlError &error)
{
    if (m_problem.isEmpty())
        m_isOutOfRoom = isForLackOfRoom(error, m_path);
    reject(error.databaseText().isEmpty() ? error.text() : error.databaseText());
}

Result<> Database::status()
{
    if (m_problem.isEmpty())
        return {};
    return fail(std::exchange(m_isOutOfRoom, false) ? ErrorKind::NoRoom : ErrorKind::State,
                fill("%1: %2.", m_path, std::exchange(m_problem, {})));
}

Result<> Database::transact(const char *begin, const std::function<void()> &work)
{
    rows(begin);
    if (m_problem.isEmpty())
        work();
    rows("COMMIT");
    Result<> outcome = status();
    if (!outcome) {
        if (QSqlDatabase::database(m_connection, false).isOpen())
            rows("ROLLBACK"); // It fails where SQLite has rolled back by itself.
        std::ignore = status();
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
        reject(error);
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
