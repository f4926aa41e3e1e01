// Keeps at hand how the last firing of each idle station ended, for its card. No widgets.
#pragma once

#include "live/plant.h"

namespace rampsoak::ui {

class EndingKeeper
{
public:
    explicit EndingKeeper(Plant &plant) : m_plant(plant) {}

    /// Reads the history on a thread of its own, into each station's Insight::lastRun.
    void refresh();

private:
    void refreshBus(const LiveBus &bus);

    Plant &m_plant;
    QString m_dataFolder;
    std::unique_ptr<HistoryClient> m_history;
    int m_waiting = 0;
};

} // namespace rampsoak::ui
