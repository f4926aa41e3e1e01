// Lays a document out on pages, so that no heading is parted from what follows it and no table row is cut in two.
#pragma once

#include <functional>

class QPagedPaintDevice;
class QPainter;
class QRectF;
class QTextDocument;

namespace rampsoak::ui {

/// Draws a first page, within these margins.
using Cover = std::function<void(QPainter &, const QRectF &)>;

/// The pages that the device asks for, with margins and numbers. False if the device cannot be painted on.
bool printPages(QTextDocument &document, QPagedPaintDevice &paper, const Cover &cover = {});

} // namespace rampsoak::ui
