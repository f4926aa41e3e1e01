#include "options.h"

#include "base/date.h"
#include "base/number.h"
#include "furnace/findings.h"
#include "import/flags.h"
#include "plant/start_planning.h"
#include "plant/workspace.h"
#include "syntax.h"

#include <QCommandLineParser>
#include <QRegularExpression>
#include <set>

#include <algorithm>

namespace rampsoak::cli {

namespace {

/// Those that only some commands take.
QStringList ownOptions()
{
    QStringList names;
    for (const Syntax &syntax : syntaxes())
        names << syntax.options;
    names.removeDuplicates();
    return names;
}

Result<> parseWords(QCommandLineParser &parser, const QStringList &arguments)
{
    const QStringList flags{"trust-inferred", "json",      "stop",     "dry-run", "slow",
                            "version",        "matrix",    "undo",     "resume",  "forget",
                            "heat-off",       "checklist", "as-shown", "wide",    "all"};
    QStringList valued = QStringList{"port", "workspace", "bus",   "baud",     "format",   "timeout",
                                     "gap",  "station",   "model", "data-dir", "language", "user"} +
                         ownOptions();
    valued.removeIf([&](const QString &name) { return flags.contains(name) || name == "output" || name == "yes"; });
    for (const QString &name : valued)
        parser.addOption({name, {}, "value"});
    for (const QString &name : flags)
        parser.addOption(QCommandLineOption(name));
    parser.addOptions({{{"o", "output"}, {}, "file"},
                       QCommandLineOption(QStringList{"y", "yes"}),
                       QCommandLineOption(QStringList{"h", "help"})});
    if (!parser.parse(arguments)) {
        const QString unknown = parser.unknownOptionNames().value(0);
        const QString advice =
            unknown.size() > 1 ? fill(Tr::tr("The nearest is --%1."), nearest(unknown, valued + flags + ownOptions()))
                               : Tr::tr("See --help.");
        return fail(ErrorKind::Input, parser.errorText(), advice);
    }
    for (const QString &name : valued + QStringList("output")) {
        // An answer to a question may be added after an earlier one, which it includes.
        if (parser.values(name).size() > 1 && !QStringList{"columns", "table", "skip"}.contains(name))
            return fail(ErrorKind::Input, fill(Tr::tr("--%1 is given twice."), name));
        if (parser.isSet(name) && parser.value(name).isEmpty())
            return fail(ErrorKind::Input, fill(Tr::tr("--%1 is given an empty value."), name));
    }
    return {};
}

Result<> takeCommand(const QCommandLineParser &parser, Options &options)
{
    options.arguments = parser.positionalArguments();
    if (options.arguments.isEmpty())
        return fail(ErrorKind::Input, Tr::tr("No command is given."), Tr::tr("See --help."));
    options.command = options.arguments.takeFirst();
    const auto isKnown = [](const QString &start) {
        return std::ranges::any_of(syntaxes(), [&](const Syntax &known) { return known.command.startsWith(start); });
    };
    const bool hasVerb = isKnown(options.command + ' ');
    if (options.arguments.isEmpty() && options.command != "program" && isKnown(options.command + " list"))
        options.arguments << "list";
    if (hasVerb && options.arguments.isEmpty())
        return fail(ErrorKind::Input, fill(Tr::tr("%1 needs a second word."), options.command), Tr::tr("See --help."));
    if (hasVerb)
        options.command += ' ' + options.arguments.takeFirst();
    if (options.command == "alarms ack")
        options.command = "alarms acknowledge";
    const auto syntax = std::ranges::find(syntaxes(), options.command, &Syntax::command);
    if (syntax == syntaxes().end()) {
        QStringList commands;
        for (const Syntax &known : syntaxes())
            commands << known.command;
        const QString shortForm = "program " + options.command;
        return fail(ErrorKind::Input, fill(Tr::tr("There is no command %1."), quoted(options.command)),
                    fill(Tr::tr("The nearest is \"%1\"; see --help."),
                         commands.contains(shortForm) ? shortForm : nearest(options.command, commands)));
    }
    const QString usage = fill(Tr::tr("Usage: rampsoak-cli %1 %2"), syntax->command, syntax->usage).trimmed();
    const int standIns = int(parser.isSet("undo")) + int(parser.isSet("resume")) + int(parser.isSet("forget"));
    const bool needsFile =
        options.command == "restore" ? standIns == 0 : options.command == "diff" && !parser.isSet("from");
    if (options.command == "restore" && standIns + options.arguments.size() > 1 && standIns > 0)
        return fail(ErrorKind::Input, Tr::tr("Give one of a file, --undo, --resume and --forget."), usage);
    if (options.arguments.size() < (needsFile ? 1 : syntax->leastArguments) ||
        (syntax->usage.contains(QRegularExpression("(^| )-o ")) && !parser.isSet("output")))
        return fail(ErrorKind::Input, Tr::tr("An argument is missing."), usage);
    if (options.arguments.size() > syntax->mostArguments)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("%1 is one argument too many."), quoted(options.arguments[syntax->mostArguments])),
                    usage);
    for (const QString &name : ownOptions()) {
        if (parser.isSet(name) && !syntax->options.contains(name))
            return fail(ErrorKind::Input, fill(Tr::tr("%1 has no option --%2."), syntax->command, name), usage);
    }
    return {};
}

