#include "widgets/theme.h"

#include "widgets/flat_style.h"

#include <QApplication>
#include <QPalette>

#include <array>

namespace rampsoak::ui {

void applyTheme(bool dark)
{
    if (dynamic_cast<FlatStyle *>(QApplication::style()) == nullptr)
        QApplication::setStyle(new FlatStyle);
    const auto pick = [dark](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    QPalette palette(pick(0xffffff, 0x383c42), pick(0xf3f4f6, 0x282b30));
    const QColor text = pick(0x1d2125, 0xe4e6e8);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, pick(0x989da3, 0x7b8087));
    }
    palette.setColor(QPalette::Mid, pick(0xc3c8ce, 0x555a62));
    palette.setColor(QPalette::Base, pick(0xffffff, 0x1f2226));
    palette.setColor(QPalette::AlternateBase, pick(0xf6f7f8, 0x26292d));
    palette.setColor(QPalette::PlaceholderText, pick(0x7a8087, 0x8d939a));
    palette.setColor(QPalette::Highlight, pick(0xd5dee9, 0x44556a));
    palette.setColor(QPalette::HighlightedText, text);
    QApplication::setPalette(palette);
}

QColor colour(Ink ink)
{
    constexpr std::array<QRgb, 8> kOnLight{0x1459b8, 0x17784a, 0x8650b0, 0xb3261e,
                                           0x8f5600, 0x666c73, 0xdee1e5, 0xffffff};
    constexpr std::array<QRgb, 8> kOnDark{0x78b0ff, 0x62cf98, 0xc79cf0, 0xff8a80,
                                          0xf2b94f, 0xb1b7be, 0x3d4148, 0x1f2226};
    const bool dark = QApplication::palette().color(QPalette::Base).lightnessF() < 0.5F;
    return {(dark ? kOnDark : kOnLight).at(static_cast<std::size_t>(ink))};
}

} // namespace rampsoak::ui
