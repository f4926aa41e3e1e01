#include "shell/main_window.h"

#include "alarms/notifier.h"
#include "common/dialogs.h"
#include "parameters/link_dialog.h"
#include "parameters/map_dialog.h"
#include "parameters/parameters_page.h"
#include "shell/bus_dialog.h"
#include "shell/events_panel.h"
#include "shell/plant_tree.h"
#include "shell/station_area.h"
#include "shell/station_dialog.h"

#include <QCloseEvent>
#include <QDir>
#include <QMenuBar>
#include <QMessageBox>
#include <QSplitter>
#include <QToolBar>

namespace rampsoak::ui {

namespace {

QString workspaceFilter()
{
    return MainWindow::tr("Workspaces (*.json)");
}

QString untriedNotice()
{
    return MainWindow::tr(
        "Rampsoak follows the controllers' manuals and is tested against a simulator. It has not been "
        "tried on a real controller: check your first writes on the panel.");
}

} // namespace

MainWindow::MainWindow(Plant &plant)
    : m_plant(plant), m_settings(plant.dataFolder() + "/window.ini", QSettings::IniFormat),
      m_recipe(plant.dataFolder() + "/unsaved-recipe.json")
{
    applyTheme(m_settings.value("dark").toBool());
    makeMenus();
    m_stack->addWidget(makeWelcome());
    m_stack->addWidget(makeWorkArea());
    setCentralWidget(new QWidget);
    auto *layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addWidget(m_bar);
    layout->addWidget(m_stack, 1);
    if (!restoreGeometry(m_settings.value("geometry").toByteArray()))
        resize(1340, 710);

    connect(&plant, &Plant::structureChanged, this, &MainWindow::showStructure);
    connect(&plant, &Plant::updated, this, &MainWindow::enableCommands);
    connect(&plant, &Plant::storageChanged, this, [this](const Happening &change) {
        if (change.isTrouble)
            m_bar->showError({ErrorKind::State, change.text});
        else
            m_bar->showResult(change.text);
    });
    new Notifier(plant, this);
    enableCommands();
    if (!m_recipe.recovery().isEmpty())
        Q_EMIT plant.happened({tr("Recipe"), tr("An unsaved recipe was found. See the Recipe page.")});
}

MainWindow::~MainWindow()
{
    delete centralWidget(); // The pages go first, so that none hears of the plant while half destroyed.
}

QAction *MainWindow::addCommand(QMenu *menu, const QString &text, const char *name, const QKeySequence &key,
                                const std::function<void()> &run)
{
    QAction *action = menu->addAction(text, key, this, run);
    action->setObjectName(name);
    return action;
}

void MainWindow::makeMenus()
{
    QMenu *file = menuBar()->addMenu(tr("&File"));
    m_whenIdle.push_back(addCommand(file, tr("&New workspace…"), "new", QKeySequence::New, [this] { saveAs(true); }));
    m_whenIdle.push_back(
        addCommand(file, tr("&Open workspace…"), "open", QKeySequence::Open, [this] { chooseWorkspace(); }));
    addCommand(file, tr("&Save as…"), "saveAs", QKeySequence("Ctrl+Shift+S"), [this] { saveAs(false); });
    file->addSeparator();
    addCommand(file, tr("&Quit"), "quit", QKeySequence("Ctrl+Q"), [this] { close(); });

    QMenu *plant = menuBar()->addMenu(tr("&Plant"));
    QAction *addBus = addCommand(plant, tr("&Add a bus…"), "addBus", QKeySequence("Ctrl+B"),
                                 [this] { (new BusDialog(m_plant, -1, this))->open(); });
    m_whenIdle.push_back(addBus);
    m_whenIdle.push_back(addCommand(plant, tr("Add the &demo plant"), "addDemo", {}, [this] { addDemo(); }));
    m_withBus.push_back(addCommand(plant, tr("&Bus settings and scan…"), "busSettings", {},
                                   [this] { (new BusDialog(m_plant, m_plant.selection().bus, this))->open(); }));
    m_stationSettings = addCommand(plant, tr("&Station settings…"), "stationSettings", QKeySequence("F2"),
                                   [this] { (new StationDialog(m_plant, this))->open(); });
    m_withReading.push_back(
        addCommand(plant, tr("Change address or &line…"), "changeLink", {}, [this] { openLinkDialog(m_plant, this); }));
    m_withReading.push_back(addCommand(plant, tr("&Check the register map…"), "checkMap", {},
                                       [this] { (new MapDialog(m_plant, this))->open(); }));
    m_withBus.push_back(addCommand(plant, tr("&Remove the bus…"), "removeBus", {}, [this] { removeBus(); }));
    plant->addSeparator();
    m_monitorOnly = addCommand(plant, tr("&Monitor only"), "monitorOnly", QKeySequence("Ctrl+M"),
                               [this] { m_plant.setMonitorOnly(m_monitorOnly->isChecked()); });
    m_monitorOnly->setCheckable(true);
    m_monitorOnly->setToolTip(tr("Blocks every write, a stop too."));

    QAction *dark = menuBar()->addMenu(tr("V&iew"))->addAction(tr("&Dark"));
    dark->setCheckable(true);
    dark->setChecked(m_settings.value("dark").toBool());
    connect(dark, &QAction::toggled, this, [this](bool on) {
        applyTheme(on);
        m_settings.setValue("dark", on);
    });
    addCommand(menuBar()->addMenu(tr("He&lp")), tr("&About Rampsoak"), "about", {}, [this] {
        auto *about = new QMessageBox(QMessageBox::NoIcon, tr("About Rampsoak"),
                                      "Rampsoak " + QCoreApplication::applicationVersion(), QMessageBox::Close, this);
        about->setInformativeText(
            untriedNotice() + "\n\n" +
            tr("Free software under the GNU General Public License, version 3, with no warranty."));
        about->setAttribute(Qt::WA_DeleteOnClose);
        about->open();
    });

    QToolBar *tools = addToolBar(tr("Plant"));
    tools->setMovable(false);
    tools->toggleViewAction()->setVisible(false);
    tools->addActions({addBus, m_withBus.front(), m_stationSettings});
    tools->addSeparator();
    tools->addAction(m_monitorOnly);
}

QWidget *MainWindow::makeWelcome()
{
    auto *column = new QWidget;
    column->setFixedWidth(letterWidth(*this) * 84);
    auto *layout = new QVBoxLayout(column);
    layout->setSpacing(14);
    layout->addStretch(2);
    layout->addWidget((new Label("Rampsoak"))->scaled(2.4, true));
    layout->addWidget(
        (new Label(tr("Program, watch, back up and restore PAN-GLOBE AP/P900X and M2000 temperature controllers.")))
            ->scaled(1.15)
            ->wrapped());
    auto *choices = new QGridLayout;
    const auto offer = [choices](QPushButton *made, const QString &text) {
        made->setMinimumSize(made->sizeHint().width() + 32, 36);
        choices->addWidget(made, choices->rowCount(), 0);
        choices->addWidget(new Label(text), choices->rowCount() - 1, 1);
    };
    offer(button(tr("Try the &demo plant"), "demo", [this] { addDemo(); }),
          tr("Four simulated furnaces. Nothing to connect."));
    offer(button(tr("&Add a bus…"), "firstBus", [this] { (new BusDialog(m_plant, -1, this))->open(); }),
          tr("An RS485 adapter, a gateway or a device server."));
    offer(button(tr("&Open a workspace…"), "firstOpen", [this] { chooseWorkspace(); }),
          tr("A plant that was set up before."));
    offer(button(tr("Write a &recipe"), "firstRecipe", [this] { m_stack->setCurrentIndex(1); }),
          tr("The editor needs no controller."));
    choices->setColumnStretch(1, 1);
    choices->setHorizontalSpacing(14);
    layout->addLayout(choices);
    layout->addWidget((new Label(untriedNotice(), Ink::Faint))->wrapped());
    layout->addStretch(3);
    auto *page = new QWidget;
    page->setLayout(row({nullptr, column, nullptr}));
    return page;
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
    QSplitter *upper = split(Qt::Horizontal, tree, new StationArea(m_plant, m_recipe), 1, {310, 1000});
    return split(Qt::Vertical, upper, new EventsPanel(m_plant), 0, {540, 100});
}

QString MainWindow::unusedPath() const
{
    const QDir folder(m_plant.dataFolder());
    QString path = folder.absoluteFilePath("workspace.json");
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = folder.absoluteFilePath(fill("workspace-%1.json", number));
    return path;
}

void MainWindow::reopen()
{
    const QString last = m_settings.value("workspace").toString();
    m_plant.open({}, unusedPath());
    if (!last.isEmpty())
        openWorkspace(last);
}

void MainWindow::openWorkspace(const QString &path)
{
    const Result<Workspace> workspace = readWorkspace(path);
    m_bar->dismiss();
    if (workspace)
        m_plant.open(*workspace, QFileInfo(path).absoluteFilePath());
    else if (m_plant.busCount() == 0)
        m_plant.open({}, unusedPath());
    if (!workspace)
        m_bar->showError(workspace.error());
}

void MainWindow::showStructure()
{
    m_stack->setCurrentIndex(m_plant.busCount() > 0 || m_recipe.isModified() ? 1 : 0);
    if (QFileInfo::exists(m_plant.path())) {
        m_settings.setValue("workspace", m_plant.path());
        setWindowTitle(QFileInfo(m_plant.path()).fileName() + " – Rampsoak");
    } else {
        setWindowTitle(m_plant.busCount() > 0 ? tr("Not saved – Rampsoak") : "Rampsoak");
    }
}

void MainWindow::enableCommands()
{
    for (QAction *action : m_whenIdle)
        action->setEnabled(!m_plant.isBusy());
    for (QAction *action : m_withBus)
        action->setEnabled(!m_plant.isBusy() && m_plant.selectedBus() != nullptr);
    m_stationSettings->setEnabled(!m_plant.isBusy() && m_plant.selectedStation() != nullptr);
    for (QAction *action : m_withReading)
        action->setEnabled(!m_plant.isBusy() && m_plant.selectedStatus() != nullptr);
    m_monitorOnly->setChecked(m_plant.isMonitorOnly());
}

void MainWindow::addDemo()
{
    if (const Result<> allowed = m_plant.checkBus(-1, demoBus()))
        m_plant.setBus(-1, demoBus());
    else
        m_bar->showError(allowed.error());
}

Task<> MainWindow::chooseWorkspace()
{
    const QString path = co_await pickFileToOpen(this, tr("Open a workspace"), workspaceFilter());
    if (!path.isEmpty())
        openWorkspace(path);
}

Task<> MainWindow::saveAs(bool empty)
{
    const QString title = empty ? tr("New workspace") : tr("Save the workspace");
    const QString path = co_await pickFileToSave(this, title, workspaceFilter(), "plant.json");
    if (path.isEmpty())
        co_return;
    const Result<> saved = empty ? saveWorkspace(path, {}) : m_plant.saveAs(path);
    if (!saved)
        m_bar->showError(saved.error());
    else if (empty)
        openWorkspace(path);
}

Task<> MainWindow::removeBus()
{
    const int index = m_plant.selection().bus;
    const Question question{fill(tr("Remove %1 from the workspace?"), quoted(m_plant.bus(index).config.name)),
                            {tr("Its stations' names and trends are forgotten. The controllers go on as they are.")},
                            {tr("Remove")}};
    if (co_await ask(this, question) == 0)
        m_plant.removeBus(index);
}

Task<> MainWindow::askToClose()
{
    const Question question{tr("Close, and lose the staged changes?"),
                            {tr("The Parameters page has changes that are neither written nor saved.")},
                            {tr("Close")}};
    m_mayLoseEdits = co_await ask(this, question) == 0;
    if (m_mayLoseEdits)
        close();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (m_plant.isBusy()) {
        m_bar->showError({ErrorKind::State, tr("Work on a controller is under way."),
                          tr("Let it finish or cancel it, then close the window.")});
        event->ignore();
        return;
    }
    if (findChild<ParametersPage *>()->stagedCount() > 0 && !m_mayLoseEdits) {
        askToClose();
        event->ignore();
        return;
    }
    m_settings.setValue("geometry", saveGeometry());
    QMainWindow::closeEvent(event);
}

} // namespace rampsoak::ui
