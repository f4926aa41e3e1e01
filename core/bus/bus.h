// The owner of one line: one request in flight, commands ahead of polls, and no reply taken for another request's.
#pragma once

#include "base/task.h"
#include "bus/connection.h"
#include "bus/diagnostics.h"
#include "bus/gateway_pace.h"
#include "bus/port_claim.h"
#include "bus/turns.h"

#include <array>
#include <list>
#include <set>

namespace rampsoak {

/// Keeps other pieces of work off a station, in every program on its line, for as long as it lives.
class Lease
{
public:
    explicit Lease(std::function<void()> release) : m_release(std::move(release)) {}
    ~Lease() { m_release(); }
    Q_DISABLE_COPY_MOVE(Lease)

private:
    std::function<void()> m_release;
};

namespace sharing {
class Session;
}

/// Lives on one thread. Anyone may read; only a WritePath can write, here or through the Session of another program.
class Bus final : private LinkListener
{
public:
    /// A restore of the slowest kind of unit takes about a minute.
    static constexpr Duration kLongestLeaseWait = 120s;

    /// With `relays`, a line that another program holds is worked through that program.
    Bus(Clock &clock, BusSettings settings, LinkFactory links, RelayFactory relays = {});
    ~Bus() override;

    /// One attempt. Yields exactly the registers that were asked for.
    Pending<Result<Registers>> read(Order order);
    /// Waits for the work that has the station to end. Whoever holds the line judges whether the user may do such work.
    Task<Result<std::shared_ptr<Lease>>> lease(int station, AccessLevel needs = AccessLevel::Engineer);
    /// Ends once the link is up or has failed.
    Task<Result<>> waitForLink();
    void retryNow() { m_connection.retryNow(); }
    /// Fails only if the bus closes first.
    Pending<Result<>> sleep(Duration duration);
    /// Fails everything that waits and all that comes later, so that every procedure ends.
    void close();

    void setMonitorOnly(bool monitorOnly) { m_monitorOnly = monitorOnly; }
    [[nodiscard]] bool isMonitorOnly() const { return m_monitorOnly; }

    void setIdentity(const Identity &identity) { m_identity = identity; }
    [[nodiscard]] const Identity &identity() const { return m_identity; }

    using Logger = std::function<void(const LogEntry &)>;
    /// It is called for each entry of the frame log, for as long as the result is kept.
    [[nodiscard]] std::shared_ptr<Logger> tap(Logger logger);

    /// Called for each register of each write that went out, once its outcome is known.
    void setAuditor(std::function<void(const WriteRecord &)> auditor) { m_auditor = std::move(auditor); }

    [[nodiscard]] Clock &clock() const { return m_clock; }
    [[nodiscard]] const BusSettings &settings() const { return m_settings; }
    [[nodiscard]] const Connection &connection() const { return m_connection; }
    /// The name under which the line may be offered to others. Empty unless this bus has the port.
    [[nodiscard]] QString claim() const { return m_claim.isHeld() ? m_claim.name() : QString(); }
    /// Whether it is down because another program has the port, and does not offer it.
    [[nodiscard]] bool isPortBusy() const;
    /// Whether some program is at work on a station.
    [[nodiscard]] bool isLeased() const { return !m_leased->empty(); }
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
    friend class sharing::Session;

    /// Shared with the program for which a job is done.
    struct Trail {
        std::vector<LogEntry> log;
        bool isWithdrawn = false; ///< That program is gone, so the job must not go out any more.
    };
    struct Job {
        Order order;
        int epoch = 0;
        std::shared_ptr<Trail> trail;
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
    struct Written {
        int count = 0;
        std::optional<Duration> lastStop;
    };
    struct Sleeper {
        std::unique_ptr<Timer> timer;
        Pending<Result<>> result;
    };

    Pending<Result<Registers>> submit(Job job);
    Result<std::unique_ptr<Link>> makeLink(const LinkFactory &links, const RelayFactory &relays);
    Task<> forward(Job job);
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
    Turns m_turns;
    Unanswered m_unanswered;
    std::optional<GatewayPace> m_gateway; ///< For Modbus TCP.
    int m_epoch = 0;                      ///< Changes at each break, so that no write from before it is sent after it.
    bool m_wasUp = false;
    Duration m_timeAsleep;
    /// The stations that are leased. A lease may outlive the bus.
    std::shared_ptr<std::set<int>> m_leased = std::make_shared<std::set<int>>();
    std::map<int, Written> m_written; ///< By station.
    std::function<void(const WriteRecord &)> m_auditor;
    Identity m_identity;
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
