#include "base/signals.h"
#include "console.h"
#include "input.h"
#include "model/catalog.h"
#include "plant/inspected_unit.h"
#include "simulator/demo_plant.h"
#include "station/inspection_file.h"

#include <QCommandLineParser>
#include <QFileInfo>
#include <QTimer>

#include <atomic>
#include <iostream>

using namespace rampsoak;
using namespace rampsoak::sim;

namespace {

std::atomic_bool interrupted = false;

void complain(const QString &text)
{
    std::cerr << "rampsoak-sim: " << text.toStdString() << '\n';
}

void describe(QCommandLineParser &parser)
{
    const auto listOf = [](const std::vector<std::pair<QString, QString>> &names) {
        QString list;
        for (const auto &[name, effect] : names)
            list += fill("  %1%2\n", name.leftJustified(20), effect);
        return list;
    };
    parser.setApplicationDescription(
        "Serves simulated controllers on a pseudo-terminal or loopback TCP, and prints the port.\n"
        "Each rule of the manuals that a client breaks is reported, and makes the exit status 1.\n\nFaults:\n" +
        listOf(faultNames()) + "\nReadings:\n" + listOf(readingNames()) + "\nTroubles:\n" + listOf(troubleNames()) +
        "\nCommands on standard input:\n" + Console::help().chopped(1));
    parser.addPositionalArgument("MODEL:STATIONS", "Such as p900x:1-3 m2000:7. The demo plant unless given.",
                                 "[MODEL:STATIONS...]");
    parser.addOptions(
        {{"link", "Make this a symbolic link to the pseudo-terminal.", "path"},
         {"tcp", "Serve Modbus TCP on this port of 127.0.0.1; 0 for any.", "port"},
         {"rtu-tcp", "Serve RTU over TCP in the same way.", "port"},
         {"gateway", "With --tcp, serve in turn as mbusd does: timeout=MS,retries=N,idle=MS,silent,close-each.",
          "settings"},
         {"baud", "The line's baud rate (9600).", "baud", "9600"},
         {"format", "The line's format (8N1).", "format", "8N1"},
         {"turnaround", "How soon the instruments answer (2).", "ms", "2"},
         {"speed", "How much faster than real time furnaces and programs run (1).", "factor", "1"},
         {"fault", "NAME[:station=N,chance=P,times=N,ms=N]. May be repeated.", "fault"},
         {"reading", "Other readings of the manuals, with commas between them. May be repeated.", "names"},
         {"seed", "For faults that strike by chance (1).", "number", "1"},
         {"segment-reads", "What a block read of an M2000's segments returns: spaced, packed or refused (spaced).",
          "layout", "spaced"},
         {"inspection", "Serve the units of this file of \"rampsoak-cli inspect\", on their line's settings.", "file"},
         {"models", "Build the instruments from the model files in this folder.", "folder"},
         {{"h", "help"}, "Show this help."},
         {"version", "Show the version."}});
}

Result<double> numberOption(const QCommandLineParser &parser, const QString &name, double min, double max)
{
    bool isNumber = false;
    const double number = parser.value(name).toDouble(&isNumber);
    if (!isNumber || !(number >= min && number <= max))
        return fail(ErrorKind::Input,
                    fill("--%1 takes a number from %2 to %3, not %4.", name, min, max, quoted(parser.value(name))));
    return number;
}

Result<Catalog> catalogFor(const QCommandLineParser &parser)
{
    if (parser.isSet("models") && !QFileInfo(parser.value("models")).isDir())
        return fail(ErrorKind::Input, fill("--models: %1 is not a folder.", quoted(parser.value("models"))));
    return parser.isSet("models") ? Catalog::withUserModels(parser.value("models")) : Catalog::builtIn();
}

Result<LineOptions> lineOptions(const QCommandLineParser &parser, const std::vector<InspectedStation> &inspected)
{
    RS_LET(baud, parseBaudRate(parser.value("baud")));
    RS_LET(format, parseLineFormat(parser.value("format")));
    if (!inspected.empty()) {
        baud = parser.isSet("baud") ? baud : inspected.front().settings.line.baud;
        format = parser.isSet("format") ? format : inspected.front().settings.line.format;
    }
    RS_LET(turnaround, numberOption(parser, "turnaround", 0, 10'000));
    RS_LET(speed, numberOption(parser, "speed", 0.01, 3600));
    RS_LET(seed, numberOption(parser, "seed", 0, UINT_MAX));
    const qsizetype layout = segmentReadsKeys().indexOf(parser.value("segment-reads"));
    if (layout < 0)
        return fail(ErrorKind::Input, fill("--segment-reads takes spaced, packed or refused, not %1.",
                                           quoted(parser.value("segment-reads"))));
    RS_LET(readings, withReadings({}, parser.values("reading").join(',')));
    readings.segmentReads = static_cast<SegmentReads>(layout);
    return LineOptions{{baud, format}, fromSeconds(turnaround / 1000), speed, static_cast<unsigned>(seed), true,
                       readings};
}

Result<> populate(Line &line, const QCommandLineParser &parser, const Catalog &catalog,
                  const std::vector<InspectedStation> &inspected)
{
    for (const QString &text : parser.values("fault")) {
        RS_LET(fault, parseFault(text));
        line.faults().add(fault);
    }
    for (const InspectedStation &station : inspected) {
        if (station.bus == inspected.front().bus)
            RS_TRY(within(parser.value("inspection"), addInspected(line, station.inspection)));
        else
            complain(fill("station %1 is left out, as it is on another bus, %2", station.inspection.station,
                          quoted(station.bus)));
    }
    for (const QString &group : parser.positionalArguments()) {
        RS_LET(model, catalog.find(group.section(':', 0, 0)));
        RS_LET(stations, within(group, parseStations(group.section(':', 1))));
        for (const int station : stations)
            RS_TRY(line.add(model, station));
    }
    return parser.positionalArguments().isEmpty() && inspected.empty() ? addDemoPlant(line) : Result<>();
}

Result<Console::Plug> plugFor(Line &line, const QCommandLineParser &parser)
{
    if (int(parser.isSet("link")) + int(parser.isSet("tcp")) + int(parser.isSet("rtu-tcp")) > 1)
        return fail(ErrorKind::Input, "Give only one of --link, --tcp and --rtu-tcp.");
    if (parser.isSet("gateway") && !parser.isSet("tcp"))
        return fail(ErrorKind::Input, "--gateway needs --tcp.");
    RS_LET(gateway, within("--gateway", parseGateway(parser.value("gateway"))));
    if (!parser.isSet("tcp") && !parser.isSet("rtu-tcp"))
        return [&line, link = parser.value("link")] { return servePty(line, link); };
    const TcpProtocol protocol = parser.isSet("tcp") ? TcpProtocol::Modbus : TcpProtocol::Rtu;
    RS_LET(number, numberOption(parser, parser.isSet("tcp") ? "tcp" : "rtu-tcp", 0, UINT16_MAX));
    return
        [&line, protocol, gateway, isGateway = parser.isSet("gateway"), port = static_cast<quint16>(number)]() mutable {
            Result<std::unique_ptr<Server>> server =
                isGateway ? serveGateway(line, gateway, port) : serveTcp(line, protocol, port);
            if (server) // It comes back on the same port.
                port = (*server)->port().section(':', -1).toUShort();
            return server;
        };
}

Result<int> run()
{
    QCommandLineParser parser;
    describe(parser);
    if (!parser.parse(QCoreApplication::arguments()))
        return fail(ErrorKind::Input, parser.errorText(), "See --help.");
    if (parser.isSet("help"))
        parser.showHelp();
    if (parser.isSet("version"))
        parser.showVersion();

    RS_LET(catalog, catalogFor(parser));
    RS_LET(inspected, parser.isSet("inspection") ? readInspections(parser.value("inspection"), catalog)
                                                 : std::vector<InspectedStation>());
    RS_LET(options, lineOptions(parser, inspected));
    SystemClock clock(500us); // A wire is never late.
    Line line(clock, options);
    line.onBrokenRule = [](const BrokenRule &broken) { complain("broken rule: " + broken.text()); };
    RS_TRY(populate(line, parser, catalog, inspected));
    RS_LET(plug, plugFor(line, parser));
    Console console(line, plug);
    RS_LET(port, console.execute("plug"));
    onEndRequest([] { interrupted = true; });
    std::cout << port.toStdString() << '\n' << std::flush;
    complain(fill("serving at %1; Ctrl+C ends it", options.settings.text()));

    const std::unique_ptr<QObject> input = watchInput([&console](const QString &command) {
        const Result<QString> answer = console.execute(command);
        std::cout << (answer ? *answer : answer.error().text()).toStdString() << '\n' << std::flush;
    });
    QTimer watch;
    watch.callOnTimeout([] {
        if (interrupted)
            QCoreApplication::quit();
    });
    watch.start(100ms);
    QCoreApplication::exec();
    complain(fill("%1 broken rules; %2 requests came before 3.5 characters of silence", line.brokenRules().size(),
                  line.shortSilences()));
    return line.brokenRules().empty() ? 0 : 1;
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(RAMPSOAK_VERSION);
    const Result<int> status = run();
    if (status)
        return *status;
    complain(status.error().text());
    return status.error().kind == ErrorKind::Input ? 2 : 1;
}
