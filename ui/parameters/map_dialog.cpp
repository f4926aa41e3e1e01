#include "parameters/map_dialog.h"

#include "panel/explanation.h"
#include "widgets/dialogs.h"

namespace rampsoak::ui {

MapDialog::MapDialog(Plant &plant, QWidget *parent)
    : QDialog(parent), m_plant(plant), m_model(plant.selectedStation()->state.model), m_check(m_model),
      m_items(new Table({tr("Item"), tr("Meaning"), tr("Register"), tr("State")},
                        tr("This model has no inferred register.")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Check the register map"));
    m_items->setObjectName("mapItems");
    m_number->setObjectName("panelValue");
    m_number->setFixedWidth(letterWidth(*this) * 12);
    m_choice->setObjectName("panelChoice");
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_choice->setPlaceholderText(tr("Choose"));
    for (QWidget *field : std::initializer_list<QWidget *>{m_number, m_choice})
        field->setAccessibleName(tr("What the panel shows"));
    m_task->setMinimumHeight(2 * fontMetrics().lineSpacing());
    m_compare->setDefault(true);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget((new Label(stationTitle(plant.selectedBus()->config.station(plant.selection().station).name,
                                              plant.selection().station)))
                          ->scaled(1.15, true)
                          ->wrapped());
    layout->addWidget((new Label(fill(tr("Stand at this controller, and tell Rampsoak what its panel shows for each "
                                         "item. Rampsoak only reads, and finds the register "
                                         "that holds it. The map that you save applies to every %1."),
                                      m_model->name)))
                          ->wrapped());
    layout->addWidget(m_summary->wrapped());
    layout->addWidget(m_items, 1);
    layout->addWidget(m_task->wrapped());
    layout->addLayout(row({new Label(tr("The panel shows")), m_number, m_choice, m_compare, nullptr}));
    layout->addWidget(m_bar);
    layout->addLayout(row({button(tr("Start &over"), "startOver",
                                  [this] {
                                      m_check.startOver();
                                      showItems();
                                  }),
                           nullptr, m_save, button(tr("Close"), "close", [this] { reject(); })}));
    resize(letterWidth(*this) * 118, fontMetrics().height() * 36);

    connect(m_items, &QTreeWidget::currentItemChanged, this, &MapDialog::showChosen);
    showItems();
    m_items->setCurrentItem(m_items->topLevelItem(0));
    showChosen();
    read();
}

const Parameter *MapDialog::chosen() const
{
    const int index = m_items->indexOfTopLevelItem(m_items->currentItem());
    return index < 0 ? nullptr : m_check.items().at(index);
}

Task<bool> MapDialog::read()
{
    const std::optional<Target> target = m_plant.selectedTarget();
    if (!target)
        co_return false;
    const Job job(m_plant, *m_bar, Job::Reads, tr("Reading"));
    m_compare->setEnabled(false);
    const Result<Values> values = co_await target->call(readForMapCheck, job.progress());
    m_compare->setEnabled(chosen() != nullptr);
    if (!values)
        m_bar->showError(values.error());
    m_registers = values ? values->registers() : Registers();
    showItems();
    co_return values.has_value();
}

void MapDialog::showItems()
{
    std::vector<QStringList> rows;
    std::vector<bool> doubted;
    int confirmed = 0;
    for (const Parameter *item : m_check.items()) {
        rows.push_back(m_check.cellsOf(*item, m_registers));
        doubted.push_back(rows.back().last().startsWith(flagged({})));
        confirmed += m_check.map().at(item->name).isConfirmed ? 1 : 0;
    }
    m_items->setRows(rows);
    m_items->fitColumns();
    for (int index = 0; index < std::ssize(rows); ++index) {
        setRowInk(m_items->topLevelItem(index), doubted[index] ? std::optional(Ink::Trouble) : std::nullopt);
        m_items->topLevelItem(index)->setToolTip(3, tipFor(rows[index].last()));
    }
    m_summary->setText(fill(tr("Confirmed: %1 of %2. Implausible: %3. What you leave out stays inferred."), confirmed,
                            rows.size(), std::ranges::count(doubted, true)));
    m_save->setEnabled(hasNews());
}

void MapDialog::showChosen()
{
    const Parameter *item = chosen();
    const bool isChoice = item != nullptr && item->hasFixedChoices() && item->stage != WriteStage::AlarmMode;
    m_number->setHidden(isChoice);
    m_choice->setHidden(!isChoice);
    m_number->clear();
    m_choice->clear();
    m_compare->setEnabled(item != nullptr && !m_bar->isRunning());
    if (item == nullptr)
        return;
    for (const Choice &choice : item->choices) {
        if (item->role != Role::Run || choice.value <= 1) // A pause reads as running.
            m_choice->addItem(fill("%1 (%2)",
                                   choice.spelling.isEmpty() ? QString::number(choice.value) : choice.spelling,
                                   choice.label),
                              choice.value);
    }
    m_choice->setCurrentIndex(-1);
    m_task->setText(item->name + ": " +
                    (item->howToCheck.isEmpty() ? placeOnPanel(*m_model, *item) : item->howToCheck));
}

Task<> MapDialog::observe()
{
    const Parameter *item = chosen();
    const QString text = m_number->isHidden() ? m_choice->currentData().toString() : m_number->text();
    const Result<double> shown = text.trimmed().isEmpty()
                                     ? fail(ErrorKind::Input, tr("Give what the panel shows first."))
                                     : parseValue(*item, text);
    if (!shown) {
        m_bar->showError(shown.error());
        co_return;
    }
    const bool isRead = co_await read();
    if (!isRead)
        co_return;
    const MapCheck::Finding finding = m_check.observe(*item, *shown, m_registers);
    if (finding.verdict == MapCheck::Verdict::NoMatch)
        m_bar->showError({ErrorKind::Input, finding.text});
    else
        m_bar->showResult(finding.text);
    showItems();
    if (QTreeWidgetItem *next = m_items->itemBelow(m_items->currentItem());
        next != nullptr && m_check.map().at(item->name).isConfirmed)
        m_items->setCurrentItem(next);
    showChosen();
    (m_number->isHidden() ? static_cast<QWidget *>(m_choice) : m_number)->setFocus();
}

void MapDialog::save()
{
    if (m_plant.selectedBus()->isSimulated()) {
        m_bar->showError(
            {ErrorKind::State, tr("The demo plant proves nothing about real controllers, so its map is not saved.")});
        return;
    }
    if (m_plant.isBusy()) {
        m_bar->showError({ErrorKind::State, tr("Work on a controller is under way."), tr("Save when it has ended.")});
        return;
    }
    const Result<QString> path = saveMap(m_plant.modelFolder(), *m_model, m_check.map());
    const Result<Catalog> catalog =
        path.and_then([this](const QString &) { return Catalog::withUserModels(m_plant.modelFolder()); });
    if (!catalog) {
        m_bar->showError(catalog.error());
        return;
    }
    m_plant.reloadModels();
    Q_EMIT m_plant.happened({m_model->name, fill(tr("The register map is saved as %1, and is in use."), *path)});
    accept();
}

void MapDialog::reject()
{
    if (m_bar->isRunning())
        m_bar->cancel();
    else if (hasNews())
        askToClose();
    else
        QDialog::reject();
}

Task<> MapDialog::askToClose()
{
    const Question question{
        tr("Close without saving the map?"), {tr("What you have confirmed is forgotten.")}, {tr("Close")}};
    if (co_await ask(this, question) == 0)
        QDialog::reject();
}

} // namespace rampsoak::ui
