// Keeps the computer awake while a furnace fires or a start is planned, and sends a last alert when the watching ends
// all the same. For the main thread.
#pragma once

#include "alerts/alerter.h"
#include "platform/wakefulness.h"

namespace rampsoak::engine {

class Vigil
{
public:
    Vigil(QString dataFolder, alerts::Alerter &alerter, history::NoticeSink notices);

    /// Twice a second, with the titles of the real stations that fire, and their planned starts.
    void follow(const QStringList &firing, const QStringList &starts);
    /// The engine is about to end. It waits a few seconds at most for the alert to go.
    void end();

private:
    void sendLastAlert(const QString &cause, const std::shared_ptr<void> &token);
    void showRefusal(const QString &refusal);

    QString m_dataFolder;
    alerts::Alerter &m_alerter;
    history::NoticeSink m_notices;
    QStringList m_firing;
    QStringList m_starts;
    platform::Wakefulness m_wakefulness;
};

} // namespace rampsoak::engine
