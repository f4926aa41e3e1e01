#include "profile/sheet.h"

#include "base/text.h"
#include "profile/curve_plot.h"
#include "recipe/edits.h"
#include "widgets/theme.h"

#include <QDate>
#include <QPagedPaintDevice>
#include <QPainter>

namespace rampsoak::ui {

namespace {

/// The sheet is laid out in these units, whatever the paper.
constexpr QSizeF kPage(720, 1020);
constexpr std::size_t kRowsInColumn = 45;
constexpr std::size_t kMostRows = 2 * kRowsInColumn;

/// Maps a curve onto a rectangle.
struct Frame {
    Frame(const Recipe &recipe, const QRectF &rectangle) : area(rectangle)
    {
        const std::vector<Point> curve = CurvePlot::drawnCurve(recipe);
        for (const Point &point : curve) {
            minutes = std::max(minutes, point.minutes);
            low = std::min(low, point.temperature);
            high = std::max(high, 1.05 * point.temperature);
        }
        for (const Point &point : curve)
            line << at(point);
        if (recipe.coolsTo()) {
            cooling = line.last(2);
            line.removeLast();
        }
    }
    void draw(QPainter &painter, QPen pen) const
    {
        painter.setPen(pen);
        painter.drawPolyline(line);
        pen.setStyle(Qt::DotLine);
        painter.setPen(pen);
        painter.drawPolyline(cooling);
    }
    [[nodiscard]] QPointF at(Point point) const
    {
        return {area.left() + (area.width() * point.minutes / minutes),
                area.bottom() - (area.height() * (point.temperature - low) / (high - low))};
    }

