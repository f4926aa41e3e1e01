// The most urgent alarm that is not acknowledged, across the top of every page.
#pragma once

#include "alarms/open_alarms.h"
#include "widgets/widgets.h"

namespace rampsoak::ui {

class AlarmBanner : public QWidget
{
    Q_OBJECT

public:
    /// `sound` is checked while alarms are to be heard.
    AlarmBanner(OpenAlarms &alarms, QAction *sound);

Q_SIGNALS:
    void listWanted();

private:
    void refresh();
    void paintEvent(QPaintEvent *event) override;

    OpenAlarms &m_alarms;
    std::optional<OpenAlarm> m_shown;
    Label *m_priority = new Label({}, Ink::Ground);
    Label *m_text = new Label({}, Ink::Ground);
    QPushButton *m_list = button({}, "listAlarms", [this] { Q_EMIT listWanted(); });
    QPushButton *m_acknowledge;
    QTimer m_settle;
};

} // namespace rampsoak::ui
