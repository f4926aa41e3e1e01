// The first page of a run's report, for the customer. It is one page whatever the run: the appendix has the rest.
#pragma once

#include "paper/letterhead.h"
#include "report/run_report.h"

class QPainter;

namespace rampsoak::ui {

void drawCertificate(QPainter &painter, const QRectF &page, const history::RunReport &report,
                     const Letterhead &letterhead, const QImage &curve);

} // namespace rampsoak::ui
