// Puts a drawing on a printer, or in a PDF file.
#pragma once

#include "common/job_bar.h"

class QPagedPaintDevice;

namespace rampsoak::ui {

/// False if the device cannot be painted on.
using Drawing = std::function<bool(QPagedPaintDevice &)>;

Result<> savePdf(const QString &path, const QString &title, const Drawing &drawing);
/// Lets the user choose the printer. An error goes to the bar.
void print(JobBar &bar, const Drawing &drawing);

} // namespace rampsoak::ui
