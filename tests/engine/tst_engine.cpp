// An engine and its socket, in this process.
#include "base/text_file.h"
#include "base/users.h"
#include "engine/engine_server.h"
#include "engine/finding.h"
#include "engine/names.h"
#include "history/log.h"
#include "model/register_map.h"
#include "support/histories.h"
#include "support/rig.h"

using namespace rampsoak;
using namespace rampsoak::testing;
using namespace rampsoak::engine;

namespace {

/// Records a P900X at 1, and keeps its workspace in w.json.
struct Running : Rig {
    Running() : Rig(Medium::Pty, {.settings = {153600}}), kiln(add(p900x(), 1))
    {
        VERIFY_OK(saveWorkspace(path, workspace));
        engine.start(workspace, path);
        server.emplace(engine, EngineServer::Purpose::Record);
    }

    VisitPtr visit() { return run(Visit::open(QCoreApplication::applicationPid())).value(); }
    VisitPtr watch(std::vector<News> &heard)
    {
        const VisitPtr window = visit();
        window->listen({[&heard](const News &news) { heard.push_back(news); }});
        if (!run(window->ask(Watch())))
            qFatal("The engine cannot be watched.");
        return window;
    }
    std::unique_ptr<QLocalSocket> connect(const QByteArray &bytes)
    {
        auto socket = std::make_unique<QLocalSocket>();
        sharing::prepare(*socket);
        socket->connectToServer(engineNameOf(QCoreApplication::applicationPid()));
        socket->write(bytes);
        return socket;
    }
    /// All that the engine says before it hangs up.
    QString refusalOf(const QByteArray &bytes)
    {
        const auto socket = connect(bytes);
        QByteArray said;
        QObject::connect(socket.get(), &QLocalSocket::readyRead, socket.get(), [&] { said += socket->readAll(); });
        waitFor([&] { return socket->state() == QLocalSocket::UnconnectedState; }, 30s);
        return said;
    }
    bool isPolled()
    {
        return waitFor([&, before = samples] { return samples > before + 2; }, 60s);
    }
    QString logged()
    {
        const std::scoped_lock lock(mutex);
        return log.join('\n');
    }

    sim::Instrument &kiln;
    const QString path = folder.filePath("w.json");
    const Workspace workspace{{{"Kilns", settings, {{1, "Kiln"}}}}};
    int samples = 0;
    std::mutex mutex;
    QStringList log;
    Engine engine{Catalog::builtIn(),
                  {.dataFolder = folder.path(),
                   .log =
                       [this](const history::Notice &notice) {
                           const std::scoped_lock lock(mutex);
                           log << notice.text;
                       },
                   .reports =
                       [this](const BusConfig &, const BusReport &report) {
                           samples +=
                               static_cast<int>(std::ranges::count(report.states, true, [](const StationState &state) {
                                   return state.status.has_value();
                               }));
                       }}};
    std::optional<EngineServer> server;
};

QByteArray lineOf(const Wish &wish)
{
    return sharing::encode(askedJson({1, wish}));
}

} // namespace

