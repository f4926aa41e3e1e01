// The company, its address and its logo, for certificates.
#pragma once

#include "live/job.h"

namespace rampsoak::ui {

Work changeLetterhead(JobBar &bar, QString dataFolder);

} // namespace rampsoak::ui
