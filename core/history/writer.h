// Puts entries in a history file, a batch in one transaction.
#pragma once

#include "watch/entry.h"

#include <deque>

namespace rampsoak::history {

class Writer
{
public:
    /// The file is opened at the first batch.
    explicit Writer(QString path) : m_path(std::move(path)) {}

    /// All of them or none. Yields what the user should be told.
    Result<std::vector<Notice>> store(const std::deque<Entry> &entries);

private:
    /// What a failed transaction must not change.
    struct State {
        std::optional<Instant> base; ///< From uptime to the timeline.
        Instant ahead = 0;
        Instant placedAt = 0;
        Instant sealedAt = 0;
        std::optional<Instant> purgedAt;
        std::map<std::shared_ptr<const Source>, SeriesId> series;
    };

    void storeAll(const std::deque<Entry> &entries);
    Instant place(const Moment &moment);
    SeriesId seriesOf(const std::shared_ptr<const Source> &source);
    void put(const Entry &entry, SeriesId series, Instant time);
    void closeLeftovers(SeriesId series);
    void putAlarm(const AlarmChange &change, const Source &source, SeriesId series, Instant time);
    void putAudit(const Entry &entry, const Audit &audit, SeriesId series, Instant time);

    QString m_path;
    std::unique_ptr<Database> m_database;
    State m_state;
    std::vector<Notice> m_notices;
};

} // namespace rampsoak::history
