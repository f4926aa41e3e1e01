// The alarms that are on or not acknowledged, above the log.
#pragma once

#include "alarms/log_view.h"
#include "alarms/open_alarms.h"
#include "widgets/job_bar.h"

#include <QTimer>

namespace rampsoak::ui {

class AlarmsPage : public QWidget
{
    Q_OBJECT

public:
    AlarmsPage(Plant &plant, OpenAlarms &alarms);

    static QString tabText(int unacknowledged);

private:
    void showOpen();
    void acknowledge(bool all);
    Task<> replayLog();
    Task<> chooseRetention();
    void showEvent(QShowEvent *event) override;

    Plant &m_plant;
    HistoryClient m_history;
    OpenAlarms &m_alarms;
    std::vector<OpenAlarm> m_open; ///< By row.
    Table *m_table = new Table({tr("Priority"), tr("Since"), tr("Station"), tr("State"), tr("Alarm")},
                               tr("No alarm is on or waiting to be acknowledged."));
    LogView *m_log;
    JobBar *m_bar = new JobBar;
    QPushButton *m_acknowledge = button(tr("&Acknowledge"), "acknowledge", [this] { acknowledge(false); });
    QPushButton *m_acknowledgeAll = button(tr("A&cknowledge all"), "acknowledgeAll", [this] { acknowledge(true); });
    QPushButton *m_rules = nullptr;
    QTimer m_timer;
};

} // namespace rampsoak::ui
