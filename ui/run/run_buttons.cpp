#include "run/run_buttons.h"

#include "access/sign_in.h"
#include "live/stale_message.h"
#include "widgets/flat_style.h"
#include "widgets/icons.h"

namespace rampsoak::ui {

namespace {

constexpr double kExtensionMinutes = 10;

} // namespace

RunButtons::RunButtons(Plant &plant, JobBar &bar, JobBar &stopBar, const Action &start, const Action &startLater)
    : m_plant(plant), m_bar(bar), m_stopBar(stopBar), m_start(makeButton(tr("&Start…"), "start", "play", start, bar)),
      m_later(makeButton(tr("Later…"), "later", "clock", startLater, bar)),
      m_pause(makeButton(
          tr("&Hold"), "pause", "pause",
          [this](const Target &target) { return togglePause(m_plant, m_bar, target, true); }, bar)),
      m_resume(makeButton(
          tr("&Resume"), "resume", "play",
          [this](const Target &target) { return togglePause(m_plant, m_bar, target, false); }, bar)),
      m_extend(makeButton(
          tr("+&10 min…"), "extend", "clock-plus",
          [this](const Target &target) { return askToExtend(m_plant, m_bar, target, kExtensionMinutes); }, bar)),
      m_skip(makeButton(
          tr("S&kip…"), "skip", "skip-forward",
          [this](const Target &target) { return askToSkip(m_plant, m_bar, target); }, bar)),
      m_stop(makeButton(
          tr("S&top…"), "stop", "square",
          [this](const Target &target) { return askToStop(m_plant, m_stopBar, target); }, stopBar))
{
    m_start->setProperty(FlatStyle::kPrimary, true);
    m_start->setIcon(lineIcon("play", Ink::Ground));
    m_later->setToolTip(tr("Downloads the recipe now. The engine starts it at a time that you choose."));
    m_pause->setToolTip(tr("Pauses the program's clock. The furnace stays at the present SV."));
    m_extend->setToolTip(tr("Lengthens the running step, for this firing only."));
    m_skip->setToolTip(tr("Leaves the running step for the next."));
    // Each keeps its place, so that a second click never lands on another.
    QHBoxLayout *layout = row({m_start, m_later, m_pause, m_resume, m_extend, m_skip, m_stop});
    layout->insertSpacing(layout->indexOf(m_stop), 10);
    layout->setContentsMargins({});
    setLayout(layout);
    m_later->setVisible(startLater != nullptr);
    stopBar.keepResults();
    dismissWhenStale(plant, bar);
    dismissWhenStale(plant, stopBar);
    connect(&plant, &Plant::updated, this, &RunButtons::refresh);
}

QPushButton *RunButtons::makeButton(const QString &text, const char *name, const QString &icon, const Action &action,
                                    JobBar &bar)
{
    QPushButton *made = withIcon(button(text, name, [this, action, &bar] { launch(action, bar); }), icon);
    made->setMinimumHeight(2 * fontMetrics().height() + 6);
    return made;
}

void RunButtons::launch(const Action &action, JobBar &bar)
{
    const auto go = [this, action, &bar, selection = m_plant.selection()] {
        if (const std::optional<Target> target = m_plant.selectedTarget(); target && m_plant.selection() == selection) {
            m_bar.dismiss();
            m_stopBar.dismiss();
            follow(action(*target), m_plant, bar, target->title());
        }
    };
    whenAllowed(m_plant, this, &bar == &m_stopBar ? AccessLevel::Viewer : AccessLevel::Operator, go);
}

bool RunButtons::isFree() const
{
    return m_plant.selectedStatus() != nullptr && m_plant.selectedStation()->state.presence == Presence::Live &&
           m_plant.mayWrite(AccessLevel::Viewer);
}

void RunButtons::refresh()
{
    const Status *status = m_plant.selectedStatus();
    const bool isRunning = status != nullptr && status->values.isRunning() == true;
    const bool maySteer = isRunning && isFree() && !status->isHolding();
    m_start->setEnabled(isFree() && !isRunning);
    m_later->setEnabled(isFree() && !isRunning);
    m_pause->setEnabled(maySteer && status->program != ProgramState::Paused);
    m_resume->setEnabled(maySteer && status->program != ProgramState::Running);
    m_extend->setEnabled(maySteer); // A family that cannot do it says what to do in its place.
    m_skip->setEnabled(maySteer);
    // A stop is sent whatever the station was last seen to do.
    m_stop->setEnabled(m_plant.selectedStation() != nullptr && !m_plant.isMonitorOnly() && !m_stopBar.isRunning());
    m_stop->setToolTip(
        m_plant.isMonitorOnly()
            ? tr("\"Monitor only\" is on. Turn that off, or stop the program at the controller's own panel.")
            : tr("Ends the firing for good."));
}

} // namespace rampsoak::ui
