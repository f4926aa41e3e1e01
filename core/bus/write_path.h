// The only way to write to a controller. It enforces the instruments' rules, and reads back what it wrote.
#pragma once

#include "bus/device.h"
#include "bus/read_back.h"

namespace rampsoak {

/// For one piece of work on one station. If the link breaks after it is made, it sends nothing more.
class WritePath
{
public:
    /// The manuals do not say how soon a write shows. It is not called lost before this.
    static constexpr Duration kLongestLag = 1s;

    explicit WritePath(Device device);

    /// Reads and checks as apply() does, and writes nothing.
    Task<Result<WritePlan>> check(std::vector<Change> changes, Progress progress = {});
    /// Writes nothing unless every change passes. The plan that it returns holds what was read back.
    Task<Result<WritePlan>> apply(std::vector<Change> changes, Progress progress = {});
    /// As apply(), for a station that has just been read whole. Only its state is read first; each register is read
    /// again just before its turn, in the pause between two writes.
    Task<Result<WritePlan>> applyOver(Values found, std::vector<Change> changes, Progress progress = {});
    /// For work that sets the lock itself afterwards: a lock that bars a write may be lifted.
    void allowUnlocking() { m_mayUnlock = true; }
    /// How many writes have gone out, which tells a failure that changed nothing from one that broke off.
    [[nodiscard]] int writeCount() const { return m_writeCount; }

    /// Whether the unit has taken several registers in one write, or has needed them one by one. Nothing if neither.
    [[nodiscard]] std::optional<bool> tookBlocks() const { return m_tookBlocks; }

    struct Miss {
        const Parameter *parameter = nullptr;
        Raw before = 0;
        Raw written = 0;
        Raw found = 0;
    };
    /// The last value that the unit refused, or acknowledged and did not keep.
    [[nodiscard]] const std::optional<Miss> &lastMiss() const { return m_miss; }

    /// Refused while a program runs, and never repeated.
    Task<Result<>> start();
    /// Sent whatever the run register reads, and ahead of other work on the station.
    Task<Result<>> stop();
    /// Sent once only. Whether it paused or resumed cannot be read, so the caller must find out.
    Task<Result<Delivery>> togglePause(Toggle purpose = Toggle::Unsaid);
    /// For the address, the baud rate or the format. Sent once only, and not read back: the caller must look for the
    /// station.
    Task<Result<Delivery>> setLink(const Parameter &parameter, Raw raw);

private:
    [[nodiscard]] Result<> checkDevice() const;
    Task<Result<Values>> readChecked(std::set<int> addresses, Progress progress = {});
    Task<Result<WritePlan>> carryOut(WritePlan plan, std::set<int> stale, Progress progress);
    Task<Result<>> unlockAfter(Error refusal, bool isAllowed, Values &values);
    Task<Result<>> checkStillStopped(Block block, Values &values);
    Task<Result<>> writeBlock(Block block, Values &values, bool isRepeat = false);
    Task<Result<>> writeSingly(Block block, Values &values, bool isRepeat);
    Task<Result<>> afterRefusal(Block block, Values &values, Error refusal);

    struct Sending {
        bool isUrgent = false;
        bool followsSilence = false; ///< The same write has met with no answer, as a unit may ignore its function.
    };
    /// A single value goes with function 06 or 16, whichever the unit takes.
    Task<Result<Delivery>> send(Block block, Values before, Sending sending);
    Task<Result<Delivery>> sendAs(Request request, Values before, bool isUrgent);
    /// Tells the auditor of the last write, unless that has been done. With `now`, each register is judged by it.
    void audit(WriteOutcome outcome, const Values *now = nullptr);

    Task<Result<>> readBack(Block block, Values &values, Delivery delivery);
    Task<Result<Delivery>> sendRun(Raw command, bool whileRunning);

    Device m_device;
    int m_epoch;
    int m_writeCount = 0;
    bool m_hasReadOn = false; ///< Since the program was seen to be stopped.
    bool m_mayUnlock = false;
    bool m_hasUnlocked = false;
    Toggle m_toggle = Toggle::Unsaid;
    std::optional<bool> m_tookBlocks;
    std::set<QModbusPdu::FunctionCode> m_acknowledged;
    std::optional<Miss> m_miss;
    std::optional<std::tuple<Block, Values, Moment>> m_unaudited;
};

/// The refusal says first that the furnace goes on.
Result<> checkMayStop(const Model &model, bool trustInferred);

} // namespace rampsoak
