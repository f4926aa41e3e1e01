#include "shell/engines_dialog.h"

#include "access/sign_in.h"
#include "widgets/dialogs.h"

#include <QPointer>

namespace rampsoak::ui {

EnginesDialog::EnginesDialog(Plant &plant, QWidget *parent)
    : QDialog(parent), m_plant(plant), m_own(plant.engine() != nullptr ? plant.engine()->process : 0)
{
    setWindowTitle(tr("Engines"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_table->setObjectName("engines");
    m_table->setAccessibleName(tr("Engines"));
    m_details->setMinimumHeight(4 * fontMetrics().lineSpacing());
    m_details->setAlignment(Qt::AlignTop);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(
        (new Label(tr("An engine records a plant and raises its alarms, whether a window is open or not."), Ink::Faint))
            ->wrapped());
    layout->addWidget(m_table, 1);
    layout->addWidget(m_details->wrapped());
    layout->addWidget(m_bar);
    layout->addLayout(row({m_open, m_stop, nullptr, button(tr("Close"), "closeEngines", [this] { reject(); })}));
    resize(letterWidth(*this) * 110, 22 * fontMetrics().lineSpacing());
    connect(m_table, &QTreeWidget::itemSelectionChanged, this, &EnginesDialog::showDetails);
    m_timer.setSingleShot(true);
    m_timer.callOnTimeout(this, [this] { refresh(); });
    showDetails();
    refresh();
}

Task<> EnginesDialog::refresh()
{
    const QPointer self(this);
    const std::vector<engine::Surveyed> engines = co_await engine::surveyEngines();
    if (!self)
        co_return;
    // The selection stays with its engine, so that another is never stopped in its place.
    const qint64 kept = selected() != nullptr ? selected()->process : 0;
    const bool isFirst = m_entries.empty();
    const QSignalBlocker blocker(m_table);
    m_entries.clear();
    std::vector<QStringList> rows;
    for (const engine::Surveyed &one : engines) {
        const Entry &entry = m_entries.emplace_back(
            Entry{one.process, one.visit.map([](const engine::VisitPtr &visit) { return visit->engine(); })});
        const QString plant = entry.found ? entry.found->plantText() : flagged(tr("cannot be reached"));
        rows.push_back({entry.found ? entry.found->title() : fill(tr("process %1"), entry.process),
                        entry.process == m_own ? fill(tr("%1 (in this window)"), plant) : plant});
    }
    m_table->setRows(rows);
    m_table->fitColumns();
    for (int index = 0; index < std::ssize(m_entries); ++index) {
        const bool isOnly = isFirst && m_entries.size() == 1;
        m_table->topLevelItem(index)->setSelected(isOnly || m_entries[index].process == (isFirst ? m_own : kept));
    }
    showDetails();
    m_timer.start(1s);
}

const EnginesDialog::Entry *EnginesDialog::selected() const
{
    QTreeWidgetItem *item = m_table->selectedItems().value(0);
    return item != nullptr ? &m_entries.at(m_table->indexOfTopLevelItem(item)) : nullptr;
}

void EnginesDialog::showDetails()
{
    const Entry *entry = selected();
    const bool isReached = entry != nullptr && entry->found;
    if (entry == nullptr)
        m_details->clear();
    else
        m_details->setText(isReached ? entry->found->details().join(' ') : entry->found.error().text());
    m_open->setEnabled(isReached && entry->process != m_own);
    m_stop->setEnabled(isReached);
}

void EnginesDialog::openChosen()
{
    const engine::Sighting found = selected()->found.value();
    accept();
    Q_EMIT chosen(found);
}

/// A sign-in belongs to the window's own connection.
Task<Result<>> EnginesDialog::stop(qint64 process)
{
    if (process == m_own) {
        RS_CO_TRY(co_await ensureLevel(m_plant, this, AccessLevel::Engineer));
        co_return co_await m_plant.stopEngine();
    }
    RS_CO_LET(visit, co_await engine::Visit::open(process));
    const engine::Wish wish = engine::Stop();
    Result<> stopped = co_await visit->askWithin(wish, engine::kLongestAnswer);
    if (!stopped && stopped.error().kind == ErrorKind::Access)
        stopped.error().advice = tr("Open that engine first.");
    co_return stopped;
}

Task<> EnginesDialog::stopChosen()
{
    const QPointer self(this);
    const engine::Sighting found = selected()->found.value();
    QStringList paragraphs = found.lossesOnStop();
    if (paragraphs.isEmpty())
        paragraphs << tr("Nothing is then recorded and no alarm is raised. The controllers go on as they are.");
    else
        paragraphs.front() = flagged(paragraphs.front());
    const Question question{
        fill(tr("Stop %1?"), found.title()), QStringList(found.plantText()) + paragraphs, {tr("Stop recording")}};
    if (co_await ask(this, question) != 0)
        co_return;
    const Result<> stopped = co_await stop(found.process);
    if (self && stopped)
        m_bar->showResult(found.stoppedText());
    else if (self)
        m_bar->showError(stopped.error());
}

} // namespace rampsoak::ui
