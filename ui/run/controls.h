// Plain controls for the selected station: SV, automatic or manual with MV, and the auto-tune.
#pragma once

#include "live/job.h"

#include <QLineEdit>

namespace rampsoak::ui {

class Controls : public QWidget
{
    Q_OBJECT

public:
    Controls(Plant &plant, JobBar &bar);

private:
    void refresh();
    void showSv(const Status &status, bool free);
    void showTuning(const Status &status, bool free);
    void setTyped(Role role, const QLineEdit &field);
    /// For a register that is 0 or 1.
    void toggle(Role role);
    Work startTuning(Target target, QString name);

    Plant &m_plant;
    JobBar &m_bar;
    QLineEdit *m_sv = new QLineEdit;
    QLineEdit *m_mv = new QLineEdit;
    Label *m_svHint = new Label({}, Ink::Faint);
    Label *m_mvHint = new Label({}, Ink::Faint);
    Label *m_tuning = new Label;
    QPushButton *m_setSv = button(tr("Set SV…"), "setSv", [this] { setTyped(Role::Sv, *m_sv); });
    QPushButton *m_setMv = button(tr("Set MV…"), "setMv", [this] { setTyped(Role::Mv, *m_mv); });
    QPushButton *m_mode = button(tr("To &manual…"), "mode", [this] { toggle(Role::Mode); });
    QPushButton *m_tune = button(tr("&Auto-tune…"), "tune", [this] { toggle(Role::AutoTune); });
};

} // namespace rampsoak::ui
