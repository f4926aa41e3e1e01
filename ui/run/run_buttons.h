// Start, Later, Hold, +10 min, Skip and Stop, for the selected station.
#pragma once

#include "run/run_actions.h"

namespace rampsoak::ui {

class RunButtons : public QWidget
{
    Q_OBJECT

public:
    using Action = std::function<Work(Target)>;

    /// A stop has a bar of its own, as it may begin while other work is running.
    RunButtons(Plant &plant, JobBar &bar, JobBar &stopBar, const Action &start, const Action &startLater = {});

    /// Whether the selected station can be written to just now.
    [[nodiscard]] bool isFree() const;
    /// Clears both bars first. For all but a stop, it asks for a sign-in where that takes one.
    void launch(const Action &action, JobBar &bar);
    [[nodiscard]] QPushButton *holdButton() const { return m_pause; }

private:
    QPushButton *makeButton(const QString &text, const char *name, const QString &icon, const Action &action,
                            JobBar &bar);
    void refresh();

    Plant &m_plant;
    JobBar &m_bar;
    JobBar &m_stopBar;
    QPushButton *m_start;
    QPushButton *m_later;
    QPushButton *m_pause;
    QPushButton *m_resume;
    QPushButton *m_extend;
    QPushButton *m_skip;
    QPushButton *m_stop;
};

} // namespace rampsoak::ui
