// Puts what the history holds into messages. docs/mqtt.md describes them, and consumers rely on it.
#pragma once

#include "history/log.h"
#include "history/reader.h"
#include "history/run.h"
#include "publish/message.h"
#include "publish/topics.h"

namespace rampsoak::publish {

enum class Presence : std::uint8_t { Online, Stopped, Lost };
Message statusMessage(const Topics &topics, Presence presence);

/// It lives for one reading of the history.
class Composer
{
public:
    Composer(const Topics &topics, history::Reader &reader);

    [[nodiscard]] const std::vector<history::SeriesInfo> &series() const { return m_series; }

    /// `place` tells apart the samples of one millisecond: 1 for the first, and 0 for a gap that has no sample.
    [[nodiscard]] Message sample(history::SeriesId series, const history::Sample &sample, int place) const;

    [[nodiscard]] Message raised(const history::Event &alarm) const;
    [[nodiscard]] Message cleared(const history::Event &alarm) const;
    [[nodiscard]] Message acknowledged(const history::Event &alarm) const;

    [[nodiscard]] Message started(const history::Run &run) const;
    /// `lostAt` is the end that was published for it.
    [[nodiscard]] Message resumed(const history::Run &run, history::Instant lostAt) const;
    [[nodiscard]] Message ended(const history::Run &run) const;

private:
    [[nodiscard]] const history::SeriesInfo *find(std::optional<history::SeriesId> series) const;
    [[nodiscard]] QString timeText(history::Instant time) const;
    [[nodiscard]] Message ofAlarm(const history::Event &alarm, const QString &event, history::Instant time,
                                  QJsonObject members) const;
    [[nodiscard]] Message ofRun(const history::Run &run, const QString &event, history::Instant time,
                                const QString &idEnd, QJsonObject members) const;
    [[nodiscard]] Message finish(const QString &type, const history::SeriesInfo *series, const QString &id,
                                 history::Instant time, QJsonObject members) const;

    const Topics &m_topics;
    const history::Timeline &m_timeline;
    std::vector<history::SeriesInfo> m_series;
};

} // namespace rampsoak::publish
