// Run control of the selected station: start, pause, resume, jump and stop.
#pragma once

#include "common/job.h"

#include <QComboBox>
#include <QGroupBox>
#include <QSpinBox>

namespace rampsoak::ui {

class RunPanel : public QGroupBox
{
    Q_OBJECT

public:
    /// A stop has a bar of its own, as it may begin while other work is running.
    RunPanel(Plant &plant, JobBar &bar, JobBar &stopBar);

private:
    void refresh();
    void launch(const std::function<Work(const Target &)> &work, JobBar &bar);
    Work start(Target target);
    Work pause(Target target, bool pause);
    Work jump(Target target, int segment);
    Work stop(Target target);

    Plant &m_plant;
    JobBar &m_bar;
    JobBar &m_stopBar;
    Label *m_state = new Label;
    QComboBox *m_startMode = new QComboBox;
    QSpinBox *m_segment = new QSpinBox;
    QPushButton *m_start;
    QPushButton *m_pause;
    QPushButton *m_resume;
    QPushButton *m_jump;
    QPushButton *m_stop;
    ModelPtr m_model;
};

} // namespace rampsoak::ui
