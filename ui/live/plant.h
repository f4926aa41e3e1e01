// The window's view of the plant that an engine runs, and which station the user is looking at. A change is shown at
// once, and the engine makes and saves it.
#pragma once

#include "backup/backup_library.h"
#include "backup/pairing.h"
#include "engine/attachment.h"
#include "live/history_client.h"
#include "live/live_bus.h"

namespace rampsoak::ui {

struct Selection {
    int bus = -1;
    int station = 0; ///< 0 where a bus itself is selected.
    bool operator==(const Selection &) const = default;
};

class Plant : public QObject
{
    Q_OBJECT

public:
    using Phase = engine::Attachment::Phase;

    /// It has no engine until open(). `engineProgram` is started where none has the plant.
    Plant(Catalog catalog, QString homeFolder, QString engineProgram = engine::engineProgram());
    ~Plant() override;

    [[nodiscard]] const Catalog &catalog() const { return m_catalog; }
    /// Has the engine take up the files of modelFolder().
    void reloadModels() { tell(engine::ReloadModels()); }
    /// The window's own, with its settings and its recipes.
    [[nodiscard]] const QString &homeFolder() const { return m_homeFolder; }
    /// The engine's, with the history and the backups.
    [[nodiscard]] const QString &dataFolder() const { return m_dataFolder; }
    [[nodiscard]] QString modelFolder() const { return modelFolderIn(m_dataFolder); }

    /// With no path, nothing is saved until saveAs().
    void open(const Workspace &workspace, const QString &path) { open({workspace, path, m_homeFolder}); }
    void open(const engine::WantedPlant &wanted);
    /// Only a window's engine moves to the new file. For any other it is a copy.
    Result<> saveAs(const QString &path);
    [[nodiscard]] const QString &path() const { return m_path; }
    /// What the user opened, which differs from path() where an engine with another workspace has its lines.
    [[nodiscard]] const QString &openedPath() const { return m_wanted.path; }
    [[nodiscard]] const Workspace &workspace() const { return m_workspace; }

    [[nodiscard]] Phase phase() const { return m_attachment ? m_attachment->phase() : Phase::Looking; }
    /// Why no engine is heard.
    [[nodiscard]] QString engineProblem() const { return m_attachment ? m_attachment->problem() : QString(); }
    /// Null unless the window is connected to one.
    [[nodiscard]] const engine::Sighting *engine() const;
    /// Whether the engine has yet to answer a change.
    [[nodiscard]] bool isChanging() const { return m_unanswered > 0; }
    /// Whether the engine has made every change, and the window shows all of the engine's.
    [[nodiscard]] bool isSettled() const { return phase() == Phase::Attached && !isChanging() && !m_isBehind; }
    void startEngine();
    Pending<Result<>> stopEngine() { return ask(engine::Stop()); }

    [[nodiscard]] int busCount() const { return static_cast<int>(m_buses.size()); }
    [[nodiscard]] const LiveBus &bus(int index) const { return *m_buses.at(index); }
    /// An index of -1 stands for a new bus.
    [[nodiscard]] Result<> checkBus(int index, const BusConfig &config) const;
    void setBus(int index, const BusConfig &config);
    /// The station has taken this address, which no other on its bus has.
    void renumber(Selection place, int address);
    void removeBus(int index);
    /// The engine frees the bus's port, and records nothing of it until returnPort().
    Pending<Result<>> borrowPort(int index) { return ask(engine::Borrow{bus(index).config.name}); }
    /// `writes` are for the audit trail.
    void returnPort(int index, const std::vector<WriteRecord> &writes = {});

    [[nodiscard]] bool isMonitorOnly() const { return m_workspace.monitorOnly; }
    /// It is on at once, but off only when the engine says so: a write goes by another socket, and could overtake.
    void setMonitorOnly(bool monitorOnly);

    [[nodiscard]] const BackupSettings &backupSettings() const { return m_workspace.backups; }
    void setBackupSettings(const BackupSettings &settings);
    [[nodiscard]] BackupLibrary backupLibrary() const { return {m_dataFolder, m_catalog}; }
    /// Compares with the reference at the next chance, if there is one.
    void checkDrift() { std::ignore = ask(engine::CheckDrift()); }

    [[nodiscard]] const std::optional<publish::Broker> &broker() const { return m_workspace.mqtt; }
    void setBroker(const std::optional<publish::Broker> &broker);

