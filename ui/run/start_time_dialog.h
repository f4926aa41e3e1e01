// Asks when a firing is to start, or to be over.
#pragma once

#include "plant/start_planning.h"

class QWidget;

namespace rampsoak::ui {

/// Yields its time and whether that is the finish. Nothing if the user cancels.
Pending<std::optional<StartWish>> askForStartTime(QWidget *parent, const QString &station);

} // namespace rampsoak::ui
