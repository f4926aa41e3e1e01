#include "shell/station_dialog.h"

#include "common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace rampsoak::ui {

StationDialog::StationDialog(Plant &plant, QWidget *parent) : QDialog(parent)
{
    const Selection selection = plant.selection();
    const StationConfig before = plant.bus(selection.bus).config.station(selection.station);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(fill(tr("Settings of station %1"), before.station));

    auto *name = new QLineEdit(before.name);
    name->setObjectName("name");
    name->setMaxLength(80);
    auto *unit = new QComboBox;
    unit->addItems({toString(TemperatureUnit::Celsius), toString(TemperatureUnit::Fahrenheit)});
    unit->setCurrentIndex(static_cast<int>(before.unit));
    auto *trust = new QCheckBox(tr("&Trust inferred registers"));
    trust->setObjectName("trust");
    trust->setChecked(before.trustInferred);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("ok");

    auto *form = new QFormLayout(this);
    form->addRow(tr("&Name"), name);
    form->addRow(tr("Temperature &unit"), unit);
    form->addRow(
        (new Label(tr("The controller's unit cannot be read, so give the one on its panel. No value is converted."),
                   Ink::Faint))
            ->wrapped());
    form->addRow(trust);
    form->addRow((new Label(tr("Some registers are our best reading of an unclear manual, and none has been tried on a "
                               "real controller. Plant ▸ Check the register map confirms them one by one. Tick this "
                               "only to write them without that check."),
                            Ink::Faint))
                     ->wrapped());
    form->addRow(buttons);
    const int width = letterWidth(*this) * 70;
    resize(width, form->totalHeightForWidth(width));

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [=, this, &plant] {
        BusConfig config = plant.bus(selection.bus).config;
        *std::ranges::find(config.stations, before.station, &StationConfig::station) = {
            before.station,     name->text().trimmed(),
            before.model,       static_cast<TemperatureUnit>(unit->currentIndex()),
            trust->isChecked(), before.alarms};
        plant.setBus(selection.bus, config);
        accept();
    });
}

} // namespace rampsoak::ui
