// The window: its menus, its layout, and which workspace is open.
#pragma once

#include "common/job.h"
#include "profile/document.h"

#include <QMainWindow>
#include <QSettings>
#include <QStackedWidget>

namespace rampsoak::ui {

class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// The window's own settings are kept in the plant's data folder.
    explicit MainWindow(Plant &plant);
    ~MainWindow() override;

    /// The workspace that was open last, if there was one.
    void reopen();
    /// A file that cannot be read is reported, and left as it is.
    void openWorkspace(const QString &path);

private:
    void makeMenus();
    QAction *addCommand(QMenu *menu, const QString &text, const char *name, const QKeySequence &key,
                        const std::function<void()> &run);
    QWidget *makeWelcome();
    QWidget *makeWorkArea();
    void showStructure();
    void enableCommands();
    void addDemo();
    Task<> chooseWorkspace();
    Task<> saveAs(bool empty);
    Task<> removeBus();
    Task<> askToClose();
    void closeEvent(QCloseEvent *event) override;
    [[nodiscard]] QString unusedPath() const;

    Plant &m_plant;
    QSettings m_settings;
    Document m_recipe;
    JobBar *m_bar = new JobBar;
    QStackedWidget *m_stack = new QStackedWidget;
    std::vector<QAction *> m_whenIdle;
    std::vector<QAction *> m_withBus;
    std::vector<QAction *> m_withReading;
    bool m_mayLoseEdits = false;
    QAction *m_stationSettings = nullptr;
    QAction *m_monitorOnly = nullptr;
};

} // namespace rampsoak::ui
