#include "runs/run_details.h"

namespace rampsoak::ui {

using namespace history;

RunDetails::RunDetails()
{
    m_batch->setObjectName("batch");
    m_batch->setMaxLength(80);
    m_batch->setFixedWidth(letterWidth(*this) * 20);
    m_notes->setObjectName("runNotes");
    m_notes->setMaxLength(RunLabels::kLongestText);
    m_tolerance->setObjectName("tolerance");
    m_tolerance->setPrefix("±");
    m_tolerance->setDecimals(1);
    m_tolerance->setRange(0, RunLabels::kWidestTolerance);
    m_verdict->setObjectName("verdict");
    m_visits->setObjectName("visits");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row({labelFor(tr("&Batch"), m_batch), m_batch, labelFor(tr("&Notes"), m_notes), m_notes,
                           labelFor(tr("&Tolerance"), m_tolerance), m_tolerance}));
    layout->addWidget(m_verdict->wrapped());
    layout->addWidget(m_visits, 1);
    connect(m_batch, &QLineEdit::editingFinished, this, &RunDetails::commit);
    connect(m_notes, &QLineEdit::editingFinished, this, &RunDetails::commit);
    connect(m_tolerance, &QDoubleSpinBox::editingFinished, this, &RunDetails::commit);
    showReport(nullptr);
}

void RunDetails::commit()
{
    const RunLabels typed{m_batch->text().trimmed(), m_notes->text().trimmed(), m_tolerance->value()};
    if (m_run != 0 && std::exchange(m_labels, typed) != typed)
        Q_EMIT labelled(m_run, typed);
}

void RunDetails::showReport(const RunReport *report)
{
    if (const qint64 run = report != nullptr ? report->run.id : 0; run != m_run) {
        commit();
        m_run = run;
        const RunLabels labels = report != nullptr ? report->run.labels : RunLabels();
        m_batch->setText(labels.batch);
        m_notes->setText(labels.notes);
        m_tolerance->setValue(labels.tolerance);
        m_labels = {m_batch->text().trimmed(), m_notes->text().trimmed(), m_tolerance->value()};
    }
    setEnabled(report != nullptr);
    std::vector<QStringList> rows;
    m_verdict->clear();
    if (report != nullptr) {
        const Judgement &judgement = report->judgement;
        const QString text = fill(tr("%1. %2"), verdictText(judgement.verdict), judgement.reasons.mid(0, 3).join(' '));
        m_tolerance->setSuffix(' ' + toString(report->station.unit));
        m_verdict->setText(judgement.verdict == Verdict::Pass ? text : flagged(text));
        m_verdict->setInk(judgement.verdict == Verdict::Pass
                              ? std::nullopt
                              : std::optional(judgement.verdict == Verdict::Fail ? Ink::Trouble : Ink::Caution));
        for (const Visit &visit : judgement.visits)
            rows.push_back(visitCells(visit, report->station.unit));
        for (const Allowed &use : judgement.allowed)
            rows.push_back({dateText(report->dateOf(use.time)) + "  " + allowedText(use, *report)});
    }
    m_visits->setRows(rows);
    for (int index = 0; index < std::ssize(rows); ++index)
        m_visits->topLevelItem(index)->setFirstColumnSpanned(rows[index].size() == 1);
    m_visits->fitColumns();
}

} // namespace rampsoak::ui
