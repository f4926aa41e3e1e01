#include "shell/engine_views.h"

#include "plant/planned_start.h"
#include "widgets/dialogs.h"

#include <QDir>

namespace rampsoak::ui {

namespace {

QString engineLineText(const Plant &plant)
{
    const engine::Sighting *found = plant.engine();
    if (found == nullptr || plant.phase() != Plant::Phase::Attached || plant.busCount() == 0)
        return {};
    const QString folder = QDir::toNativeSeparators(found->state.dataFolder);
    QStringList parts{found->state.isWaiting
                          ? fill(Tr::tr("Another program has a port that %1 is waiting for"), found->title())
                          : fill(Tr::tr("Recorded by %1 into %2"), found->title(), folder)};
    if (found->state.windows > 1)
        parts << fill(Tr::tr("%1 windows are open on this plant"), found->state.windows);
    return parts.join("   ·   ");
}

} // namespace

Label *makeEngineLine(Plant &plant)
{
    auto *line = new Label({}, Ink::Faint);
    line->setObjectName("engineLine");
    line->elided();
    const auto refresh = [line, &plant] { line->setText(engineLineText(plant)); };
    QObject::connect(&plant, &Plant::engineChanged, line, refresh);
    QObject::connect(&plant, &Plant::structureChanged, line, refresh);
    return line;
}

Label *makeHealthLine(Plant &plant)
{
    auto *line = new Label({}, Ink::Faint);
    line->setObjectName("health");
    QObject::connect(&plant, &Plant::updated, line, [line, &plant] {
        std::size_t stations = 0;
        int live = 0;
        bool isAbnormal = false;
        for (int index = 0; index < plant.busCount(); ++index) {
            stations += plant.bus(index).stations.size();
            live += plant.bus(index).liveCount();
            isAbnormal = isAbnormal || plant.bus(index).isAbnormal();
        }
        const QString text = fill(Tr::tr("%1 of %2 stations live"), live, stations);
        line->setText(stations == 0 ? QString() : isAbnormal ? flagged(text) : text);
        line->setInk(isAbnormal ? Ink::Trouble : Ink::Faint);
    });
    return line;
}

EngineBanner::EngineBanner(Plant &plant) : m_plant(plant)
{
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_text->setObjectName("engineBanner");
    m_start->setToolTip(tr("Starts an engine for this plant. While that runs, the service cannot have the ports."));
    QHBoxLayout *layout = row({m_text->wrapped()->scaled(1, true), m_start, m_kill});
    layout->setStretch(0, 1);
    setLayout(layout);
    hide();
    connect(&plant, &Plant::engineChanged, this, &EngineBanner::refresh);
}

Task<> EngineBanner::start()
{
    QStringList due;
    for (int index = 0; index < m_plant.busCount(); ++index) {
        const LiveBus &bus = m_plant.bus(index);
        for (const auto &[number, station] : bus.stations) {
            if (const auto &start = station.watched.start;
                start && std::chrono::abs(utcNow() - start->at) <= kStartGrace)
                due << fill(Tr::tr("%1: %2"), stationTitle(bus.config.station(number).name, number),
                            pendingText(*start));
        }
    }
    const Question question{tr("A planned start is due"),
                            QStringList{flagged(tr("Once the engine is running, the furnace begins to heat."))} + due,
                            {tr("Start recording")}};
    if (!due.isEmpty()) {
        if (co_await ask(this, question) != 0)
            co_return;
    }
    m_plant.startEngine();
}

Task<> EngineBanner::kill()
{
    const engine::Sighting found = *m_plant.engine();
    const Question question{
        fill(tr("End %1 by force?"), found.title()),
        {tr("What it has not yet saved of the history is lost. The window replaces an engine of its own, and "
            "systemd the service.")},
        {tr("End it")}};
    if (co_await ask(this, question) != 0)
        co_return;
    if (const Result<> killed = engine::killEngine(found.process); !killed)
        Q_EMIT m_plant.refused(killed.error());
}

void EngineBanner::refresh()
{
    const QString problem = m_plant.engineProblem();
    const bool isLost = m_plant.phase() == Plant::Phase::Lost;
    m_text->setText(
        flagged(problem + ' ' +
                (isLost ? tr("Nothing is recorded and no alarm is raised. The controllers go on as they are.")
                        : tr("Nothing may be recorded or raise an alarm. The controllers go on as they are."))));
    m_start->setVisible(isLost);
    m_kill->setVisible(m_plant.phase() == Plant::Phase::Silent);
    setVisible(!problem.isEmpty());
}

} // namespace rampsoak::ui
