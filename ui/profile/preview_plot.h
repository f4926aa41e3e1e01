// The curve of what will run, for a question.
#pragma once

#include "recipe/preview.h"

class QWidget;

namespace rampsoak::ui {

/// For Question::picture.
std::function<QWidget *()> previewPlot(const Preview &preview, const RunSettings &settings, std::optional<double> pv,
                                       TemperatureUnit unit);

} // namespace rampsoak::ui
