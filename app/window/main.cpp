#include "shell/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <iostream>

using namespace rampsoak;

namespace {

Result<Workspace> workspaceOn(const QCommandLineParser &parser)
{
    RS_LET(port, parsePort(parser.value("port")));
    if (port.kind == Port::Demo)
        return Workspace{{demoBus()}};
    RS_LET(baud, parseBaudRate(parser.value("baud")));
    RS_LET(format, parseLineFormat(parser.value("format")));
    RS_LET(stations, parseStations(parser.value("station")));
    BusConfig bus{port.text(), {port, {baud, format}}};
    for (const int station : stations)
        bus.stations.push_back({station});
    return Workspace{{bus}};
}

Result<int> run(const QCommandLineParser &parser)
{
    const QString folder = parser.isSet("data-dir") ? parser.value("data-dir") : defaultDataFolder();
    const QString path = parser.isSet("workspace") ? parser.value("workspace") : parser.positionalArguments().value(0);
    RS_LET(catalog, Catalog::withUserModels(modelFolderIn(folder)));
    ui::Plant plant(catalog, folder);
    ui::MainWindow window(plant);
    if (parser.isSet("port")) {
        RS_LET(workspace, workspaceOn(parser));
        plant.open(workspace, {});
    } else if (!path.isEmpty()) {
        window.openWorkspace(path);
    } else {
        window.reopen();
    }
    window.show();
    return QApplication::exec();
}

} // namespace

int main(int argc, char *argv[])
{
    const QApplication application(argc, argv);
    QApplication::setApplicationName("rampsoak");
    QApplication::setApplicationVersion(RAMPSOAK_VERSION);
    QCommandLineParser parser;
    parser.setApplicationDescription("Programs, watches and backs up PAN-GLOBE temperature controllers.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("WORKSPACE", "The workspace to open; the last one unless given.", "[WORKSPACE]");
    parser.addOptions(
        {{"workspace", "The same.", "file"},
         {"port", "Open this port, or demo, in a workspace that is not saved.", "port"},
         {"baud", "With --port (9600).", "baud", "9600"},
         {"format", "With --port (8N1).", "format", "8N1"},
         {"station", "With --port, such as 1,2,5-9 (1).", "list", "1"},
         {"data-dir", "Where settings, the history, snapshots and your own model files are kept.", "folder"}});
    parser.process(application);
    const Result<int> status = run(parser);
    if (!status)
        std::cerr << "rampsoak: " << status.error().text().toStdString() << '\n';
    return status.value_or(2);
}
