#include "publish/outbox.h"

#include <QDir>

namespace rampsoak::publish {

Outbox::Outbox(const QString &dataFolder, Topics topics, QDateTime switchedOn)
    : m_topics(std::move(topics)), m_switchedOn(std::move(switchedOn)),
      m_historyPath(history::historyPath(dataFolder, m_topics.isDemo())),
      m_cursorPath(cursorPath(dataFolder, m_topics.isDemo()))
{}

Result<> Outbox::takeLock()
{
    if (m_lock.isHeld())
        return {};
    const QDir folder = QFileInfo(m_cursorPath).dir();
    folder.mkpath(".");
    const ProcessLock::Outcome outcome = m_lock.take();
    if (outcome == ProcessLock::Outcome::Taken)
        return {};
    if (outcome == ProcessLock::Outcome::Busy)
        return fail(ErrorKind::Busy,
                    fill(Tr::tr("Another Rampsoak is publishing the history in %1 to MQTT."), folder.path()),
                    Tr::tr("This one takes over when that one ends."));
    return fail(ErrorKind::State,
                fill(Tr::tr("Nothing is published to MQTT, as no lock file can be made in %1."), folder.path()),
                Tr::tr("Check the folder's permissions, and the disk's free room."));
}

Result<> Outbox::loadCursor()
{
    if (QFileInfo::exists(m_cursorPath)) {
        const Result<Cursor> kept = readCursor(m_cursorPath);
        if (!kept)
            return fail(ErrorKind::State, fill(Tr::tr("Nothing is published to MQTT. %1"), kept.error().text()),
                        Tr::tr("If you delete that file, publishing begins anew, without what was missed."));
        m_saved = *kept;
    }
    RS_LET(cursor, m_reader->read([&] {
        return m_saved && !isBeyondHistory(*m_reader, *m_saved) ? *m_saved : cursorFrom(*m_reader, m_switchedOn);
    }));
    m_cursor = std::move(cursor);
    return {};
}

Result<> Outbox::open()
{
    RS_TRY(takeLock());
    if (!m_reader) {
        Result<history::Reader> reader = history::Reader::open(m_historyPath);
        if (!reader)
            return fail(ErrorKind::State, fill(Tr::tr("Nothing is published to MQTT. %1"), reader.error().text()));
        m_reader.emplace(std::move(*reader));
        m_emptyAt.reset();
    }
    return m_cursor ? Result<>() : loadCursor();
}

Result<std::vector<Due>> Outbox::next(std::size_t most)
{
    // After a failed statement every row seems to be gone, so the search works on a copy.
    Cursor cursor = m_cursor.value();
    qint64 version = 0;
    Result<std::vector<Due>> due = m_reader->read([&] {
        version = m_reader->database().value("PRAGMA data_version").toLongLong();
        return version == m_emptyAt ? std::vector<Due>() : nextDue(*m_reader, m_topics, cursor, most);
    });
    if (!due) {
        m_reader.reset();
        return fail(ErrorKind::State, fill(Tr::tr("Nothing is published to MQTT. %1"), due.error().text()));
    }
    m_cursor = std::move(cursor);
    if (due->empty())
        m_emptyAt = version;
    return due;
}

Result<> Outbox::save()
{
    if (!m_cursor || m_cursor == m_saved)
        return {};
    RS_TRY(saveCursor(m_cursorPath, *m_cursor));
    m_saved = m_cursor;
    return {};
}

} // namespace rampsoak::publish
