// The only way to write to a controller. It enforces the instruments' rules, and reads back what it wrote.
#pragma once

#include "bus/device.h"
#include "bus/write_plan.h"

namespace rampsoak {

enum class Delivery : std::uint8_t {
    Acknowledged,
    Unconfirmed ///< It went out, and no acknowledgement came. It may or may not have taken effect.
};

/// "SV was written as 300 but reads back 250."
QString readsBackText(const Parameter &parameter, const QString &written, const Values &now);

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

    /// Refused while a program runs, and never repeated.
    Task<Result<>> start();
    /// Sent whatever the run register reads, and ahead of other work on the station.
    Task<Result<>> stop();
    /// Sent once only. Whether it paused or resumed cannot be read, so the caller must find out.
    Task<Result<Delivery>> togglePause();
    /// For the address, the baud rate or the format. Sent once only, and not read back: the caller must look for the
    /// station.
    Task<Result<Delivery>> setLink(const Parameter &parameter, Raw raw);

private:
    class Turn;
    Task<Result<std::unique_ptr<Turn>>> takeTurn();
    [[nodiscard]] Result<> checkDevice() const;
    Task<Result<Values>> readChecked(std::set<int> addresses, Progress progress = {});
    Task<Result<WritePlan>> carryOut(WritePlan plan, std::set<int> stale, Progress progress);
    Task<Result<>> unlockAfter(Error refusal, bool isAllowed, Values &values);
    Task<Result<>> writeBlock(Block block, Values &values);
    Task<Result<Delivery>> send(Block block, Values before, bool urgent = false);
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
    std::optional<std::tuple<Block, Values, Moment>> m_unaudited;
};

} // namespace rampsoak
