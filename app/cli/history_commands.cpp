#include "chosen_history.h"
#include "commands.h"
#include "history/blocks.h"
#include "report/wide_export.h"

#include <QFileInfo>
#include <QJsonArray>

namespace rampsoak::cli {

using namespace history;

Outcome exportCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(chosen, choose(context));
    const QLocale locale =
        options.decimalComma ? QLocale(*options.decimalComma ? QLocale::German : QLocale::C) : QLocale();
    WideOptions wide{options.output, {}, chosen.period, locale};
    if (options.every)
        wide.step = std::llround(toMilliseconds(*options.every));
    for (const SeriesInfo &series : chosen.series) {
        for (const Channel channel : {Pv, Sv, Mv, Pv2, Mv1}) {
            if (series.has(channel))
                wide.pens.emplace_back(series, channel);
        }
    }
    const ExportOptions plain{options.output, chosen.series, chosen.period, locale};
    RS_CO_LET(exported, options.wide ? exportWide(chosen.reader, wide, context.progress)
                                     : exportCsv(chosen.reader, plain, context.progress));
    std::ranges::for_each(exported.notes, note);
    co_return finish(options, {{"file", options.output}, {"rows", exported.rows}},
                     {{fill(Tr::tr("Saved %1 rows as %2."), exported.rows, options.output)}});
}

Outcome logCommand(Context &context)
{
    RS_CO_LET(chosen, choose(context));
    const LogQuery query{chosen.period,
                         chosen.isAll ? std::nullopt : std::optional(chosen.ids()),
                         {},
                         context.options.arguments.value(0),
                         kMostListed};
    RS_CO_LET(events, chosen.reader.read([&] { return searchLog(chosen.reader.database(), query); }));
    if (std::ssize(events) == kMostListed)
        note(fill(Tr::tr("These are the newest %1. Use --to for older ones."), kMostListed));
    std::ranges::reverse(events);
    std::erase_if(events, [&](const Event &event) { return !chosen.covers(event); });
    QJsonArray list;
    std::vector<QStringList> rows;
    for (const Event &event : events) {
        QJsonObject json = chosen.placeOf(event);
        for (const auto &[key, value] : {std::pair("time", chosen.isoOf(event.time)),
                                         {"kind", keyOf(event.kind)},
                                         {"subject", event.subject},
                                         {"text", event.fullText()},
                                         {"user", event.user},
                                         {"old", event.before},
                                         {"new", event.after},
                                         {"outcome", event.outcome}})
            json[key] = value;
        list << json;
        rows.push_back({dateText(chosen.reader.timeline().dateOf(event.time)), sourceOf(event, chosen.series),
                        event.kindText(), event.user, event.fullText().simplified()});
    }
    QJsonArray writes;
    for (const SeriesInfo &one : chosen.series) {
        QJsonObject json = chosen.placeOf(one.id);
        json["writes"] = one.writes;
        writes << json;
        if (one.writes > 0 && !context.options.json)
            note(fill(Tr::tr("%1: %2 registers written in all."), one.title(), one.writes));
    }
    co_return finish(context.options, {{"events", list}, {"stations", writes}}, rows);
}

Outcome keepCommand(Context &context)
{
    const Options &options = context.options;
    const bool sets = !options.arguments.isEmpty();
    RS_CO_LET(wanted, sets ? parseWhole(Tr::tr("a number of days"), options.arguments.front(), 0, kMostKeptDays)
                           : Result<int>(0));
    RS_CO_LET(path, pathFor(context));
    if (wanted > 0)
        RS_CO_TRY(
            confirm(fill(Tr::tr("Delete what is older than %1 days, for good and from now on?"), wanted), options.yes));
    RS_CO_LET(database, Database::openToRead(path));
    if (sets)
        RS_CO_TRY(database->write(
            [&] { keepDays(*database, wanted, Timeline(*database).now(), context.identity().actor()); }));
    int days = 0;
    RS_CO_TRY(database->read([&] { days = keptDays(*database); }));
    co_return finish(options, {{"days", days}}, {{retentionText(days)}});
}

} // namespace rampsoak::cli
