// Keeps each station's learned furnace at hand, and the outlook of its running firing fresh. No widgets.
#pragma once

#include "live/plant.h"

namespace rampsoak::ui {

/// It looks at one station a second, on a thread of its own, and at the selected one every other time.
class FurnaceKeeper : public QObject
{
    Q_OBJECT

public:
    FurnaceKeeper(Plant &plant, QObject *parent);
    ~FurnaceKeeper() override { m_progress.cancel(); }

private:
    void lookAtNext();
    void lookAt(Selection place);

    Plant &m_plant;
    Progress m_progress;
    std::optional<HistoryClient> m_history;
    QTimer m_timer;
    std::size_t m_turn = 0;
    bool m_isLooking = false;
};

/// Null unless a station is selected, and its furnace has been learned.
std::shared_ptr<const KnownFurnace> selectedFurnace(const Plant &plant);

} // namespace rampsoak::ui
