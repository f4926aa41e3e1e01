// Says that the selected station is going to heat by itself, and lets anybody cancel that.
#pragma once

#include "live/job.h"

namespace rampsoak::ui {

class PlannedBanner : public QFrame
{
    Q_OBJECT

public:
    PlannedBanner(Plant &plant, JobBar &bar);

private:
    void refresh();
    Work cancel(QString title, history::PendingStart start);
    void paintEvent(QPaintEvent *event) override;

    Plant &m_plant;
    JobBar &m_bar;
    Label *m_text = new Label({}, Ink::Ground);
    bool m_isDoubtful = false;
};

} // namespace rampsoak::ui
