#include "profile/recipe_view.h"

#include "recipe/compile.h"
#include "trend/plot_style.h"

#include <qcustomplot.h>

namespace rampsoak::ui {

RecipeView::RecipeView()
    : m_plot(new QCustomPlot),
      m_table(new Table({tr("Step"), tr("Kind"), tr("Target"), tr("Time"), tr("Output limit"), tr("Ends after"), ""},
                        tr("Open a CSV file with the columns target,minutes,output_limit, or take an example.")))
{
    m_table->setObjectName("steps");
    m_table->alignRight({2, 3, 4, 5});
    m_table->fitColumns();
    m_plot->setAccessibleName(tr("The recipe's curve"));
    m_plot->setMinimumHeight(130);
    m_plot->addGraph()->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, 5));
    m_plot->hide();
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot, 1);
    layout->addWidget(m_table, 1);
}

void RecipeView::setRecipe(const Recipe &recipe, double start, const QString &temperatureUnit)
{
    const bool inHours = totalMinutes(recipe) > 180;
    QList<double> times{0};
    QList<double> targets{start};
    std::vector<QStringList> rows;
    double elapsed = 0;
    for (const Step &step : recipe.steps) {
        elapsed += step.minutes;
        QString kind = step.target > targets.last() ? tr("ramp up") : tr("ramp down");
        if (step.minutes == 0 || step.target == targets.last())
            kind = step.minutes == 0 ? tr("jump") : tr("soak");
        rows.push_back({QString::number(rows.size() + 1), kind, fill("%1 %2", step.target, temperatureUnit),
                        fill(tr("%1 min"), step.minutes), fill("%1 %", step.outputLimit), durationText(elapsed)});
        times << (inHours ? elapsed / 60 : elapsed);
        targets << step.target;
    }
    m_table->setRows(rows);
    m_table->fitColumns();
    m_plot->setVisible(!rows.empty());
    m_plot->graph()->setData(times, targets, true);
    m_plot->xAxis->setLabel(inHours ? tr("hours") : tr("minutes"));
    m_plot->yAxis->setLabel(temperatureUnit);
    m_plot->rescaleAxes();
    m_plot->xAxis->scaleRange(1.04);
    m_plot->yAxis->scaleRange(1.2);
    redraw();
}

void RecipeView::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange)
        redraw();
    QWidget::changeEvent(event);
}

void RecipeView::redraw()
{
    stylePlot(*m_plot);
    m_plot->graph()->setPen(QPen(colour(Ink::Sv), 2));
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace rampsoak::ui
