// What is sent to people who are not at the PC, and where to.
#pragma once

#include "live/job.h"

namespace rampsoak::ui {

Work changeAlerts(Plant &plant, QWidget *parent);

} // namespace rampsoak::ui
