// The parts of the main window, and which of them are folded away.
#include "shell/main_window.h"

#include "alarms/alarm_banner.h"
#include "shell/engine_views.h"
#include "shell/events_panel.h"
#include "shell/page_area.h"
#include "shell/plant_tree.h"
#include "shell/welcome.h"

#include <QMenuBar>
#include <QShortcut>
#include <QSplitter>

namespace rampsoak::ui {

void MainWindow::makeLayout()
{
    m_stack->addWidget(makeWelcome({[this] { addDemo(); }, [this] { addBus(); }, [this] { chooseFile(); },
                                    [this] { m_stack->setCurrentIndex(1); }}));
    m_stack->addWidget(makeWorkArea());
    auto *banner = new AlarmBanner(m_alarms, m_soundsAlarms);
    setCentralWidget(new QWidget);
    auto *layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new EngineBanner(m_plant));
    layout->addWidget(banner);
    layout->addWidget(m_bar);
    layout->addWidget(m_stack, 1);
    layout->addWidget(m_foot = makeFoot());
    showParts();

    connect(banner, &AlarmBanner::listWanted, this, [this] {
        m_stack->setCurrentIndex(1);
        m_area->turnTo(Page::Alarms);
    });
    connect(m_showsSideList, &QAction::toggled, this, &MainWindow::showParts);
    connect(m_showsEvents, &QAction::toggled, this, &MainWindow::showParts);
    connect(m_fullScreen, &QAction::toggled, this, &MainWindow::setFullScreen);
    auto *escape = new QShortcut(Qt::Key_Escape, this, m_fullScreen, &QAction::toggle);
    escape->setEnabled(false);
    connect(m_fullScreen, &QAction::toggled, escape, &QShortcut::setEnabled);
}

QWidget *MainWindow::makeWorkArea()
{
    const auto split = [](Qt::Orientation orientation, QWidget *first, QWidget *second, int stretching,
                          const QList<int> &sizes) {
        auto *splitter = new QSplitter(orientation);
        splitter->addWidget(first);
        splitter->addWidget(second);
        splitter->setChildrenCollapsible(false);
        splitter->setStretchFactor(stretching, 1);
        splitter->setSizes(sizes);
        return splitter;
    };
    auto *tree = new PlantTree(m_plant);
    tree->setContextMenuPolicy(Qt::ActionsContextMenu);
    tree->addActions(
        {m_stationSettings, m_withReading.front(), m_withReading.back(), m_withBus.front(), m_withBus.back()});
    m_area = new PageArea(m_plant, m_alarms, m_recipe, {m_showsSideList, m_fullScreen, m_withBus});
    QHBoxLayout *around = row({tree});
    around->setContentsMargins(6, 8, 6, 0);
    m_sideList = panelOf(around);
    m_events = new EventsPanel(m_plant);
    connect(tree, &PlantTree::chosen, m_area, qOverload<Scope>(&PageArea::turnTo));
    connect(m_area, &PageArea::turned, tree, [this, tree](Page page) {
        tree->setScope(infoOf(page).scope);
        if (page != Page::Overview && page != Page::Trends)
            m_fullScreen->setChecked(false);
    });
    return split(Qt::Horizontal, m_sideList, split(Qt::Vertical, m_area, m_events, 0, {540, 110}), 1,
                 {letterWidth(*this) * 36, 1000});
}

QWidget *MainWindow::makeFoot()
{
    QToolButton *events = iconButton("panel-bottom", withoutAccelerator(m_showsEvents->text()), "foldEvents");
    events->setText(events->toolTip());
    events->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(events, &QToolButton::clicked, m_showsEvents, &QAction::trigger);
    QHBoxLayout *line = row({makeEngineLine(m_plant), makeHealthLine(m_plant), events});
    line->setStretch(0, 1);
    line->setSpacing(14);
    line->setContentsMargins(10, 1, 4, 1);
    auto *foot = new QFrame;
    foot->setFrameShape(QFrame::StyledPanel);
    foot->setLayout(line);
    return foot;
}

void MainWindow::showParts()
{
    const bool isBare = m_fullScreen->isChecked();
    menuBar()->setHidden(isBare);
    m_foot->setHidden(isBare);
    m_sideList->setHidden(isBare || !m_showsSideList->isChecked());
    m_events->setHidden(isBare || !m_showsEvents->isChecked());
    m_area->setBare(isBare);
}

void MainWindow::setFullScreen(bool isFull)
{
    if (isFull) {
        m_beforeFullScreen = windowState() & ~Qt::WindowFullScreen;
        m_area->turnTo(m_area->page() == Page::Trends ? Page::Trends : Page::Overview);
    }
    showParts();
    setWindowState(isFull ? m_beforeFullScreen | Qt::WindowFullScreen : m_beforeFullScreen);
}

} // namespace rampsoak::ui
