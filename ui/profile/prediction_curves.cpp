#include "profile/prediction_curves.h"

#include "profile/curve_plot.h"

namespace rampsoak::ui {

namespace {

/// PV is not marked while it is within so many degrees of SV.
constexpr double kCaughtUp = 3;

} // namespace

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
        for (std::size_t index = 0; index < prediction.pv.size(); ++index) {
            const auto [minutes, pv] = prediction.pv[index];
            const auto [at, sv] = prediction.sv[index];
            if (at >= step.fromMinutes && at <= step.toMinutes)
                behind.push_back({minutes, std::abs(pv - sv) > kCaughtUp ? pv : NAN});
        }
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
