// Calm greys, light or dark. Colour is kept for PV, SV and MV, and for what is abnormal.
#pragma once

#include <QColor>

#include <cstdint>

namespace rampsoak::ui {

/// Ground is for text on any of the others.
enum class Ink : std::uint8_t { Pv, Sv, Mv, Trouble, Caution, Faint, Grid, Ground };

void applyTheme(bool dark);
/// For the theme in force.
QColor colour(Ink ink);

} // namespace rampsoak::ui
