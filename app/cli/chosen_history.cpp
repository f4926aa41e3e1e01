#include "chosen_history.h"

#include "engine/demo_past.h"

namespace rampsoak::cli {

using namespace history;

Result<QString> pathFor(const Context &context)
{
    const Options &options = context.options;
    if (!options.port && options.workspace.isEmpty())
        return historyPath(options.dataFolder, false);
    RS_LET(workspace, context.workspace());
    return historyPath(options.dataFolder, std::ranges::all_of(workspace.buses, [](const BusConfig &bus) {
                           return bus.settings.port.kind == Port::Demo;
                       }));
}

Result<ChosenHistory> choose(const Context &context)
{
    const Options &options = context.options;
    RS_LET(path, pathFor(context));
    RS_TRY(checkMayRead(path));
    if (!QFileInfo::exists(path) && path == historyPath(options.dataFolder, true))
        RS_TRY(engine::makeDemoPast(options.dataFolder));
    if (!QFileInfo::exists(path))
        return fail(ErrorKind::Input, fill(Tr::tr("There is no history: %1 does not exist."), path),
                    QFileInfo::exists(historyPath(options.dataFolder, true))
                        ? Tr::tr("For the demo plant's, add --port demo.")
                        : Tr::tr("Record some, or give --data-dir."));
    RS_LET(reader, Reader::open(path));
    RS_LET(series, reader.read([&] { return reader.series(); }));
    const bool isAll = options.stations.empty() && options.bus.isEmpty();
    std::erase_if(series, [&](const SeriesInfo &one) {
        return (!options.stations.empty() && std::ranges::count(options.stations, one.station) == 0) ||
               (!options.bus.isEmpty() && one.bus.compare(options.bus, Qt::CaseInsensitive) != 0);
    });
    if (series.empty() && !isAll)
        return fail(ErrorKind::Input, Tr::tr("The history has no such station or bus."));
    const Period period{options.since ? reader.timeline().instantOf(*options.since) : 0,
                        options.until ? reader.timeline().instantOf(*options.until) : Period().to};
    if (period.length() <= 0)
        return fail(ErrorKind::Input, Tr::tr("--to is not after --from."));
    return ChosenHistory{std::move(reader), series, period, isAll};
}

Exit finish(const Options &options, const QJsonObject &json, const std::vector<QStringList> &rows)
{
    if (options.json)
        printJson(json);
    else
        printTable(rows);
    return Exit::Done;
}

} // namespace rampsoak::cli
