// The running plant: a workspace with its buses, recorders, scheduled backups, publishers, alerts and status page.
// For the main thread.
#pragma once

#include "access/gate.h"
#include "alerts/alerter.h"
#include "backup/backup_keeper.h"
#include "engine/furnace_watch.h"
#include "engine/publishers.h"
#include "engine/running_bus.h"
#include "engine/vigil.h"
#include "engine/workspace_file.h"
#include "web/status_page.h"

namespace rampsoak::engine {

class Engine
{
public:
    using ReportSink = std::function<void(const BusConfig &, const BusReport &)>;

    struct Options {
        QString dataFolder;
        Duration interval{}; ///< Between polls of a station; none for as fast as it goes.
        history::NoticeSink log = [](const history::Notice &) {};
        ReportSink reports = [](const BusConfig &, const BusReport &) {};
        bool givesDemoAPast = false;
    };
    /// For the socket. All of these are called on the main thread.
    struct Audience {
        ReportSink reported = [](const BusConfig &, const BusReport &) {};
        history::NoticeSink told = [](const history::Notice &) {};
        std::function<void()> changed = [] {};
        std::function<void()> backedUp = [] {};
    };

    Engine(Catalog catalog, Options options);
    ~Engine() { close(); }
    Q_DISABLE_COPY_MOVE(Engine)

    void setAudience(Audience audience) { m_audience = std::move(audience); }

    /// With a path, the engine saves each change there, and takes up what others save there.
    void start(const Workspace &workspace, const QString &path);
    /// Saves the history and frees the ports, for good.
    void close();

    /// As mergeWorkspace(). A change that cannot be saved is made all the same, and yields an error that says so.
    Result<> change(const Workspace &base, const Workspace &wanted, const QString &user);
    Result<> keepIn(const QString &path);
    /// Takes up the model files of the data folder if they have changed. The recording has no gap.
    Result<> reloadModels();
    /// Compares with the reference at the next chance, if there is one.
    void checkDrift();
    /// Frees the bus's port, for work that must open it at other settings.
    Result<> lend(const QString &busName);
    /// `writes` went out on the line meanwhile.
    void takeBack(const QString &busName, const std::vector<WriteRecord> &writes);

    [[nodiscard]] const std::shared_ptr<access::Gate> &gate() const { return m_gate; }
    [[nodiscard]] const Workspace &workspace() const { return m_workspace; }
    [[nodiscard]] const QString &path() const { return m_file.path(); }
    [[nodiscard]] const QString &dataFolder() const { return m_options.dataFolder; }
    [[nodiscard]] const Catalog &catalog() const { return m_catalog; }
    /// As modelsStamp() was when the catalog was read.
    [[nodiscard]] const QString &models() const { return m_models; }
    [[nodiscard]] const std::vector<std::unique_ptr<RunningBus>> &buses() const { return m_buses; }
    /// Why the history cannot be saved, for as long as that lasts.
    [[nodiscard]] const std::optional<history::Notice> &storageTrouble() const { return m_storageTrouble; }
    /// Whether a bus has samples that it could not save. It tells after close() too.
    [[nodiscard]] bool isFailing() const { return *m_failing > 0; }

private:
    void apply(const Workspace &workspace);
    void connectBus(RunningBus &bus);
    void startKeeper();
    void followFile();
    void followUsers();
    void followFirings();
    void tick();
    [[nodiscard]] RunningBus *busNamed(const QString &name) const;
    [[nodiscard]] Hosts hosts() const;
    /// For any thread.
    [[nodiscard]] history::NoticeSink notices();

    Catalog m_catalog;
    Options m_options;
    QString m_models;
    Audience m_audience;
    Workspace m_workspace;
    WorkspaceFile m_file;
    std::optional<Workspace> m_beforeUnsaved; ///< As it was last saved, while it has changes that are not.
    std::optional<history::Notice> m_storageTrouble;
    std::shared_ptr<std::atomic_int> m_failing = std::make_shared<std::atomic_int>();
    std::shared_ptr<bool> m_alive = std::make_shared<bool>();
    SystemClock m_clock;
    std::optional<TimePoint> m_leasedAt;
    Publishers m_publishers{m_options.dataFolder, notices()};
    std::shared_ptr<access::Gate> m_gate = std::make_shared<access::Gate>(m_options.dataFolder);
    bool m_hasUsers = m_gate->standingOf({}).hasUsers;
    std::optional<alerts::Alerter> m_alerter;
    std::optional<Vigil> m_vigil;
    std::optional<web::StatusPage> m_page;
    std::vector<std::unique_ptr<RunningBus>> m_buses;
    std::unique_ptr<BackupKeeper> m_keeper;
    std::optional<FurnaceWatch> m_furnaceWatch;
    Timer m_tick{m_clock, [this] { tick(); }};
};

} // namespace rampsoak::engine
