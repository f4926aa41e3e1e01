#include "parameters/review.h"

#include "bus/shown_state.h"
#include "run/set_value.h"
#include "station/cautions.h"
#include "station/effects.h"
#include "station/write_edits.h"
#include "widgets/dialogs.h"

namespace rampsoak::ui {

namespace {

struct Batch {
    ColumnPtr column;
    Target target;
    Draft draft;     ///< As it was reviewed. The column's own goes on taking readings.
    QString refusal; ///< Why the station is left out.
    Registers shown;
};

struct Tally {
    int written = 0;
    int left = 0;
    QStringList reasons;
};

/// Reads what the edits stand on, and has the write path judge them.
Task<Result<>> prepare(Batch &batch, Progress progress)
{
    const ReadOptions options{Priority::Bulk};
    std::vector<const Parameter *> edited;
    std::ranges::transform(batch.draft.edits(), std::back_inserter(edited), &Edit::parameter);
    std::set<int> addresses = addressesForCautions(batch.draft.model(), edited);
    addresses.merge(addressesOfEdits(batch.draft));
    RS_CO_LET(fresh, co_await batch.target.call(readValues, addresses, options, progress));
    if (fresh.sharedModel() != batch.draft.read().sharedModel() || !batch.column->draft)
        co_return fail(ErrorKind::State, Tr::tr("This is not the model that the changes were made for."));
    batch.column->draft->update(fresh.registers());
    batch.draft = *batch.column->draft;
    batch.shown = shownIn(fresh);
    for (const Edit &edit : batch.draft.edits())
        RS_CO_TRY(batch.draft.check(*edit.parameter));
    co_return co_await batch.target.call(checkEdits, batch.draft.edits(), progress);
}

Question questionOn(const std::vector<Batch> &batches)
{
    Question question{.headings = {Tr::tr("Parameter"), Tr::tr("Now"), Tr::tr("New"), Tr::tr("Note")}};
    QStringList names;
    int count = 0;
    int conflicts = 0;
    for (const auto &[column, target, draft, refusal, shown] : batches) {
        if (!refusal.isEmpty()) {
            question.paragraphs << flagged(fill(Tr::tr("%1 is left out. %2"), target.title(), refusal));
            continue;
        }
        names << target.title();
        question.rows.push_back(
            {target.title() + (draft.read().isRunning() == true ? ", " + Tr::tr("running a program") : QString())});
        for (const Caution &caution : cautionsOn(draft.read(), draft.staged(), draft.unit()))
            question.paragraphs << flagged(batches.size() > 1 ? target.title() + ": " + caution.text : caution.text);
        for (const Edit &edit : draft.edits()) {
            const Parameter &parameter = *edit.parameter;
            const QString conflict = draft.conflict(parameter);
            const QStringList notes{conflict.isEmpty() ? conflict : flagged(Tr::tr("Conflict:") + ' ' + conflict),
                                    describeEffect(parameter, draft.staged())};
            question.rows.push_back({"    " + parameter.name, draft.read().text(parameter, draft.unit()),
                                     draft.text(parameter), notes.join(' ').trimmed()});
            ++count;
            conflicts += conflict.isEmpty() ? 0 : 1;
            if (const Effect effect = effectOf(parameter, draft.staged()); effect.movesHeat)
                question.paragraphs << flagged(parameter.name + ": " + effect.text);
        }
    }
    question.paragraphs.removeDuplicates();
    question.title = names.size() == 1 ? fill(Tr::tr("Write these changes to %1?"), names.front())
                                       : fill(Tr::tr("Write these changes to %1 stations?"), names.size());
    question.paragraphs << Tr::tr("They are written in this order, and read back.");
    if (count > conflicts)
        question.answers << (conflicts == 0 ? fill(Tr::tr("Write %1"), count)
                                            : fill(Tr::tr("Write the %1 with no conflict"), count - conflicts));
    if (conflicts > 0)
        question.answers << Tr::tr("Write all, over the conflicts");
    return question;
}

std::vector<Edit> editsToWrite(const Draft &draft, bool overConflicts)
{
    Draft settled = draft;
    for (const Edit &edit : draft.edits()) {
        if (draft.conflict(*edit.parameter).isEmpty())
            continue;
        if (overConflicts)
            std::ignore = settled.stage(*edit.parameter, edit.value);
        else
            settled.unstage(*edit.parameter);
    }
    return settled.edits();
}

void record(Plant &plant, const Batch &batch, const Result<EditReport> &report, Tally &tally)
{
    const std::optional<Error> error = report ? report->error : report.error();
    const std::vector<EditResult> results = report ? report->results : std::vector<EditResult>();
    const QString reason = error ? explain({error->kind, error->what, error->advice}) : QString();
    for (const Edit &edit : batch.draft.edits()) {
        const Parameter &parameter = *edit.parameter;
        const auto result = std::ranges::find(results, &parameter, &EditResult::parameter);
        const EditResult::Kind kind = result == results.end() ? EditResult::NotWritten : result->kind;
        const QString trouble =
            QStringList{"", Tr::tr("Not written."), Tr::tr("Whether it was written is not known.")}.at(kind);
        const QString why = report && result == results.end() ? batch.draft.conflict(parameter) : reason;
        batch.column->results[&parameter] = trouble.isEmpty() ? trouble : trouble + ' ' + why;
        ++(trouble.isEmpty() ? tally.written : tally.left);
        Q_EMIT plant.happened(
            {batch.target.title(),
             trouble.isEmpty() ? fill(Tr::tr("%1 is now %2; it was %3."), parameter.name, batch.draft.text(parameter),
                                      batch.draft.read().text(parameter, batch.draft.unit()))
                               : parameter.name + ": " + batch.column->results[&parameter],
             !trouble.isEmpty()});
    }
    if (error)
        tally.reasons << batch.target.title() + ": " + reason;
    if (report && batch.column->draft)
        batch.column->draft->update(report->after);
}

/// Before the first write, so that a change on one station does not leave the others half done.
Task<Result<>> checkAllAsShown(const std::vector<Batch> &batches, Progress progress)
{
    for (const Batch &batch : batches) {
        const Result<> same = co_await batch.target.callAsShown(batch.shown, checkUnchanged, progress);
        if (!same && same.error().kind == ErrorKind::Changed && batch.refusal.isEmpty())
            co_return within(batch.target.title(), same);
    }
    co_return {};
}

Work reviewOnce(Plant &plant, JobBar &bar, Columns &columns, QString changed)
{
    const Job job(plant, bar, Job::Writes, Tr::tr("Checking the changes"));
    std::vector<Batch> batches;
    for (const ColumnPtr &column : columns.shown()) {
        column->results.clear();
        if (const std::optional<Target> target = columns.targetOf(*column); target && column->hasEdits())
            batches.push_back({column, *target, column->draft.value()});
    }
    QStringList refusals;
    for (Batch &batch : batches) {
        const Result<> ready = co_await prepare(batch, job.progress());
        RS_CO_TRY(job.progress().step(Tr::tr("Checking the changes"), 0, 0));
        if (!ready) {
            batch.refusal = explain({ready.error().kind, ready.error().what, ready.error().advice});
            refusals << batch.target.title() + ": " + batch.refusal;
        }
    }
    std::erase_if(batches, [](const Batch &batch) { return batch.draft.edits().empty(); });
    Question question = questionOn(batches);
    question.changed = changed;
    if (question.answers.isEmpty() && refusals.isEmpty())
        co_return Tr::tr("The stations hold these values already.");
    if (question.answers.isEmpty())
        co_return fail(ErrorKind::Input, Tr::tr("Nothing was written.") + ' ' + refusals.join(' '));
    const int answer = co_await ask(&bar, question);
    if (answer < 0)
        co_return QString();

    RS_CO_TRY(co_await checkAllAsShown(batches, job.progress()));
    Tally tally;
    for (const Batch &batch : batches) {
        Result<EditReport> report = fail(ErrorKind::State, batch.refusal);
        const std::vector<Edit> edits = editsToWrite(batch.draft, answer == question.answers.size() - 1);
        if (batch.refusal.isEmpty())
            report = co_await batch.target.callAsShown(batch.shown, writeEdits, edits, job.progress());
        record(plant, batch, report, tally);
    }
    const QString done = fill(Tr::tr("Written and read back: %1."), tally.written);
    if (tally.left == 0)
        co_return done;
    co_return fail(
        ErrorKind::State,
        (fill(Tr::tr("%1 Still staged: %2."), done, tally.left) + ' ' + tally.reasons.mid(0, 2).join(' ')).trimmed());
}

} // namespace

Work reviewAndWrite(Plant &plant, JobBar &bar, Columns &columns)
{
    return untilAsShown([&](const QString &changed) { return reviewOnce(plant, bar, columns, changed); });
}

} // namespace rampsoak::ui
