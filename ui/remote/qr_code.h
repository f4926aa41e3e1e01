// A text as a QR code, by libqrencode.
#pragma once

#include <QImage>

namespace rampsoak::ui {

/// Black on white whatever the theme, with its quiet margin, and a pixel for each module. Null if the text is too long.
QImage qrCodeOf(const QString &text);

} // namespace rampsoak::ui
