// The centre of the window: who is selected and what is wrong with it, above its pages.
#pragma once

#include "common/plant.h"
#include "common/widgets.h"
#include "profile/document.h"

#include <QTabWidget>

namespace rampsoak::ui {

class StationArea : public QWidget
{
    Q_OBJECT

public:
    StationArea(Plant &plant, Document &recipe);

private:
    void refresh();
    void showPages();
    [[nodiscard]] QString problem() const;

    Plant &m_plant;
    const Document &m_recipe;
    Label *m_title = new Label;
    Label *m_details = new Label({}, Ink::Faint);
    Label *m_badge = new Label({}, Ink::Caution);
    Label *m_problem = new Label({}, Ink::Trouble);
    QTabWidget *m_tabs = new QTabWidget;
};

} // namespace rampsoak::ui
