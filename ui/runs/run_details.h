// One run's labels, its verdict and its segments.
#pragma once

#include "report/run_report.h"
#include "widgets/widgets.h"

namespace rampsoak::ui {

/// `Run 5 · Anneal · batch B-17 · Night shift`
QString runLine(const history::Run &run);
void showVerdict(Label &label, history::Verdict verdict, const QString &text);

class RunDetails : public QWidget
{
    Q_OBJECT

public:
    /// The buttons go beside its heading.
    explicit RunDetails(const std::vector<QWidget *> &buttons);

    /// Null for no run.
    void showReport(const history::RunReport *report, const furnace::Rating &rating = {});

private:
    Label *m_heading = new Label;
    Label *m_verdict = new Label;
    Table *m_visits = new Table(history::visitHeadings());
};

} // namespace rampsoak::ui
