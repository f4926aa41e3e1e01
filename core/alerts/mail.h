// Hands a mail to its server, and reads from their dialogue which recipients it refused.
#pragma once

#include "alerts/alert.h"
#include "alerts/envelope.h"
#include "alerts/settings.h"
#include "base/progress.h"

namespace rampsoak::alerts {

/// It fails where nobody gets it.
Result<Refusals> sendMail(const Alert &alert, const Settings &settings, const Progress &progress,
                          const Envelope &envelope);

} // namespace rampsoak::alerts
