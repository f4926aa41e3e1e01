#include "profile/curve_editor.h"

#include "recipe/edits.h"

namespace rampsoak::ui {

namespace {

constexpr double kGrabPixels = 10;
constexpr double kSnapPixels = 2.5;
/// A drag along one axis leaves the other value exactly as it was.
constexpr double kStillPixels = 5;

} // namespace

CurveEditor::CurveEditor(Document &document) : m_document(document), m_readout(new QCPItemText(this))
{
    setObjectName("curve");
    setAccessibleName(tr("The recipe's curve. The table edits the same steps by keyboard."));
    putLegendBelow();
    m_readout->position->setType(QCPItemPosition::ptAxisRectRatio);
    m_readout->position->setCoords(0.02, 0);
    m_readout->setPositionAlignment(Qt::AlignTop | Qt::AlignLeft);
    m_readout->setText({});
    m_readout->setFont(font());
    m_readout->setLayer("overlay");
    m_readout->setPadding({3, 1, 3, 1});
}

void CurveEditor::setOverlays(const std::optional<Recipe> &compared, const std::vector<Point> &asRun)
{
    setCurve(m_compared, compared ? drawnCurve(*compared) : std::vector<Point>(),
             compared ? compared->name.left(40) : QString());
    setCurve(m_asRun, asRun, tr("as it would run from the present PV"));
}

void CurveEditor::setFindings(const std::vector<Finding> &findings)
{
    const std::vector<Point> curve = drawnCurve(m_document.recipe());
    std::vector<Point> faulty;
    for (const Finding &finding : findings) {
        if (finding.step && finding.severity == Finding::Error)
            faulty.push_back(curve.at(*finding.step + 1));
    }
    std::ranges::sort(faulty, {}, &Point::minutes);
    setCurve(m_faulty, faulty);
}

void CurveEditor::refresh()
{
    setRecipe(m_curve, m_cooling, m_document.recipe());
    markStep(m_markedStep);
    if (m_drag) // The axes hold still under the mouse.
        return;
    showReadout({});
    fit(m_document.recipe().unitText(), 0.15);
    if (m_document.recipe().steps.empty()) {
        xAxis->setRange(-300, 4 * 3600);
        yAxis->setRange(-40, 1000);
        xAxis->ticker().staticCast<QCPAxisTickerTime>()->setTimeFormat("%h:%m");
        xAxis->setLabel(tr("hours:minutes"));
    }
}

void CurveEditor::markStep(int index)
{
    m_markedStep = index;
    const std::vector<Point> curve = drawnCurve(m_document.recipe());
    const bool exists = index >= 0 && index + 1 < std::ssize(curve);
    setCurve(m_marked, exists ? std::vector{curve[index], curve[index + 1]} : std::vector<Point>());
    redraw();
}

std::optional<std::size_t> CurveEditor::pointNear(QPointF pixel) const
{
    const std::vector<Point> curve = drawnCurve(m_document.recipe());
    std::optional<std::size_t> nearest;
    double least = kGrabPixels;
    for (std::size_t index = 0; index < curve.size(); ++index) {
        const double distance = QLineF(pixel, pixelOf(curve[index])).length();
        if (distance <= least) {
            least = distance;
            nearest = index;
        }
    }
    return nearest;
}

Point CurveEditor::snappedAt(const QMouseEvent &event, double begin) const
{
    const double pixels = event.modifiers().testFlag(Qt::ShiftModifier) ? 0 : kSnapPixels;
    const Point exact = pointAt(event.position());
    const Point beside = pointAt(event.position() + QPointF(pixels, -pixels));
    return {begin + snapped(exact.minutes - begin, beside.minutes - exact.minutes),
            snapped(exact.temperature, beside.temperature - exact.temperature)};
}

void CurveEditor::showReadout(std::optional<std::size_t> point)
{
    const Recipe &recipe = m_document.recipe();
    QString text;
    if (point == 0U) {
        text = fill(tr("Start: %1 %2"), recipe.startTemperature(), recipe.unitText());
    } else if (point) {
        QStringList cells = stepCells(recipe, *point - 1).mid(2, 3);
        cells.removeAll(QString());
        text = fill(tr("Step %1: %2"), *point, cells.join(", "));
    }
    setCursor(point ? Qt::SizeAllCursor : Qt::ArrowCursor);
    if (text == m_readout->text())
        return;
    m_readout->setText(text);
    m_readout->setBrush(text.isEmpty() ? QBrush() : QApplication::palette().window());
    m_readout->setColor(QApplication::palette().color(QPalette::Text));
    redraw();
}

void CurveEditor::mousePressEvent(QMouseEvent *event)
{
    const std::optional<std::size_t> point = pointNear(event->position());
    if (!point || event->button() != Qt::LeftButton)
        return;
    m_drag = Drag{*point, event->position(), m_document.recipe(), m_document.newGesture()};
    Q_EMIT stepChosen(static_cast<int>(*point) - 1);
}

void CurveEditor::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_drag) {
        showReadout(pointNear(event->position()));
        return;
    }
    const Drag drag = *m_drag;
    const std::vector<Point> curve = drag.before.curve();
    const QPointF moved = event->position() - drag.pressedAt;
    Point to = snappedAt(*event, drag.point > 0 ? curve[drag.point - 1].minutes : 0);
    to.minutes = std::abs(moved.x()) < kStillPixels ? curve[drag.point].minutes : to.minutes;
    to.temperature = std::abs(moved.y()) < kStillPixels ? curve[drag.point].temperature : to.temperature;
    m_document.edit(
        tr("drag a point"),
        [&](Recipe &recipe) {
            recipe = drag.before;
            if (std::max(std::abs(moved.x()), std::abs(moved.y())) >= kStillPixels)
                movePoint(recipe, drag.point, to);
        },
        drag.gesture);
    showReadout(drag.point);
}

void CurveEditor::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    m_drag.reset();
    refresh();
}

void CurveEditor::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton || pointNear(event->position()))
        return;
    const std::vector<Point> curve = m_document.recipe().curve();
    const double minutes = std::max(0.0, pointAt(event->position()).minutes);
    const Point before = *(std::ranges::upper_bound(curve, minutes, {}, &Point::minutes) - 1);
    Point point = snappedAt(*event, before.minutes);
    if (std::abs(pixelOf(before).y() - event->position().y()) < kStillPixels) // Nearly level is meant as a soak.
        point.temperature = before.temperature;
    std::size_t index = 0;
    m_document.edit(tr("add a point"), [&](Recipe &recipe) { index = addPoint(recipe, point); });
    Q_EMIT stepChosen(static_cast<int>(index));
}

void CurveEditor::leaveEvent(QEvent * /*event*/)
{
    showReadout({});
}

} // namespace rampsoak::ui
