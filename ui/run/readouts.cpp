#include "run/readouts.h"

namespace rampsoak::ui {

namespace {

constexpr int kProgressSteps = 1000;

} // namespace

Readouts::Readouts(Plant &plant) : m_plant(plant)
{
    auto *figures = new QHBoxLayout;
    figures->setSpacing(18);
    const QStringList captions{tr("PV, measured"), tr("SV, setpoint"), tr("MV, output")};
    for (int index = 0; const Readout &readout : m_readouts) {
        const QString &caption = captions.at(index++);
        figures->addLayout(
            makeFigure(new Label(caption, readout.ink), readout.value, readout.role == Role::Pv ? 2.6 : 1.7));
        readout.value->setObjectName(caption.left(2));
        readout.value->setAccessibleDescription(caption);
        readout.value->setMinimumWidth(
            readout.value->fontMetrics().horizontalAdvance(readout.role == Role::Mv ? "100.0 %" : "1888.8 °C"));
    }
    figures->addLayout(makeFigure(m_finishCaption->elided(), m_finish->elided(), 2.6), 1);
    m_finishCaption->setAlignment(Qt::AlignRight);
    m_finish->setAlignment(Qt::AlignRight | Qt::AlignBottom);
    m_finish->setObjectName("finish");
    m_doing->setObjectName("runState");
    m_troubles->setObjectName("troubles");
    m_progress->setObjectName("programProgress");
    m_progress->setAccessibleName(tr("The program's progress"));
    m_progress->setToolTip(tr("How much of the whole program is done."));
    m_progress->setRange(0, kProgressSteps);
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(5);

    QHBoxLayout *state = row({m_doing->scaled(1.3, true)->elided(), m_step});
    state->setStretch(0, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 10, 14, 0);
    layout->setSpacing(4);
    layout->addLayout(figures);
    layout->addLayout(state);
    layout->addWidget(m_progress);
    layout->addWidget(m_remarks->wrapped());
    layout->addWidget(m_troubles->scaled(1, true)->wrapped());
}

QLayout *Readouts::makeFigure(Label *caption, Label *value, double size)
{
    auto *layout = new QVBoxLayout;
    layout->setSpacing(0);
    layout->addWidget(caption);
    layout->addWidget(value->scaled(size), 1);
    return layout;
}

void Readouts::refresh(const LastRun *last, std::optional<double> next)
{
    const LiveStation *station = m_plant.selectedStation();
    if (station == nullptr)
        return;
    const Status *status = m_plant.selectedStatus();
    const TemperatureUnit unit = m_plant.selectedUnit();
    for (const Readout &readout : m_readouts) {
        const bool known = status != nullptr && status->values.value(readout.role);
        readout.value->setText(known ? status->values.text(status->values.model()[readout.role], unit) : "—");
        readout.value->setInk(known ? readout.ink : Ink::Faint);
    }
    FiringWords words = status != nullptr ? station->words(*status, unit) : FiringWords{tr("No reading")};
    if (status != nullptr && last != nullptr && !next)
        addLastRun(words, *last, *status, station->watched, unit);
    if (status != nullptr && status->values.isRunning() == false && next) {
        words.finish = QDateTime::currentDateTime().addSecs(std::llround(60 * *next));
        words.finishCaption = tr("Started now, it would finish");
    }
    if (const std::optional<history::PendingStart> &start = station->watched.start; start && start->doubt.isEmpty()) {
        words.finish =
            toDateTime(std::chrono::ceil<std::chrono::minutes>(start->at + fromSeconds(60 * start->minutes)));
        words.finishCaption = tr("As planned, it finishes about");
    }
    // One lost poll is a dash. Words that came and went with it would make the page jump.
    if (status != nullptr || station->state.presence != Presence::Live) {
        showWords(words, *station);
        showTroubles(*station);
    }
}

void Readouts::showWords(const FiringWords &words, const LiveStation &station)
{
    const bool isRunning = !words.step.isEmpty();
    const bool wasRunning =
        !station.state.status && station.lastGood && station.lastGood->status.value().values.isRunning() == true;
    m_doing->setText(words.needsCare ? flagged(words.doing) : words.doing);
    m_doing->setInk(words.needsCare        ? std::optional(Ink::Caution)
                    : station.state.status ? std::nullopt
                                           : std::optional(Ink::Faint));
    m_step->setText(words.step);
    m_finishCaption->setText(words.finishCaption);
    m_finish->setText(words.finish ? clockText(*words.finish) : QString());
    m_finish->setInk(isRunning ? std::nullopt : std::optional(Ink::Faint));
    m_remarks->setText(
        wasRunning ? tr("A program was running at the last reading. The controller goes on by itself, if it has power.")
                   : words.remarks.join(' '));
    m_remarks->setVisible(!m_remarks->text().isEmpty());
    m_progress->setVisible(isRunning);
    m_progress->setValue(qRound(station.watched.progress.value_or(history::RunProgress()).share * kProgressSteps));
}

void Readouts::showTroubles(const LiveStation &station)
{
    const std::optional<Status> &status = station.state.status;
    const QStringList alarms = station.alarms();
    QStringList sentences;
    if (!alarms.isEmpty())
        sentences << fill(tr("In alarm: %1."), alarms.join(Tr::tr(", ")));
    if (status && status->values.raw(Role::Mode) == 0)
        sentences << tr("In manual mode: the output stays where it is, whatever the temperature does.");
    else if (status && status->values.raw(Role::AutoTune).value_or(0) != 0)
        sentences << tr("Auto-tuning: PV swings around SV.");
    m_troubles->setText(flagged(sentences.join(' ')));
    m_troubles->setInk(alarms.isEmpty() ? Ink::Caution : Ink::Trouble);
    m_troubles->setVisible(!sentences.isEmpty());
    if (status && !status->alarms())
        m_step->setText((m_step->text() + "   " + tr("Its own alarms cannot be read")).trimmed());
}

} // namespace rampsoak::ui
