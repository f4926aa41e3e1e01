// Keeps a page's copy of the selected station's settings fresh: on showing, on selecting, after writes, and
// when the station starts, stops or comes back.
#pragma once

#include "live/plant.h"

#include <QWidget>

namespace rampsoak::ui {

class StationReader
{
public:
    /// Reads the station, and shows the result unless the progress has been cancelled by then.
    using Read = std::function<Task<>(Target, Progress)>;

    /// `clear` is called when what the page shows is another station's.
    StationReader(Plant &plant, QWidget *page, Read read, std::function<void()> clear);
    ~StationReader() { m_progress.cancel(); }
    Q_DISABLE_COPY_MOVE(StationReader)

    void readAgain();

private:
    /// Whether it runs a program, and CAL.
    using Standing = std::pair<std::optional<bool>, std::optional<Raw>>;

    void readIfDue();

    Plant &m_plant;
    QWidget *m_page;
    Read m_read;
    Progress m_progress;
    bool m_isDue = true;
    Standing m_standing;
};

} // namespace rampsoak::ui
