// A recipe on paper, and its curve as a small picture.
#pragma once

#include "recipe/recipe.h"

#include <QPixmap>

class QPagedPaintDevice;

namespace rampsoak::ui {

/// One page: name, curve, steps and notes. False if the device cannot be painted on.
bool printSheet(QPagedPaintDevice &paper, const Recipe &recipe);

QPixmap thumbnailOf(const Recipe &recipe, QSize size, double pixelRatio);

} // namespace rampsoak::ui
