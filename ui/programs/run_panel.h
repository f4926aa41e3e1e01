// Run control of the selected station: start, pause, resume, stop, jump, and the countdown.
#pragma once

#include "common/job.h"

#include <QLineEdit>
#include <QSpinBox>

namespace rampsoak::ui {

class RunPanel : public QWidget
{
    Q_OBJECT

public:
    /// A stop has a bar of its own, as it may begin while other work is running.
    RunPanel(Plant &plant, JobBar &bar, JobBar &stopBar);

private:
    using Action = Work (RunPanel::*)(Target);
    QPushButton *buttonFor(const QString &text, const char *name, Action action);
    void refresh();
    Work start(Target target);
    Work pause(Target target) { return toggle(std::move(target), true); }
    Work resume(Target target) { return toggle(std::move(target), false); }
    Work toggle(Target target, bool pause);
    Work jump(Target target);
    Work setCountdown(Target target);
    Work stop(Target target);

    Plant &m_plant;
    JobBar &m_bar;
    JobBar &m_stopBar;
    Label *m_state = new Label;
    QSpinBox *m_segment = new QSpinBox;
    QLineEdit *m_countdown = new QLineEdit;
    QPushButton *m_start = buttonFor(tr("&Start…"), "start", &RunPanel::start);
    QPushButton *m_pause = buttonFor(tr("P&ause"), "pause", &RunPanel::pause);
    QPushButton *m_resume = buttonFor(tr("&Resume"), "resume", &RunPanel::resume);
    QPushButton *m_stop = buttonFor(tr("S&top…"), "stop", &RunPanel::stop);
    QPushButton *m_jump = buttonFor(tr("&Jump…"), "jump", &RunPanel::jump);
    QPushButton *m_setCountdown = buttonFor(tr("Set &countdown…"), "setCountdown", &RunPanel::setCountdown);
};

} // namespace rampsoak::ui
