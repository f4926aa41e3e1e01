// Records one bus, on its thread: samples, events, alarms, runs and writes.
#pragma once

#include "history/journal.h"
#include "history/record_claim.h"
#include "watch/contact_watch.h"
#include "watch/station_watch.h"

namespace rampsoak::history {

/// Stands for the bus among the stations of Recorder::watched().
inline constexpr int kWholeBus = 0;

/// A start that an engine is going to make.
struct PendingStart {
    UtcTime at;
    double minutes = 0; ///< That the program is expected to take.
    QString recipe;
    QString batch;
    QString user;
    QString doubt; ///< Why it will not be made as things stand.
    QString file;  ///< By which it is cancelled.

    bool operator==(const PendingStart &) const = default;
};

/// What the engine knows of a station that its polls do not say.
struct Watched {
    std::map<QString, QString> alarms;
    std::optional<RunProgress> progress;
    std::optional<PendingStart> start;
    bool isFiring = false; ///< As it was last seen. Only the engine is told.

    [[nodiscard]] bool isPvBelieved() const { return !alarms.contains(kSensor); }
    bool operator==(const Watched &) const = default;
};

class Recorder
{
public:
    struct Options {
        QString path;
        Duration interval{}; ///< Between polls of a station, where that is longer than the line needs.
        double speed = 1;
        NoticeSink notices;
    };

    /// The bus must be closed before the recorder is destroyed.
    Recorder(Bus &bus, Options options);
    ~Recorder();
    Q_DISABLE_COPY_MOVE(Recorder)

    /// Needed before anything of the station is recorded.
    void describe(const Source &source, const AlarmRules &rules);
    /// It is going to be polled. The bus counts as lost once all such stations are silent.
    void expect(int station);
    /// Ends its run and its alarms, as far as the record goes.
    void forget(int station);

    /// `device` is for reading the program of a run.
    void observe(const StationState &state, const std::optional<Device> &device);
    void audit(const WriteRecord &record, bool isOfTrial = false);
    /// For each write. A start begins a new run, with the labels of any order in that file, and a stop ends one.
    void noteRunControl(const WriteRecord &record, const QString &orderFile);
    /// For the log.
    void remark(int station, const Remark &remark);
    /// An alarm that polls cannot show. It stays on until its text changes or is empty.
    void setAlarm(int station, const QString &subject, const QString &text);
    [[nodiscard]] StationWatch &watchOf(int station);

    [[nodiscard]] std::map<int, Watched> watched() const;
    void flush() { m_journal.flush(); }

private:
    struct Station;
    using StationPtr = std::shared_ptr<Station>;

    bool store(Station &station, const Moment &moment, Entry::What what);
    void begin(Station &station, const Moment &moment);
    void recall();
    void watchOwnAbsence(const Station &station, const Moment &moment);
    bool followTrial(Station &station, const StationState &state, const Device &device);
    void watchContact(Station &station, const StationState &state);
    static Task<> readProgram(StationPtr station, Device device);

    Bus &m_bus;
    Options m_options;
    Duration m_longestJoin;
    std::optional<RecordClaim> m_claim; ///< It outlasts the journal's last commit.
    Journal m_journal;
    ContactWatch m_contact;
    bool m_hasBegun = false;
    std::optional<Duration> m_observedAt;
    std::set<int> m_toRecall;
    std::map<int, StationPtr> m_stations;
};

} // namespace rampsoak::history
