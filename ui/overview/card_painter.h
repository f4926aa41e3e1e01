// Draws a station's card at any size.
#pragma once

#include "overview/card.h"

#include <QStyleOption>

namespace rampsoak::ui {

/// The sparkline is the last ten minutes of `trend`.
void drawCard(QPainter &painter, const QStyleOption &option, const Card &card, const Series &trend);
/// With its name, PV and one line, as large as they go, to be read across a room.
void drawWallCard(QPainter &painter, const QStyleOption &option, const Card &card);

} // namespace rampsoak::ui
