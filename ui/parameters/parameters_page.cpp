#include "parameters/parameters_page.h"

#include "common/set_value.h"

namespace rampsoak::ui {

namespace {

QString remarksOn(const Parameter &parameter)
{
    QStringList remarks{parameter.readOnly ? ParametersPage::tr("read-only") : QString(),
                        QStringList{"", ParametersPage::tr("inferred"), ParametersPage::tr("meaning unknown")}.at(
                            static_cast<int>(parameter.confidence)),
                        parameter.option.isEmpty() ? QString()
                                                   : fill(ParametersPage::tr("option: %1"), parameter.option)};
    remarks.removeAll(QString());
    return remarks.join(", ");
}

QString levelText(int level)
{
    return level > 0 ? QString::number(level) : "–"; // It sorts after the digits.
}

} // namespace

ParametersPage::ParametersPage(Plant &plant)
    : m_plant(plant), m_table(new Table({tr("Level"), tr("Name"), tr("Meaning"), tr("Value"), tr("Remarks")})),
      m_write(button(tr("&Write…"), "writeParameter", [this] { write(); })),
      m_reader(
          plant, this, [this](const Target &target, const Progress &progress) { return read(target, progress); },
          [this] {
              m_values.reset();
              m_table->setPlaceholder(tr("Waiting for the station."));
              m_bar->dismiss();
              showAll();
          })
{
    m_table->setObjectName("parameters");
    m_table->setAlternatingRowColors(true);
    m_filter->setPlaceholderText(tr("Find a name or a meaning"));
    m_filter->setClearButtonEnabled(true);
    m_filter->setMaximumWidth(280);
    m_number->setObjectName("newValue");
    m_number->setAccessibleName(tr("New value"));
    m_number->setFixedWidth(100);
    m_choice->setAccessibleName(tr("New value"));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);

    auto *layout = new QVBoxLayout(this);
    layout->addLayout(row(
        {m_filter, nullptr, m_readAt, button(tr("&Read again"), "readParameters", [this] { m_reader.readAgain(); })}));
    layout->addWidget(m_table, 1);
    layout->addWidget(m_help->wrapped());
    layout->addLayout(row({new Label(tr("New value")), m_number, m_choice, m_write, m_allowed, nullptr}));
    layout->addWidget(m_bar);

    connect(m_filter, &QLineEdit::textChanged, this, &ParametersPage::filter);
    connect(m_table, &QTreeWidget::currentItemChanged, this, &ParametersPage::showChosen);
    connect(m_number, &QLineEdit::returnPressed, m_write, &QPushButton::click);
    connect(&plant, &Plant::updated, this, &ParametersPage::refresh);
}

Task<> ParametersPage::read(Target target, Progress progress)
{
    m_table->setPlaceholder(tr("Reading…"));
    Pending<Result<Reading>> pending = std::exchange(target, {}).call(getValues, QStringList(), progress);
    const Result<Reading> reading = co_await pending;
    if (progress.isCancelled())
        co_return;
    m_values = reading ? std::optional(reading->values) : std::nullopt;
    m_table->setPlaceholder(reading ? QString() : reading.error().text());
    showAll();
}

void ParametersPage::showAll()
{
    std::vector<QStringList> rows;
    if (m_values) {
        for (const Parameter &parameter : m_values->model().parameters()) {
            if (parameter.segment == 0)
                rows.push_back({levelText(parameter.level), parameter.name, parameter.title,
                                m_values->text(parameter, unit()), remarksOn(parameter)});
        }
        for (const PanelItem &item : m_values->model().panelOnly)
            rows.push_back({levelText(item.level), item.name, item.title, "—", tr("panel only")});
    }
    std::ranges::stable_sort(rows, {}, [](const QStringList &cells) { return cells.first(); });
    m_readAt->setText(m_values ? fill(tr("As read at %1"), QTime::currentTime().toString()) : QString());
    m_table->setRows(rows);
    m_table->fitColumns();
    filter();
    showChosen();
}

void ParametersPage::filter()
{
    for (int index = 0; index < m_table->topLevelItemCount(); ++index) {
        QTreeWidgetItem *item = m_table->topLevelItem(index);
        item->setHidden(
            !(item->text(1) + ' ' + item->text(2)).contains(m_filter->text().trimmed(), Qt::CaseInsensitive));
    }
}

const Parameter *ParametersPage::chosen() const
{
    const QTreeWidgetItem *item = m_table->currentItem();
    return m_values && item != nullptr && item->text(3) != "—" ? m_values->model().find(item->text(1)) : nullptr;
}

TemperatureUnit ParametersPage::unit() const
{
    const LiveBus *bus = m_plant.selectedBus();
    return bus != nullptr ? bus->config.station(m_plant.selection().station).unit : TemperatureUnit::Celsius;
}

void ParametersPage::showChosen()
{
    const Parameter *parameter = chosen();
    const bool isChoice = parameter != nullptr && !parameter->choices.empty() && !parameter->choicesInferred;
    m_number->setVisible(!isChoice);
    m_choice->setVisible(isChoice);
    m_number->clear();
    m_choice->clear();
    m_allowed->clear();
    m_help->setText(tr("Choose a parameter to see what it does."));
    if (!m_values || m_table->currentItem() == nullptr)
        return;
    if (parameter == nullptr) {
        const auto item =
            std::ranges::find(m_values->model().panelOnly, m_table->currentItem()->text(1), &PanelItem::name);
        m_help->setText(fill(tr("%1: %2 It can be set on the controller's panel only."), item->name, item->help));
        return;
    }
    m_help->setText(parameter->name + ": " + parameter->help);
    m_number->setText(m_values->number(*parameter));
    for (const Choice &choice : parameter->choices)
        m_choice->addItem(fill("%1: %2", choice.value, choice.label), choice.value);
    m_choice->setCurrentIndex(m_choice->findData(int(m_values->raw(*parameter).value_or(-1))));
    const Range range = m_values->range(*parameter);
    if (!isChoice && checkWritable(*parameter, true))
        m_allowed->setText(fill(tr("%1 to %2 %3"), range.min, range.max, m_values->unit(*parameter, unit())));
}

void ParametersPage::refresh()
{
    const Parameter *parameter = chosen();
    const bool writable = parameter != nullptr && checkWritable(*parameter, true);
    m_number->setEnabled(writable);
    m_choice->setEnabled(writable);
    m_write->setEnabled(writable && m_plant.mayWrite() && m_plant.selectedStatus() != nullptr);
}

void ParametersPage::write()
{
    const std::optional<Target> target = m_plant.selectedTarget();
    if (const Parameter *parameter = chosen(); parameter != nullptr && target) {
        const QString text = m_choice->isHidden() ? m_number->text() : m_choice->currentData().toString();
        follow(setValue(m_plant, *m_bar, *target, parameter->name, text), m_plant, *m_bar, target->title());
    }
}

} // namespace rampsoak::ui
