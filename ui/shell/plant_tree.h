// The list on the left: the plant, its buses, and their stations with PV and what each is doing.
#pragma once

#include "live/plant.h"
#include "shell/pages.h"
#include "widgets/widgets.h"

#include <QTimer>

namespace rampsoak::ui {

class PlantTree : public Table
{
    Q_OBJECT

public:
    explicit PlantTree(Plant &plant);

    /// Marks the row that the page is about.
    void setScope(Scope scope);

Q_SIGNALS:
    /// The bus or the station is selected by then.
    void chosen(rampsoak::ui::Scope scope);

private:
    void rebuild();
    void refresh();
    void showSelection();
    void choose(QTreeWidgetItem *item);

    Plant &m_plant;
    Scope m_scope = Scope::Station;
    QTimer m_timer;
};

} // namespace rampsoak::ui
