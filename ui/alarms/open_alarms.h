// The alarms that are on or not acknowledged, for the banner, the sound and the Alarms page. No widgets.
#pragma once

#include "live/plant.h"

namespace rampsoak::ui {

struct OpenAlarm {
    bool ofDemo = false;
    history::Event event;
    QString source;
    QDateTime since;

    [[nodiscard]] AlarmPriority priority() const { return event.priority.value_or(AlarmPriority::High); }
    [[nodiscard]] std::pair<bool, qint64> key() const { return {ofDemo, event.id}; }
    bool operator==(const OpenAlarm &) const = default;
};

/// Real alarms are there whatever is selected, and the demo plant's only while it is.
class OpenAlarms : public QObject
{
    Q_OBJECT

public:
    explicit OpenAlarms(Plant &plant);

    /// The most urgent first.
    [[nodiscard]] const std::vector<OpenAlarm> &all() const { return m_all; }
    [[nodiscard]] int unacknowledged() const;
    /// Why the history cannot be read; empty while it can.
    [[nodiscard]] const QString &problem() const { return m_problem; }
    /// It asks for a sign-in, over `parent`, where that takes one.
    Task<> acknowledge(std::vector<OpenAlarm> alarms, QWidget *parent);

Q_SIGNALS:
    void changed();
    void refused(const rampsoak::Error &error);

private:
    void refresh();
    void gather(const QString &problem);

    Plant &m_plant;
    std::optional<HistoryClient> m_history;
    int m_asked = 0;
    std::map<bool, std::vector<OpenAlarm>> m_byFile;
    std::vector<OpenAlarm> m_all;
    QString m_problem;
    QTimer m_timer;
};

} // namespace rampsoak::ui
