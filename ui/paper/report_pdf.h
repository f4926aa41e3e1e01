// A run's report as a PDF file. It needs a QApplication, and no display.
#pragma once

#include "report/run_report.h"

namespace rampsoak::ui {

/// The certificate, under the letterhead of that data folder, and then the appendix.
Result<> saveReport(const QString &path, const history::RunReport &report, const QString &dataFolder);

} // namespace rampsoak::ui
