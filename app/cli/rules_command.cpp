#include "commands.h"

namespace rampsoak::cli {

Outcome rulesCommand(Context &context)
{
    const Options &options = context.options;
    RS_CO_LET(saved, context.workspaceAsSaved());
    RS_CO_LET(chosen, context.workspace());
    RS_CO_LET(places, context.places(chosen.buses, options.arguments.isEmpty() ? Intent::Read : Intent::Write));
    QJsonObject json;
    std::vector<QStringList> rows;
    for (const auto &[index, number] : places) {
        BusConfig &bus = *std::ranges::find(saved.buses, chosen.buses.at(index).name, &BusConfig::name);
        const auto station = std::ranges::find(bus.stations, number, &StationConfig::station);
        if (station == bus.stations.end())
            co_return fail(ErrorKind::Input, fill(Tr::tr("No bus of the workspace has station %1."), number));
        RS_CO_LET(rules, atStation(number, station->alarms.with(options.arguments)));
        station->alarms = rules;
        const QString key = chosen.buses.size() > 1 ? fill("%1/%2", bus.name, number) : QString::number(number);
        const QJsonObject members = rules.toJson();
        json[key] = members;
        QStringList &row = rows.emplace_back(QStringList{key, toString(station->unit)});
        for (const QString &name : members.keys())
            row << fill("%1=%2", name,
                        members[name].isDouble() ? plainNumber(members[name].toDouble())
                                                 : members[name].toString("off"));
    }
    if (!options.arguments.isEmpty())
        RS_CO_TRY(co_await context.save(saved));
    if (options.json)
        printJson(json);
    else
        printTable(rows);
    co_return Exit::Done;
}

} // namespace rampsoak::cli
