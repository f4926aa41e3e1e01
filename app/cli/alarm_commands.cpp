// Listing and acknowledging the alarms that are on or not acknowledged.
#include "chosen_history.h"
#include "commands.h"

#include "plant/firing_words.h"

#include <QJsonArray>

namespace rampsoak::cli {

using namespace history;

namespace {

Result<std::vector<Event>> openAlarmsIn(ChosenHistory &chosen)
{
    RS_LET(alarms, chosen.reader.read([&] { return openAlarms(chosen.reader.database()); }));
    std::erase_if(alarms, [&](const Event &alarm) { return !chosen.covers(alarm); });
    return alarms;
}

QJsonObject alarmJson(const ChosenHistory &chosen, const Event &alarm)
{
    QJsonObject json = chosen.placeOf(alarm);
    json["alarm"] = alarm.id;
    json["raised"] = chosen.isoOf(alarm.time);
    json["rule"] = alarm.subject;
    json["priority"] = keyOf(alarm.priority.value_or(AlarmPriority::High));
    json["text"] = alarm.text;
    json["on"] = !alarm.ended;
    json["acknowledged"] = alarm.acknowledged.has_value();
    json["user"] = alarm.user;
    return json;
}

/// One that is named must be open, so that a slip of the finger is not taken for done.
Result<std::vector<Event>> namedAmong(const std::vector<Event> &open, const QStringList &words)
{
    std::vector<Event> named;
    for (const QString &word : words) {
        RS_LET(id, parseWhole(Tr::tr("an alarm's number"), word, 1, INT_MAX));
        const auto found = std::ranges::find(open, id, &Event::id);
        if (found == open.end())
            return fail(ErrorKind::Input, fill(Tr::tr("No alarm %1 is on or waiting to be acknowledged."), id),
                        Tr::tr("\"alarms\" lists them."));
        named.push_back(*found);
    }
    return named;
}

} // namespace

std::vector<Event> watchedAlarmsOf(const Context &context, const Target &target)
{
    return readOfStation<std::vector<Event>>(context, target, [](Reader &reader, const SeriesInfo &station) {
        std::vector<Event> alarms = openAlarms(reader.database());
        std::erase_if(alarms, [&](const Event &alarm) {
            return alarm.ended || !concerns(alarm, station) || alarm.subject.startsWith("AL");
        });
        return alarms;
    });
}

QStringList alarmWarnings(const Context &context, const Target &target)
{
    QStringList subjects;
    std::ranges::transform(watchedAlarmsOf(context, target), std::back_inserter(subjects), &Event::subject);
    return warningsOfAlarms(subjects);
}

Outcome listAlarmsCommand(Context &context)
{
    RS_CO_LET(chosen, choose(context));
    RS_CO_LET(alarms, openAlarmsIn(chosen));
    QJsonArray list;
    std::vector<QStringList> rows;
    for (const Event &alarm : alarms) {
        list << alarmJson(chosen, alarm);
        rows.push_back({QString::number(alarm.id), priorityText(alarm.priority.value_or(AlarmPriority::High)),
                        dateText(chosen.reader.timeline().dateOf(alarm.time)), sourceOf(alarm, chosen.series),
                        alarm.stateText(), alarm.text.simplified()});
    }
    if (rows.empty())
        note(Tr::tr("No alarm is on or waiting to be acknowledged."));
    // An empty list from a recorder that has died would read as a quiet plant.
    RS_CO_LET(latest, chosen.reader.read([&] { return chosen.reader.database().setting("latest"); }));
    if (chosen.reader.timeline().now() - latest > 3 * kMinute)
        warn("rampsoak-cli",
             fill(Tr::tr("Nothing has been recorded since %1, so no alarm has been raised or cleared since then."),
                  dateText(chosen.reader.timeline().dateOf(latest))));
    co_return finish(context.options, {{"alarms", list}, {"recordedUntil", chosen.isoOf(latest)}}, rows);
}

Outcome acknowledgeCommand(Context &context)
{
    const Options &options = context.options;
    if (options.all == !options.arguments.isEmpty())
        co_return fail(ErrorKind::Input, Tr::tr("Give the numbers of alarms, or --all."),
                       Tr::tr("\"alarms\" lists them."));
    RS_CO_LET(chosen, choose(context));
    RS_CO_LET(open, openAlarmsIn(chosen));
    RS_CO_LET(alarms, options.all ? Result<std::vector<Event>>(open) : namedAmong(open, options.arguments));
    std::erase_if(alarms, [](const Event &alarm) { return alarm.acknowledged.has_value(); });
    Database &database = chosen.reader.database();
    RS_CO_TRY(database.write([&] {
        for (const Event &alarm : alarms)
            acknowledge(database, alarm.id, chosen.reader.timeline().now(), context.identity().actor());
    }));
    QJsonArray numbers;
    std::vector<QStringList> rows;
    for (const Event &alarm : alarms) {
        numbers << alarm.id;
        rows.push_back({QString::number(alarm.id), sourceOf(alarm, chosen.series), alarm.text.simplified()});
    }
    rows.push_back({fill(Tr::tr("Alarms acknowledged: %1."), alarms.size())});
    co_return finish(options, {{"acknowledged", numbers}}, rows);
}

} // namespace rampsoak::cli
