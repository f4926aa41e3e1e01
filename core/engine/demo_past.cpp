#include "engine/demo_past.h"

#include "backup/backup_library.h"
#include "base/process_lock.h"
#include "engine/demo_diary.h"
#include "history/log.h"
#include "history/writer.h"
#include "plant/known_lines.h"
#include "report/station_furnace.h"
#include "simulator/demo_plant.h"

#include <QDir>

namespace rampsoak::engine {

using namespace history;

namespace {

/// Of the furnaces' own time. Each station's past is at least this long.
constexpr double kPastMinutes = 30 * 60;

struct Demo {
    ManualClock clock;
    sim::Line line{clock, {.settings = demoBus().settings.line}};
};

/// Its elements lose power on the way.
void annealFourLoads(DemoDiary &diary, sim::Instrument &furnace)
{
    diary.wait(30);
    furnace.setHeatingPower(1.09);
    diary.fire("DEMO-101", Tr::tr("Day shift"));
    diary.wait(200);
    furnace.setHeatingPower(1.07);
    diary.fire("DEMO-102", Tr::tr("Day shift"));
    diary.wait(240);
    furnace.setHeatingPower(1.03);
    diary.start("DEMO-103", Tr::tr("Night shift"));
    diary.wait(70);
    furnace.cutPower();
    diary.wait(260);
    furnace.setHeatingPower(1);
    diary.fire("DEMO-103-R", Tr::tr("Day shift"));
    furnace.set("SV", 25); // As the live one has it.
    diary.wait(420);
}

/// It ends where the live kiln begins, so that the recording takes up the same run.
void fireTheKiln(DemoDiary &diary, sim::Instrument &kiln)
{
    const double liveSv = kiln.get("SV");
    kiln.set("RAP", 0);
    kiln.settleAt(25);
    kiln.set("CAL", 7);
    diary.wait(10);
    diary.fire("DEMO-201", Tr::tr("Day shift"));
    diary.wait(420);
    diary.set("CAL", 1);
    diary.fire("DEMO-202", Tr::tr("Night shift"));
    diary.wait(420);
    diary.start("DEMO-203", Tr::tr("Day shift"));
    diary.waitUntil([&] { return kiln.get("SV") >= liveSv - 1; });
}

void dryWithABrokenSensor(DemoDiary &diary, sim::Instrument &oven)
{
    diary.wait(kPastMinutes / 2);
    oven.setSensorBroken(true);
    diary.wait(12);
    oven.setSensorBroken(false);
    diary.wait(kPastMinutes / 2);
}

/// The relay welds in the first load's first soak. Twelve minutes later, the power is cut and the program stopped.
void sinterTwoLoads(DemoDiary &diary, sim::Instrument &furnace)
{
    diary.wait(30);
    diary.start("DEMO-400", Tr::tr("Day shift"));
    diary.wait(130);
    furnace.setTrouble(sim::Trouble::WeldedRelay);
    diary.wait(12);
    furnace.setTrouble(sim::Trouble::None);
    diary.set("RAP", 0);
    diary.wait(420);
    diary.fire("DEMO-401", Tr::tr("Night shift"));
    furnace.set("SV", 25);
    diary.wait(780);
}

Result<> storeHistory(const QString &path, const BusConfig &bus, const QString &line)
{
    const std::map<int, void (*)(DemoDiary &, sim::Instrument &)> stories{
        {1, annealFourLoads}, {2, fireTheKiln}, {3, dryWithABrokenSensor}, {4, sinterTwoLoads}};
    Demo demo;
    RS_TRY(sim::addDemoPlant(demo.line));
    std::vector<std::unique_ptr<DemoDiary>> diaries;
    for (const auto &[station, story] : stories) {
        sim::Instrument &unit = *demo.line.find(station);
        const Source source{
            line, station, TemperatureUnit::Celsius, bus.settings.port.text(), bus.name, bus.station(station).name};
        story(*diaries.emplace_back(std::make_unique<DemoDiary>(unit, source, bus.station(station).alarms)), unit);
    }
    const Moment now = SystemClock().moment();
    std::deque<Entry> entries;
    for (const std::unique_ptr<DemoDiary> &diary : diaries)
        std::ranges::move(diary->entriesUpTo(now), std::back_inserter(entries));
    std::ranges::stable_sort(entries, {}, [](const Entry &entry) { return entry.moment.uptime; });
    RS_TRY(Writer(path).store(entries));
    return {};
}

/// The power cut stays for the user to acknowledge.
void acknowledgeTheOthers(Database &database)
{
    for (const Event &alarm : openAlarms(database)) {
        if (alarm.subject != kEndedEarly)
            acknowledge(database, alarm.id, alarm.ended.value_or(alarm.time), kDemoUser);
    }
}

Result<> keepBackups(const QString &dataFolder, const BusConfig &bus, const QString &line)
{
    using Edit = std::tuple<int, QString, double>;
    const std::vector<std::tuple<int, QString, std::vector<Edit>>> pasts{
        {72,
         Tr::tr("Simulated: as commissioned"),
         {{1, "WB", 0}, {1, "TM02", 45}, {2, "P1", 4}, {2, "I1", 300}, {3, "SV", 110}}},
        {24, Tr::tr("Simulated: after the kiln was tuned"), {{1, "TM02", 45}, {3, "SV", 110}}}};
    for (const auto &[hoursAgo, note, edits] : pasts) {
        Demo demo;
        RS_TRY(sim::addDemoPlant(demo.line));
        for (const auto &[station, name, value] : edits)
            demo.line.find(station)->set(name, value);
        Backup backup{.created = QDateTime::currentDateTimeUtc().addSecs(-3600LL * hoursAgo), .note = note};
        for (const auto &[station, name] : sim::demoNames()) {
            const sim::Instrument &unit = *demo.line.find(station);
            Values values(unit.store().sharedModel());
            for (const int address : snapshotAddresses(unit.model()))
                values.set(*unit.model().at(address), unit.read(address));
            backup.stations.push_back(
                {{bus.name, station, bus.station(station).name, bus.settings.port.text(), line + bus.name},
                 TemperatureUnit::Celsius,
                 {values, unit.store().isRunning() == true}});
        }
        RS_TRY(BackupLibrary(dataFolder, Catalog::builtIn()).keepOfDemo(backup));
    }
    return {};
}

Result<> rateFurnaces(const QString &dataFolder, const QString &line)
{
    for (const auto &[station, kilowatts] : {std::pair(1, 18.0), {2, 9.0}, {3, 3.0}, {4, 12.0}})
        RS_TRY(FurnaceFiles(dataFolder, line, station, TemperatureUnit::Celsius)
                   .save(furnace::Rating{kilowatts, 0.25, "€", station == 2}));
    return {};
}

} // namespace

Result<> makeDemoPast(const QString &dataFolder, const BusConfig &bus)
{
    const QString path = historyPath(dataFolder, true);
    RS_LET(database, Database::open(path));
    ProcessLock lock(dataFolder + "/demo-past");
    if (lock.take() == ProcessLock::Outcome::Busy)
        return {};
    bool isNew = false;
    RS_TRY(database->read([&] { isNew = database->value("SELECT count(*) FROM series") == 0; }));
    if (!isNew)
        return {};
    const QString line = identifyLine(bus.settings, dataFolder, {}).key;
    RS_TRY(storeHistory(path, bus, line));
    RS_TRY(database->write([&] { acknowledgeTheOthers(*database); }));
    RS_TRY(rateFurnaces(dataFolder, line));
    return keepBackups(dataFolder, bus, line);
}

} // namespace rampsoak::engine
