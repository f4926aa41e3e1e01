#include "profile/curve_plot.h"

#include "trend/plot_style.h"
#include "widgets/widgets.h"

#include <numeric>

namespace rampsoak::ui {

namespace {

constexpr double kSecondsInMinute = 60; // The time ticker counts seconds.

/// For an axis that counts seconds from some time.
class ClockTicker final : public QCPAxisTickerDateTime
{
public:
    explicit ClockTicker(const QDateTime &origin) : m_origin(origin)
    {
        setTickOrigin(double(origin.msecsTo(origin.date().startOfDay())) / 1000);
        setTickCount(7);
    }

private:
    double getTickStep(const QCPRange &range) override
    {
        return kSecondsInMinute *
               std::ceil(QCPAxisTickerDateTime::getTickStep(range) / kSecondsInMinute); // Labels have no seconds.
    }

    QString getTickLabel(double tick, const QLocale & /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        return clockText(m_origin.addMSecs(std::llround(1000 * tick) + 500));
    }

    QDateTime m_origin;
};

} // namespace

CurvePlot::CurvePlot()
{
    const auto ticker = QSharedPointer<QCPAxisTickerTime>::create();
    ticker->setFieldWidth(QCPAxisTickerTime::tuHours, 1);
    xAxis->setTicker(ticker);
    setAutoAddPlottableToLegend(false);
    axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignBottom | Qt::AlignHCenter);
    legend->setBorderPen(Qt::NoPen);
    legend->setRowSpacing(-1);
    setFocusPolicy(Qt::NoFocus);
    setMinimumSize(220, 130);
}

QCPGraph *CurvePlot::addCurve(const Look &look)
{
    m_looks.push_back(look);
    return addLine(xAxis, yAxis);
}

void CurvePlot::setCurve(QCPGraph *graph, const std::vector<Point> &points, const QString &name)
{
    QList<double> times;
    QList<double> temperatures;
    for (const Point &point : points) {
        times << point.minutes * kSecondsInMinute;
        temperatures << point.temperature;
    }
    graph->setData(times, temperatures, true); // Sorting might swap the two ends of a jump.
    graph->setName(name);
    if (name.isEmpty() || points.empty())
        graph->removeFromLegend();
    else
        graph->addToLegend();
}

std::vector<Point> CurvePlot::drawnCurve(const Recipe &recipe)
{
    constexpr double kCoolingShare = 0.12;
    std::vector<Point> curve = recipe.curve();
    if (recipe.coolsTo())
        curve.back().minutes += kCoolingShare * std::max(curve.back().minutes, 10.0);
    return curve;
}

void CurvePlot::setRecipe(QCPGraph *steps, QCPGraph *cooling, const Recipe &recipe, const QString &name)
{
    const std::vector<Point> curve = drawnCurve(recipe);
    const bool cools = recipe.coolsTo().has_value();
    setCurve(steps, {curve.begin(), curve.end() - (cools ? 1 : 0)}, name);
    setCurve(cooling, {curve.end() - (cools ? 2 : 0), curve.end()}, tr("free cooling, not to scale"));
}

void CurvePlot::putLegendBelow()
{
    plotLayout()->addElement(1, 0, legend);
    plotLayout()->setRowStretchFactor(1, 0.001);
    plotLayout()->setRowSpacing(0);
    legend->setFillOrder(QCPLegend::foColumnsFirst);
    legend->setMargins({60, 0, 0, 4});
    legend->setMaximumSize(QWIDGETSIZE_MAX / 2,
                           QWIDGETSIZE_MAX / 2); // Or an empty one makes the plot as narrow as itself.
    connect(this, &QCustomPlot::beforeReplot, this, &CurvePlot::wrapLegend);
}

/// Into the most columns in which no name is cut off.
void CurvePlot::wrapLegend()
{
    std::vector<int> names;
    for (const QCPLayoutElement *item : legend->elements(false)) {
        if (item != nullptr) // The last row may have empty cells.
            names.push_back(item->minimumOuterSizeHint().width());
    }
    const auto widthIn = [&](int columns) {
        std::vector<int> widths(columns);
        for (int index = 0; index < std::ssize(names); ++index)
            widths[index % columns] = std::max(widths[index % columns], names[index]);
        return std::reduce(widths.begin(), widths.end()) + ((columns - 1) * legend->columnSpacing());
    };
    int columns = std::max(1, static_cast<int>(names.size()));
    while (columns > 1 && widthIn(columns) > width() - legend->margins().left())
        --columns;
    if (columns != legend->wrap()) {
        legend->setWrap(columns);
        legend->setFillOrder(QCPLegend::foColumnsFirst);
    }
}

void CurvePlot::useClock(const QDateTime &origin)
{
    m_showsClock = true;
    xAxis->setTicker(QSharedPointer<ClockTicker>::create(origin));
}

void CurvePlot::fit(const QString &unit, double room)
{
    QCPRange time(0, (m_showsClock ? 3 : 10) * kSecondsInMinute);
    QCPRange temperature(0, 100);
    for (int index = 0; index < graphCount(); ++index) {
        for (const QCPGraphData &point : *graph(index)->data()) {
            time.expand(point.key);
            if (!std::isnan(point.value))
                temperature.expand(point.value);
        }
    }
    xAxis->setRange(-0.02 * time.upper, (1 + room) * time.upper);
    yAxis->setRange(temperature.lower - (0.04 * temperature.size()), temperature.upper + (0.14 * temperature.size()));
    const bool isLong = time.upper > 20 * kSecondsInMinute;
    if (!m_showsClock) {
        xAxis->ticker().staticCast<QCPAxisTickerTime>()->setTimeFormat(isLong ? "%h:%m" : "%m:%s");
        xAxis->setLabel(isLong ? tr("hours:minutes") : tr("minutes:seconds"));
    }
    yAxis->setLabel(unit);
    redraw();
}

void CurvePlot::redraw()
{
    stylePlot(*this);
    for (int index = 0; index < graphCount(); ++index) {
        const Look &look = m_looks.at(index);
        graph(index)->setPen(QPen(colour(look.ink), look.width, look.line));
        graph(index)->setScatterStyle(
            QCPScatterStyle(look.marker, QPen(colour(look.ink), 2), Qt::NoBrush, look.markerSize));
    }
    QColor behind = QApplication::palette().color(QPalette::Base);
    behind.setAlpha(200);
    legend->setBrush(behind);
    legend->setTextColor(colour(Ink::Faint));
    legend->setVisible(legend->itemCount() > 0);
    replot(rpQueuedReplot);
}

QPointF CurvePlot::pixelOf(Point point) const
{
    return {xAxis->coordToPixel(point.minutes * kSecondsInMinute), yAxis->coordToPixel(point.temperature)};
}

Point CurvePlot::pointAt(QPointF pixel) const
{
    return {xAxis->pixelToCoord(pixel.x()) / kSecondsInMinute, yAxis->pixelToCoord(pixel.y())};
}

void CurvePlot::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        redraw();
    QCustomPlot::changeEvent(event);
}

} // namespace rampsoak::ui
