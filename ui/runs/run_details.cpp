#include "runs/run_details.h"

namespace rampsoak::ui {

using namespace history;

QString runLine(const Run &run)
{
    QStringList parts{fill(Tr::tr("Run %1"), run.id), run.recipe,
                      run.labels.batch.isEmpty() ? Tr::tr("no batch") : fill(Tr::tr("batch %1"), run.labels.batch),
                      run.labels.operatorName};
    parts.removeAll(QString());
    return parts.join(" · ").simplified();
}

void showVerdict(Label &label, Verdict verdict, const QString &text)
{
    label.setText(verdict == Verdict::Pass ? text : flagged(text));
    label.setInk(verdict == Verdict::Pass ? std::nullopt
                                          : std::optional(verdict == Verdict::Fail ? Ink::Trouble : Ink::Caution));
}

RunDetails::RunDetails(const std::vector<QWidget *> &buttons)
{
    m_verdict->setObjectName("verdict");
    m_visits->setObjectName("visits");
    QHBoxLayout *top = row(buttons);
    top->insertWidget(0, m_heading->scaled(1.15, true)->elided(), 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(top);
    layout->addWidget(m_verdict->wrapped());
    layout->addWidget(m_visits, 1);
    showReport(nullptr);
}

void RunDetails::showReport(const RunReport *report, const furnace::Rating &rating)
{
    setEnabled(report != nullptr);
    std::vector<QStringList> rows;
    m_heading->clear();
    m_verdict->clear();
    if (report != nullptr) {
        const Judgement &judgement = report->judgement;
        const RunLabels &labels = report->run.labels;
        m_heading->setText(runLine(report->run));
        showVerdict(*m_verdict, judgement.verdict,
                    fill(tr("%1 at ±%2 %3. %4"), verdictText(judgement.verdict), labels.tolerance,
                         toString(report->station.unit), judgement.reasons.mid(0, 3).join(' ')));
        for (const Visit &visit : judgement.visits)
            rows.push_back(visitCells(visit, report->station.unit));
        for (const Allowed &use : judgement.allowed)
            rows.push_back({dateText(report->dateOf(use.time)) + "  " + allowedText(use, *report)});
        if (const QStringList estimates = estimatesOf(*report, rating); !estimates.isEmpty())
            rows.push_back({estimates.join(' ')});
        if (!labels.notes.isEmpty())
            rows.push_back({fill(Tr::tr("%1: %2"), Tr::tr("Notes"), labels.notes.simplified())});
    }
    m_visits->setRows(rows);
    for (int index = 0; index < std::ssize(rows); ++index)
        m_visits->topLevelItem(index)->setFirstColumnSpanned(rows[index].size() == 1);
    m_visits->fitColumns();
}

} // namespace rampsoak::ui