    [[nodiscard]] Selection selection() const { return m_selection; }
    void select(Selection selection);
    [[nodiscard]] const LiveBus *selectedBus() const;
    [[nodiscard]] const LiveStation *selectedStation() const;
    /// Null unless the selected station's last poll succeeded.
    [[nodiscard]] const Status *selectedStatus() const;
    /// °C if no station is selected.
    [[nodiscard]] TemperatureUnit selectedUnit() const;
    [[nodiscard]] std::optional<Target> selectedTarget() const;
    [[nodiscard]] std::vector<std::shared_ptr<BusHost>> hosts() const;

    /// The titles of the real stations that run a program, on all buses or just that one.
    [[nodiscard]] QStringList firing(std::optional<int> ofBus = {}) const;

    /// Whether views of the history show the demo plant's, which is kept apart.
    [[nodiscard]] bool showsDemo() const { return selectedBus() != nullptr && selectedBus()->isSimulated(); }
    [[nodiscard]] std::vector<Target> targets() const { return targetsOn(hosts()); }

    /// Whether work is under way that a change of buses would cut off.
    [[nodiscard]] bool isBusy() const { return m_jobs > 0; }
    [[nodiscard]] bool isWriting() const { return m_writingJobs > 0; }
    /// Whether new work that writes may begin. A stop may begin whenever the monitor-only switch is off.
    [[nodiscard]] bool mayWrite(AccessLevel needs = AccessLevel::Engineer) const
    {
        return !isMonitorOnly() && !isWriting() && identity().level >= needs;
    }

    /// As the engine has told it. With no engine, nobody is signed in.
    [[nodiscard]] const access::Standing &standing() const { return m_standing; }
    [[nodiscard]] const Identity &identity() const { return m_standing.identity; }
    Pending<Result<>> signIn(const QString &name, const QString &password)
    {
        return ask(engine::SignIn{name, password});
    }
    void signOut() { std::ignore = ask(engine::SignOut()); }
    Pending<Result<>> testAlerts() { return ask(engine::TestAlerts()); }
    /// Into the history's log, under the user's name.
    void log(const QStringList &texts);

Q_SIGNALS:
    /// Whoever keeps a Target beyond a piece of work must let go of it.
    void aboutToCloseBus();
    void structureChanged();
    /// The history and the backups are now those of another engine.
    void dataFolderChanged();
    /// The phase has changed, or what the engine says of itself.
    void engineChanged();
    /// The first engine since open() has been found. `remark` is empty unless it has another plant than was opened.
    void attached(const QString &remark);
    /// The engine has not made a change, or could not save it.
    void refused(const rampsoak::Error &error);
    void standingChanged();
    void selectionChanged();
    /// New readings have come, or what may be done has changed.
    void updated();
    void happened(const rampsoak::ui::Happening &happening);
    /// happened() tells of the same alarm.
    void alarmed(const rampsoak::ui::Happening &alarm);
    /// The history cannot be saved, can be again, or is on a disk that is not safe for it.
    void storageChanged(const rampsoak::ui::Happening &change);
    /// Work has ended that may have changed a station's settings.
    void written();
    /// A backup was taken, or their settings have changed.
    void backupsChanged();

private:
    friend class Job;

    void change(const Workspace &wanted, Selection selection);
    void show(const Workspace &workspace, Selection selection);
    void connectBus(LiveBus &bus, const BusConfig &config);
    void showMonitorOnly(bool monitorOnly);

    // In plant_news.cpp.
    [[nodiscard]] Pending<Result<>> ask(const engine::Wish &wish);
    Task<> tell(engine::Wish wish);
    void hear(const engine::News &news);
    void take(const engine::Reported &news);
    void announce(const engine::Told &told);
    void catchUp();
    [[nodiscard]] QString remarkOn(const engine::Sighting &found) const;
    void followPhase();
    void followStanding();
    void watchBuses();
    void recallTrends(const LiveBus &bus);
    void warnOfShare();

    Catalog m_catalog;
    QString m_models; ///< The stamp of the catalog's files.
    QString m_homeFolder;
    QString m_dataFolder = m_homeFolder;
    QString m_engineProgram;
    engine::WantedPlant m_wanted;
    std::shared_ptr<engine::Attachment> m_attachment;
    access::Standing m_standing;
    bool m_wasAttached = false;
    int m_unanswered = 0;
    bool m_isBehind = false; ///< The engine has a state that the window does not show yet.
    Workspace m_workspace;
    QString m_path;
    std::vector<std::unique_ptr<LiveBus>> m_buses; ///< In the workspace's order.
    Selection m_selection;
    QString m_shareWarning;
    QString m_toldProblem;
    int m_jobs = 0;
    int m_writingJobs = 0;
    std::optional<HistoryClient> m_history;
    QTimer m_watch;
};

} // namespace rampsoak::ui
