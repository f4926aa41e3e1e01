#include "run/controls.h"

#include "run/set_value.h"

#include <QGridLayout>

namespace rampsoak::ui {

Controls::Controls(Plant &plant, JobBar &bar) : m_plant(plant), m_bar(bar)
{
    m_sv->setObjectName("newSv");
    m_mv->setObjectName("newMv");
    m_tuning->setObjectName("tuning");
    for (QLineEdit *field : {m_sv, m_mv}) {
        field->setFixedWidth(fontMetrics().horizontalAdvance("88888888") + 8);
        field->setAlignment(Qt::AlignRight);
    }
    for (Label *hint : {m_svHint, m_mvHint, m_tuning})
        hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(m_sv, &QLineEdit::returnPressed, m_setSv, &QPushButton::click);
    connect(m_mv, &QLineEdit::returnPressed, m_setMv, &QPushButton::click);

    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(4);
    grid->addWidget(labelFor(tr("New S&V"), m_sv), 0, 0);
    grid->addWidget(m_sv, 0, 1);
    grid->addWidget(m_setSv, 0, 2);
    grid->addWidget(m_svHint, 0, 3, 1, 2);
    grid->addWidget(labelFor(tr("&New MV"), m_mv), 1, 0);
    grid->addWidget(m_mv, 1, 1);
    grid->addWidget(m_setMv, 1, 2);
    grid->addWidget(m_mode, 1, 3);
    grid->addWidget(m_mvHint, 1, 4);
    grid->addWidget(m_tune, 2, 0, 1, 2);
    grid->addWidget(m_tuning, 2, 2, 1, 3);
    grid->setColumnStretch(4, 1);

    connect(&plant, &Plant::updated, this, &Controls::refresh);
    connect(&plant, &Plant::selectionChanged, m_sv, &QLineEdit::clear);
    connect(&plant, &Plant::selectionChanged, m_mv, &QLineEdit::clear);
}

void Controls::refresh()
{
    const Status *status = m_plant.selectedStatus();
    if (status == nullptr) {
        for (QPushButton *action : {m_setSv, m_setMv, m_mode, m_tune})
            action->setEnabled(false);
        for (Label *hint : {m_svHint, m_mvHint, m_tuning})
            hint->clear();
        return;
    }
    const bool free = m_plant.selectedStation()->state.presence == Presence::Live && m_plant.mayWrite();
    const bool manual = status->values.raw(Role::Mode) == 0;
    showSv(*status, free);
    m_mv->setEnabled(manual && !m_plant.isMonitorOnly());
    m_setMv->setEnabled(manual && free);
    m_mode->setEnabled(free);
    m_mode->setText(manual ? tr("To auto&matic…") : tr("To &manual…"));
    m_mvHint->setText(manual ? tr("0 to 100 %") : tr("MV can be set in manual mode."));
    showTuning(*status, free);
}

void Controls::showSv(const Status &status, bool free)
{
    const bool running = status.values.isRunning() == true;
    m_sv->setEnabled(!running && !m_plant.isMonitorOnly());
    m_setSv->setEnabled(free && !running);
    const Range range = status.values.range(status.values.model()[Role::Sv]);
    const TemperatureUnit unit = m_plant.selectedUnit();
    m_svHint->setText(running ? tr("The running program sets SV.")
                              : fill(status.isHolding() ? tr("%1 to %2 %3. It heats to a new SV.")
                                     : status.program == ProgramState::Stopped && status.values.raw(Role::EndMode) == 0
                                         ? tr("%1 to %2 %3. No heat until a program starts.")
                                         : tr("%1 to %2 %3"),
                                     range.min, range.max, toString(unit)));
}

void Controls::showTuning(const Status &status, bool free)
{
    const Insight &insight = *m_plant.selectedStation()->insight;
    const bool tuning = status.values.raw(Role::AutoTune).value_or(0) != 0;
    const bool controls = status.values.raw(Role::Mode) != 0 && status.hasSetpoint();
    m_tune->setEnabled(free && (tuning || controls));
    m_tune->setText(tuning ? tr("End &auto-tune…") : tr("&Auto-tune…"));
    m_tuning->setInk(insight.beforeTuning ? std::nullopt : std::optional(Ink::Faint));
    if (!insight.beforeTuning)
        m_tuning->setText(controls ? tr("Finds P, I and D by swinging the output around SV.")
                                   : tr("It needs automatic mode, and STA 0 or a running program."));
    else if (!insight.afterTuning)
        m_tuning->setText(fill(tr("Tuning. Before: %1"), tuningText(*insight.beforeTuning)));
    else if (insight.afterTuning->registers() == insight.beforeTuning->registers())
        m_tuning->setText(fill(tr("It ended with no change: %1"), tuningText(*insight.beforeTuning)));
    else
        m_tuning->setText(fill(tr("Tuned: %1"), tuningText(*insight.beforeTuning, insight.afterTuning)));
}

void Controls::setTyped(Role role, const QLineEdit &field)
{
    const std::optional<Target> target = m_plant.selectedTarget();
    const Status *status = m_plant.selectedStatus();
    if (!target || status == nullptr)
        return;
    const QString &name = status->values.model()[role].name;
    if (field.text().trimmed().isEmpty())
        m_bar.showError({ErrorKind::Input, fill(tr("Type the new %1 first."), name)});
    else
        follow(setValue(m_plant, m_bar, *target, name, field.text()), m_plant, m_bar, target->title());
}

void Controls::toggle(Role role)
{
    const std::optional<Target> target = m_plant.selectedTarget();
    const Status *status = m_plant.selectedStatus();
    if (!target || status == nullptr)
        return;
    const QString &name = status->values.model()[role].name;
    const bool isZero = status->values.raw(role) == 0;
    follow(role == Role::AutoTune && isZero ? startTuning(*target, name)
                                            : setValue(m_plant, m_bar, *target, name, isZero ? "1" : "0"),
           m_plant, m_bar, target->title());
}

Work Controls::startTuning(Target target, QString name)
{
    std::optional<Job> job(std::in_place, m_plant, m_bar, Job::Writes, tr("Reading P, I and D"));
    RS_CO_LET(before, co_await target.call(readTuning));
    job.reset();
    const QString remark = fill(tr("They are now: %1."), tuningText(before));
    co_return co_await setValue(m_plant, m_bar, target, name, "1", remark);
}

} // namespace rampsoak::ui
