// Drawings for paper, and their PDF files.
#pragma once

#include "base/error.h"
#include "paper/pagination.h"

#include <QImage>
#include <QMarginsF>

#include <functional>
#include <map>

namespace rampsoak::ui {

inline constexpr QMarginsF kMarginMillimetres(15, 15, 15, 15);

/// False if the device cannot be painted on.
using Drawing = std::function<bool(QPagedPaintDevice &)>;

/// Pages of HTML, in which `pictures` go by their names.
Drawing documentOf(const QString &html, const std::map<QString, QImage> &pictures = {}, const Cover &cover = {});
/// An element with a user's text in it, as text. `tag` may have attributes.
QString tagged(const QString &tag, const QString &text);
QString tableStart(bool onNewPage = false);

Result<> savePdf(const QString &path, const QString &title, const Drawing &drawing);

} // namespace rampsoak::ui
