// Every station of the plant as a card, sized so that all fit where they can.
#pragma once

#include "overview/ending_keeper.h"
#include "widgets/widgets.h"

#include <QListWidget>

namespace rampsoak::ui {

class OverviewPage : public QWidget
{
    Q_OBJECT

public:
    OverviewPage(Plant &plant, QAction *fullScreen);

    /// All cards then fill the page, however many they are.
    void setWall(bool isWall);

Q_SIGNALS:
    /// The user wants to see the station, which is selected by then.
    void opened();

private:
    class Delegate;

    void rebuild();
    void refresh();
    void showSelection();
    void fitCards();
    void showEvent(QShowEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

    Plant &m_plant;
    EndingKeeper m_endings{m_plant};
    std::vector<Selection> m_stations; ///< By row.
    Label *m_summary = new Label;
    QListWidget *m_cards = new QListWidget;
    Label *m_clock = new Label;
    QPushButton *m_wall;
    bool m_isWall = false;
    QTimer m_timer;
};

} // namespace rampsoak::ui
