#include "overview/card_painter.h"

#include "widgets/widgets.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace rampsoak::ui {

namespace {

constexpr history::Instant kSparkSpan = 10 * history::kMinute;
/// A card is this many lines high, and its text grows with it.
constexpr double kLines = 6.6;

/// Yields the width that it took.
double drawText(QPainter &painter, const QRectF &area, int alignment, const QString &text, const QColor &ink,
                double size, bool bold = false)
{
    QFont font = painter.font();
    font.setPixelSize(qRound(size));
    font.setBold(bold);
    painter.setFont(font);
    painter.setPen(ink);
    const QString fitting = QFontMetricsF(font).elidedText(text, Qt::ElideRight, area.width());
    painter.drawText(area, alignment | Qt::AlignVCenter | Qt::TextSingleLine, fitting);
    return QFontMetricsF(font).horizontalAdvance(fitting);
}

void drawSparkline(QPainter &painter, const QRectF &area, const Series &trend)
{
    const history::Instant end = QDateTime::currentMSecsSinceEpoch();
    const history::Instant span =
        std::clamp(trend.samples().empty() ? 0 : end - trend.samples().front().time, kSparkSpan / 10, kSparkSpan);
    const double now = double(end) / history::kSecond;
    const double seconds = double(span) / history::kSecond;
    const Plotted plotted = trend.plot({end - span, end}, int(area.width() / 2));
    const auto [lowest, highest] = axisAround(plotted.temperatures());
    painter.save();
    painter.setClipRect(area);
    QColor shade = colour(Ink::Trouble);
    shade.setAlpha(70);
    for (const history::Period &outage : plotted.traces[history::Pv].outages) { // Many are too short to break a line.
        const double width = std::max(2.0, area.width() * double(outage.length()) / double(span));
        const double right = area.right() - (area.width() * double(end - outage.to) / double(span));
        painter.fillRect(QRectF(right - width, area.top(), width, area.height()), shade);
    }
    for (const int index : {1, 0}) {
        const history::Trace &curve = plotted.traces.at(index);
        QPainterPath path;
        for (qsizetype point = 0; point < curve.seconds.size(); ++point) {
            const QPointF at(area.right() - (area.width() * (now - curve.seconds[point]) / seconds),
                             area.bottom() - (area.height() * (curve.values[point] - lowest) / (highest - lowest)));
            if (std::isnan(curve.values[point]))
                continue;
            if (point == 0 || std::isnan(curve.values[point - 1]))
                path.moveTo(at);
            else
                path.lineTo(at);
        }
        painter.strokePath(path, index == 0 ? QPen(colour(Ink::Pv), 1.5) : QPen(colour(Ink::Sv), 1, Qt::DashLine));
    }
    painter.restore();
}

void drawFrame(QPainter &painter, const QStyleOption &option, const QRectF &area, const Card &card, double bandTop)
{
    QPainterPath outline;
    outline.addRoundedRect(area, 5, 5);
    painter.fillPath(outline, option.palette.base());
    const QColor ink = colour(card.level == Card::Trouble ? Ink::Trouble : Ink::Caution);
    if (card.level != Card::Normal) {
        QPainterPath band;
        band.addRect(QRectF(QPointF(area.left(), bandTop), area.bottomRight()));
        painter.fillPath(outline.intersected(band), ink);
    }
    QPen edge(card.level == Card::Normal ? option.palette.color(QPalette::Mid) : ink,
              card.level == Card::Trouble ? 3 : 1);
    painter.strokePath(outline, edge);
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter.setPen(QPen(option.palette.text(), 1.5,
                            option.state.testFlag(QStyle::State_HasFocus) ? Qt::SolidLine : Qt::DotLine));
        painter.drawRoundedRect(area.adjusted(-3, -3, 3, 3), 7, 7);
    }
}

/// What is abnormal, or else `usual`, and when the firing ends.
void drawFoot(QPainter &painter, const QRectF &area, const Card &card, const QString &usual, double size)
{
    const bool abnormal = card.level != Card::Normal;
    const QColor ink = colour(abnormal ? Ink::Ground : Ink::Faint);
    const double taken = abnormal ? 0
                                  : drawText(painter, area, Qt::AlignRight, card.timeLeft,
                                             QApplication::palette().color(QPalette::Text), size);
    drawText(painter, area.adjusted(0, 0, -taken - 6, 0), Qt::AlignLeft, abnormal ? flagged(card.notice) : usual, ink,
             size, abnormal);
}

} // namespace

