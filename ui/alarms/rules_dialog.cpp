#include "alarms/rules_dialog.h"

#include "widgets/dialogs.h"
#include "widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace rampsoak::ui {

namespace {

/// A limit for which 0 is a temperature like any other, so a tick turns it on.
class PvLimit
{
public:
    PvLimit(QFormLayout &form, const QString &label, const char *name, std::optional<double> limit, const QString &unit)
        : m_isOn(new QCheckBox(label))
    {
        m_isOn->setObjectName(QString(name) + "On");
        m_isOn->setChecked(limit.has_value());
        m_field->setObjectName(name);
        m_field->setAccessibleName(withoutAccelerator(label));
        m_field->setDecimals(1);
        m_field->setRange(-AlarmRules::kLargest, AlarmRules::kLargest);
        m_field->setSuffix(' ' + unit);
        m_field->setValue(limit.value_or(0));
        m_field->setEnabled(limit.has_value());
        QObject::connect(m_isOn, &QCheckBox::toggled, m_field, &QWidget::setEnabled);
        form.addRow(m_isOn, m_field);
    }

    [[nodiscard]] std::optional<double> value() const
    {
        return m_isOn->isChecked() ? std::optional(m_field->value()) : std::nullopt;
    }
    void onChange(const std::function<void()> &slot) const
    {
        QObject::connect(m_isOn, &QCheckBox::toggled, m_field, slot);
        QObject::connect(m_field, &QDoubleSpinBox::valueChanged, m_field, slot);
    }

private:
    QCheckBox *m_isOn;
    QDoubleSpinBox *m_field = new QDoubleSpinBox;
};

class Priorities
{
public:
    Priorities(QVBoxLayout &layout, const AlarmRules &rules)
    {
        const std::array forms{new QFormLayout, new QFormLayout};
        auto *columns = new QHBoxLayout;
        columns->addLayout(forms[0]);
        columns->addSpacing(16);
        columns->addLayout(forms[1]);
        layout.addWidget((new Label(Tr::tr("Priorities")))->scaled(1, true));
        layout.addLayout(columns);
        layout.addStretch();
        const QStringList subjects = rankedSubjects();
        for (int index = 0; const QString &subject : subjects) {
            QComboBox *box = m_boxes[subject] = new QComboBox;
            box->setObjectName("priority." + subject);
            for (const AlarmPriority priority : {AlarmPriority::Low, AlarmPriority::Medium, AlarmPriority::High})
                box->addItem(priorityText(priority));
            if (isRankedByLoad(subject))
                box->addItem(Tr::tr("By what it means"));
            box->setCurrentIndex(isRankedByLoad(subject) && !rules.priorities.contains(subject)
                                     ? kByLoad
                                     : static_cast<int>(rules.priorityOf(subject)));
            forms.at(2 * index++ < subjects.size() ? 0 : 1)->addRow(labelOf(subject), box);
        }
    }

    void putIn(AlarmRules &rules) const
    {
        for (const auto &[subject, box] : m_boxes) {
            const auto chosen = static_cast<AlarmPriority>(box->currentIndex());
            if (box->currentIndex() == kByLoad)
                rules.priorities.erase(subject);
            else if (isRankedByLoad(subject) || chosen != rules.priorityOf(subject))
                rules.priorities[subject] = chosen;
        }
    }

private:
    static constexpr int kByLoad = 3;

    std::map<QString, QComboBox *> m_boxes;
};

} // namespace

void openRulesDialog(Plant &plant, QWidget *parent)
{
    const Selection place = plant.selection();
    const StationConfig station = plant.bus(place.bus).config.station(place.station);
    auto *dialog = new Form(parent, Tr::tr("Alarm rules"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto *form = new QFormLayout;
    auto *ranks = new QVBoxLayout;
    auto *both = new QHBoxLayout;
    both->addLayout(form);
    both->addSpacing(28); // The forms would take the layout's own spacing for their rows too.
    both->addLayout(ranks);
    dialog->body().addLayout(both);
    form->addRow((new Label(stationTitle(station.name, station.station)))->scaled(1.15, true));
    form->addRow(new Label(Tr::tr("The furnace and its sensor are always watched. These are your own limits besides."),
                           Ink::Faint));

    std::vector<std::pair<QDoubleSpinBox *, double AlarmRules::*>> fields;
    const auto add = [&](const QString &label, const char *name, double AlarmRules::*member, const QString &unit,
                         bool canBeOff = false) {
        auto *field = new QDoubleSpinBox;
        field->setObjectName(name);
        field->setDecimals(1);
        field->setRange(0, AlarmRules::kLargest);
        field->setSuffix(' ' + unit);
        const QString unset = member == &AlarmRules::waitMinutes ? Tr::tr("too long") : Tr::tr("off");
        field->setSpecialValueText(canBeOff ? unset : QString());
        field->setValue(station.alarms.*member);
        form->addRow(label, field);
        fields.emplace_back(field, member);
    };
    const QString degrees = toString(station.unit);
    const PvLimit high(*form, Tr::tr("PV is &above"), "pvHigh", station.alarms.pvHigh, degrees);
    const PvLimit low(*form, Tr::tr("PV is &below"), "pvLow", station.alarms.pvLow, degrees);
    add(Tr::tr("PV is further from SV than"), "deviation", &AlarmRules::deviation, degrees, true);
    add(Tr::tr("    for at least"), "deviationSeconds", &AlarmRules::deviationSeconds, Tr::tr("s"));
    add(Tr::tr("The output is full for"), "noRiseMinutes", &AlarmRules::noRiseMinutes, Tr::tr("min"), true);
    add(Tr::tr("    and PV rises less than"), "leastRise", &AlarmRules::leastRise, degrees);
    add(Tr::tr("The wait band holds the program for"), "waitMinutes", &AlarmRules::waitMinutes, Tr::tr("min"), true);
    add(Tr::tr("A firing shows less power than was learned, by"), "powerLoss", &AlarmRules::powerLoss, "%", true);
    add(Tr::tr("Delay of every alarm, on and off"), "delaySeconds", &AlarmRules::delaySeconds, Tr::tr("s"));
    add(Tr::tr("Hysteresis of the rules on PV"), "hysteresis", &AlarmRules::hysteresis, degrees);
    auto *forAll = new QCheckBox(Tr::tr("For &every station of this bus that works in the same unit"));
    form->addRow(forAll);
    auto *problem = new Label({}, Ink::Trouble);
    form->addRow(problem);
    const Priorities priorities(*ranks, station.alarms);
    const auto check = [=] {
        const Result<> fitting = AlarmRules{.pvHigh = high.value(), .pvLow = low.value()}.check();
        problem->setText(fitting ? QString() : flagged(fitting.error().text()));
        dialog->allow(fitting.has_value());
    };
    high.onChange(check);
    low.onChange(check);

    QObject::connect(dialog, &QDialog::accepted, dialog, [=, &plant] {
        BusConfig config = plant.bus(place.bus).config;
        for (StationConfig &other : config.stations) {
            if (other.station != station.station && (!forAll->isChecked() || other.unit != station.unit))
                continue;
            for (const auto &[field, member] : fields)
                other.alarms.*member = field->value();
            other.alarms.pvHigh = high.value();
            other.alarms.pvLow = low.value();
            priorities.putIn(other.alarms);
        }
        plant.setBus(place.bus, config);
    });
    dialog->open();
}

} // namespace rampsoak::ui
