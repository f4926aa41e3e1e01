#include "profile/prediction_curves.h"

#include "profile/curve_plot.h"

namespace rampsoak::ui {

PredictionCurves::PredictionCurves(CurvePlot &plot)
    : m_low(plot.addCurve({Ink::Pv, Qt::NoPen})), m_high(plot.addCurve({Ink::Pv, Qt::NoPen})),
      m_pv(plot.addCurve({Ink::Pv, Qt::DotLine, 2})), m_behind(plot.addCurve({Ink::Caution, Qt::SolidLine, 3}))
{
    m_high->setChannelFillGraph(m_low);
}

void PredictionCurves::show(const furnace::Prediction &prediction, double from, double pace) const
{
    const auto placed = [&](std::vector<Point> curve) {
        for (Point &point : curve)
            point.minutes = from + (point.minutes / pace);
        return curve;
    };
    std::vector<Point> behind;
    for (const furnace::StepOutcome &step : prediction.steps) {
        if (step.limit == furnace::StepOutcome::None)
            continue;
        std::ranges::copy_if(prediction.pv, std::back_inserter(behind), [&](const Point &point) {
            return point.minutes >= step.fromMinutes && point.minutes <= step.toMinutes;
        });
        behind.push_back({step.toMinutes, NAN});
    }
    std::ranges::stable_sort(behind, {}, &Point::minutes);
    QColor shade = colour(Ink::Pv);
    shade.setAlpha(45);
    m_high->setBrush(shade);
    CurvePlot::setCurve(m_low, placed(prediction.low));
    CurvePlot::setCurve(m_high, placed(prediction.high));
    CurvePlot::setCurve(m_pv, placed(prediction.pv),
                        prediction.isTrusted() ? Tr::tr("predicted PV") : Tr::tr("predicted PV, not to be trusted"));
    CurvePlot::setCurve(m_behind, placed(behind), Tr::tr("cannot follow"));
}

} // namespace rampsoak::ui
