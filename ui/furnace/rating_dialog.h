// What a user knows of a furnace: its power, its price, whether cones matter, and whether it has a valve.
#pragma once

#include "base/task.h"
#include "furnace/findings.h"

class QWidget;

namespace rampsoak::ui {

Pending<std::optional<furnace::Rating>> askForRating(QWidget *parent, const QString &station,
                                                     const furnace::Rating &before);

} // namespace rampsoak::ui