void drawWallCard(QPainter &painter, const QStyleOption &option, const Card &card)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF area = QRectF(option.rect).adjusted(4.5, 4.5, -4.5, -4.5);
    const double size = std::min(area.height() / 8, area.width() / 12.5);
    const auto band = [&](double top, double height) {
        return QRectF(area.left() + (0.4 * size), area.top() + (top * area.height()), area.width() - (0.8 * size),
                      height * area.height());
    };
    QStyleOption plain = option;
    plain.state.setFlag(QStyle::State_Selected, false);
    drawFrame(painter, plain, area, card, band(0.79, 0).top());
    drawText(painter, band(0.02, 0.2), Qt::AlignLeft, card.name, option.palette.color(QPalette::Text), 1.05 * size,
             true);
    const QColor ink = colour(card.hasReading ? Ink::Pv : Ink::Faint);
    const double digits = drawText(painter, band(0.2, 0.42), Qt::AlignLeft, card.pv, ink, 2.55 * size, true);
    drawText(painter, band(0.2, 0.42).adjusted(digits + 4, size, 0, 0), Qt::AlignLeft, card.unit, ink, size);
    drawText(painter, band(0.61, 0.17), Qt::AlignLeft, card.program, option.palette.color(QPalette::Text), 0.9 * size);
    drawFoot(painter, band(0.79, 0.21), card, card.isSimulated ? Tr::tr("simulated") : card.passed, 0.95 * size);
    painter.restore();
}

void drawCard(QPainter &painter, const QStyleOption &option, const Card &card, const Series &trend)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QRectF area = QRectF(option.rect).adjusted(4.5, 4.5, -4.5, -4.5);
    const double line = area.height() / kLines;
    const double size = std::min(0.72 * line, area.width() / 17);
    const auto band = [&](double top, double height) {
        return QRectF(area.left() + 8, area.top() + (top * line), area.width() - 16, height * line);
    };
    const QColor text = option.palette.color(QPalette::Text);
    const auto ink = [&](Ink wanted) { return colour(card.hasReading ? wanted : Ink::Faint); };
    drawFrame(painter, option, area, card, band(5.5, 0).top());

    const QRectF title = band(0.15, 1.1);
    const double taken = drawText(painter, title.adjusted(0.6 * title.width(), 0, 0, 0), Qt::AlignRight, card.place,
                                  colour(Ink::Faint), 0.9 * size);
    drawText(painter, title.adjusted(0, 0, -taken - 6, 0), Qt::AlignLeft, card.name, text, 1.05 * size, true);
    const QRectF reading = band(1.25, 1.9);
    const double digits = drawText(painter, reading, Qt::AlignLeft, card.pv, ink(Ink::Pv), 2.05 * size, true);
    drawText(painter, reading.adjusted(digits + 3, 0.5 * size, 0, 0), Qt::AlignLeft, card.unit, ink(Ink::Pv), size);
    drawSparkline(painter, reading.adjusted(9.6 * size, 0, 0, 0), trend);
    drawText(painter, band(3.15, 1), Qt::AlignLeft, "SV " + card.sv, ink(Ink::Sv), size);
    drawText(painter, band(3.15, 1), Qt::AlignRight, "MV " + card.mv, ink(Ink::Mv), size);
    drawText(painter, band(4.15, 1), Qt::AlignLeft, card.program, text, 0.95 * size);
    if (card.share) {
        const QRectF track(band(5.18, 0).topLeft(), QSizeF(title.width(), 3));
        painter.fillRect(track, colour(Ink::Grid));
        painter.fillRect(track.adjusted(0, 0, (*card.share - 1) * track.width(), 0), colour(Ink::Faint));
    }
    drawFoot(painter, band(5.5, 1.1), card,
             !card.recipe.isEmpty()   ? card.recipe
             : !card.passed.isEmpty() ? card.passed
                                      : card.notice,
             0.92 * size);
    painter.restore();
}

} // namespace rampsoak::ui
