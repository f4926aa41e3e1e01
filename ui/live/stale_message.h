// Takes away what a bar says of the selected station, once the station has moved on from it.
#pragma once

#include "live/plant.h"
#include "widgets/job_bar.h"

namespace rampsoak::ui {

/// The events keep the message.
void dismissWhenStale(Plant &plant, JobBar &bar);

} // namespace rampsoak::ui
