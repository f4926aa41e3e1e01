// Stations that are polled and recorded on a simulated clock, and the history that comes of it.
#pragma once

#include "history/recorder.h"
#include "report/run_report.h"
#include "support/rig.h"

#include <mutex>

namespace rampsoak::testing {

class Recording : public Rig
{
public:
    explicit Recording(const ModelPtr &model = p900x(), const sim::Readings &readings = {});
    ~Recording();
    Q_DISABLE_COPY_MOVE(Recording)

    /// As the program starts and ends.
    void begin(const AlarmRules &rules = {});
    void end();
    /// A program of a 10 min rise to 100, a 10 min soak, and 5 min down to 90.
    void load();

    /// All that has been recorded so far is in it.
    history::Reader read();
    std::vector<history::Sample> samples();
    std::vector<history::Event> events(history::EventKind kind);
    std::vector<history::Run> runs();
    history::RunReport report(qint64 run);
    [[nodiscard]] QStringList notices() const;
    [[nodiscard]] QString path() const { return history::historyPath(folder.path(), false); }

    sim::Instrument &unit;
    std::unique_ptr<history::Recorder> recorder;

private:
    std::unique_ptr<Poller> m_poller;
    mutable std::mutex m_mutex;
    QStringList m_notices;
};

} // namespace rampsoak::testing
