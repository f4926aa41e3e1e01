#include "profile/preview_plot.h"

#include "profile/curve_plot.h"

namespace rampsoak::ui {

std::function<QWidget *()> previewPlot(const Preview &preview, const RunSettings &settings, std::optional<double> pv,
                                       TemperatureUnit unit)
{
    if (preview.curve.empty())
        return {};
    return [curve = withEnding(preview.curve, settings), pv, unit] {
        auto *plot = new CurvePlot;
        plot->setObjectName("preview");
        plot->setAccessibleName(Tr::tr("SV as it will run"));
        plot->setMinimumHeight(plot->fontMetrics().height() * 13);
        CurvePlot::setCurve(plot->addCurve({Ink::Sv, Qt::SolidLine, 2}), curve, Tr::tr("SV as it will run"));
        CurvePlot::setCurve(plot->addCurve({Ink::Pv, Qt::NoPen, 1, QCPScatterStyle::ssCircle, 10}),
                            pv ? std::vector<Point>{{0, *pv}} : std::vector<Point>(), Tr::tr("PV now"));
        plot->putLegendBelow();
        plot->fit(toString(unit));
        return plot;
    };
}

} // namespace rampsoak::ui
