// Makes alarms heard: each new one once, and an urgent one again and again until it is acknowledged.
#pragma once

#include "alarms/open_alarms.h"

#include <QElapsedTimer>
#include <QProcess>

namespace rampsoak::ui {

class AlarmSound : public QObject
{
    Q_OBJECT

public:
    AlarmSound(Plant &plant, const OpenAlarms &alarms);
    ~AlarmSound() override;

    void setOn(bool isOn) { m_isOn = isOn; }
    /// Also while it is off, so that a user can try the speakers.
    void play();

Q_SIGNALS:
    void sounded();
    /// No player made it, so there was at most the system's beep.
    void unheard();

private:
    void repeatIfDue();
    void tryNextPlayer();

    const OpenAlarms &m_alarms;
    bool m_isOn = true;
    QElapsedTimer m_sincePlayed;
    QTimer m_timer;
    std::vector<QStringList> m_players; ///< Those that are left to try for this sound.
    QProcess m_process;
};

} // namespace rampsoak::ui
