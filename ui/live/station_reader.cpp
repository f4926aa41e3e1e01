#include "live/station_reader.h"

namespace rampsoak::ui {

StationReader::StationReader(Plant &plant, QWidget *page, Read read, std::function<void()> clear)
    : m_plant(plant), m_page(page), m_read(std::move(read))
{
    QObject::connect(&plant, &Plant::selectionChanged, page, [this, clear = std::move(clear)] {
        clear();
        readAgain();
    });
    QObject::connect(&plant, &Plant::written, page, [this] { readAgain(); });
    QObject::connect(&plant, &Plant::updated, page, [this] { readIfDue(); });
}

void StationReader::readAgain()
{
    m_progress.cancel();
    m_isDue = true;
}

void StationReader::readIfDue()
{
    if (!m_page->isVisible()) { // Much may change at the panel before the user looks again.
        readAgain();
        return;
    }
    // A start or another group may come from the panel, and a station that was away may come back as another.
    if (const LiveStation *station = m_plant.selectedStation();
        station != nullptr && (station->state.status || station->state.presence == Presence::Offline)) {
        const std::optional<Status> &status = station->state.status;
        const Standing standing =
            status ? Standing(status->values.isRunning(), status->values.raw(Role::FirstSegment)) : Standing();
        if (std::exchange(m_standing, standing) != standing)
            readAgain();
    }
    const std::optional<Target> target = m_plant.selectedTarget();
    if (!m_isDue || !target || m_plant.selectedStatus() == nullptr || m_plant.isWriting())
        return;
    m_isDue = false;
    m_progress = {};
    m_read(*target, m_progress);
}

} // namespace rampsoak::ui
