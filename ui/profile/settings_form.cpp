#include "profile/settings_form.h"

#include "widgets/dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace rampsoak::ui {

Pending<std::optional<WantedSettings>> editWantedSettings(QWidget *parent, const Recipe &recipe)
{
    const WantedSettings &before = recipe.settings;
    auto *dialog = new Form(parent, Tr::tr("Waiting, repeats and end"));
    dialog->explain(Tr::tr("A controller has one of each for all of its programs. A download sets what is ticked here, "
                           "and shows what that changes. The rest stays as the station has it."));
    auto *form = new QFormLayout;
    dialog->body().addLayout(form);
    const auto add = [form](const QString &label, const QString &name, bool isOn, QWidget *field) {
        auto *box = new QCheckBox(label);
        box->setObjectName(name + "On");
        box->setChecked(isOn);
        field->setObjectName(name);
        field->setAccessibleName(withoutAccelerator(label));
        field->setEnabled(isOn);
        QObject::connect(box, &QCheckBox::toggled, field, &QWidget::setEnabled);
        form->addRow(box, field);
        return box;
    };
    auto *band = new QDoubleSpinBox;
    band->setDecimals(1);
    band->setRange(0, WantedSettings::kWidestBand);
    band->setSuffix(' ' + recipe.unitText());
    band->setSpecialValueText(Tr::tr("no waiting"));
    band->setValue(before.waitBand.value_or(std::min(recipe.soakTolerance, 10.0)));
    auto *passes = new QSpinBox;
    passes->setRange(1, WantedSettings::kMostRepeats + 1);
    passes->setValue(before.repeats.value_or(0) + 1);
    auto *end = new QComboBox;
    end->addItems({Tr::tr("the heat goes off"), Tr::tr("the last SV is held")});
    end->setCurrentIndex(before.holdsEnd == true ? 1 : 0);
    const QCheckBox *hasBand =
        add(Tr::tr("Soaks &wait until PV is within"), "waitBand", before.waitBand.has_value(), band);
    const QCheckBox *hasPasses = add(Tr::tr("&Times that it runs"), "passes", before.repeats.has_value(), passes);
    const QCheckBox *hasEnd = add(Tr::tr("At its &end"), "end", before.holdsEnd.has_value(), end);
    dialog->explain(Tr::tr("To end with free cooling, add a last step of that kind."));
    dialog->fit(70);
    return dialog->await<WantedSettings>([=] {
        return WantedSettings{hasBand->isChecked() ? std::optional(band->value()) : std::nullopt,
                              hasPasses->isChecked() ? std::optional(passes->value() - 1) : std::nullopt,
                              hasEnd->isChecked() ? std::optional(end->currentIndex() == 1) : std::nullopt};
    });
}

} // namespace rampsoak::ui
