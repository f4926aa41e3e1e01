// The main window's menus.
#include "shell/main_window.h"

#include "access/sign_in.h"
#include "access/user_corner.h"
#include "access/users_dialog.h"
#include "parameters/link_dialog.h"
#include "parameters/map_dialog.h"
#include "remote/alerts_dialog.h"
#include "remote/page_dialog.h"
#include "shell/broker_dialog.h"
#include "shell/bus_dialog.h"
#include "shell/help.h"
#include "shell/inspect_dialog.h"
#include "shell/page_area.h"
#include "shell/station_dialog.h"

#include <QMenuBar>

namespace rampsoak::ui {

QAction *MainWindow::addCommand(QMenu *menu, const QString &text, const char *name, const QKeySequence &key,
                                const std::function<void()> &run)
{
    QAction *action = menu->addAction(text, key, this, run);
    action->setObjectName(name);
    return action;
}

QAction *MainWindow::addSetUp(QMenu *menu, const QString &text, const char *name, const QKeySequence &key,
                              const std::function<void()> &run)
{
    return addCommand(menu, text, name, key, [this, run] { whenAllowed(m_plant, this, AccessLevel::Engineer, run); });
}

void MainWindow::makeFileMenu()
{
    QMenu *file = menuBar()->addMenu(tr("&File"));
    m_whenIdle.push_back(addSetUp(file, tr("&New workspace…"), "new", QKeySequence::New, [this] { saveAs(true); }));
    addCommand(file, tr("&Open…"), "open", QKeySequence::Open, [this] { chooseFile(); });
    QMenu *recent = file->addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    m_preferences.offerRecent(*recent, [this](const QString &path) { openFile(path); });
    addSetUp(file, tr("&Save the workspace as…"), "saveAs", QKeySequence("Ctrl+Shift+S"), [this] { saveAs(false); });
    file->addSeparator();
    addCommand(file, tr("&Engines…"), "engines", {}, [this] { showEngines(); });
    addCommand(file, tr("&Browse a service's history…"), "browse", {}, [this] { chooseHistory(); });
    file->addSeparator();
    addCommand(file, tr("&Quit"), "quit", QKeySequence("Ctrl+Q"), [this] { close(); });
}

void MainWindow::makePlantMenu()
{
    QMenu *plant = menuBar()->addMenu(tr("&Plant"));
    m_whenIdle.push_back(addCommand(plant, tr("&Add a bus…"), "addBus", QKeySequence("Ctrl+B"), [this] { addBus(); }));
    m_whenIdle.push_back(addCommand(plant, tr("Add the &demo plant"), "addDemo", {}, [this] { addDemo(); }));
    m_withBus.push_back(addSetUp(plant, tr("&Bus settings and scan…"), "busSettings", {},
                                 [this] { (new BusDialog(m_plant, m_plant.selection().bus, this))->open(); }));
    m_stationSettings = addSetUp(plant, tr("&Station settings…"), "stationSettings", QKeySequence("F2"),
                                 [this] { (new StationDialog(m_plant, this))->open(); });
    m_withReading.push_back(
        addSetUp(plant, tr("Change address or &line…"), "changeLink", {}, [this] { openLinkDialog(m_plant, this); }));
    m_withReading.push_back(addSetUp(plant, tr("&Check the register map…"), "checkMap", {},
                                     [this] { (new MapDialog(m_plant, this))->open(); }));
    m_withBus.push_back(addCommand(plant, tr("&Inspect the stations…"), "inspect", {}, [this] {
        auto *open = findChild<InspectDialog *>();
        (open != nullptr && open->isVisible() ? open : new InspectDialog(m_plant, this))->show();
    }));
    m_withBus.push_back(addSetUp(plant, tr("&Remove the bus…"), "removeBus", {}, [this] { removeBus(); }));
    plant->addSeparator();
    addSetUp(plant, tr("&Publish to MQTT…"), "publish", {}, [this] { (new BrokerDialog(m_plant, this))->open(); });
    addSetUp(plant, tr("Aler&ts…"), "alerts", {},
             [this] { follow(changeAlerts(m_plant, this), m_plant, *m_bar, tr("Alerts")); });
    addCommand(plant, tr("Status page for a p&hone…"), "statusPage", {}, [this] {
        whenAllowed(m_plant, this, AccessLevel::Operator,
                    [this] { follow(showStatusPage(m_plant, this), m_plant, *m_bar, tr("Plant")); });
    });
    addUserCommands(plant);
    m_monitorOnly = addCommand(plant, tr("&Monitor only"), "monitorOnly", QKeySequence("Ctrl+M"), [this] {
        const bool isWanted = m_monitorOnly->isChecked();
        m_monitorOnly->setChecked(m_plant.isMonitorOnly());
        whenAllowed(m_plant, this, AccessLevel::Engineer, [this, isWanted] { m_plant.setMonitorOnly(isWanted); });
    });
    m_monitorOnly->setCheckable(true);
    m_monitorOnly->setToolTip(tr("Blocks every write, a stop too."));
}

void MainWindow::addUserCommands(QMenu *menu)
{
    auto *corner = new UserCorner(m_plant);
    menuBar()->setCornerWidget(corner);
    menu->addSeparator();
    addSetUp(menu, tr("&Users…"), "users", {},
             [this] { follow(changeUsers(m_plant, this), m_plant, *m_bar, tr("Users")); });
    QAction *signIn =
        addCommand(menu, tr("Si&gn in or out"), "signIn", QKeySequence("Ctrl+Shift+L"), [corner] { corner->toggle(); });
    QAction *password = addCommand(menu, tr("Change my pass&word…"), "ownPassword", {},
                                   [this] { follow(changeOwnPassword(m_plant, this), m_plant, *m_bar, tr("Users")); });
    menu->addSeparator();
    const auto refresh = [=, this] {
        corner->setVisible(m_plant.standing().hasUsers);
        signIn->setVisible(m_plant.standing().hasUsers);
        password->setVisible(!m_plant.identity().name.isEmpty());
    };
    connect(&m_plant, &Plant::standingChanged, this, refresh);
    refresh();
}

void MainWindow::makeViewMenu()
{
    QMenu *view = menuBar()->addMenu(tr("V&iew"));
    for (const PageInfo &info : allPages()) {
        const QKeySequence key(info.page == Page::Furnace ? "Ctrl+Shift+F"
                                                          : fill("Ctrl+%1", (static_cast<int>(info.page) + 1) % 10));
        addAction(addCommand(view, info.title, info.name, key,
                             [this, page = info.page] { m_area->turnTo(page); })); // Also while the menus are hidden.
    }
    view->addSeparator();
    m_showsSideList = m_preferences.addSwitch(*view, tr("&Side list"), "sideList", true);
    m_showsSideList->setShortcut(Qt::Key_F9);
    m_showsEvents = m_preferences.addSwitch(*view, tr("&Events"), "showEvents", false);
    m_showsEvents->setShortcut(Qt::Key_F8);
    addAction(m_fullScreen =
                  addCommand(view, tr("&Full screen: the wall view, or the trend"), "fullScreen", Qt::Key_F11, [] {}));
    m_fullScreen->setCheckable(true);
    view->addSeparator();
    m_soundsAlarms = m_preferences.addSwitch(*view, tr("Sound the &alarms"), "alarmSound", true);
    m_sound.setOn(m_soundsAlarms->isChecked());
    connect(m_soundsAlarms, &QAction::toggled, &m_sound, &AlarmSound::setOn);
    addCommand(view, tr("&Try the sound"), "trySound", {}, [this] { m_sound.play(); });
    connect(&m_sound, &AlarmSound::unheard, this, [this, isTold = false]() mutable {
        if (!std::exchange(isTold, true))
            m_bar->showError({ErrorKind::State, tr("The alarm sound could not be played, so alarms may not be heard."),
                              tr("It needs speakers, and one of pacat, pw-cat and aplay.")});
    });
    view->addSeparator();
    m_preferences.fillViewMenu(*view, [this](const QString &text) { m_bar->showResult(text); });
}

void MainWindow::makeHelpMenu()
{
    QMenu *help = menuBar()->addMenu(tr("He&lp"));
    addCommand(help, tr("&Keyboard shortcuts"), "showShortcuts", QKeySequence::HelpContents,
               [this] { showShortcuts(this); });
    addCommand(help, tr("&About Rampsoak"), "about", {}, [this] { showAbout(this, m_plant.dataFolder()); });
}

void MainWindow::enableCommands()
{
    const bool mayChange = !m_plant.isBusy() && m_plant.engineProblem().isEmpty();
    for (QAction *action : m_whenIdle)
        action->setEnabled(mayChange);
    for (QAction *action : m_withBus)
        action->setEnabled(mayChange && m_plant.selectedBus() != nullptr);
    m_stationSettings->setEnabled(mayChange && m_plant.selectedStation() != nullptr);
    m_monitorOnly->setEnabled(m_plant.engineProblem().isEmpty());
    for (QAction *action : m_withReading)
        action->setEnabled(!m_plant.isBusy() && m_plant.selectedStatus() != nullptr);
    m_fullScreen->setEnabled(m_plant.busCount() > 0 || m_fullScreen->isChecked());
    m_monitorOnly->setChecked(m_plant.isMonitorOnly());
}

} // namespace rampsoak::ui
