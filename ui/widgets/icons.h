// The window's line icons, which are Lucide's. They take their colour from the theme in force.
#pragma once

#include "widgets/theme.h"

#include <QIcon>

#include <optional>

namespace rampsoak::ui {

/// By the name of a file in resources/icons. With no ink, it has the colour of text.
QIcon lineIcon(const QString &name, std::optional<Ink> ink = {});

} // namespace rampsoak::ui
