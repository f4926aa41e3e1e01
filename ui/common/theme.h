// Calm greys, light or dark. Colour is kept for PV, SV and MV, and for what is abnormal.
#pragma once

#include "base/language.h"

#include <QColor>

namespace rampsoak::ui {

enum class Ink : std::uint8_t { Pv, Sv, Mv, Trouble, Caution, Faint, Grid };

void applyTheme(bool dark);
/// One character is drawn differently from region to region, and the system would choose by its own language.
void applyFontFor(Language language);
/// For the theme in force.
QColor colour(Ink ink);

} // namespace rampsoak::ui
