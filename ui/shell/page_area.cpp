#include "shell/page_area.h"

#include "alarms/alarms_page.h"
#include "backup/backup_page.h"
#include "diagnostics/diagnostics_page.h"
#include "furnace/furnace_page.h"
#include "overview/overview_page.h"
#include "parameters/parameters_page.h"
#include "profile/editor_page.h"
#include "programs/programs_page.h"
#include "run/run_page.h"
#include "runs/runs_page.h"
#include "trend/trends_page.h"
#include "widgets/icons.h"

#include <QAbstractButton>
#include <QApplication>

namespace rampsoak::ui {

PageArea::PageArea(Plant &plant, OpenAlarms &alarms, Document &recipe, const Commands &commands)
    : m_plant(plant), m_alarms(alarms), m_fullScreen(commands.fullScreen),
      m_overview(new OverviewPage(plant, commands.fullScreen)), m_editor(new EditorPage(plant, recipe)),
      m_parameters(new ParametersPage(plant)), m_backups(new BackupPage(plant)),
      m_heading(new PageHeading(plant, commands.sideList))
{
    put(Page::Overview, m_overview);
    put(Page::Recipes, m_editor);
    put(Page::Parameters, m_parameters);
    put(Page::Backups, m_backups);
    put(Page::Bus, new DiagnosticsPage(plant, commands.ofBus));
    putHistoryPages();
    linkPages();

    m_tabs->setObjectName("pages");
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    for (const PageInfo &info : allPages())
        m_tabs->addTab(lineIcon(info.icon), info.title);
    m_rule->setFixedHeight(1);
    m_rule->setFrameShape(QFrame::StyledPanel);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_heading);
    layout->addLayout(row({m_tabs, nullptr}));
    layout->addWidget(m_rule);
    layout->addWidget(m_stack, 1);
    m_stack->setCurrentWidget(m_widgets.at(m_page));
    m_heading->setPage(m_page);
    showTabs();

    connect(m_tabs, &QTabBar::currentChanged, this, [this](int index) { turnTo(allPages().at(index).page); });
    connect(&alarms, &OpenAlarms::changed, this, &PageArea::showTabs);
    connect(&plant, &Plant::selectionChanged, this, &PageArea::followPlant);
    connect(&plant, &Plant::dataFolderChanged, this, &PageArea::putHistoryPages);
}

void PageArea::put(Page page, QWidget *widget)
{
    m_stack->addWidget(widget);
    if (page == m_page)
        m_stack->setCurrentWidget(widget);
    delete std::exchange(m_widgets[page], widget);
}

/// They hold the numbers of runs, alarms and stations, which mean others in another history.
void PageArea::putHistoryPages()
{
    put(Page::Trends, m_trends = new TrendsPage(m_plant, m_fullScreen));
    put(Page::Alarms, new AlarmsPage(m_plant, m_alarms));
    put(Page::Runs, new RunsPage(m_plant));
}

void PageArea::linkPages()
{
    auto *run = new RunPage(m_plant);
    auto *programs = new ProgramsPage(m_plant);
    put(Page::Run, run);
    put(Page::Programs, programs);
    auto *furnacePage = new FurnacePage(m_plant);
    put(Page::Furnace, furnacePage);
    connect(furnacePage, &FurnacePage::stagingWanted, this, [this](const ControlSettings &settings) {
        turnTo(Page::Parameters);
        m_parameters->stageTuning(settings);
    });
    connect(m_overview, &OverviewPage::opened, this, [this] { turnTo(Page::Run); });
    connect(programs, &ProgramsPage::uploaded, this, [this](const Recipe &uploaded) {
        turnTo(Page::Recipes);
        m_editor->open(uploaded);
    });
    connect(m_editor, &EditorPage::firingWanted, this, [this, run](const Recipe &recipe) {
        turnTo(Page::Run);
        run->offer(recipe);
    });
    connect(m_backups, &BackupPage::unfinishedChanged, this, [this](const QString &text) {
        m_isHalfRestored = !text.isEmpty();
        showTabs();
        const bool tells = m_isHalfRestored && !m_backups->isVisible();
        if (std::exchange(m_toldOfRestore, tells) || tells)
            Q_EMIT restoreBrokeOff(tells ? text : QString());
    });
}

bool PageArea::canShow(Page page) const
{
    const LiveBus *bus = m_plant.selectedBus();
    if (page == Page::Run || page == Page::Programs || page == Page::Furnace)
        return bus != nullptr && !bus->stations.empty();
    return bus != nullptr || (page != Page::Overview && page != Page::Bus);
}

void PageArea::turnTo(Page page)
{
    if (!canShow(page))
        return;
    const Scope scope = infoOf(page).scope;
    m_lastOf[scope] = m_page = page;
    if (const LiveBus *bus = m_plant.selectedBus();
        scope == Scope::Station && bus != nullptr && !bus->stations.empty() && m_plant.selectedStation() == nullptr)
        m_plant.select({m_plant.selection().bus, bus->stations.begin()->first});
    const QWidget *focused = QApplication::focusWidget();
    m_stack->setCurrentWidget(m_widgets.at(page));
    // The stack hands the keyboard to the page's first button, where a stray space could hold a firing.
    if (QApplication::focusWidget() != focused &&
        qobject_cast<QAbstractButton *>(QApplication::focusWidget()) != nullptr)
        m_tabs->setFocus();
    m_heading->setPage(page);
    showTabs();
    if (page == Page::Recipes && m_plant.showsDemo())
        m_editor->showExample();
    if (page == Page::Backups && std::exchange(m_toldOfRestore, false))
        Q_EMIT restoreBrokeOff({});
    Q_EMIT turned(page);
    Q_EMIT m_plant.updated();
}

void PageArea::showTabs()
{
    const QSignalBlocker blocker(m_tabs);
    const int waiting = m_alarms.unacknowledged();
    for (int index = 0; const PageInfo &info : allPages()) {
        const bool isFlagged =
            (info.page == Page::Alarms && waiting > 0) || (info.page == Page::Backups && m_isHalfRestored);
        m_tabs->setTabVisible(index, info.scope == infoOf(m_page).scope);
        m_tabs->setTabEnabled(index, canShow(info.page));
        m_tabs->setTabText(index, info.page == Page::Alarms ? AlarmsPage::tabText(waiting)
                                  : isFlagged               ? flagged(info.title)
                                                            : info.title);
        m_tabs->setTabTextColor(index++, isFlagged ? colour(Ink::Trouble) : QColor());
    }
    m_tabs->setCurrentIndex(static_cast<int>(&infoOf(m_page) - allPages().data()));
    m_tabs->updateGeometry(); // While it is hidden, a tab bar does not tell its layout that it needs more room.
}

void PageArea::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::PaletteChange && m_tabs->count() > 0)
        showTabs();
    QWidget::changeEvent(event);
}

void PageArea::followPlant()
{
    if (!canShow(m_page))
        turnTo(canShow(Page::Bus) ? Page::Bus : Page::Recipes);
    showTabs();
}

void PageArea::setBare(bool isBare)
{
    for (QWidget *part : std::initializer_list<QWidget *>{m_heading, m_tabs, m_rule})
        part->setHidden(isBare);
    m_overview->setWall(isBare);
    m_trends->setBare(isBare);
}

void PageArea::openRecipe(const QString &path)
{
    turnTo(Page::Recipes);
    m_editor->open(path);
}

void PageArea::openBackup(const QString &path)
{
    turnTo(Page::Backups);
    m_backups->open(path);
}

bool PageArea::hasStagedChanges() const
{
    return m_parameters->stagedCount() > 0;
}

} // namespace rampsoak::ui
