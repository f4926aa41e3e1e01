#include "alarms/alarms_page.h"

#include "access/sign_in.h"
#include "alarms/rules_dialog.h"
#include "history/blocks.h"
#include "import/log_table.h"
#include "plant/background.h"
#include "watch/replay.h"
#include "widgets/dialogs.h"

#include <QFileInfo>
#include <QInputDialog>
#include <QPointer>
#include <QSplitter>

namespace rampsoak::ui {

using namespace history;

AlarmsPage::AlarmsPage(Plant &plant, OpenAlarms &alarms)
    : m_plant(plant), m_history(plant.dataFolder()), m_alarms(alarms), m_log(new LogView(plant))
{
    m_table->setObjectName("alarms");
    m_table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_table->wrapRows();
    m_rules = button(tr("&Rules of this station…"), "alarmRules", [this] {
        whenAllowed(m_plant, this, AccessLevel::Engineer, [this] { openRulesDialog(m_plant, this); });
    });
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_table);
    splitter->addWidget(m_log);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({140, 280});
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(
        row({m_acknowledge, m_acknowledgeAll, nullptr, button(tr("&Try a log…"), "replayLog", [this] { replayLog(); }),
             m_rules, button(tr("&Keep history for…"), "retention", [this] { chooseRetention(); })}));
    layout->addWidget(splitter, 1);
    layout->addWidget(m_bar);

    m_timer.callOnTimeout(m_log, &LogView::refresh);
    connect(&alarms, &OpenAlarms::refused, this, [this](const Error &error) {
        if (isVisible())
            m_bar->showError(error);
    });
    connect(&alarms, &OpenAlarms::changed, this, &AlarmsPage::showOpen);
    m_timer.start(1s);
    connect(m_table, &QTreeWidget::itemSelectionChanged, this,
            [this] { m_acknowledge->setEnabled(!m_table->selectedItems().isEmpty()); });
    connect(&plant, &Plant::updated, this,
            [this] { m_rules->setEnabled(m_plant.selectedStation() != nullptr && !m_plant.isBusy()); });
    m_acknowledge->setEnabled(false);
    m_rules->setEnabled(false);
}

QString AlarmsPage::tabText(int unacknowledged)
{
    return unacknowledged > 0 ? flagged(fill(tr("Alarms (%1)"), unacknowledged)) : tr("Alarms");
}

void AlarmsPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    m_log->refresh();
    showOpen();
}

void AlarmsPage::showOpen()
{
    // The selection stays with its alarms, so that a new one is not acknowledged unseen.
    std::set<std::pair<bool, qint64>> selected;
    for (QTreeWidgetItem *item : m_table->selectedItems())
        selected.insert(m_open.at(m_table->indexOfTopLevelItem(item)).key());
    m_open = m_alarms.all();
    std::vector<QStringList> rows;
    for (const OpenAlarm &alarm : m_open) {
        const bool waits = !alarm.event.acknowledged && !alarm.event.ended;
        rows.push_back({priorityText(alarm.priority()), dateText(alarm.since), alarm.source,
                        waits ? flagged(alarm.event.stateText()) : alarm.event.stateText(), alarm.event.text});
    }
    m_table->setRows(rows);
    for (int index = 0; const OpenAlarm &alarm : m_open) {
        QTreeWidgetItem *item = m_table->topLevelItem(index++);
        item->setSelected(selected.contains(alarm.key()));
        setRowInk(item, alarm.event.acknowledged
                            ? std::nullopt
                            : std::optional(alarm.priority() == AlarmPriority::High ? Ink::Trouble : Ink::Caution));
    }
    m_table->setPlaceholder(m_alarms.problem().isEmpty() ? tr("No alarm is on or waiting to be acknowledged.")
                                                         : m_alarms.problem());
    m_table->fitColumns();
    m_acknowledgeAll->setEnabled(m_alarms.unacknowledged() > 0);
}

void AlarmsPage::acknowledge(bool all)
{
    std::vector<OpenAlarm> chosen;
    for (int index = 0; index < std::ssize(m_open); ++index) {
        if (all || m_table->topLevelItem(index)->isSelected())
            chosen.push_back(m_open[index]);
    }
    m_alarms.acknowledge(chosen, this);
}

Task<> AlarmsPage::replayLog()
{
    const QString path = co_await pickFileToOpen(this, tr("Try the alarms on a log"), tr("Logs (*.csv *.tsv *.txt)"));
    if (path.isEmpty())
        co_return;
    const Progress progress = m_bar->begin(QFileInfo(path).fileName());
    const auto replaying = inBackground([path]() -> Result<Question> {
        RS_LET(read, readLogFile(path));
        Question found{.title = fill(tr("The alarms that %1 would have raised"), QFileInfo(path).fileName()),
                       .paragraphs = read.notes,
                       .headings = {tr("Time"), tr("Priority"), tr("Rule"), tr("Alarm")},
                       .refusal = tr("Close")};
        for (const ReplayedAlarm &alarm : replayAlarms(std::move(read.log), {.unit = read.unit}))
            found.rows.push_back(alarm.row());
        if (found.rows.empty())
            found.title = Tr::tr("This log raises no alarm.");
        return found;
    });
    const QPointer alive(this);
    const Result<Question> found = co_await replaying;
    if (!alive)
        co_return;
    m_bar->end();
    if (!found)
        m_bar->showError(found.error());
    else if (!progress.isCancelled())
        co_await ask(this, *found);
}

Task<> AlarmsPage::chooseRetention()
{
    if (!co_await ensureLevel(m_plant, this, AccessLevel::Engineer))
        co_return;
    const bool ofDemo = m_plant.showsDemo();
    Pending<Result<int>> stored;
    m_history.read(
        ofDemo, [](Reader &reader) { return keptDays(reader.database()); },
        [stored](const Result<int> &days) { stored.finish(days); });
    const Result<int> before = co_await stored;
    auto *dialog = new QInputDialog(window());
    dialog->setWindowTitle(tr("Keep history"));
    dialog->setLabelText(ofDemo ? tr("Days to keep of the demo plant; 0 keeps everything.")
                                : tr("Days to keep; 0 keeps everything."));
    dialog->setIntRange(0, kMostKeptDays);
    dialog->setIntValue(before.value_or(0));
    const auto outcome = [dialog](int result) { return result == QDialog::Accepted ? dialog->intValue() : -1; };
    Pending<int> typed = openFor<int>(dialog, outcome);
    const int days = co_await typed;
    const Question question{fill(tr("Delete what is older than %1 days?"), days),
                            {tr("Samples, runs, alarms and the audit trail are then deleted for good, from now on.")},
                            {tr("Delete older history")}};
    if (days < 0 || days == before)
        co_return;
    if (days > 0) {
        if (co_await ask(this, question) != 0)
            co_return;
    }
    m_history.write(
        ofDemo,
        [days, user = m_plant.identity().actor()](Database &database, Instant now) {
            keepDays(database, days, now, user);
        },
        [this, days](const Result<> &done) {
            if (done)
                m_bar->showResult(retentionText(days));
            else
                m_bar->showError(done.error());
        });
}

} // namespace rampsoak::ui
