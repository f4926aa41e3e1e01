#include "programs/settings_dialog.h"

#include "profile/curve_plot.h"
#include "run/set_value.h"
#include "widgets/dialogs.h"
#include "widgets/widgets.h"

namespace rampsoak::ui {

namespace {

class SettingsDialog final : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(SettingsDialog)

public:
    SettingsDialog(QWidget *parent, const QString &station, Programs programs, TemperatureUnit unit,
                   const QString &changed)
        : QDialog(parent), m_programs(std::move(programs)), m_temperatureUnit(unit), m_unit(toString(unit))
    {
        const Values &values = m_programs.values;
        const Model &model = values.model();
        setWindowTitle(tr("Settings of all groups"));
        auto *form = new QFormLayout;
        const auto add = [&](Role role, QWidget *field) {
            field->setObjectName(model[role].name);
            form->addRow(fill("%1 (%2)", model[role].title, model[role].name), field);
        };
        for (const auto &[role, box] : {std::pair(Role::StartMode, m_startMode), std::pair(Role::EndMode, m_endMode)}) {
            for (const Choice &choice : model[role].choices)
                box->addItem(fill("%1: %2", choice.value, choice.label), choice.value);
            box->setCurrentIndex(box->findData(int(values.raw(role).value_or(-1))));
            connect(box, &QComboBox::currentIndexChanged, this, [this] { refresh(); });
        }
        for (const auto &[role, box] : {std::pair(Role::WaitBand, m_waitBand), std::pair(Role::Repeats, m_repeats)}) {
            box->setDecimals(model[role].scale > 1 ? 1 : 0);
            box->setMaximum(std::max(values.range(model[role]).max, values.value(role).value_or(0)));
            box->setValue(values.value(role).value_or(0));
            connect(box, &QDoubleSpinBox::valueChanged, this, [this] { refresh(); });
        }
        m_waitBand->setSuffix(' ' + m_unit);
        m_startMode->setEnabled(values.isRunning() == false);
        add(Role::StartMode, m_startMode);
        add(Role::WaitBand, m_waitBand);
        add(Role::Repeats, m_repeats);
        add(Role::EndMode, m_endMode);

        auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        buttons->addButton(button(tr("&Write"), "ok", [this] { accept(); }), QDialogButtonBox::ActionRole);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto *layout = new QVBoxLayout(this);
        if (!changed.isEmpty())
            layout->addWidget((new Label(flagged(changed), Ink::Trouble))->scaled(1, true)->wrapped());
        layout->addWidget((new Label(station))->scaled(1.15, true));
        layout->addLayout(form);
        layout->addWidget(m_plot, 1);
        layout->addWidget(m_words->wrapped());
        layout->addWidget(buttons);
        resize(letterWidth(*this) * 100, fontMetrics().height() * 34);
        refresh();
    }

    [[nodiscard]] std::vector<Assignment> assignments() const
    {
        std::vector<Assignment> all;
        for (const QComboBox *box : {m_startMode, m_endMode}) {
            if (box->currentIndex() >= 0)
                all.push_back({box->objectName(), box->currentData().toString()});
        }
        for (const QDoubleSpinBox *box : {m_waitBand, m_repeats})
            all.push_back({box->objectName(), plainNumber(box->value())});
        return all;
    }

private:
    void refresh()
    {
        const RunSettings settings{m_startMode->currentData().toInt(), m_waitBand->value(), qRound(m_repeats->value()),
                                   m_endMode->currentData().toInt() != 0};
        const Values &before = m_programs.values;
        Values after = before;
        after.set(before.model()[Role::StartMode], static_cast<Raw>(settings.startMode));
        after.set(before.model()[Role::EndMode], settings.holdsEnd ? 1 : 0);
        QStringList words = settings.inWords(m_unit) + describeCautions(before, after, m_temperatureUnit);
        if (settings.startMode == 0 && before.raw(Role::StartMode) != 0)
            words << flagged(tr("The controller starts heating to its SV at once."));
        m_words->setText(words.join(' '));
        const std::optional<double> pv = before.value(Role::Pv);
        const Preview preview = previewOf(m_programs.courseOf(m_programs.selected), settings, pv, m_temperatureUnit);
        const bool runs = settings.startMode != 0 && !preview.curve.empty();
        CurvePlot::setCurve(m_curve, runs ? withEnding(preview.curve, settings) : std::vector<Point>(),
                            pv ? fill(tr("SV, if PV is %1 %2 at the start"), *pv, m_unit) : "SV");
        m_plot->fit(m_unit);
    }

    Programs m_programs;
    TemperatureUnit m_temperatureUnit;
    QString m_unit;
    QComboBox *m_startMode = new QComboBox;
    QDoubleSpinBox *m_waitBand = new QDoubleSpinBox;
    QDoubleSpinBox *m_repeats = new QDoubleSpinBox;
    QComboBox *m_endMode = new QComboBox;
    CurvePlot *m_plot = new CurvePlot;
    QCPGraph *m_curve = m_plot->addCurve({});
    Label *m_words = new Label;
};

} // namespace

Pending<std::vector<Assignment>> editRunSettings(QWidget *parent, const QString &station, const Programs &programs,
                                                 TemperatureUnit unit, const QString &changed)
{
    auto *dialog = new SettingsDialog(parent->window(), station, programs, unit, changed);
    return openFor<std::vector<Assignment>>(dialog, [dialog](int result) {
        return result == QDialog::Accepted ? dialog->assignments() : std::vector<Assignment>();
    });
}

} // namespace rampsoak::ui
