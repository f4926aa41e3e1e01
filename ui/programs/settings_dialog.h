// STA, WB, RE and END in plain words, with their effect on the selected group's curve.
#pragma once

#include "base/task.h"
#include "station/programs.h"
#include "station/settings.h"

class QWidget;

namespace rampsoak::ui {

/// Yields the values to write; none if the user cancels. `changed` says why it is shown again.
Pending<std::vector<Assignment>> editRunSettings(QWidget *parent, const QString &station, const Programs &programs,
                                                 TemperatureUnit unit, const QString &changed);

} // namespace rampsoak::ui
