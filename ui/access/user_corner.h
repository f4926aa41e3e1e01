// Says who is signed in, and signs them out once the window has been idle. It is hidden while no users are set up.
#pragma once

#include "live/plant.h"
#include "widgets/widgets.h"

namespace rampsoak::ui {

class UserCorner : public QWidget
{
    Q_OBJECT

public:
    explicit UserCorner(Plant &plant);

    /// Signs in, or out.
    void toggle();

private:
    void refresh();
    void checkIdle();
    bool eventFilter(QObject *watched, QEvent *event) override;

    Plant &m_plant;
    Label *m_who = new Label;
    QToolButton *m_toggle = new QToolButton;
    SystemClock m_clock; ///< Its uptime counts a sleep of the computer too.
    Duration m_usedAt{};
    QTimer m_timer;
};

} // namespace rampsoak::ui
