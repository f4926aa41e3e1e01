// Serves one channel: it follows the settings, sends what is due, tries again, and raises an alarm while it fails.
#pragma once

#include "alerts/deferred.h"
#include "alerts/news.h"
#include "alerts/sending.h"
#include "base/process_lock.h"
#include "watch/entry.h"

namespace rampsoak::alerts {

inline constexpr Duration kBetweenAlarmMessages = 30s;
inline constexpr Duration kBetweenMessages = 5s;
inline constexpr Duration kFirstRetry = 5s;
inline constexpr Duration kLongestRetry = 5min;
/// One failure may be a server's hiccup.
inline constexpr int kFailuresForAlarm = 2;
/// Greylisting puts a recipient off for about this long.
inline constexpr Duration kDeferralForAlarm = 5min;
inline constexpr std::size_t kMostDeferred = 200;

/// A run's certificate as a PDF. Empty where it cannot be made.
using Certifier = std::function<QByteArray(qint64 run, bool ofDemo, const Progress &)>;

/// For one thread, which it holds up for as long as a server takes.
class Courier
{
public:
    Courier(QString dataFolder, Channel channel, Certifier certifier, history::NoticeSink notices, Progress progress);

    /// For an alarm that is not in the history.
    void addUrgent(const QString &text) { m_urgent << text; }
    /// The next work() sends at once, however lately it has sent or failed.
    void hurry() { m_next.at = {}; }
    /// Call it about once a second. It sends at most one message.
    void work(const Moment &now);

private:
    struct Source {
        std::optional<history::Reader> reader;
        std::optional<Bookmark> bookmark;
    };

    struct Retry {
        int failures = 0;
        Duration at{};

        void putOff(Duration now) { at = now + std::min(kLongestRetry, kFirstRetry * (1 << std::min(failures++, 10))); }
    };

    void followSettings();
    Result<Due> findIn(bool ofDemo, const Moment &now);
    void keep(bool ofDemo, const Bookmark &bookmark);
    bool deliver(Alert alert, const Moment &now);
    Result<Refusals> sendWithCertificate(Alert alert, const Envelope &envelope);
    void noteRefusals(const Alert &alert, const Envelope &envelope, const Refusals &refusals, const Moment &now);
    void retryDeferred(const Moment &now);
    void dropDeferred(const std::function<bool(const Deferred &)> &isDropped);
    void showRefused(const std::map<QString, QString> &refused);
    void showTrouble(const QString &subject, const QString &label, const QString &text,
                     AlarmPriority priority = AlarmPriority::High);
    [[nodiscard]] QString deferredPath() const;
    [[nodiscard]] QString bookmarkPath(bool ofDemo) const;
    [[nodiscard]] QString subject() const;

    QString m_dataFolder;
    Channel m_channel;
    Certifier m_certifier;
    history::NoticeSink m_notices;
    Progress m_progress;
    ProcessLock m_turn; ///< Of several engines on one data folder, one sends.
    QString m_stamp;
    Settings m_settings;
    std::array<Source, 2> m_sources; ///< The real plant's, and the demo's.
    QStringList m_urgent;
    std::pair<qint64, QByteArray> m_certificate; ///< Of the run that is being tried.
    /// Of the alerts that have failed, by title. An alert with another title has news, which a mailbox must not take
    /// for a second copy.
    std::map<QString, Envelope> m_envelopes;
    std::vector<Deferred> m_deferred;
    std::map<QString, Retry> m_retries;   ///< By recipient.
    std::map<QString, QString> m_refused; ///< Why, by recipient.
    Retry m_next;
    Duration m_nextAlarms{};
    std::map<QString, bool> m_showsTrouble; ///< By subject, as the history has it.
};

} // namespace rampsoak::alerts
