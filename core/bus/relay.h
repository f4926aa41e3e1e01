// What a bus needs of the program that holds its line, where that is another. The holder keeps the queue, the guards
// against late replies, the gap between writes, the leases and the audit trail. Procedures go on running here.
#pragma once

#include "base/access_level.h"
#include "base/task.h"
#include "bus/diagnostics.h"
#include "bus/link.h"
#include "bus/write_record.h"

#include <set>

namespace rampsoak {

enum class Priority : std::uint8_t {
    Command, ///< An operator is waiting.
    Bulk,    ///< Long reads, which take turns with polls.
    Poll,
};

struct Order {
    Request request;
    Priority priority = Priority::Command;
    int maxCount = 0;                 ///< How far a read may grow to tell its reply from a late one.
    std::optional<Duration> patience; ///< In place of the bus's timeout.
    bool isUrgent = false;            ///< A stop, which waits neither for a lease nor for the reply to an earlier one.
    bool mayBeRefused = false;        ///< A refusal is an answer too, and counts as no error of the line.
    std::optional<Values> before;     ///< For a write: what the station held, for the audit trail.
    QStringList tickets;              ///< For a stop, which has no lease to say who sent it.
};

/// What became of an order at the holder.
struct Relayed {
    Result<Registers> result;
    std::vector<LogEntry> log;        ///< Of its exchange. Empty if it never went out.
    std::optional<Duration> lastStop; ///< Of the station, by any program.
    std::optional<Duration> gatewayPatience;
};

/// The holder's own view of the line.
struct HolderView {
    QString dataFolder;
    QString lineKey;
    LineSettings line;
    std::set<int> startable; ///< The stations that it records and may write to.
};

/// A link that carries whole orders, several at a time. When it is lost, all that waits fails.
class Relay : public Link
{
public:
    [[nodiscard]] Relay *relay() override { return this; }
    void send(const Request & /*request*/) override {}

    [[nodiscard]] virtual const HolderView &view() const = 0;
    virtual Pending<Relayed> exchange(const Order &order) = 0;
    /// Waits until no other piece of work has the station.
    virtual Task<Result<>> lease(int station, AccessLevel needs, QStringList tickets) = 0;
    virtual void release(int station) = 0;
    /// Tells the holder what a write was found to have done. Without this, it records the outcome as unknown.
    virtual void settle(const WriteRecord &record) = 0;
};

/// The program that has the claim on a port.
struct PortHolder {
    QString claim; ///< The name under which it may offer the line.
    qint64 process = 0;
    Error busy; ///< What to say if it does not.
};

using RelayFactory = std::function<std::unique_ptr<Relay>(Clock &, const PortHolder &)>;

} // namespace rampsoak
