// The curve of what will run, for a question.
#pragma once

#include "recipe/preview.h"

class QWidget;

namespace rampsoak::ui {

/// For Question::picture. `values` has the station's settings and its PV.
std::function<QWidget *()> previewPlot(const Preview &preview, const Values &values, TemperatureUnit unit);

} // namespace rampsoak::ui
