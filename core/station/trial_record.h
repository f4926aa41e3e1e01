// What a trial has changed in a unit. It is on disk before each write, so that all can be put back after a kill.
#pragma once

#include "base/process_lock.h"
#include "bus/write_path.h"

namespace rampsoak {

/// While it lives, the trial counts as under way.
class TrialRecord
{
public:
    explicit TrialRecord(Device device);

    /// Fails if there is one already, under way or broken off. `snapshot` has all that the trial may change.
    Result<> begin(const Values &snapshot);
    /// Takes up one that broke off. False if there is none.
    Result<bool> resume();
    [[nodiscard]] const Values &before() const { return m_before; }

    /// For values that are written by other means than write().
    Result<> note(const Parameter &parameter, const std::vector<Raw> &values);
    Task<Result<>> write(std::vector<Change> changes);

    struct OthersWork {
        QString text; ///< Empty if there is none.
        bool isRunning = false;
    };
    /// Whether somebody has changed what the trial changed, or runs a program of their own.
    Task<Result<OthersWork>> findOthersWork();
    /// Stops the trial's program. The output limit stays 0 until all else is back.
    Task<Result<>> putBack();
    void forget();

private:
    Result<> save() const;
    Task<Result<Values>> readTouched();
    Task<Result<>> putBackThose(std::function<bool(const Parameter &)> isWanted);

    Device m_device;
    ProcessLock m_lock;
    Values m_before;
    std::map<int, std::set<Raw>> m_tried;
};

/// Whether the unit has been left with the settings of a trial that is no longer running.
bool hasBrokenOffTrial(const Device &device);
QString brokenOffTrialText();

enum class Afterwards : std::uint8_t {
    PutBackIfUntouched, ///< It fails with ErrorKind::Trial if somebody has been at the unit since.
    PutBack,            ///< It overwrites their changes, but never stops their program.
    Forget,             ///< The unit stays as it is.
};

/// Deals with a trial that broke off. Yields a sentence on what it did.
Task<Result<QString>> settleTrial(Device device, Afterwards wish);

} // namespace rampsoak