    QRectF area;
    double minutes = 1;
    double low = 0;
    double high = 10;
    QPolygonF line;
    QPolygonF cooling; ///< Empty unless the recipe ends with free cooling.
};

void setText(QPainter &painter, int size, bool bold = false)
{
    QFont font = painter.font();
    font.setPixelSize(size);
    font.setBold(bold);
    painter.setFont(font);
    painter.setPen(Qt::black);
}

void drawCurve(QPainter &painter, const Recipe &recipe, const QRectF &area)
{
    const Frame frame(recipe, area);
    const auto gridLine = [&](Point from, Point to, const QRectF &label, int alignment, const QString &text) {
        painter.setPen(QPen(Qt::lightGray, 0.5));
        painter.drawLine(frame.at(from), frame.at(to));
        setText(painter, 10);
        painter.drawText(label.translated(frame.at(from)), alignment, text);
    };
    const double degrees = gridStep((frame.high - frame.low) / 7);
    for (int line = int(std::ceil(frame.low / degrees)); line * degrees <= frame.high; ++line)
        gridLine({0, line * degrees}, {frame.minutes, line * degrees}, {-64, -8, 60, 16},
                 Qt::AlignRight | Qt::AlignVCenter, fill("%1 %2", line * degrees, recipe.unitText()));
    const bool inHours = frame.minutes > 240;
    const double unit = inHours ? 60 : 1;
    const double time = gridStep(frame.minutes / unit / 10);
    for (int line = 0; line * time * unit <= frame.minutes; ++line)
        gridLine({line * time * unit, frame.low}, {line * time * unit, frame.high}, {-30, 3, 60, 16}, Qt::AlignCenter,
                 fill(inHours ? Tr::tr("%1 h") : Tr::tr("%1 min"), line * time));
    frame.draw(painter, QPen(Qt::black, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (recipe.coolsTo()) {
        setText(painter, 10);
        painter.drawText(QRectF(area.left(), area.top() - 16, area.width(), 14), Qt::AlignRight,
                         "····· " + CurvePlot::tr("free cooling, not to scale"));
    }
}

/// Yields where it ends.
double drawSteps(QPainter &painter, const Recipe &recipe, double top)
{
    const std::size_t count = std::min(recipe.steps.size(), kMostRows);
    const std::size_t perColumn = count > kRowsInColumn ? (count + 1) / 2 : count;
    const double width = count > kRowsInColumn ? (kPage.width() / 2) - 6 : kPage.width();
    const double height = std::min(22.0, 500.0 / double(perColumn + 1));
    constexpr std::array kEdges{0.0, 0.07, 0.27, 0.41, 0.56, 0.73, 0.84, 1.0};
    const auto drawRow = [&](std::size_t column, std::size_t row, const QStringList &cells) {
        const QRectF line(double(column) * (width + 12), top + (double(row) * height), width, height);
        setText(painter, count > kRowsInColumn ? 7 : std::min(12, int(height) - 2), row == 0);
        for (int cell = 0; cell < cells.size(); ++cell)
            painter.drawText(line.adjusted(width * kEdges.at(cell), 0, -width * (1 - kEdges.at(cell + 1)), 0),
                             Qt::AlignVCenter | (cell < 2 ? Qt::AlignLeft : Qt::AlignRight), cells[cell]);
        painter.setPen(QPen(row == 0 ? Qt::black : Qt::lightGray, 0.5));
        painter.drawLine(line.bottomLeft(), line.bottomRight());
    };
    for (std::size_t index = 0; index < count; ++index) {
        if (index % perColumn == 0)
            drawRow(index / perColumn, 0, stepHeadings());
        drawRow(index / perColumn, (index % perColumn) + 1, stepCells(recipe, index));
    }
    return top + (double(perColumn + 1) * height);
}

} // namespace

bool printSheet(QPagedPaintDevice &paper, const Recipe &recipe)
{
    QPainter painter;
    if (!painter.begin(&paper))
        return false;
    const double scale = std::min(paper.width() / kPage.width(), paper.height() / kPage.height());
    painter.scale(scale, scale);
    setText(painter, 22, true);
    const QString name = recipe.name.isEmpty() ? Tr::tr("Recipe") : recipe.name.simplified();
    painter.drawText(QRectF(0, 0, kPage.width(), 30),
                     painter.fontMetrics().elidedText(name, Qt::ElideRight, int(kPage.width())));
    setText(painter, 12);
    painter.drawText(QRectF(0, 34, kPage.width(), 18),
                     fill(Tr::tr("From %1 %5 up to %2 %5. Total %3. Soak tolerance ±%4 %5. Printed %6."),
                          recipe.startTemperature(), recipe.peak(), durationText(totalMinutes(recipe)),
                          recipe.soakTolerance, recipe.unitText(), QDate::currentDate().toString(Qt::ISODate)));
    drawCurve(painter, recipe, {64, 72, kPage.width() - 84, 250});
    const double end = drawSteps(painter, recipe, 356) + 16;

    QString notes = (recipe.settings.inWords(recipe.unitText()).join(' ') + '\n' + recipe.notes).trimmed();
    if (recipe.steps.size() > kMostRows)
        notes.prepend(fill(Tr::tr("Steps that do not fit on this sheet: %1."), recipe.steps.size() - kMostRows) + '\n');
    setText(painter, 11);
    const QRectF area(0, end, kPage.width(), kPage.height() - end);
    while (painter.boundingRect(area, Qt::TextWordWrap, notes).height() > area.height())
        notes = notes.left(notes.size() * 9 / 10) + "…";
    painter.drawText(area, Qt::TextWordWrap, notes);
    return painter.end();
}

QPixmap thumbnailOf(const Recipe &recipe, QSize size, double pixelRatio)
{
    QPixmap picture(size * pixelRatio);
    picture.setDevicePixelRatio(pixelRatio);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    const Frame frame(recipe, QRectF({}, size).adjusted(6, 6, -6, -6));
    painter.setPen(colour(Ink::Grid));
    painter.drawRect(frame.area);
    frame.draw(painter, QPen(colour(Ink::Sv), 2));
    return picture;
}

} // namespace rampsoak::ui
