// What the main window asks before it leaves its plant, or takes a bus out of it.
#include "shell/main_window.h"

#include "access/sign_in.h"
#include "plant/planned_start.h"
#include "shell/page_area.h"

#include <QCloseEvent>

namespace rampsoak::ui {

namespace {

enum LeavingAnswer : std::uint8_t { Leave, LeaveAndStop };

Error busyError()
{
    return {ErrorKind::State, MainWindow::tr("Work on a controller is under way."),
            MainWindow::tr("Let it finish, or cancel it.")};
}

} // namespace

Question MainWindow::leavingQuestion(const QString &title, const QString &answer) const
{
    Question question{title, {}, {answer}};
    const engine::Sighting *found = m_plant.engine();
    if (found != nullptr && found->state.isForWindow && found->state.windows <= 1 && m_plant.workspace().hasRealBus()) {
        question.title = tr("Go on recording without this window?");
        question.answers = {tr("Keep recording"), tr("Stop recording")};
        const QStringList losses = engine::lossesOfRuns(m_plant.firing());
        if (!losses.isEmpty())
            question.paragraphs << flagged(losses.front());
        if (!found->state.starts.isEmpty())
            question.paragraphs << flagged(engine::lossesOfStarts(found->state.starts).join(' '));
        question.paragraphs << tr("If you keep recording, the history, planned starts, alerts, the status page, "
                                  "scheduled backups and MQTT go "
                                  "on until you stop them under File ▸ Engines, or the computer shuts down. Nothing "
                                  "shows an alarm on this screen meanwhile.")
                            << tr("If you stop, the record gets a gap. The controllers go on as they are either way.");
    }
    if (m_area->hasStagedChanges())
        question.paragraphs << tr("The Parameters page has changes that are neither written nor saved.");
    return question;
}

Task<bool> MainWindow::mayLeave(QString title, QString answer)
{
    const Question question = leavingQuestion(title, answer);
    int chosen = Leave;
    if (!m_plant.isBusy() && !question.paragraphs.isEmpty())
        chosen = co_await ask(this, question);
    Result<> outcome = m_plant.isBusy() ? fail(busyError()) : Result<>();
    if (outcome && chosen == LeaveAndStop)
        outcome = co_await ensureLevel(m_plant, this, AccessLevel::Engineer);
    if (outcome && chosen == LeaveAndStop) {
        m_bar->showResult(tr("Saving the history…"));
        outcome = co_await m_plant.stopEngine();
        m_bar->dismiss();
    }
    if (!outcome)
        m_bar->showError(outcome.error());
    co_return outcome &&chosen >= Leave;
}

Task<> MainWindow::removeBus()
{
    const int index = m_plant.selection().bus;
    QStringList losses = engine::lossesOfRuns(m_plant.firing(index));
    if (!losses.isEmpty())
        losses.front() = flagged(losses.front());
    if (std::ranges::any_of(m_plant.bus(index).stations,
                            [](const auto &entry) { return entry.second.watched.start.has_value(); }))
        losses << flagged(tr("The starts that are planned on it are cancelled."));
    const Question question{
        fill(tr("Remove %1 from the workspace?"), quoted(m_plant.bus(index).config.name)),
        QStringList(
            tr("Its stations' names are forgotten, and their history stays. The controllers go on as they are.")) +
            losses,
        {tr("Remove")}};
    if (co_await ask(this, question) != 0)
        co_return;
    // Or it would come back to life with the bus.
    for (const auto &entry : m_plant.bus(index).stations) {
        if (const std::optional<history::PendingStart> &start = entry.second.watched.start)
            std::ignore = cancelPlan(start->file, m_plant.identity().actor());
    }
    m_plant.removeBus(index);
}

Task<> MainWindow::askToClose()
{
    m_mayClose = co_await mayLeave(tr("Close Rampsoak?"), tr("Close"));
    if (m_mayClose)
        close();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (m_plant.isBusy() || (!m_mayClose && !leavingQuestion({}, {}).paragraphs.isEmpty())) {
        event->ignore();
        askToClose();
        return;
    }
    m_fullScreen->setChecked(false);
    const LiveBus *selected = m_plant.selectedBus();
    m_preferences.saveLayout(*this,
                             {static_cast<int>(m_area->page()), selected != nullptr ? selected->config.name : QString(),
                              m_plant.selection().station});
    QMainWindow::closeEvent(event);
}

} // namespace rampsoak::ui
