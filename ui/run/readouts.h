// The selected station in figures and words: PV, SV and MV, what it is doing, when it finishes, and what is abnormal.
#pragma once

#include "live/last_run.h"
#include "live/plant.h"
#include "widgets/widgets.h"

#include <QProgressBar>

namespace rampsoak::ui {

class Readouts : public QWidget
{
    Q_OBJECT

public:
    explicit Readouts(Plant &plant);

    /// `last` is null unless the history has a run of the station. `next` is in minutes of the clock.
    void refresh(const LastRun *last, std::optional<double> next);

private:
    struct Readout {
        Role role;
        Ink ink;
        Label *value = new Label;
    };

    static QLayout *makeFigure(Label *caption, Label *value, double size);
    void showWords(const FiringWords &words, const LiveStation &station);
    void showTroubles(const LiveStation &station);

    Plant &m_plant;
    std::array<Readout, 3> m_readouts{{{Role::Pv, Ink::Pv}, {Role::Sv, Ink::Sv}, {Role::Mv, Ink::Mv}}};
    Label *m_finishCaption = new Label({}, Ink::Faint);
    Label *m_finish = new Label;
    Label *m_doing = new Label;
    Label *m_step = new Label({}, Ink::Faint);
    Label *m_remarks = new Label({}, Ink::Faint);
    Label *m_troubles = new Label;
    QProgressBar *m_progress = new QProgressBar;
};

} // namespace rampsoak::ui
