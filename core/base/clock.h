// Monotonic time and timers, real or advanced by a test.
#pragma once

#include <QDateTime>

#include <chrono>
#include <functional>
#include <map>
#include <memory>
#include <optional>

namespace rampsoak {

using namespace std::chrono_literals;
using Duration = std::chrono::steady_clock::duration;
using TimePoint = std::chrono::steady_clock::time_point;

/// For a thread that waits in real time, and so has no use for a Clock.
inline TimePoint steadyNow()
{
    return std::chrono::steady_clock::now();
}

using UtcTime = std::chrono::sys_time<std::chrono::milliseconds>;

inline UtcTime utcNow()
{
    return std::chrono::floor<std::chrono::milliseconds>(std::chrono::system_clock::now());
}

double toSeconds(Duration duration);
double toMilliseconds(Duration duration);
Duration fromSeconds(double seconds);
QDateTime toDateTime(UtcTime time);

class Timer;

/// One instant on two clocks, which part when the time of day is set.
struct Moment {
    UtcTime utc;
    Duration uptime{};
};

/// A clock belongs to one thread, and must outlive its timers.
class Clock
{
public:
    Clock() = default;
    virtual ~Clock() = default;
    Q_DISABLE_COPY_MOVE(Clock)

    [[nodiscard]] virtual TimePoint now() const = 0;
    [[nodiscard]] virtual UtcTime utc() const = 0;
    /// As now(), but it goes on while the computer sleeps.
    [[nodiscard]] virtual Duration uptime() const = 0;
    [[nodiscard]] Moment moment() const { return {utc(), uptime()}; }

protected:
    [[nodiscard]] std::optional<TimePoint> nextDeadline() const;
    void fireNext();
    virtual void deadlinesChanged() {}

private:
    friend class Timer;
    using Deadlines = std::multimap<TimePoint, Timer *>;
    Deadlines m_deadlines;
};

/// Calls back once, and never from inside start().
class Timer
{
public:
    Timer(Clock &clock, std::function<void()> callback);
    ~Timer();
    Q_DISABLE_COPY_MOVE(Timer)

    void startAt(TimePoint deadline);
    void start(Duration delay) { startAt(m_clock.now() + delay); }
    void stop();
    [[nodiscard]] bool isActive() const { return m_entry.has_value(); }

private:
    friend class Clock;
    Clock &m_clock;
    std::function<void()> m_callback;
    std::optional<Clock::Deadlines::iterator> m_entry;
};

/// Real time, served by the event loop of the thread that creates it.
class SystemClock final : public Clock
{
public:
    /// With `lead`, it wakes that much early and waits out the rest awake, which makes it punctual at a cost in
    /// processor time.
    explicit SystemClock(Duration lead = {});
    ~SystemClock() override;

    [[nodiscard]] TimePoint now() const override;
    [[nodiscard]] UtcTime utc() const override;

    [[nodiscard]] Duration uptime() const override;

private:
    class Alarm;
    void deadlinesChanged() override;
    void fireDue();

    std::unique_ptr<Alarm> m_alarm;
    Duration m_lead;
    std::optional<TimePoint> m_armedFor;
    bool m_firing = false;
};

/// Time that passes only when it is told to.
class ManualClock final : public Clock
{
public:
    [[nodiscard]] TimePoint now() const override { return m_now; }
    [[nodiscard]] UtcTime utc() const override;

    [[nodiscard]] Duration uptime() const override { return m_now.time_since_epoch() + m_slept; }

    void advance(Duration duration);
    /// Jumps to the next timer and fires it. False if there is none.
    bool step();
    /// Time passes with no timer running, as a suspended computer sees it on waking.
    void suspend(Duration duration) { m_slept += duration; }
    void setTimeOfDay(Duration step) { m_set += step; }

private:
    TimePoint m_now{1h};
    Duration m_slept{};
    Duration m_set{};
};

} // namespace rampsoak
