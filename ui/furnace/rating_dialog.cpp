#include "furnace/rating_dialog.h"

#include "widgets/dialogs.h"
#include "widgets/widgets.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>

namespace rampsoak::ui {

using furnace::Rating;

Pending<std::optional<Rating>> askForRating(QWidget *parent, const QString &station, const Rating &before)
{
    auto *dialog = new Form(parent, Tr::tr("Energy and cones"), Tr::tr("Save"));
    dialog->body().addWidget((new Label(station))->scaled(1.15, true)->wrapped());
    auto *form = new QFormLayout;
    dialog->body().addLayout(form);
    const auto addNumber = [form](const QString &label, const char *name, double value, double most, int decimals) {
        auto *field = new QDoubleSpinBox;
        field->setObjectName(name);
        field->setDecimals(decimals);
        field->setRange(0, most);
        field->setSpecialValueText(Tr::tr("not known"));
        field->setValue(value);
        form->addRow(label, field);
        return field;
    };
    const auto addTick = [form](const QString &label, const char *name, bool isOn) {
        auto *box = new QCheckBox(label);
        box->setObjectName(name);
        box->setChecked(isOn);
        form->addRow(box);
        return box;
    };
    const QDoubleSpinBox *power =
        addNumber(Tr::tr("Rated &power, kW"), "kilowatts", before.kilowatts, Rating::kMostKilowatts, 2);
    const QDoubleSpinBox *price = addNumber(Tr::tr("P&rice of a kWh"), "price", before.price, Rating::kHighestPrice, 4);
    auto *currency = new QLineEdit(before.currency);
    currency->setObjectName("currency");
    currency->setMaxLength(Rating::kLongestCurrency);
    form->addRow(Tr::tr("C&urrency"), currency);
    const QCheckBox *cones = addTick(Tr::tr("Show the heatwork as an estimated &cone"), "cones", before.showsCones);
    const QCheckBox *valve =
        addTick(Tr::tr("Its output moves a &valve, so it is not to be learned"), "valve", before.hasValve);
    dialog->explain(
        Tr::tr("Energy is the rated power times the output, and is not measured. No register tells of a valve drive."));
    dialog->fit(64);
    return dialog->await<Rating>([=] {
        return Rating{power->value(),     price->value(),     currency->text().trimmed(),
                      cones->isChecked(), valve->isChecked(), before.formerTuning};
    });
}

} // namespace rampsoak::ui
