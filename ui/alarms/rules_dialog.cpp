#include "alarms/rules_dialog.h"

#include "common/dialogs.h"
#include "common/widgets.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace rampsoak::ui {

void openRulesDialog(Plant &plant, QWidget *parent)
{
    const Selection place = plant.selection();
    const StationConfig station = plant.bus(place.bus).config.station(place.station);
    auto *dialog = new Form(parent, Tr::tr("Alarm rules"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto *form = new QFormLayout;
    dialog->body().addLayout(form);
    form->addRow((new Label(stationTitle(station.name, station.station)))->scaled(1.15, true));
    form->addRow(
        new Label(Tr::tr("Rampsoak watches these while it records. They never write to the controller."), Ink::Faint));

    std::vector<std::pair<QDoubleSpinBox *, double AlarmRules::*>> fields;
    const auto add = [&](const QString &label, const char *name, double AlarmRules::*member, const QString &unit,
                         bool canBeOff = false) {
        auto *field = new QDoubleSpinBox;
        field->setObjectName(name);
        field->setDecimals(1);
        field->setRange(0, AlarmRules::kLargest);
        field->setSuffix(' ' + unit);
        field->setSpecialValueText(canBeOff ? Tr::tr("off") : QString());
        field->setValue(station.alarms.*member);
        form->addRow(label, field);
        fields.emplace_back(field, member);
    };
    const QString degrees = toString(station.unit);
    add(Tr::tr("PV is further from SV than"), "deviation", &AlarmRules::deviation, degrees, true);
    add(Tr::tr("    for at least"), "deviationSeconds", &AlarmRules::deviationSeconds, Tr::tr("s"));
    add(Tr::tr("The output is full for"), "noRiseMinutes", &AlarmRules::noRiseMinutes, Tr::tr("min"), true);
    add(Tr::tr("    and PV rises less than"), "leastRise", &AlarmRules::leastRise, degrees);
    add(Tr::tr("The wait band holds the program for"), "waitMinutes", &AlarmRules::waitMinutes, Tr::tr("min"), true);
    add(Tr::tr("Delay of every alarm, on and off"), "delaySeconds", &AlarmRules::delaySeconds, Tr::tr("s"));
    add(Tr::tr("Hysteresis of deviation and PV range"), "hysteresis", &AlarmRules::hysteresis, degrees);
    auto *forAll = new QCheckBox(Tr::tr("For &every station of this bus that works in the same unit"));
    form->addRow(forAll);
    fields.front().first->setFocus();

    QObject::connect(dialog, &QDialog::accepted, dialog, [=, &plant] {
        BusConfig config = plant.bus(place.bus).config;
        for (StationConfig &other : config.stations) {
            if (other.station != station.station && (!forAll->isChecked() || other.unit != station.unit))
                continue;
            for (const auto &[field, member] : fields)
                other.alarms.*member = field->value();
        }
        plant.setBus(place.bus, config);
    });
    dialog->open();
}

} // namespace rampsoak::ui
