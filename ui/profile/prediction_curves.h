// The predicted PV on a plot of a recipe, with its uncertainty, and marked where the furnace cannot follow.
#pragma once

#include "furnace/prediction.h"

class QCPGraph;

namespace rampsoak::ui {

class CurvePlot;

class PredictionCurves
{
public:
    explicit PredictionCurves(CurvePlot &plot);

    /// It begins at `from`, and `pace` of its minutes make one of the plot's. An empty prediction clears it.
    void show(const furnace::Prediction &prediction, double from = 0, double pace = 1) const;

private:
    QCPGraph *m_low;
    QCPGraph *m_high;
    QCPGraph *m_pv;
    QCPGraph *m_behind;
};

} // namespace rampsoak::ui
