// The status page's link as a QR code, and for an engineer its settings.
#pragma once

#include "live/job.h"

namespace rampsoak::ui {

Work showStatusPage(Plant &plant, QWidget *parent);

} // namespace rampsoak::ui
