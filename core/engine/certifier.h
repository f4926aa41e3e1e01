// Makes a run's certificate for an alert.
#pragma once

#include "alerts/courier.h"

namespace rampsoak::engine {

/// Drawing needs a QApplication, which an engine is not. So it runs `program report`, and waits for it.
alerts::Certifier certifierOf(const QString &program, const QString &dataFolder);

} // namespace rampsoak::engine
