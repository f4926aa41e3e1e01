// The recorded runs: finding them, labelling them, and their reports.
#include "chosen_history.h"
#include "commands.h"

#include "base/text_file.h"
#include "furnace/heatwork.h"
#include "paper/letterhead.h"
#include "paper/report_pdf.h"
#include "report/station_furnace.h"

#include <QJsonArray>

namespace rampsoak::cli {

using namespace history;

namespace {

QJsonObject toJson(const ChosenHistory &chosen, const Run &run)
{
    QJsonObject json = chosen.placeOf(run.series);
    json["run"] = run.id;
    json["started"] = chosen.isoOf(run.period.from);
    json["seconds"] = double(run.period.length()) / kSecond;
    json["startSeen"] = run.isStartSeen;
    json["ending"] = keyOf(run.ending);
    json["recipe"] = run.recipe;
    json["batch"] = run.labels.batch;
    json["operator"] = run.labels.operatorName;
    json["simulated"] = run.program.speed != 1;
    json["notes"] = run.labels.notes;
    json["tolerance"] = run.labels.tolerance;
    json["allowances"] = run.program.course.origin.allowances.toJson();
    json["offset"] = run.program.pvSettings.offset;
    json["timeUnit"] = run.program.timeUnit ? QJsonValue(unitKey(*run.program.timeUnit)) : QJsonValue();
    return json;
}

QJsonObject toJson(const Visit &visit)
{
    return {{"segment", visit.segment},
            {"step", visit.step ? QJsonValue(visit.stepNumber) : QJsonValue()},
            {"seconds", double(visit.length) / kSecond},
            {"inTolerance", double(visit.inTolerance) / kSecond},
            {"plannedRate", numberOrNull(visit.plannedRate)},
            {"rate", numberOrNull(visit.rate)},
            {"overshoot", numberOrNull(visit.overshoot)},
            {"gap", visit.hasGap || visit.hasAllowedGap},
            {"verdict", visit.verdict ? QJsonValue(keyOf(*visit.verdict)) : QJsonValue()}};
}

/// Yields the run as it is afterwards.
Result<Run> applyLabels(ChosenHistory &chosen, const Context &context)
{
    const Options &options = context.options;
    RS_LET(id, parseWhole(Tr::tr("a run's number"), options.arguments.front(), 1, INT_MAX));
    Reader &reader = chosen.reader;
    const auto find = [&] {
        return reader.read([&] { return findRun(reader.database(), reader.timeline().now(), id); });
    };
    RS_LET(before, find());
    if (!before)
        return fail(ErrorKind::Input, fill(Tr::tr("There is no run %1."), id));
    if (before->labels.with(options.labels()) != before->labels)
        RS_TRY(reader.database().write([&] {
            labelRun(reader.database(), id, options.labels(), reader.timeline().now(), context.identity().actor());
        }));
    RS_LET(after, find());
    return after.value_or(*before);
}

QStringList rowOf(const ChosenHistory &chosen, const Run &run)
{
    return {QString::number(run.id),
            titleIn(chosen.series, run.series),
            dateText(chosen.reader.timeline().dateOf(run.period.from)),
            lengthText(run.period.length()),
            endingText(run.ending),
            run.recipe.simplified(),
            run.labels.batch.simplified(),
            run.labels.operatorName.simplified(),
            run.program.speed != 1 ? Tr::tr("(simulated)") : QString()};
}

} // namespace

Outcome runsCommand(Context &context)
{
    RS_CO_LET(chosen, choose(context));
    Reader &reader = chosen.reader;
    RS_CO_LET(runs, reader.read([&] {
        return listRuns(reader.database(), reader.timeline().now(), context.options.arguments.value(0), kMostListed);
    }));
    std::ranges::reverse(runs);
    QJsonArray list;
    std::vector<QStringList> rows;
    for (const Run &run : runs) {
        if (chosen.placeOf(run.series).isEmpty() || run.period.to <= chosen.period.from ||
            run.period.from >= chosen.period.to)
            continue;
        if (!run.labels.batch.contains(context.options.batch.value_or(QString()), Qt::CaseInsensitive) ||
            !run.recipe.contains(context.options.recipe.value_or(QString()), Qt::CaseInsensitive))
            continue;
        list << toJson(chosen, run);
        rows.push_back(rowOf(chosen, run));
    }
    if (rows.empty())
        note(runs.empty() && context.options.arguments.isEmpty() ? Tr::tr("No run has been recorded.")
                                                                 : Tr::tr("No run fits."));
    co_return finish(context.options, {{"runs", list}}, rows);
}

Outcome reportCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(chosen, choose(context));
    RS_CO_TRY(checkCanSave(options.output));
    RS_CO_LET(run, applyLabels(chosen, context));
    RS_CO_LET(report, reportOn(chosen.reader, run.id));
    RS_CO_TRY(ui::saveReport(options.output, report, options.dataFolder));