Result<TimeUnit> parseTimeUnit(const QString &text)
{
    if (text.toLower() != "s" && text.toLower() != "min")
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a time unit."), quoted(text)), Tr::tr("Use s or min."));
    return text.toLower() == "s" ? TimeUnit::Seconds : TimeUnit::Minutes;
}

Result<RecipeFormat> parseRecipeFormat(const QString &text)
{
    const qsizetype index = QStringList{"recipe", "csv", "tsv", "kiln", "xlsx"}.indexOf(text.toLower());
    if (index < 0)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a format."), quoted(text)),
                    Tr::tr("Use recipe, csv, tsv, xlsx or kiln."));
    return static_cast<RecipeFormat>(index);
}

Result<double> parseStart(const QString &text)
{
    RS_LET(start, parseTemperature(text));
    if (start.unit)
        return fail(ErrorKind::Input, Tr::tr("Give a plain number, in the unit of the file."));
    return start.value;
}

Result<double> parseBetween(const QString &text, double min, double max)
{
    RS_LET(number, parseNumber(text));
    if (number < min || number > max)
        return fail(ErrorKind::Input, fill(Tr::tr("Expected a number from %1 to %2, not %3."), min, max, quoted(text)));
    return number;
}

Result<bool> parseDecimalMark(const QString &text)
{
    if (text.toLower() != "point" && text.toLower() != "comma")
        return fail(ErrorKind::Input, fill(Tr::tr("Expected point or comma, not %1."), quoted(text)));
    return text.toLower() == "comma";
}

Result<bool> parseEndAction(const QString &text)
{
    if (text.toLower() != "off" && text.toLower() != "hold")
        return fail(ErrorKind::Input, fill(Tr::tr("Expected off or hold, not %1."), quoted(text)));
    return text.toLower() == "hold";
}

Result<QString> parseLabel(const QString &text)
{
    if (text.size() > history::RunLabels::kLongestText)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("At most %1 characters are kept."), history::RunLabels::kLongestText));
    return text.trimmed();
}

Result<std::vector<std::pair<int, std::vector<int>>>> parseMap(const QString &text)
{
    std::vector<std::pair<int, std::vector<int>>> map;
    std::set<int> targets;
    for (const QString &part : text.split(',')) {
        if (part.count('=') != 1)
            return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a saved station with its targets."), quoted(part)),
                        Tr::tr("Write it like 1=5,2=6-8."));
        RS_LET(from, parseWhole(Tr::tr("a number"), part.section('=', 0, 0), 1, kHighestStation));
        RS_LET(stations, parseStations(part.section('=', 1)));
        for (const int station : stations) {
            if (!targets.insert(station).second)
                return fail(ErrorKind::Input, fill(Tr::tr("Station %1 is listed twice."), station));
        }
        map.emplace_back(from, stations);
    }
    return map;
}

