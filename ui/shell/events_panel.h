// What has happened since the window was opened. It folds away at the bottom.
#pragma once

#include "live/plant.h"
#include "widgets/widgets.h"

namespace rampsoak::ui {

class EventsPanel : public Table
{
    Q_OBJECT

public:
    explicit EventsPanel(Plant &plant);

private:
    void add(const Happening &happening);
};

} // namespace rampsoak::ui
