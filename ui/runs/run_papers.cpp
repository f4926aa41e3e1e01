#include "runs/run_papers.h"

#include "access/sign_in.h"
#include "paper/letterhead.h"
#include "paper/report_pdf.h"
#include "widgets/dialogs.h"

#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpression>

namespace rampsoak::ui {

using namespace history;

namespace {

Task<Result<RunReport>> loadReport(Plant &plant, JobBar &bar, HistoryClient &history, RunAt run)
{
    const Job job(plant, bar, Job::Reads, Tr::tr("Reading the run"));
    const auto read = [id = run.id](Reader &reader) { return reportOn(reader, id); };
    co_return co_await history.await(run.ofDemo, read);
}

/// Yields only what the user has changed.
Pending<std::optional<LabelChange>> askForLabels(QWidget *parent, const RunReport &report)
{
    const Run &run = report.run;
    auto *dialog = new Form(parent, fill(Tr::tr("Labels of run %1"), run.id), Tr::tr("Save"));
    dialog->body().addWidget(
        (new Label(fill(Tr::tr("Run %1: %2"), run.id, report.station.title())))->scaled(1.15, true)->wrapped());
    dialog->body().addWidget(
        (new Label(fill(Tr::tr("Started %1, %2."), dateText(report.dateOf(run.period.from)), endingText(run.ending)) +
                   ' ' + run.recipe.simplified()))
            ->wrapped());
    if (run.ending < Ending::Unknown && !run.labels.batch.isEmpty())
        dialog->body().addWidget((new Label(flagged(fill(Tr::tr("This run is over, and is on record as batch %1."),
                                                         quoted(run.labels.batch))),
                                            Ink::Caution))
                                     ->wrapped());
    auto *form = new QFormLayout;
    dialog->body().addLayout(form);
    const auto add = [form](const QString &label, const char *name, const QString &text) {
        auto *field = new QLineEdit(text);
        field->setObjectName(name);
        field->setMaxLength(RunLabels::kLongestText);
        form->addRow(label, field);
        return field;
    };
    QLineEdit *batch = add(Tr::tr("&Batch"), "batch", run.labels.batch);
    QLineEdit *person = add(Tr::tr("&Operator"), "operator", run.labels.operatorName);
    QLineEdit *notes = add(Tr::tr("&Notes"), "runNotes", run.labels.notes);
    auto *tolerance = new QDoubleSpinBox;
    tolerance->setObjectName("tolerance");
    tolerance->setPrefix("±");
    tolerance->setSuffix(' ' + toString(report.station.unit));
    tolerance->setDecimals(1);
    tolerance->setRange(0, RunLabels::kWidestTolerance);
    tolerance->setValue(run.labels.tolerance);
    form->addRow(Tr::tr("&Tolerance"), tolerance);
    dialog->explain(
        Tr::tr("Each change is logged with the old and the new text, and the certificate's appendix lists it."));
    batch->setFocus();
    dialog->fit(70);
    return dialog->await<LabelChange>([=, shown = tolerance->value()] {
        const auto typed = [](const QLineEdit *field) {
            return field->isModified() ? std::optional(field->text().trimmed()) : std::nullopt;
        };
        return LabelChange{typed(batch), typed(person), typed(notes),
                           tolerance->value() != shown ? std::optional(tolerance->value()) : std::nullopt};
    });
}

QString fileNameFor(const Run &run)
{
    static const QRegularExpression unfit(R"([^\w-]+)", QRegularExpression::UseUnicodePropertiesOption);
    const QString batch = run.labels.batch.left(60).replace(unfit, "-");
    return fill(batch.isEmpty() ? "run-%1.pdf" : "run-%1-%2.pdf", run.id, batch);
}

} // namespace

Work changeLabels(Plant &plant, JobBar &bar, HistoryClient &history, RunAt run)
{
    RS_CO_TRY(co_await ensureLevel(plant, &bar, AccessLevel::Operator));
    RS_CO_LET(report, co_await loadReport(plant, bar, history, run));
    const std::optional<LabelChange> change = co_await askForLabels(&bar, report);
    if (!change || report.run.labels.with(*change) == report.run.labels)
        co_return QString();
    RS_CO_TRY(co_await ensureLevel(plant, &bar, change->needs()));
    const Job job(plant, bar, Job::Reads, Tr::tr("Saving the labels"));
    const Pending<Result<>> stored;
    history.write(
        run.ofDemo,
        [id = run.id, labels = *change, user = plant.identity().actor()](Database &database, Instant now) {
            labelRun(database, id, labels, now, user);
        },
        [stored](const Result<> &outcome) { stored.finish(outcome); });
    RS_CO_TRY(co_await stored);
    co_return fill(Tr::tr("The labels of run %1 are saved."), run.id);
}

Work saveCertificate(Plant &plant, JobBar &bar, HistoryClient &history, RunAt run)
{
    RS_CO_LET(report, co_await loadReport(plant, bar, history, run));
    const QString path = co_await pickFileToSave(&bar, fill(Tr::tr("Save the certificate of run %1"), run.id),
                                                 Tr::tr("PDF (*.pdf)"), fileNameFor(report.run));
    if (path.isEmpty())
        co_return QString();
    RS_CO_TRY(saveReport(path, report, plant.dataFolder()));
    const bool hasCompany = !readLetterhead(plant.dataFolder()).value_or(Letterhead()).company.isEmpty();
    co_return fill(hasCompany
                       ? Tr::tr("Saved as %1.")
                       : Tr::tr("Saved as %1. It names no company: give yours under Letterhead, on the Runs page."),
                   path);
}

} // namespace rampsoak::ui
