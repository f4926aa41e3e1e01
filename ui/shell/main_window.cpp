#include "shell/main_window.h"

#include "access/sign_in.h"
#include "alarms/notifier.h"
#include "live/furnace_keeper.h"
#include "shell/bus_dialog.h"
#include "shell/engines_dialog.h"
#include "shell/history_window.h"
#include "shell/page_area.h"

#include <QDir>
#include <QMimeData>
#include <QSplitter>

namespace rampsoak::ui {

namespace {

QString droppedFile(const QMimeData &data)
{
    return data.urls().size() == 1 ? data.urls().front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow(Plant &plant)
    : m_plant(plant), m_preferences(plant.homeFolder()), m_recipe(plant.homeFolder() + "/unsaved-recipe.json")
{
    m_sound.setParent(this);
    applyTheme(m_preferences.isDark());
    makeFileMenu();
    makePlantMenu();
    makeViewMenu();
    makeHelpMenu();
    makeLayout();
    m_preferences.restoreLayout(*this);
    setAcceptDrops(true);

    connect(&m_recipe.undoStack(), &QUndoStack::cleanChanged, this,
            [this] { m_preferences.addRecent(m_recipe.path()); });
    connect(&m_recipe, &Document::changed, this, [this] { m_preferences.addRecent(m_recipe.path()); });
    connect(m_area, &PageArea::restoreBrokeOff, this, [this](const QString &text) {
        if (!text.isEmpty())
            m_bar->showError({ErrorKind::State, text, tr("Finish or undo it on the Backups page.")});
        else
            m_bar->dismiss();
    });
    connect(&plant, &Plant::structureChanged, this, &MainWindow::showStructure);
    connect(&plant, &Plant::updated, this, &MainWindow::enableCommands);
    connect(&plant, &Plant::storageChanged, this, [this](const Happening &change) {
        if (change.isTrouble)
            m_bar->showError({ErrorKind::State, change.text});
        else
            m_bar->showResult(change.text);
    });
    connect(&m_alarms, &OpenAlarms::refused, this, [this](const Error &error) {
        if (m_area->page() != Page::Alarms) // That page tells of it itself.
            m_bar->showError(error);
    });
    connect(&plant, &Plant::refused, m_bar, &JobBar::showError);
    connect(&plant, &Plant::attached, this, [this](const QString &remark) {
        if (!remark.isEmpty())
            m_bar->showResult(remark);
    });
    connect(&plant, &Plant::engineChanged, this, &MainWindow::showTitle);
    new Notifier(plant, this);
    new FurnaceKeeper(plant, this);
    enableCommands();
    if (!m_recipe.recovery().isEmpty())
        m_bar->showResult(tr("An unsaved recipe was found. See the Recipes page."));
}

MainWindow::~MainWindow()
{
    delete centralWidget(); // The pages go first, so that none hears of the plant while half destroyed.
}

QString MainWindow::unusedPath() const
{
    const QDir folder(m_plant.homeFolder());
    QString path = folder.absoluteFilePath("workspace.json");
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = folder.absoluteFilePath(fill("workspace-%1.json", number));
    return path;
}

void MainWindow::reopen()
{
    const QString last = m_preferences.lastWorkspace();
    const Result<Workspace> workspace = last.isEmpty() ? Workspace() : readWorkspace(last);
    const Workspace opened = workspace.value_or(Workspace());
    m_plant.open(
        {opened, workspace && !last.isEmpty() ? last : unusedPath(), m_plant.homeFolder(), opened.buses.empty()});
    if (!workspace)
        m_bar->showError(workspace.error());
    const Preferences::View view = m_preferences.lastView();
    const auto bus = std::ranges::find(opened.buses, view.bus, &BusConfig::name);
    const bool isThere = bus != opened.buses.end() && bus->lists(view.station);
    if (isThere)
        m_plant.select({static_cast<int>(bus - opened.buses.begin()), view.station});
    if (view.page < 0 || view.page >= std::ssize(allPages()))
        return;
    // Another furnace's Stop must not appear where the user left this one's.
    const auto page = static_cast<Page>(view.page);
    m_area->turnTo(isThere || infoOf(page).scope != Scope::Station ? page : Page::Overview);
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
    const bool isEditing = m_area->page() == Page::Recipes && !m_recipe.recipe().steps.empty();
    if (!std::exchange(m_hadBuses, m_plant.busCount() > 0) && m_hadBuses && !isEditing)
        m_area->turnTo(m_plant.targets().size() > 1 ? Page::Overview : Page::Run);
    showTitle();
}

void MainWindow::showTitle()
{
    if (QFileInfo::exists(m_plant.openedPath()))
        m_preferences.setLastWorkspace(m_plant.openedPath());
    if (QFileInfo::exists(m_plant.path()))
        setWindowTitle(QFileInfo(m_plant.path()).fileName() + " – Rampsoak");
    else
        setWindowTitle(m_plant.busCount() > 0 ? tr("Not saved – Rampsoak") : "Rampsoak");
}

void MainWindow::addBus()
{
    whenAllowed(m_plant, this, AccessLevel::Engineer, [this] { (new BusDialog(m_plant, -1, this))->open(); });
}

void MainWindow::addDemo()
{
    if (const Result<> allowed = m_plant.checkBus(-1, demoBus()))
        whenAllowed(m_plant, this, AccessLevel::Engineer, [this] { m_plant.setBus(-1, demoBus()); });
    else
        m_bar->showError(allowed.error());
}

Task<> MainWindow::openFile(QString path)
{
    const FileKind kind = kindOfFile(path);
    if (kind != FileKind::Workspace) {
        m_preferences.addRecent(path);
        m_stack->setCurrentIndex(1);
        kind == FileKind::Backup ? m_area->openBackup(path) : m_area->openRecipe(path);
    } else if (const Result<Workspace> readable = readWorkspace(path); !readable) {
        m_bar->showError(readable.error());
    } else if (QFileInfo(path).absoluteFilePath() != m_plant.path() || m_plant.phase() == Plant::Phase::Lost) {
        if (co_await mayLeave(tr("Open another workspace?"), tr("Open it")))
            openWorkspace(path);
    }
}

Task<> MainWindow::chooseFile()
{
    const QString path = co_await pickFileToOpen(
        this, tr("Open"), tr("Workspaces, recipes and backups (*.json *.csv *.tsv *.txt *.xlsx *.ods)"));
    if (!path.isEmpty())
        co_await openFile(path);
}

void MainWindow::browse(const QString &dataFolder)
{
    Result<std::unique_ptr<HistoryWindow>> opened = HistoryWindow::open(dataFolder);
    if (!opened) {
        m_bar->showError(opened.error());
        return;
    }
    HistoryWindow *other = opened->release();
    other->setAttribute(Qt::WA_DeleteOnClose);
    other->setAttribute(Qt::WA_QuitOnClose, false); // It must not keep this window's ports open unseen.
    connect(this, &QObject::destroyed, other, [other] { delete other; });
    other->show();
}

Task<> MainWindow::chooseHistory()
{
    const QString ofService = "/var/lib/rampsoak";
    const QString folder = co_await pickFolder(this, tr("The data folder of the recording"),
                                               QFileInfo::exists(ofService) ? ofService : m_plant.dataFolder());
    if (!folder.isEmpty())
        browse(folder);
}

Task<> MainWindow::saveAs(bool empty)
{
    const QString title = empty ? tr("New workspace") : tr("Save the workspace");
    const QString path = co_await pickFileToSave(this, title, tr("Workspaces (*.json)"), "plant.json");
    if (path.isEmpty())
        co_return;
    const Result<> saved = empty ? saveWorkspace(path, {}) : m_plant.saveAs(path);
    if (!saved)
        m_bar->showError(saved.error());
    else if (empty)
        co_await openFile(path);
    else if (path != m_plant.path())
        m_bar->showResult(fill(tr("A copy is saved as %1. Later changes do not go into it."), path));
}

void MainWindow::showEngines()
{
    auto *dialog = new EnginesDialog(m_plant, this);
    connect(dialog, &EnginesDialog::chosen, this, [this](const engine::Sighting &found) { openEngine(found); });
    dialog->open();
}

Task<> MainWindow::openEngine(engine::Sighting found)
{
    if (!co_await mayLeave(tr("Open another workspace?"), tr("Open it")))
        co_return;
    m_bar->dismiss();
    m_plant.open({found.state.workspace, found.state.path, found.state.dataFolder, false, found.process});
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    if (!droppedFile(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction); // After a move, the file manager would delete the file.
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent *event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    openFile(droppedFile(*event->mimeData()));
}

} // namespace rampsoak::ui
