// Where an operator starts, follows, steers and stops the firing of one station.
#pragma once

#include "run/controls.h"
#include "run/firing_view.h"
#include "run/order_bar.h"
#include "run/readouts.h"
#include "run/run_buttons.h"
#include "runs/run_papers.h"

namespace rampsoak::ui {

class RunPage : public QWidget
{
    Q_OBJECT

public:
    explicit RunPage(Plant &plant);

    /// Makes it the next firing of the selected station.
    void offer(const Recipe &recipe);

private:
    QLayout *makeRunLine();
    QLayout *makeButtons();
    void refresh();
    void showRun();
    void showNext();
    void slowDown();
    Task<> actOnRun(Work (*action)(Plant &, JobBar &, HistoryClient &, RunAt));

    Plant &m_plant;
    JobBar *m_bar = new JobBar;
    JobBar *m_stopBar = new JobBar;
    Readouts *m_readouts;
    FiringView *m_view;
    OrderBar *m_order;
    Controls *m_controls;
    Label *m_run = new Label;
    Label *m_verdict = new Label;
    Label *m_warning = new Label({}, Ink::Caution);
    QComboBox *m_span = new QComboBox;
    Label *m_predicted = new Label({}, Ink::Pv);
    QPushButton *m_slow = button(tr("Slow them"), "slowDown", [this] { slowDown(); });
    QPushButton *m_labels = nullptr;
    QPushButton *m_certificate = nullptr;
    QPushButton *m_byHand = nullptr;
    std::optional<double> m_nextMinutes;
    std::optional<bool> m_wasRunning;
    std::optional<bool> m_neededControls;
};

} // namespace rampsoak::ui
