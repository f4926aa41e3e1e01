// Run control by the controller's own terms: the buttons, a jump to any segment, and the countdown.
#pragma once

#include "run/run_buttons.h"

#include <QLineEdit>
#include <QSpinBox>

namespace rampsoak::ui {

class RunPanel : public QWidget
{
    Q_OBJECT

public:
    RunPanel(Plant &plant, JobBar &bar, JobBar &stopBar);

private:
    void refresh();
    Work setCountdown(const Target &target);

    Plant &m_plant;
    JobBar &m_bar;
    RunButtons *m_buttons;
    Label *m_state = new Label;
    QSpinBox *m_segment = new QSpinBox;
    QLineEdit *m_countdown = new QLineEdit;
    QPushButton *m_jump;
    QPushButton *m_setCountdown;
};

} // namespace rampsoak::ui
