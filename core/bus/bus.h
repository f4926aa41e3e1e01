// The owner of one line: one request in flight, commands ahead of polls, and no reply taken for another request's.
#pragma once

#include "base/task.h"
#include "bus/connection.h"
#include "bus/diagnostics.h"
#include "bus/gateway_pace.h"
#include "bus/port_claim.h"
#include "bus/write_record.h"

#include <array>
#include <list>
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
};

/// Lives on one thread. Anyone may read; only WritePath can write.
class Bus final : private LinkListener
{
public:
    static constexpr Duration kWriteGap = 150ms;

    Bus(Clock &clock, BusSettings settings, LinkFactory links);
    ~Bus() override;

    /// One attempt. Yields exactly the registers that were asked for.
    Pending<Result<Registers>> read(Order order);
    /// Fails only if the bus closes first.
    Pending<Result<>> sleep(Duration duration);
    /// Fails everything that waits and all that comes later, so that every procedure ends.
    void close();

    void setMonitorOnly(bool monitorOnly) { m_monitorOnly = monitorOnly; }
    [[nodiscard]] bool isMonitorOnly() const { return m_monitorOnly; }

    using Logger = std::function<void(const LogEntry &)>;
    /// It is called for each entry of the frame log, for as long as the result is kept.
    [[nodiscard]] std::shared_ptr<Logger> tap(Logger logger);

    /// Called for each register of each write that went out, once its outcome is known.
    void setAuditor(std::function<void(const WriteRecord &)> auditor) { m_auditor = std::move(auditor); }

    [[nodiscard]] Clock &clock() const { return m_clock; }
    [[nodiscard]] const BusSettings &settings() const { return m_settings; }
    [[nodiscard]] const Connection &connection() const { return m_connection; }
    [[nodiscard]] const BusCounts &counts() const { return m_counts; }
    [[nodiscard]] bool isClosed() const { return m_closed; }
    /// A timeout that suits how quickly the station has answered so far, or else how quickly its neighbours do.
    [[nodiscard]] Duration learnedPatience(int station) const;
    /// For how long a gateway is held up by a station that does not answer. Nothing until that has been seen.
    [[nodiscard]] std::optional<Duration> gatewayPatience() const { return m_counts.gatewayPatience; }
    /// Whether the station answered before its latest run of timeouts began, and that run is still short.
    [[nodiscard]] bool wasLastHeard(int station) const;
    /// How many writes have gone to the station, so that what was read before them can be read again.
    [[nodiscard]] int writesTo(int station) const;
    /// The clock's uptime when a stop last went out to it.
    [[nodiscard]] std::optional<Duration> lastStop(int station) const;

private:
    friend class WritePath;

    struct Job {
        Order order;
        int epoch = 0;
        bool isUrgent = false; ///< A stop, which does not wait for the reply to an earlier one.
        Pending<Result<Registers>> result;
    };
    struct Exchange {
        Job job;
        Request sent;
        TimePoint deadline;
        std::optional<TimePoint> sentAt;
        std::optional<Error> doubtfulRefusal;
        bool heardNoise = false;
    };
    struct Sleeper {
        std::unique_ptr<Timer> timer;
        Pending<Result<>> result;
    };

    Pending<Result<Registers>> submit(Job job);
    void pump();
    bool startNext();
    void begin(const Job &job, const Request &request);
    [[nodiscard]] Duration allowance(const Exchange &exchange) const;
    [[nodiscard]] Duration allowanceOnLine(const Exchange &exchange) const;
    [[nodiscard]] std::optional<Error> obstacleTo(const Job &job) const;
    void finish(Result<Registers> result);
    void rememberUnanswered();
    void timeOut();
    bool noticeSleep();
    bool takeAsAnswer(const Piece &piece);
    void noteGatewayReply(const Frame &frame);
    void setAside(const Piece &piece);
    [[nodiscard]] Duration responseTime(const Request &request, TimePoint sentAt) const;
    void log(LogEntry entry) const;

    void linkOpened() override;
    void linkLost(const Error &error) override;
    void requestSent(const QByteArray &bytes) override;
    void bytesArrived() override;
    void pieceArrived(const Piece &piece) override;

    Clock &m_clock;
    BusSettings m_settings;
    PortClaim m_claim;
    Connection m_connection;
    std::array<std::deque<Job>, 3> m_queues; ///< By priority.
    std::optional<Exchange> m_current;
    std::optional<Request> m_lastAnswered;
    Priority m_lastTurn = Priority::Poll;
    Unanswered m_unanswered;
    std::optional<GatewayPace> m_gateway; ///< For Modbus TCP.
    TimePoint m_lastWrite;
    int m_epoch = 0; ///< Changes at each break, so that no write from before it is sent after it.
    bool m_wasUp = false;
    Duration m_timeAsleep;
    std::set<int> m_changing; ///< Stations that a WritePath is working on.
    std::map<int, int> m_writes;
    std::map<int, Duration> m_stops;
    std::function<void(const WriteRecord &)> m_auditor;
    bool m_monitorOnly = false;
    bool m_closed = false;
    bool m_pumping = false;
    BusCounts m_counts;
    std::vector<std::weak_ptr<Logger>> m_taps;
    std::list<Sleeper> m_sleepers;
    Timer m_timeout;
    Timer m_wake;
};

/// Why a write is refused under Bus::setMonitorOnly().
Error monitorOnlyError(int station = 0);

} // namespace rampsoak
