#include "profile/run_panel.h"

#include "common/dialogs.h"
#include "common/set_value.h"
#include "station/programs.h"
#include "station/run_control.h"

#include <QAbstractItemView>

namespace rampsoak::ui {

namespace {

Question startQuestion(const Target &target, const Programs &programs)
{
    const Values &values = programs.values;
    const Model &model = values.model();
    const TemperatureUnit unit = target.config().unit;
    const Recipe recipe = toRecipe(programs.selected.segments, model, programs.timeUnit());
    Question question{
        fill(RunPanel::tr("Start the program of %1?"), target.title()), {}, {RunPanel::tr("Start heating")}};
    if (!recipe.steps.empty())
        question.paragraphs << fill(RunPanel::tr("It runs %1: up to %2 %3, for %4."), programs.selected.text(),
                                    std::ranges::max(recipe.steps, {}, &Step::target).target, toString(unit),
                                    durationText(totalMinutes(recipe)));
    QStringList settings;
    for (const Role role : {Role::StartMode, Role::WaitBand, Role::Repeats, Role::EndMode})
        settings << fill("%1 (%2): %3", model[role].title, model[role].name, values.text(model[role], unit));
    question.paragraphs << settings.join('\n');
    if (values.raw(Role::Mode) == 0)
        question.paragraphs << flagged(
            RunPanel::tr("The controller is in manual mode, so its output will not follow the program."));
    return question;
}

} // namespace

RunPanel::RunPanel(Plant &plant, JobBar &bar, JobBar &stopBar)
    : QGroupBox(tr("Run")), m_plant(plant), m_bar(bar), m_stopBar(stopBar),
      m_start(button(tr("&Start…"), "start",
                     [this] { launch([this](const Target &target) { return start(target); }, m_bar); })),
      m_pause(button(tr("P&ause"), "pause",
                     [this] { launch([this](const Target &target) { return pause(target, true); }, m_bar); })),
      m_resume(button(tr("&Resume"), "resume",
                      [this] { launch([this](const Target &target) { return pause(target, false); }, m_bar); })),
      m_jump(
          button(tr("&Jump…"), "jump",
                 [this] { launch([this](const Target &target) { return jump(target, m_segment->value()); }, m_bar); })),
      m_stop(button(tr("S&top…"), "stop",
                    [this] { launch([this](const Target &target) { return stop(target); }, m_stopBar); }))
{
    m_state->setObjectName("runState");
    m_startMode->setObjectName("startMode");
    m_startMode->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_segment->setMinimum(1);
    m_segment->setAccessibleName(tr("Segment to jump to"));
    auto *modeLabel = new Label(tr("Start &mode"));
    modeLabel->setBuddy(m_startMode);
    QHBoxLayout *mode = row({modeLabel, m_startMode});
    mode->setStretch(1, 1);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_state->scaled(1.1, true)->wrapped());
    layout->addLayout(row({m_start, m_pause, m_resume, m_stop}));
    layout->addLayout(mode);
    layout->addLayout(row({new Label(tr("Go to segment")), m_segment, m_jump, nullptr}));

    connect(&plant, &Plant::updated, this, &RunPanel::refresh);
    connect(m_startMode, &QComboBox::activated, this, [this] {
        launch(
            [this, value = m_startMode->currentData().toString()](const Target &target) {
                return setValue(m_plant, m_bar, target, (*m_model)[Role::StartMode].name, value);
            },
            m_bar);
    });
}

void RunPanel::refresh()
{
    const LiveStation *station = m_plant.selectedStation();
    const Status *status = m_plant.selectedStatus();
    if (status != nullptr && std::exchange(m_model, status->values.sharedModel()) != status->values.sharedModel()) {
        m_startMode->clear();
        for (const Choice &choice : (*m_model)[Role::StartMode].choices)
            m_startMode->addItem(fill("%1: %2", choice.value, choice.label), choice.value);
        m_segment->setMaximum(m_model->segmentCount());
    }
    const bool free = status != nullptr && station->state.presence == Presence::Live && m_plant.mayWrite();
    const bool running = status != nullptr && status->values.isRunning() == true;
    const QString state = status != nullptr ? status->programText() : tr("no reading");
    m_state->setText(state.left(1).toUpper() + state.mid(1));
    m_state->setInk(status != nullptr ? std::nullopt : std::optional(Ink::Faint));
    if (!m_startMode->view()->isVisible() && !m_plant.isWriting())
        m_startMode->setCurrentIndex(
            status != nullptr ? m_startMode->findData(int(status->values.raw(Role::StartMode).value_or(-1))) : -1);
    m_startMode->setEnabled(free && !running);
    m_start->setEnabled(free && !running);
    m_pause->setEnabled(free && running && status->program != ProgramState::Paused);
    m_resume->setEnabled(free && running && status->program != ProgramState::Running);
    m_jump->setEnabled(free && running);
    m_segment->setEnabled(running);
    // A stop is sent whatever the station was last seen to do.
    m_stop->setEnabled(station != nullptr && !m_plant.isMonitorOnly() && !m_stopBar.isRunning());
}

void RunPanel::launch(const std::function<Work(const Target &)> &work, JobBar &bar)
{
    if (const std::optional<Target> target = m_plant.selectedTarget()) {
        m_bar.dismiss();
        m_stopBar.dismiss();
        follow(work(*target), m_plant, bar, target->title());
    }
}

Work RunPanel::start(Target target)
{
    const Job job(m_plant, m_bar, Job::Writes, tr("Starting"));
    RS_CO_TRY(co_await target.call(checkStart));
    RS_CO_LET(programs, co_await target.call(readSelectedProgram, job.progress()));
    const Question question = startQuestion(target, programs);
    if (co_await ask(this, question) != 0)
        co_return QString();
    co_return co_await target.call(startProgram);
}

Work RunPanel::pause(Target target, bool pause)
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

Work RunPanel::jump(Target target, int segment)
{
    const Job job(m_plant, m_bar, Job::Writes, tr("Jumping"));
    const Question question{fill(tr("Jump to segment %1 on %2?"), segment, target.title()),
                            {tr("The rest of the running segment is skipped, and SV heads for the new target.")},
                            {tr("Jump")}};
    if (co_await ask(this, question) != 0)
        co_return QString();
    co_return co_await target.call(jumpTo, segment);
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