class TestEngine : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void aNewWindowGetsTheLastReadingOfAStationThatIsOffline()
    {
        Running plant;
        plant.kiln.settleAt(321);
        QVERIFY(plant.isPolled());
        plant.fault("dead");
        QVERIFY(plant.waitFor(
            [&] { return plant.engine.buses()[0]->recap().states.back().presence == Presence::Offline; }, 60s));
        std::vector<News> heard;
        const VisitPtr window = plant.watch(heard);
        QCOMPARE(std::get<EngineState>(heard.at(0)).workspace, plant.workspace);
        const BusReport recap = std::get<Reported>(heard.at(1)).report;
        QVERIFY(recap.isRecap && recap.states.size() == 2 && !recap.states[1].status);
        QVERIFY(recap.states[0].status.value().values.value(Role::Pv) > 300);
    }

    void anEditedFileIsTakenUpAndABrokenOneIsNeverOverwritten()
    {
        Running plant;
        QVERIFY(plant.isPolled());
        Workspace edited = plant.workspace;
        edited.buses[0].stations[0].name = "Bisque";
        VERIFY_OK(saveWorkspace(plant.path, edited));
        QVERIFY(plant.waitFor([&] { return plant.engine.workspace() == edited; }, 60s));

        VERIFY_OK(saveFile(plant.path, "{\"format\": "));
        QVERIFY(plant.waitFor([&] { return plant.logged().contains("with the workspace as it was"); }, 60s));
        Workspace wanted = edited;
        wanted.monitorOnly = true;
        VERIFY_FAILS(Input, "in use, but is not saved",
                     plant.run(plant.visit()->askWithin(Amend{edited, wanted}, 60s)));
        QCOMPARE(contentOf(plant.path), "{\"format\": ");
        QVERIFY(plant.engine.workspace().monitorOnly && plant.isPolled());

        edited.buses[0].stations[0].name = wanted.buses[0].stations[0].name = "Mended";
        VERIFY_OK(saveWorkspace(plant.path, edited));
        QVERIFY(plant.waitFor([&] { return plant.engine.workspace() == wanted; }, 60s));
        QCOMPARE(readWorkspace(plant.path).value(), wanted);
        plant.server.reset();
        QCOMPARE(breaksIn(samplesIn(plant.folder.path())), 0);
    }

    void aDeletedListOfUsersIsLogged()
    {
        Running plant;
        const QString users = plant.folder.put("users.json", contentOf(sample("users-v1.json")));
        QVERIFY(plant.isPolled());
        plant.wait(2s);
        QVERIFY(!plant.logged().contains("no users") && QFile::remove(users));
        QVERIFY(plant.waitFor([&] { return plant.logged().contains("no users any more"); }, 60s));
        history::Reader reader = history::Reader::open(history::historyPath(plant.folder.path(), false)).value();
        QCOMPARE(
            reader.read([&] { return history::searchLog(reader.database(), {.text = "no users"}).size(); }).value(), 1);
    }

    void aNewMapReachesTheWindowsWithNoGap()
    {
        Running plant;
        std::vector<News> heard;
        const VisitPtr window = plant.watch(heard);
        QVERIFY(plant.isPolled());
        RegisterMap map = mapOf(*m2000());
        std::swap(map.at("AL1").address, map.at("HY1").address);
        VERIFY_OK(saveMap(modelFolderIn(plant.folder.path()), *m2000(), map));
        VERIFY_OK(plant.run(window->ask(ReloadModels())));
        QCOMPARE(mapOf(*window->catalog().find("m2000").value()), map);
        QVERIFY(plant.isPolled());

        std::ignore = plant.folder.put("models/bad.json", "{");
        VERIFY_FAILS(Input, "bad.json", plant.run(window->ask(ReloadModels())));
        QVERIFY(plant.isPolled());
        plant.server.reset();
        QCOMPARE(breaksIn(samplesIn(plant.folder.path())), 0);
    }

    void aLentPortComesBackFromAVisitorThatEndsOrHangs()
    {
        Running plant;
        QVERIFY(plant.isPolled());
        VisitPtr borrower = plant.visit();
        VERIFY_OK(plant.run(borrower->ask(Borrow{"Kilns"})));
        VERIFY_FAILS(State, "under way", plant.run(plant.visit()->askWithin(Borrow{"Kilns"}, 60s)));
        VERIFY_OK(readRaw(plant, 1, "SV"));
        plant.closeBus();
        const WriteRecord write{
            1, p900x()->find("RE"), Values(p900x()), 3, WriteOutcome::Verified, plant.clock->moment(), "forged"};
        VERIFY_OK(plant.run(borrower->ask(GiveBack{"Kilns", {write}})));
        QVERIFY(plant.isPolled());

        VERIFY_OK(plant.run(borrower->ask(Borrow{"Kilns"})));
        borrower->close();
        QVERIFY(plant.isPolled());
        VERIFY_HAS(plant.refusalOf(lineOf(Greet()) + lineOf(Borrow{"Kilns"})), "said nothing for too long");
        QVERIFY(plant.isPolled());
        plant.server.reset();
        const auto database = history::Database::open(history::historyPath(plant.folder.path(), false)).value();
        QCOMPARE(history::searchLog(*database, {.kind = history::EventKind::Write}).at(0).user, systemUser());
    }

    void aWindowThatStopsReadingIsDropped()
    {
        Running plant;
        std::vector<News> heard;
        const VisitPtr window = plant.watch(heard);
        const auto deaf = plant.connect(lineOf(Greet()) + lineOf(Watch()));
        deaf->setReadBufferSize(1);
        QVERIFY(plant.waitFor([&] { return window->engine().state.windows == 2; }, 60s));
        Workspace large = plant.workspace; // Each change sends it to every window.
        for (qint64 sent = 0; window->engine().state.windows == 2; sent += large.backups.reference.size()) {
            QVERIFY(sent < 2 * EngineServer::kMostUnread);
            const Workspace base = large;
            large.backups.reference = QString(500'000, 'a') + QString::number(sent);
            VERIFY_OK(plant.run(window->ask(Amend{base, large})));
        }
        heard.clear();
        QVERIFY(plant.isPolled() && plant.waitFor([&] { return !heard.empty(); }, 60s));
    }

    void badMessagesAreRefusedInWords()
    {
        Running plant;
        const QByteArray hello = lineOf(Greet());
        VERIFY_HAS(plant.refusalOf("GET / HTTP/1.1\r\n"), "not a message of Rampsoak");
        VERIFY_HAS(plant.refusalOf('{' + QByteArray(sharing::kLargestMessage + 1, ' ')), "longer than the limit");
        VERIFY_HAS(plant.refusalOf(hello + '{' + QByteArray(kLargestEngineMessage + 1, ' ')), "longer than the limit");
        VERIFY_HAS(plant.refusalOf(sharing::encode({{"type", "hello"}, {"version", 1}})), "versions ");
        VERIFY_HAS(plant.refusalOf(lineOf(Stop())), "not a message of Rampsoak");
        VERIFY_HAS(plant.refusalOf(hello + sharing::encode({{"type", "dance"}, {"id", 2}})), "type");
        Workspace twice = plant.workspace;
        twice.buses.push_back(twice.buses.front());
        VERIFY_FAILS(Input, "Two buses", plant.run(plant.visit()->askWithin(Amend{plant.workspace, twice}, 60s)));
        VERIFY_FAILS(State, "", plant.run(plant.visit()->askWithin(Start(), 60s)));
        QVERIFY(plant.engine.workspace() == plant.workspace && !plant.server->isOver() && plant.isPolled());
    }

    void anEngineFitsByItsFileOrByAllOfTheLines()
    {
        const BusConfig first{"A", {parsePort("tcp://127.0.0.1:1").value()}, {{1}}};
        const BusConfig second{"B", {parsePort("tcp://127.0.0.1:2").value()}, {{1}}};
        const Folder folder;
        const Workspace one{{first}};
        Sighting found{
            7, "somebody", {one, "/w.json", "/data", {}, plantKeyOf(one, "/w.json", "/data"), linesOf(one, {})}};
        const auto fit = [&](const Workspace &workspace, const QString &path, bool takesAny = false) {
            return fitOf(found, {workspace, path, folder.path(), takesAny}, linesOf(workspace, {}));
        };
        QCOMPARE(fit({{second}}, "/tmp/../w.json"), Fit::SamePlant);
        QCOMPARE(fit({{first, demoBus()}}, "/copy.json"), Fit::HoldsLines);
        QCOMPARE(fit({{first, second}}, "/more.json"), Fit::None); // The second line would go unrecorded.
        QCOMPARE(fit({{demoBus()}}, {}), Fit::None);
        QCOMPARE(fit({}, "/new.json", true), Fit::None);
        found.user = kServiceUser;
        QCOMPARE(fit({}, "/new.json", true), Fit::Service);
        QCOMPARE(fit({}, "/new.json"), Fit::None);
        found.state.isWaiting = true;
        QCOMPARE(fit(one, {}), Fit::Waiting);
    }
};

QTEST_GUILESS_MAIN(TestEngine)
#include "tst_engine.moc"
