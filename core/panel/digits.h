// Values and names as four seven-segment digits show them.
#pragma once

#include "model/values.h"

namespace rampsoak {

inline constexpr int kPanelDigits = 4;

/// What DP asks for on a temperature, and what the register has on anything else; fewer where the number would not fit.
int panelDecimals(const Values &values, const Parameter &parameter, double value);
/// "25.0", or "025.0" with `padded`. Dashes if it does not fit.
QString panelNumber(double value, int decimals, bool padded = false);
/// A number or the panel's word for a choice. Dashes while it is not known.
QString panelText(const Values &values, const Parameter &parameter);

/// The lit segments of one digit: a to g in bits 0 to 6, clockwise from the top with the middle last; the point in
/// bit 7.
using Glyph = std::uint8_t;
inline constexpr Glyph kDecimalPoint = 0x80;
/// Set to the right. A point joins the digit before it.
std::array<Glyph, kPanelDigits> glyphsOf(const QString &text);

} // namespace rampsoak
