// The panel in plain words: the item on display, and what the keys do now.
#pragma once

#include "panel/menu.h"

namespace rampsoak {

struct Explanation {
    QString title;
    QString text;
    QStringList keys; ///< Such as "▲ start".
};

Explanation explain(const Menu &menu, const Status &station);

/// Where an item is on the real panel, and which keys lead there.
QString placeOnPanel(const Model &model, const Parameter &parameter);
QString placeOnPanel(const Model &model, const PanelItem &item);

} // namespace rampsoak
