#include "panel/face.h"

#include "panel/seven_segment.h"

#include <QPainter>

namespace rampsoak::ui {

namespace {

// An instrument looks the same in a light room and a dark one, so these do not follow the theme.
constexpr QRgb kRed = 0xff4033;
constexpr QRgb kGreen = 0x3ee86a;
constexpr QRgb kAmber = 0xffb62e;
constexpr QRgb kPrint = 0xd5d9dd;
constexpr QRgb kUnlit = 0x2a2c2f;
constexpr QRectF kGlass(16, 16, 268, 200);
constexpr QRectF kLampRow(20, 180, 260, 32);
constexpr QRectF kKeyRow(16, 226, 268, 38);

void drawLabel(QPainter &painter, const QRectF &area, const QString &text, int size, int alignment = Qt::AlignCenter,
               const QColor &ink = kPrint)
{
    QFont font = painter.font();
    font.setPixelSize(size);
    font.setBold(true);
    font.setHintingPreference(QFont::PreferNoHinting);
    painter.setFont(font);
    painter.setPen(ink);
    painter.drawText(area, alignment, text);
}

void drawPlate(QPainter &painter, const QRectF &area, double radius, const QColor &top, const QColor &bottom)
{
    QLinearGradient shade(area.topLeft(), area.bottomLeft());
    shade.setStops({{0, top}, {1, bottom}});
    painter.setPen(QPen(Qt::black, 1));
    painter.setBrush(shade);
    painter.drawRoundedRect(area, radius, radius);
}

void drawDisplays(QPainter &painter, const PanelDesign &design, const FaceState &state, bool isBlinkDark)
{
    const PanelDisplay shown = state.display.value_or(PanelDisplay{"----", "----", "----"});
    const auto light = [&](QRgb rgb) { return QColor(state.display ? rgb : 0x70757b); };
    const bool hasWindow = design.hasOutputWindow;
    drawLabel(painter, {24, 40, 30, 16}, "PV", 14, Qt::AlignLeft);
    drawDigits(painter, {62, 40, 212, hasWindow ? 60.0 : 66.0}, shown.upper, light(kRed),
               shown.isFault && isBlinkDark ? ~0U : 0);
    drawLabel(painter, {24, hasWindow ? 108.0 : 114.0, 30, 16}, "SV", 14, Qt::AlignLeft);
    drawDigits(painter, hasWindow ? QRectF(134, 107, 140, 39) : QRectF(118, 114, 156, 44), shown.lower, light(kGreen),
               isBlinkDark ? shown.blinking : 0);
    if (hasWindow) {
        drawLabel(painter, {24, 153, 30, 16}, "MV", 14, Qt::AlignLeft);
        drawDigits(painter, {190, 153, 84, 23}, shown.window, light(kAmber));
    }
}

void drawOutputBar(QPainter &painter, std::optional<double> output)
{
    constexpr int kSteps = 10;
    drawLabel(painter, {24, 165, 56, 10}, "OUTPUT", 9, Qt::AlignLeft | Qt::AlignVCenter);
    painter.setPen(Qt::NoPen);
    for (int step = 0; step < kSteps; ++step) {
        painter.setBrush(QColor(output > step * 100.0 / kSteps ? kGreen : kUnlit));
        painter.drawRoundedRect(QRectF(80 + (step * 19.6), 166, 17, 8), 1.5, 1.5);
    }
}

void drawLamp(QPainter &painter, const QRectF &area, const LampDesign &design, Lamp lamp, bool isBlinkDark)
{
    const QRectF bulb(area.center().x() - 9, area.top() + 3, 18, 12);
    const bool lit = lamp.state == Lamp::On || (lamp.state == Lamp::Flashing && !isBlinkDark);
    const QRgb light = design.kind == LampDesign::Alarm ? kRed : design.kind == LampDesign::Output ? kGreen : kAmber;
    painter.setPen(lamp.state == Lamp::Unknown ? QPen(QColor(0x8b9096), 0.8, Qt::DotLine) : QPen(Qt::NoPen));
    painter.setBrush(lamp.state == Lamp::Unknown ? QBrush() : QBrush(QColor(lit ? light : kUnlit)));
    painter.drawRoundedRect(bulb, 3, 3);
    if (lamp.state == Lamp::Unknown)
        drawLabel(painter, bulb, "?", 9);
    drawLabel(painter, area.adjusted(-4, 17, 4, 0), design.name + (lamp.isWorkedOut ? "*" : ""), 9, Qt::AlignHCenter);
}

void drawKey(QPainter &painter, QRectF area, Key key, const FaceMotion &motion)
{
    const bool down = motion.down.contains(key);
    area.translate(0, down ? 1.5 : 0);
    drawPlate(painter, area, 6, QColor(down ? 0x7f8892 : 0xe3e6ea), QColor(down ? 0x9aa3ad : 0xa9b0b8));
    painter.setPen(Qt::NoPen);
    if (key == Key::Set && motion.longPress) {
        painter.setBrush(QColor(kAmber));
        painter.drawRect(QRectF(area.left() + 4, area.bottom() - 8, (area.width() - 8) * *motion.longPress, 4));
    }
    const QColor ink(0x1b1e21);
    if (key == Key::Set || key == Key::Mode) {
        drawLabel(painter, area, gestureText(static_cast<Gesture>(key)), 14, Qt::AlignCenter, ink);
        return;
    }
    QTransform turn = QTransform::fromTranslate(area.center().x(), area.center().y());
    turn.rotate(key == Key::Up ? 0 : key == Key::Down ? 180 : -90);
    painter.setBrush(ink);
    painter.drawPolygon(turn.map(QPolygonF(QList<QPointF>{{0, -8}, {9, 7}, {-9, 7}})));
}

QRectF cellOf(const QRectF &row, std::size_t index, std::size_t count)
{
    const double width = row.width() / double(count);
    return {row.left() + (double(index) * width), row.top(), width, row.height()};
}

} // namespace

QRectF keyRect(const PanelDesign &design, std::size_t index)
{
    return cellOf(kKeyRow, index, design.keys.size()).adjusted(3, 0, -3, 0);
}

QRectF lampRect(const PanelDesign &design, std::size_t index)
{
    return cellOf(kLampRow, index, design.lamps.size());
}

void drawFace(QPainter &painter, const PanelDesign &design, const FaceState &state, const FaceMotion &motion)
{
    painter.setRenderHint(QPainter::Antialiasing);
    drawPlate(painter, {3, 3, kFaceSide - 6, kFaceSide - 6}, 10, QColor(0x454a50), QColor(0x2b2e33));
    drawPlate(painter, kGlass, 5, QColor(0x0b0c0d), QColor(0x121315));
    drawDisplays(painter, design, state, motion.isBlinkDark);
    if (design.hasOutputBar)
        drawOutputBar(painter, state.output);
    for (std::size_t index = 0; index < design.lamps.size(); ++index)
        drawLamp(painter, lampRect(design, index), design.lamps[index],
                 index < state.lamps.size() ? state.lamps[index] : Lamp(), motion.isBlinkDark);
    for (std::size_t index = 0; index < design.keys.size(); ++index)
        drawKey(painter, keyRect(design, index), design.keys[index], motion);
    drawLabel(painter, {20, 270, 260, 22}, design.label, 14, Qt::AlignLeft | Qt::AlignVCenter);
    drawLabel(painter, {20, 270, 260, 22}, Tr::tr("* worked out   ? unknown"), 10, Qt::AlignRight | Qt::AlignVCenter,
              QColor(0xaab0b7));
    if (!state.banner.isEmpty()) {
        const QRectF strip(kGlass.topLeft(), QSizeF(kGlass.width(), 20));
        drawPlate(painter, strip, 5, QColor(0xd42b20), QColor(0xb3261e));
        drawLabel(painter, strip, state.banner.toUpper(), 13, Qt::AlignCenter, Qt::white);
    }
}

} // namespace rampsoak::ui
