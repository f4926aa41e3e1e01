#include "shell/station_dialog.h"

#include "shell/traits_box.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace rampsoak::ui {

StationDialog::StationDialog(Plant &plant, QWidget *parent)
    : Form(parent, fill(tr("Settings of station %1"), plant.selection().station))
{
    const Selection selection = plant.selection();
    const StationConfig before = plant.bus(selection.bus).config.station(selection.station);
    setAttribute(Qt::WA_DeleteOnClose);

    auto *name = new QLineEdit(before.name);
    name->setObjectName("name");
    name->setMaxLength(80);
    auto *unit = new QComboBox;
    unit->addItems({toString(TemperatureUnit::Celsius), toString(TemperatureUnit::Fahrenheit)});
    unit->setCurrentIndex(static_cast<int>(before.unit));
    auto *trust = new QCheckBox(tr("&Trust inferred registers"));
    trust->setObjectName("trust");
    trust->setChecked(before.trustInferred);

    auto *form = new QFormLayout;
    body().addLayout(form);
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
    auto *traits = new TraitsBox(plant);
    form->addRow(traits);
    name->setFocus();
    fit(70);

    connect(this, &QDialog::accepted, this, [=, &plant] {
        traits->save();
        BusConfig config = plant.bus(selection.bus).config;
        *std::ranges::find(config.stations, before.station, &StationConfig::station) = {
            before.station,     name->text().trimmed(),
            before.model,       static_cast<TemperatureUnit>(unit->currentIndex()),
            trust->isChecked(), before.alarms};
        plant.setBus(selection.bus, config);
    });
}

} // namespace rampsoak::ui
