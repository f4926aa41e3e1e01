// Above the tabs: what the page is about, what is wrong with that, and which station a page of the plant works with.
#pragma once

#include "live/plant.h"
#include "shell/pages.h"
#include "widgets/widgets.h"

#include <QComboBox>

namespace rampsoak::ui {

class PageHeading : public QWidget
{
    Q_OBJECT

public:
    /// `sideList` shows and folds the list on the left.
    PageHeading(Plant &plant, QAction *sideList);

    void setPage(Page page);

private:
    void listStations();
    void refresh();
    [[nodiscard]] QStringList details() const;
    [[nodiscard]] QString problem() const;

    Plant &m_plant;
    Page m_page = Page::Overview;
    std::vector<Selection> m_places; ///< By row of the chooser.
    Label *m_title = new Label;
    Label *m_details = new Label({}, Ink::Faint);
    QComboBox *m_station = new QComboBox;
    Label *m_stationLabel = labelFor(tr("Station"), m_station);
    Label *m_badge = new Label({}, Ink::Caution);
    Label *m_problem = new Label({}, Ink::Trouble);
};

} // namespace rampsoak::ui
