// STA, WB, RE and END in plain words, with their effect on the selected group's curve.
#pragma once

#include "base/task.h"
#include "station/programs.h"
#include "station/settings.h"

class QWidget;

namespace rampsoak::ui {

/// Yields the values to write; none if the user cancels.
Pending<std::vector<Assignment>> editRunSettings(QWidget *parent, const QString &station, const Programs &programs,
                                                 double pv, TemperatureUnit unit);

} // namespace rampsoak::ui
