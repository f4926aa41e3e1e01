// The front of a controller: where its parts are on a square, and how they are drawn.
#pragma once

#include "panel/lamps.h"
#include "panel/menu.h"

#include <QRectF>

class QPainter;

namespace rampsoak::ui {

/// The side of the square, in the units of every rectangle here.
inline constexpr double kFaceSide = 300;

struct FaceState {
    std::optional<PanelDisplay> display; ///< Nothing where there is no reading.
    std::vector<Lamp> lamps;
    std::optional<double> output; ///< In percent.
    QString banner;               ///< What is wrong, across the top.
};

/// What changes from moment to moment.
struct FaceMotion {
    bool isBlinkDark = false;
    std::set<Key> down;
    std::optional<double> longPress;
};

QRectF keyRect(const PanelDesign &design, std::size_t index);
/// With its name.
QRectF lampRect(const PanelDesign &design, std::size_t index);

void drawFace(QPainter &painter, const PanelDesign &design, const FaceState &state, const FaceMotion &motion);

} // namespace rampsoak::ui