Result<> takeBackupOptions(const QCommandLineParser &parser, Options &options)
{
    options.fromBus = parser.value("from-bus");
    for (const auto &[name, words] : {std::pair("only", &options.only), std::pair("except", &options.except)}) {
        if (parser.isSet(name))
            *words = parser.value(name).split(',');
    }
    options.matrix = parser.isSet("matrix");
    options.undo = parser.isSet("undo");
    options.resume = parser.isSet("resume");
    options.forget = parser.isSet("forget");
    options.checklist = parser.isSet("checklist");
    if (options.command != "restore" && options.command != "diff")
        return {};
    const bool hasNoFile = options.undo || options.resume || options.forget;
    for (const char *name : {"from", "from-bus", "map", "only", "except", "checklist"}) {
        if (hasNoFile && parser.isSet(name))
            return fail(ErrorKind::Input, fill(Tr::tr("--%1 is for restoring a file."), QString(name)));
    }
    if (options.forget && (options.dryRun || parser.isSet("station")))
        return fail(ErrorKind::Input,
                    Tr::tr("--forget drops the whole record, and takes neither --station nor --dry-run."));
    if (!options.map.empty() && (options.from || !options.stations.empty()))
        return fail(ErrorKind::Input,
                    Tr::tr("--map names the stations itself, so it takes neither --from nor --station."));
    return {};
}

/// Reads an option into its field, if it is given.
auto takerFor(const QCommandLineParser &parser)
{
    return [&parser](const QString &name, auto &field, const auto &parse) -> Result<> {
        if (!parser.isSet(name))
            return {};
        RS_LET(value, within("--" + name, parse(parser.value(name))));
        field = value;
        return {};
    };
}

Result<> takeFiringOptions(const QCommandLineParser &parser, Options &options)
{
    const auto take = takerFor(parser);
    for (const auto &[name, field] : {std::pair("batch", &options.batch),
                                      {"operator", &options.operatorName},
                                      {"notes", &options.notes},
                                      {"note", &options.note},
                                      {"recipe", &options.recipe},
                                      {"company", &options.company},
                                      {"address", &options.address}})
        RS_TRY(take(name, *field, parseLabel));
    RS_TRY(take("wait-band", options.settings.waitBand,
                [](const QString &text) { return parseBetween(text, 0, WantedSettings::kWidestBand); }));
    RS_TRY(take("repeats", options.settings.repeats, [](const QString &text) {
        return parseWhole(Tr::tr("a number"), text, 0, WantedSettings::kMostRepeats);
    }));
    RS_TRY(take("end", options.settings.holdsEnd, parseEndAction));
    RS_TRY(take("cool-to", options.coolTo, parseStart));
    RS_TRY(take("every", options.every, [](const QString &text) {
        return parseWhole(Tr::tr("seconds"), text, 1, 86'400).map([](int count) {
            return std::chrono::seconds(count);
        });
    }));
    const auto coming = [](const QString &text) -> Result<QDateTime> {
        RS_LET(time, parseComingTime(text, QDateTime::currentDateTime()));
        return checkComing(time, utcNow()).map([&] { return time; });
    };
    RS_TRY(take("at", options.startAt, coming));
    RS_TRY(take("finish-by", options.finishBy, coming));
    if (options.startAt && options.finishBy)
        return fail(ErrorKind::Input, Tr::tr("Give --at or --finish-by, not both."));
    options.logo = parser.value("logo");
    options.wide = parser.isSet("wide") || options.every;
    options.all = parser.isSet("all");
    return {};
}

Result<> takeRatingOptions(const QCommandLineParser &parser, Options &options)
{
    using furnace::Rating;
    const auto take = takerFor(parser);
    const auto onOrOff = [](const QString &text) -> Result<bool> {
        if (text.toLower() != "on" && text.toLower() != "off")
            return fail(ErrorKind::Input, fill(Tr::tr("Expected on or off, not %1."), quoted(text)));
        return text.toLower() == "on";
    };
    RS_TRY(take("kw", options.kilowatts,
                [](const QString &text) { return parseBetween(text, 0, Rating::kMostKilowatts); }));
    RS_TRY(
        take("price", options.price, [](const QString &text) { return parseBetween(text, 0, Rating::kHighestPrice); }));
    RS_TRY(take("currency", options.currency, parseLabel));
    RS_TRY(take("cones", options.cones, onOrOff));
    return take("valve", options.valve, onOrOff);
}

