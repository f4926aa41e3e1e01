// Puts a drawing on a printer, or in a PDF file.
#pragma once

#include "common/job_bar.h"

#include <QImage>
#include <map>

class QPagedPaintDevice;

namespace rampsoak::ui {

/// False if the device cannot be painted on.
using Drawing = std::function<bool(QPagedPaintDevice &)>;

/// Pages of HTML, in which `pictures` go by their names.
Drawing documentOf(const QString &html, const std::map<QString, QImage> &pictures = {});
/// An element with a user's text in it, as text. `tag` may have attributes.
QString tagged(const QString &tag, const QString &text);
QString tableStart(bool onNewPage = false);

Result<> savePdf(const QString &path, const QString &title, const Drawing &drawing);
/// Lets the user choose the printer. An error goes to the bar.
void print(JobBar &bar, const Drawing &drawing);

} // namespace rampsoak::ui
