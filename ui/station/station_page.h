// One station at a glance: PV, SV and MV, what it is doing, its trend, and a way to change SV.
#pragma once

#include "common/job.h"
#include "trend/trend_view.h"

#include <QComboBox>
#include <QElapsedTimer>
#include <QLineEdit>

namespace rampsoak::ui {

class StationPage : public QWidget
{
    Q_OBJECT

public:
    explicit StationPage(Plant &plant);

private:
    struct Readout {
        Role role;
        Ink ink;
        Label *value = new Label;
    };

    QWidget *makeCard(const Readout &readout, const QString &caption);
    QWidget *makeFacts();
    void refresh();
    void drawTrend();
    void setSv();

    Plant &m_plant;
    std::array<Readout, 3> m_readouts{{{Role::Pv, Ink::Pv}, {Role::Sv, Ink::Sv}, {Role::Mv, Ink::Mv}}};
    Label *m_mode = new Label;
    Label *m_program = new Label;
    Label *m_alarms = new Label;
    QLineEdit *m_sv = new QLineEdit;
    Label *m_svHint = new Label({}, Ink::Faint);
    QPushButton *m_setSv;
    QComboBox *m_span = new QComboBox;
    JobBar *m_bar = new JobBar;
    TrendView *m_trend = new TrendView;
    QElapsedTimer m_sinceDrawn;
};

} // namespace rampsoak::ui
