// A group's curve as it is stored. While it runs, the firing takes its place.
#pragma once

#include "run/firing_view.h"
#include "station/programs.h"
#include "widgets/widgets.h"

namespace rampsoak::ui {

class GroupView : public QWidget
{
    Q_OBJECT

public:
    explicit GroupView(Plant &plant);

    void clear(const QString &reason);
    void showGroup(const Programs &programs, const Group &group, const LiveStation &station, TemperatureUnit unit);

private:
    QStackedLayout *m_stack = new QStackedLayout;
    CurvePlot *m_plot;
    QCPGraph *m_curve;
    QCPGraph *m_cooling;
    Label *m_timing = new Label;
};

} // namespace rampsoak::ui
