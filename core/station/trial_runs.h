// The programs that a trial runs, and the traits that it draws from watching them.
#pragma once

#include "station/trial_record.h"

namespace rampsoak {

class TrialRuns
{
public:
    /// The record has begun. Its programs go in free room where there is any.
    TrialRuns(Device device, TrialRecord &record, Progress progress);

    [[nodiscard]] int firstSegment() const { return m_first; }
    /// The output limit must be 0. It fails at once if the output comes on all the same.
    Task<Result<>> run();

private:
    struct Sighting {
        TimePoint time;
        Values values;
    };
    using Sightings = std::vector<Sighting>;

    struct Setup {
        std::vector<std::pair<double, double>> steps; ///< Each has its target and its time, in the unit's own unit.
        int startMode = 1;
        double waitBand = 0;
    };
    /// Runs it until it ends, or stays in one segment for longer than `longest` allows.
    Task<Result<Sightings>> watch(QString step, Setup setup, std::function<Duration(int index)> longest);
    Task<Result<>> load(Setup setup);
    [[nodiscard]] Setup program() const;
    [[nodiscard]] int indexOf(const Sighting &sighting) const;

    Task<Result<>> tryTimeUnit();
    Task<Result<>> tryProgram();
    void learnFromRamp(const Sightings &ramp) const;
    Task<Result<>> tryWaitBand();
    Task<Result<>> tryStartFromPv();

    Device m_device;
    TrialRecord &m_record;
    Progress m_progress;
    TimePoint m_began;
    int m_first = 1;
    double m_low = 0; ///< The lowest target.
    double m_pv = 0;
    double m_unitsPerMinute = 1;
};

} // namespace rampsoak
