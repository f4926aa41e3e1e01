// What a user does with one recorded run, from whichever page: changing its labels, and saving its certificate.
#pragma once

#include "live/job.h"

namespace rampsoak::ui {

struct RunAt {
    bool ofDemo = false;
    qint64 id = 0;
};

/// The dialog names the run and holds on to it, whatever the page selects meanwhile.
Work changeLabels(Plant &plant, JobBar &bar, HistoryClient &history, RunAt run);
Work saveCertificate(Plant &plant, JobBar &bar, HistoryClient &history, RunAt run);

} // namespace rampsoak::ui