    const Judgement &judgement = report.judgement;
    QJsonArray segments;
    for (const Visit &visit : judgement.visits)
        segments << toJson(visit);
    QJsonObject json = toJson(chosen, report.run);
    json["file"] = options.output;
    json["verdict"] = keyOf(judgement.verdict);
    json["reasons"] = QJsonArray::fromStringList(judgement.reasons);
    json["segments"] = segments;
    RS_CO_LET(rating, FurnaceFiles(options.dataFolder, report.station).rating());
    const std::optional<QString> cone = furnace::coneOf(report.curves.pv, report.station.unit);
    json["kWh"] = rating.kilowatts > 0 ? QJsonValue(rating.kilowatts * report.fullPowerHours) : QJsonValue();
    json["cost"] = rating.kilowatts * rating.price > 0
                       ? QJsonValue(rating.kilowatts * rating.price * report.fullPowerHours)
                       : QJsonValue();
    json["cone"] = cone ? QJsonValue(*cone) : QJsonValue();
    std::vector<QStringList> rows{{fill(Tr::tr("%1. %2 Saved as %3."), verdictText(judgement.verdict),
                                        judgement.reasons.join(' '), options.output)}};
    QJsonArray allowed;
    for (const Allowed &use : judgement.allowed) {
        const bool isGap = use.kind == Allowed::Gap;
        allowed << QJsonObject{{"kind", isGap ? "gap" : "wild-reading"},
                               {"segment", use.segment},
                               {"time", chosen.isoOf(use.time)},
                               {"seconds", double(use.period.length()) / kSecond},
                               {"PV", isGap ? QJsonValue() : use.pv}};
        rows.push_back({dateText(report.dateOf(use.time)), allowedText(use, report)});
    }
    json["allowed"] = allowed;
    co_return finish(options, json, rows);
}

Outcome labelCommand(Context &context)
{
    RS_CO_LET(chosen, choose(context));
    RS_CO_LET(run, applyLabels(chosen, context));
    co_return finish(context.options, toJson(chosen, run), {rowOf(chosen, run)});
}

Outcome letterheadCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(letterhead, ui::readLetterhead(options.dataFolder));
    letterhead.company = options.company.value_or(letterhead.company);
    letterhead.address = options.address.value_or(letterhead.address);
    if (!options.logo.isEmpty()) {
        RS_CO_LET(logo, options.logo == "none" ? Result<QImage>() : ui::readLogo(options.logo));
        letterhead.logo = logo;
    }
    if (options.company || options.address || !options.logo.isEmpty())
        RS_CO_TRY(ui::saveLetterhead(options.dataFolder, letterhead));
    const QImage &logo = letterhead.logo;
    co_return finish(options,
                     {{"company", letterhead.company}, {"address", letterhead.address}, {"logo", !logo.isNull()}},
                     {{Tr::tr("Company"), letterhead.company},
                      {Tr::tr("Address"), letterhead.address.simplified()},
                      {Tr::tr("Logo"), logo.isNull() ? Tr::tr("none") : fill("%1×%2", logo.width(), logo.height())}});
}

} // namespace rampsoak::cli
