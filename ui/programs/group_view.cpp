#include "programs/group_view.h"

#include "profile/curve_plot.h"

namespace rampsoak::ui {

GroupView::GroupView(Plant &plant)
    : m_plot(new CurvePlot), m_curve(m_plot->addCurve({Ink::Sv, Qt::SolidLine, 2, QCPScatterStyle::ssDisc, 3})),
      m_cooling(m_plot->addCurve({Ink::Faint, Qt::DashLine, 2}))
{
    m_plot->setObjectName("groupCurve");
    m_plot->setAccessibleName(tr("The group's curve"));
    m_timing->setObjectName("timing");
    m_stack->addWidget(m_plot);
    m_stack->addWidget(new FiringView(plant));
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_timing->wrapped());
    layout->addLayout(m_stack, 1);
}

void GroupView::clear(const QString &reason)
{
    m_stack->setCurrentIndex(0);
    CurvePlot::setCurve(m_curve, {});
    CurvePlot::setCurve(m_cooling, {});
    m_plot->fit({});
    m_timing->setText(reason);
}

void GroupView::showGroup(const Programs &programs, const Group &group, const LiveStation &station,
                          TemperatureUnit unit)
{
    const Status *read = station.lastGood ? &station.lastGood->status.value() : nullptr;
    const bool runs = read != nullptr && read->values.isRunning() == true && !read->isHolding() &&
                      group.contains(read->values.raw(Role::Segment).value_or(0));
    m_stack->setCurrentIndex(runs ? 1 : 0);
    if (runs) {
        const FiringWords words = station.state.status ? station.words(*read, unit) : FiringWords();
        m_timing->setText(words.finish ? fill(tr("%1 %2."), words.finishCaption, clockText(*words.finish)) + ' ' +
                                             words.remarks.join(' ')
                                       : QString());
        return;
    }
    const Recipe recipe = programs.courseOf(group).recipe();
    CurvePlot::setRecipe(m_curve, m_cooling, recipe,
                         fill(tr("SV, %1"), recipe.name.isEmpty() ? group.text() : recipe.name.simplified().left(40)));
    m_plot->fit(toString(unit));
    m_timing->setText(fill(tr("The group in %1 lasts %2, and goes up to %3 %4."), group.text(),
                           durationText(totalMinutes(recipe)), recipe.peak(), toString(unit)));
}

} // namespace rampsoak::ui
