// A history and its cursor, which only one process at a time may publish from.
#pragma once

#include "base/process_lock.h"
#include "publish/backlog.h"

namespace rampsoak::publish {

/// It belongs to one thread.
class Outbox
{
public:
    Outbox(const QString &dataFolder, Topics topics, QDateTime switchedOn);

    /// Takes the lock, and opens what is not open. It fails as Busy while another process has the lock.
    Result<> open();

    /// These need it open. What is not marked as sent comes again.
    Result<std::vector<Due>> next(std::size_t most);
    void markSent(const Due &due) { due.advance(m_cursor.value()); }

    /// Writes the cursor, if it has moved.
    Result<> save();

private:
    Result<> takeLock();
    Result<> loadCursor();

    Topics m_topics;
    QDateTime m_switchedOn;
    QString m_historyPath;
    QString m_cursorPath;
    ProcessLock m_lock{m_cursorPath};
    std::optional<history::Reader> m_reader;
    std::optional<Cursor> m_cursor;
    std::optional<Cursor> m_saved;
    std::optional<qint64> m_emptyAt; ///< The file's data version when nothing was due.
};

} // namespace rampsoak::publish