Result<> takeValues(const QCommandLineParser &parser, Options &options)
{
    const auto take = takerFor(parser);
    const auto whole = [](int max) {
        return [max](const QString &text) { return parseWhole(Tr::tr("a number"), text, 1, max); };
    };
    const auto time = [](std::chrono::milliseconds min, std::chrono::milliseconds max) {
        return [=](const QString &text) {
            return parseWhole(Tr::tr("milliseconds"), text, static_cast<int>(min.count()),
                              static_cast<int>(max.count()))
                .map([](int count) { return std::chrono::milliseconds(count); });
        };
    };
    RS_TRY(take("port", options.port, parsePort));
    RS_TRY(take("baud", options.baud, parseBaudRate));
    RS_TRY(take("format", options.format, parseLineFormat));
    RS_TRY(take("station", options.stations, parseStations));
    RS_TRY(take("timeout", options.timeout, time(BusSettings::kShortestTimeout, BusSettings::kLongestTimeout)));
    RS_TRY(take("gap", options.gap, time(0ms, BusSettings::kLongestGap)));
    options.inFreeRoom = parser.value("first-segment") == "free";
    if (!options.inFreeRoom)
        RS_TRY(take("first-segment", options.firstSegment, whole(999)));
    RS_TRY(take("unit", options.unit, parseUnit));
    RS_TRY(take("from-unit", options.import.unit, parseUnit));
    RS_TRY(take("times", options.import.times, parseTimeStyle));
    RS_TRY(take("start", options.import.start, parseStart));
    RS_TRY(take("rates", options.import.rates, parseRateTime));
    if (options.command == "furnace learn" || options.command.endsWith(" replay"))
        options.logColumns = parser.value("columns");
    else
        RS_TRY(take("columns", options.import.columns, parseColumns));
    RS_TRY(take("skip", options.import.skipped, parseLines));
    RS_TRY(take("ranges", options.import.ranges, parseRangeEnd));
    const bool ofHistory =
        options.command.startsWith("history") || options.command == "runs" || options.command == "furnace learn";
    RS_TRY(ofHistory ? take("to", options.until, parseDate) : take("to", options.recipeFormat, parseRecipeFormat));
    RS_TRY(ofHistory ? take("from", options.since, parseDate) : take("from", options.from, whole(kHighestStation)));
    RS_TRY(take("interval", options.interval, time(0ms, 60s)));
    RS_TRY(take("duration", options.duration,
                [](const QString &text) { return parseBetween(text, 0.1, 1e9).map(fromSeconds); }));
    RS_TRY(take("tolerance", options.tolerance,
                [](const QString &text) { return parseBetween(text, 0, history::RunLabels::kWidestTolerance); }));
    RS_TRY(take("decimal", options.decimalComma, parseDecimalMark));
    RS_TRY(take("map", options.map, parseMap));
    return take("time-unit", options.timeUnit, parseTimeUnit);
}

} // namespace

Result<int> parseWhole(const QString &what, const QString &text, int min, int max)
{
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    if (!isNumber || number < min || number > max)
        return fail(ErrorKind::Input, fill(Tr::tr("Expected %1 from %2 to %3, not %4."), what, min, max, quoted(text)));
    return number;
}

Result<Options> parseOptions(const QStringList &arguments)
{
    QCommandLineParser parser;
    RS_TRY(parseWords(parser, arguments));
    if (parser.isSet("help") || parser.positionalArguments().value(0) == "help")
        return Options{"help"};
    if (parser.isSet("version"))
        return Options{"version"};

    Options options;
    RS_TRY(takeCommand(parser, options));
    RS_TRY(takeValues(parser, options));
    RS_TRY(takeFiringOptions(parser, options));
    RS_TRY(takeRatingOptions(parser, options));
    options.workspace = parser.value("workspace");
    options.bus = parser.value("bus");
    options.user = parser.value("user");
    options.model = parser.value("model");
    options.output = parser.value("output");
    options.dataFolder = parser.isSet("data-dir") ? parser.value("data-dir") : defaultDataFolder();
    options.trustInferred = parser.isSet("trust-inferred");
    options.json = parser.isSet("json");
    options.stop = parser.isSet("stop");
    options.yes = parser.isSet("yes");
    options.dryRun = parser.isSet("dry-run");
    options.heatOff = parser.isSet("heat-off");
    options.learned = parser.value("learned");
    options.allow = parser.value("allow");
    options.import.isTakenAsShown = parser.isSet("as-shown");
    options.import.table = parser.value("table");
    if (options.decimalComma)
        options.import.mark = QChar(*options.decimalComma ? ',' : '.');
    options.alarms = parser.value("alarms").split(',', Qt::SkipEmptyParts);
    options.slow = parser.isSet("slow");
    RS_TRY(takeBackupOptions(parser, options));
    if (options.port && !options.workspace.isEmpty())
        return fail(ErrorKind::Input, Tr::tr("Give --port or --workspace, not both."));
    return options;
}

} // namespace rampsoak::cli
