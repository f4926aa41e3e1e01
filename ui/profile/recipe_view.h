// A recipe as a curve and as a table.
#pragma once

#include "common/widgets.h"
#include "recipe/recipe.h"

class QCustomPlot;

namespace rampsoak::ui {

class RecipeView : public QWidget
{
    Q_OBJECT

public:
    RecipeView();

    /// The first step is drawn from `start`, as a recipe does not say where it begins.
    void setRecipe(const Recipe &recipe, double start, const QString &temperatureUnit);

private:
    void changeEvent(QEvent *event) override;
    void redraw();

    QCustomPlot *m_plot;
    Table *m_table;
};

} // namespace rampsoak::ui
