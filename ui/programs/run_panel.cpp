#include "programs/run_panel.h"

#include "common/dialogs.h"
#include "common/set_value.h"
#include "station/programs.h"
#include "station/run_control.h"
#include "station/settings.h"

namespace rampsoak::ui {

namespace {

Question startQuestion(const Target &target, const Programs &programs)
{
    const Values &values = programs.values;
    const QString unit = toString(target.config().unit);
    const Recipe recipe = toRecipe(programs.selected.segments, values.model(), programs.timeUnit());
    Question question{fill(RunPanel::tr("Start the program of %1?"), target.title()),
                      {fill(RunPanel::tr("It runs %1: up to %2 %3, for %4."), programs.selected.text(), recipe.peak(),
                            unit, durationText(totalMinutes(recipe))),
                       RunSettings::in(values).inWords(unit).join(' ')},
                      {RunPanel::tr("Start heating")}};
    if (values.raw(Role::Mode) == 0)
        question.paragraphs << flagged(
            RunPanel::tr("The controller is in manual mode, so its output will not follow the program."));
    return question;
}

} // namespace

RunPanel::RunPanel(Plant &plant, JobBar &bar, JobBar &stopBar) : m_plant(plant), m_bar(bar), m_stopBar(stopBar)
{
    m_state->setObjectName("runState");
    m_segment->setObjectName("jumpSegment");
    m_segment->setMinimum(1);
    m_segment->setPrefix(tr("segment") + ' ');
    m_segment->setAccessibleName(tr("Segment to jump to"));
    m_countdown->setObjectName("countdown");
    m_countdown->setAccessibleName(tr("New countdown"));
    m_countdown->setFixedWidth(fontMetrics().horizontalAdvance("8888888"));
    m_countdown->setAlignment(Qt::AlignRight);
    connect(m_countdown, &QLineEdit::returnPressed, m_setCountdown, &QPushButton::click);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(
        row({m_start, m_pause, m_resume, m_stop, nullptr, m_segment, m_jump, m_countdown, m_setCountdown}));
    layout->addWidget(m_state->scaled(1.15, true));
    connect(&plant, &Plant::updated, this, &RunPanel::refresh);
}

QPushButton *RunPanel::buttonFor(const QString &text, const char *name, Action action)
{
    return button(text, name, [this, action] {
        if (const std::optional<Target> target = m_plant.selectedTarget()) {
            m_bar.dismiss();
            m_stopBar.dismiss();
            follow((this->*action)(*target), m_plant, action == &RunPanel::stop ? m_stopBar : m_bar, target->title());
        }
    });
}

void RunPanel::refresh()
{
    const LiveStation *station = m_plant.selectedStation();
    const Status *status = m_plant.selectedStatus();
    const bool free = status != nullptr && station->state.presence == Presence::Live && m_plant.mayWrite();
    const bool running = status != nullptr && status->values.isRunning() == true;
    const QString state = status != nullptr ? status->programText() : tr("no reading");
    m_state->setText(state.left(1).toUpper() + state.mid(1));
    m_state->setInk(status != nullptr ? std::nullopt : std::optional(Ink::Faint));
    if (status != nullptr) {
        const Parameter *countdown = status->values.model().find(Role::Countdown);
        m_segment->setMaximum(status->values.model().segmentCount());
        m_countdown->setVisible(countdown != nullptr);
        m_setCountdown->setVisible(countdown != nullptr);
        m_countdown->setPlaceholderText(countdown != nullptr ? status->values.unit(*countdown, {}) : QString());
    }
    m_start->setEnabled(free && !running);
    m_pause->setEnabled(free && running && status->program != ProgramState::Paused);
    m_resume->setEnabled(free && running && status->program != ProgramState::Running);
    m_jump->setEnabled(free && running);
    m_setCountdown->setEnabled(free && running && !m_countdown->text().isEmpty());
    // A stop is sent whatever the station was last seen to do.
    m_stop->setEnabled(station != nullptr && !m_plant.isMonitorOnly() && !m_stopBar.isRunning());
}

Work RunPanel::start(Target target)
{
    const Job job(m_plant, m_bar, Job::Writes, tr("Starting"));
    RS_CO_LET(programs, co_await target.call(readSelectedProgram, job.progress()));
    const Parameter &mode = programs.values.model()[Role::StartMode];
    const bool isFixed = programs.values.raw(mode) == 0 && !programs.selected.segments.empty();
    if (isFixed) {
        const Question offer{
            fill(tr("%1 cannot start a program yet"), target.title()),
            {fill(tr("%1 is 0, which makes it a controller with a fixed setpoint. With another %1, its output is off "
                     "until a program starts."),
                  mode.name)},
            {fill(tr("Set %1 = 2: start from PV"), mode.name), fill(tr("Set %1 = 1: start from 0"), mode.name)}};
        const int answer = co_await ask(this, offer);
        if (answer < 0)
            co_return QString();
        const std::vector<Assignment> assignment(1, Assignment{mode.name, answer == 0 ? "2" : "1"});
        RS_CO_LET(written, co_await target.call(setValues, assignment, job.progress().quiet()));
        programs.values.merge(written.after.registers());
    }
    RS_CO_TRY(co_await target.call(checkStart));
    const Question question = startQuestion(target, programs);
    if (co_await ask(this, question) != 0)
        co_return isFixed
            ? fill(tr("%1 is now %2. The program is not started."), mode.name, programs.values.text(mode, {}))
            : QString();
    co_return co_await target.call(startProgram);
}

Work RunPanel::toggle(Target target, bool pause)
{
    const Job job(m_plant, m_bar, Job::Writes, pause ? tr("Pausing") : tr("Resuming"));
    PauseOptions options{pause};
    Result<QString> outcome = co_await target.call(setPaused, options, job.progress());
    if (outcome || outcome.error().kind != ErrorKind::PauseUnknown)
        co_return outcome;
    const Question question{
        fill(tr("Send the pause toggle to %1?"), target.title()),
        {outcome.error().what, tr("The toggle pauses a running program and resumes a paused one. On "
                                  "the panel, the PRO lamp flashes only while it runs.")},
        {tr("Send the toggle")}};
    if (co_await ask(this, question) != 0)
        co_return QString();
    options.toggleAnyway = true;
    co_return co_await target.call(setPaused, options, job.progress());
}

Work RunPanel::jump(Target target)
{
    const int segment = m_segment->value();
    const Job job(m_plant, m_bar, Job::Writes, tr("Jumping"));
    const Question question{fill(tr("Jump to segment %1 on %2?"), segment, target.title()),
                            {tr("The rest of the running segment is skipped, and SV heads for the new target.")},
                            {tr("Jump")}};
    if (co_await ask(this, question) != 0)
        co_return QString();
    co_return co_await target.call(jumpTo, segment);
}

Work RunPanel::setCountdown(Target target)
{
    const Parameter &countdown = (*m_plant.selectedStation()->state.model)[Role::Countdown];
    return setValue(m_plant, m_bar, std::move(target), countdown.name, m_countdown->text());
}

Work RunPanel::stop(Target target)
{
    const Question question{fill(tr("Stop the program of %1?"), target.title()),
                            {tr("The firing ends and cannot be resumed. The output goes off, unless the controller is "
                                "in manual mode or has a fixed setpoint.")},
                            {tr("Stop the program")}};
    if (co_await ask(this, question) != 0)
        co_return QString();
    const Job job(m_plant, m_stopBar, Job::Writes, tr("Stopping"));
    co_return co_await target.call(stopProgram);
}

} // namespace rampsoak::ui
