// What the window says of its engine: a line while all is well, and a banner while it is not.
#pragma once

#include "live/plant.h"
#include "widgets/widgets.h"

#include <QFrame>

namespace rampsoak::ui {

/// Who records, and where to.
Label *makeEngineLine(Plant &plant);

/// Of all buses together.
Label *makeHealthLine(Plant &plant);

/// It cannot be dismissed, and goes by itself once an engine is heard again.
class EngineBanner : public QFrame
{
    Q_OBJECT

public:
    explicit EngineBanner(Plant &plant);

private:
    Task<> start();
    Task<> kill();
    void refresh();

    Plant &m_plant;
    Label *m_text = new Label({}, Ink::Trouble);
    QPushButton *m_start = button(tr("Start recording"), "startEngine", [this] { start(); });
    QPushButton *m_kill = button(tr("End it…"), "killEngine", [this] { kill(); });
};

} // namespace rampsoak::ui
