#include "alarms/open_alarms.h"

#include "access/sign_in.h"

#include <QFileInfo>

namespace rampsoak::ui {

using namespace history;

namespace {

std::vector<OpenAlarm> readOpen(Reader &reader, bool ofDemo)
{
    const std::vector<SeriesInfo> series = reader.series();
    std::vector<OpenAlarm> open;
    for (const Event &alarm : openAlarms(reader.database())) {
        const QString source = sourceOf(alarm, series);
        open.push_back({ofDemo, alarm, ofDemo ? fill(Tr::tr("%1 (simulated)"), source) : source,
                        reader.timeline().dateOf(alarm.time)});
    }
    return open;
}

} // namespace

OpenAlarms::OpenAlarms(Plant &plant) : m_plant(plant), m_history(std::in_place, plant.dataFolder())
{
    m_timer.callOnTimeout(this, &OpenAlarms::refresh);
    m_timer.start(1s);
    connect(&plant, &Plant::dataFolderChanged, this, [this] { // The same numbers are other alarms there.
        m_history.emplace(m_plant.dataFolder());
        m_asked = 0;
        m_byFile.clear();
        gather({});
    });
}

int OpenAlarms::unacknowledged() const
{
    return static_cast<int>(
        std::ranges::count_if(m_all, [](const OpenAlarm &alarm) { return !alarm.event.acknowledged; }));
}

void OpenAlarms::refresh()
{
    if (m_asked > 0 || !m_history)
        return;
    for (const bool ofDemo : {false, true}) {
        if ((ofDemo && !m_plant.workspace().hasDemo()) ||
            !QFileInfo::exists(historyPath(m_plant.dataFolder(), ofDemo))) {
            if (m_byFile.erase(ofDemo) > 0)
                gather({});
            continue;
        }
        ++m_asked;
        m_history->read(
            ofDemo, [ofDemo](Reader &reader) { return readOpen(reader, ofDemo); },
            [this, ofDemo](const Result<std::vector<OpenAlarm>> &open) {
                --m_asked;
                if (open) // Otherwise those that were known stay, as nothing says that they are over.
                    m_byFile[ofDemo] = *open;
                gather(open ? QString() : open.error().text());
            });
    }
}

void OpenAlarms::gather(const QString &problem)
{
    std::vector<OpenAlarm> all;
    for (const auto &entry : m_byFile)
        all.insert(all.end(), entry.second.begin(), entry.second.end());
    // No simulated alarm may stand before a real one that waits.
    std::ranges::stable_sort(all, std::greater(), [](const OpenAlarm &alarm) {
        return std::pair(!alarm.event.acknowledged, !alarm.ofDemo);
    });
    if (all == m_all && problem == m_problem)
        return;
    m_all = all;
    m_problem = problem;
    Q_EMIT changed();
}

Task<> OpenAlarms::acknowledge(std::vector<OpenAlarm> alarms, QWidget *parent)
{
    if (!co_await ensureLevel(m_plant, parent, AccessLevel::Operator))
        co_return;
    std::map<bool, std::vector<qint64>> chosen;
    for (const OpenAlarm &alarm : alarms)
        chosen[alarm.ofDemo].push_back(alarm.event.id);
    for (const auto &[ofDemo, numbers] : chosen) {
        m_history.value().write(
            ofDemo,
            [ids = numbers, user = m_plant.identity().actor()](Database &database, Instant now) {
                for (const qint64 id : ids)
                    history::acknowledge(database, id, now, user);
            },
            [this](const Result<> &stored) {
                if (!stored)
                    Q_EMIT refused(stored.error());
                refresh();
            });
    }
}

} // namespace rampsoak::ui
