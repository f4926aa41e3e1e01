// Keeps the computer from sleeping, and warns when it sleeps or shuts down all the same. The screen may still blank.
#pragma once

#include <QString>
#include <QThread>

#include <functional>
#include <memory>

namespace rampsoak::platform {

class SleepInhibitor;

/// For the main thread, which it does not block. The listener is called from that thread's event loop.
class Wakefulness
{
public:
    struct Listener {
        /// Why the computer cannot be kept awake, in a whole translated sentence with the system's own words and what
        /// to do; empty once it can be, or need not be.
        std::function<void(const QString &refusal)> refused;
        /// The computer is about to sleep or to shut down, though there is a reason to keep it awake. It waits, for a
        /// few seconds at most, until the token is dropped.
        std::function<void(std::shared_ptr<void> token)> sleeping;
    };

    /// What was refused is asked for again after this many calls of keepAwake(), which is a minute.
    static constexpr int kCallsPerRetry = 120;

    explicit Wakefulness(Listener listener);
    ~Wakefulness();
    Q_DISABLE_COPY_MOVE(Wakefulness)

    /// Called twice a second. Keeps the computer awake, with this reason shown to people; an empty one lets it sleep.
    /// Cheap when nothing changes.
    void keepAwake(const QString &reason);

private:
    Listener m_listener;
    QString m_reason;
    QString m_refusal;
    int m_calls = 0;
    /// Connecting to a bus blocks, and so does making Windows wait.
    QThread m_thread;
    /// Lives in that thread, and ends with it.
    SleepInhibitor *m_inhibitor;
};

} // namespace rampsoak::platform
