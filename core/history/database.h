// One connection to a history file, for the thread that opens it.
#pragma once

#include "base/error.h"
#include "watch/sample.h"

#include <QVariant>

#include <functional>
#include <map>
#include <memory>

class QSqlError;
class QSqlQuery;

namespace rampsoak::history {

using Row = QVariantList;

/// The demo plant has a file of its own.
QString historyPath(const QString &dataFolder, bool ofDemo);

/// Fails if this user may not look at the file or into its folder. The file need not exist.
Result<> checkMayRead(const QString &path);

inline QVariant sql(SeriesId series)
{
    return static_cast<int>(series);
}

/// A statement that fails yields no rows, and the transaction that it is in fails as a whole.
class Database
{
public:
    /// Makes the file if there is none. Refuses one of another kind or a newer version, and leaves it as it is.
    static Result<std::unique_ptr<Database>> open(const QString &path);
    /// As open() where the file may be written. Otherwise it is opened for reading only, and nothing is made beside it.
    static Result<std::unique_ptr<Database>> openToRead(const QString &path);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// All that `work` reads is from one moment.
    Result<> read(const std::function<void()> &work);
    Result<> write(const std::function<void()> &work);

    /// `statement` is a literal, and users' text goes in `values` only.
    std::vector<Row> rows(const char *statement, const Row &values = {});
    /// The first column of the first row; null if there is none.
    QVariant value(const char *statement, const Row &values = {});
    qint64 setting(const QString &name)
    {
        return value("SELECT value FROM setting WHERE name = ?", {name}).toLongLong();
    }
    void set(const QString &name, qint64 number)
    {
        rows("INSERT OR REPLACE INTO setting VALUES (?, ?)", {name, number});
    }
    void reject(const QString &problem);

private:
    explicit Database(QString path);
    Result<> transact(const char *begin, const std::function<void()> &work);
    void connect(const QString &name, const QString &options);
    void disconnect();
    void reject(const QSqlError &error);
    /// Yields whether the file is still empty.
    bool checkKind();
    Result<> prepareFile();
    Result<> connectToRead();
    Result<> status();

    QString m_path;
    QString m_connection;
    std::map<const char *, std::unique_ptr<QSqlQuery>> m_prepared;
    QString m_problem;
    bool m_isOutOfRoom = false;
    bool m_isReadOnly = false;
    /// How the files looked, where they are read with no lock. They are opened again when that changes.
    std::optional<QString> m_unlockedAs;
};

} // namespace rampsoak::history
