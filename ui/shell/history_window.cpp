#include "shell/history_window.h"

#include "alarms/alarms_page.h"
#include "runs/runs_page.h"
#include "trend/trends_page.h"

#include <QCloseEvent>
#include <QDir>
#include <QShortcut>
#include <QTabWidget>

namespace rampsoak::ui {

Result<std::unique_ptr<HistoryWindow>> HistoryWindow::open(const QString &dataFolder)
{
    const QFileInfo file(history::historyPath(dataFolder, false));
    RS_TRY(history::checkMayRead(file.filePath()));
    if (!file.exists())
        return fail(ErrorKind::Input, fill(tr("%1 holds no history."), dataFolder),
                    tr("Choose the data folder of the recording."));
    return std::unique_ptr<HistoryWindow>(new HistoryWindow(dataFolder));
}

HistoryWindow::HistoryWindow(const QString &dataFolder) : m_plant(Catalog::builtIn(), dataFolder)
{
    setWindowTitle(fill(tr("History in %1 – Rampsoak"), QDir::toNativeSeparators(QDir(dataFolder).absolutePath())));
    auto *tabs = new QTabWidget;
    tabs->setObjectName("historyPages");
    auto *alarms = new AlarmsPage(m_plant, m_alarms);
    tabs->addTab(new TrendsPage(m_plant), tr("Trends"));
    tabs->addTab(alarms, tr("Alarms"));
    tabs->addTab(new RunsPage(m_plant), tr("Runs"));
    connect(&m_alarms, &OpenAlarms::changed, tabs,
            [this, tabs] { tabs->setTabText(1, AlarmsPage::tabText(m_alarms.unacknowledged())); });
    setCentralWidget(tabs);
    setContentsMargins(6, 6, 6, 6);
    new QShortcut(QKeySequence::Close, this, this, &QWidget::close);
    resize(1200, 680);
    Q_EMIT m_plant.selectionChanged();
}

HistoryWindow::~HistoryWindow()
{
    delete centralWidget(); // Before the plant that its pages use.
}

void HistoryWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(!m_plant.isBusy()); // An export shows its own Cancel.
}

} // namespace rampsoak::ui
