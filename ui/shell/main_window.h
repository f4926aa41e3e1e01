// The window: which workspace is open, the files that come to it, and what closing it would lose.
#pragma once

#include "alarms/alarm_sound.h"
#include "live/job.h"
#include "profile/document.h"
#include "shell/file_kind.h"
#include "shell/preferences.h"
#include "widgets/dialogs.h"

#include <QMainWindow>
#include <QStackedWidget>

namespace rampsoak::ui {

class PageArea;

class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// The window's own settings are kept in the plant's home folder.
    explicit MainWindow(Plant &plant);
    ~MainWindow() override;

    /// The workspace that was open last. Without one, the plant of the service or of an engine that was left running.
    void reopen();
    /// A file that cannot be read is reported, and left as it is.
    void openWorkspace(const QString &path);
    /// A workspace, a recipe or a backup. Asks first if that would lose anything.
    Task<> openFile(QString path);
    /// In a window of its own.
    void browse(const QString &dataFolder);

private:
    // In menus.cpp.
    void makeFileMenu();
    void makePlantMenu();
    void makeViewMenu();
    void makeHelpMenu();
    QAction *addCommand(QMenu *menu, const QString &text, const char *name, const QKeySequence &key,
                        const std::function<void()> &run);
    /// For a command that only an engineer may give.
    QAction *addSetUp(QMenu *menu, const QString &text, const char *name, const QKeySequence &key,
                      const std::function<void()> &run);
    void addUserCommands(QMenu *menu);
    void enableCommands();

    // In window_layout.cpp.
    void makeLayout();
    QWidget *makeWorkArea();
    QWidget *makeFoot();
    void showParts();
    void setFullScreen(bool isFull);

    void showStructure();
    void showTitle();
    void addDemo();
    void addBus();
    Task<> chooseFile();
    Task<> chooseHistory();
    Task<> saveAs(bool empty);
    void showEngines();
    Task<> openEngine(engine::Sighting found);

    // In leaving.cpp.
    /// What to ask before the window leaves its plant. It has no paragraph where nothing is at stake.
    [[nodiscard]] Question leavingQuestion(const QString &title, const QString &answer) const;
    Task<bool> mayLeave(QString title, QString answer);
    Task<> removeBus();
    Task<> askToClose();
    void closeEvent(QCloseEvent *event) override;

    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    [[nodiscard]] QString unusedPath() const;

    Plant &m_plant;
    Preferences m_preferences;
    Document m_recipe;
    OpenAlarms m_alarms{m_plant};
    AlarmSound m_sound{m_plant, m_alarms};
    JobBar *m_bar = new JobBar;
    QStackedWidget *m_stack = new QStackedWidget;
    PageArea *m_area = nullptr;
    std::vector<QAction *> m_whenIdle;
    std::vector<QAction *> m_withBus;
    std::vector<QAction *> m_withReading;
    bool m_mayClose = false;
    QAction *m_stationSettings = nullptr;
    QAction *m_monitorOnly = nullptr;
    QAction *m_showsSideList = nullptr;
    QAction *m_showsEvents = nullptr;
    QAction *m_fullScreen = nullptr;
    QAction *m_soundsAlarms = nullptr;
    QWidget *m_sideList = nullptr;
    QWidget *m_events = nullptr;
    QWidget *m_foot = nullptr;
    Qt::WindowStates m_beforeFullScreen;
    bool m_hadBuses = false;
};

} // namespace rampsoak::ui
