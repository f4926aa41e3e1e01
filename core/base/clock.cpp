#include "base/clock.h"

#ifdef Q_OS_LINUX
#include <QSocketNotifier>

#include <sys/timerfd.h>
#include <unistd.h>
#else
#include <QTimer>
#endif

namespace rampsoak {

using std::chrono::milliseconds;

double toSeconds(Duration duration)
{
    return std::chrono::duration<double>(duration).count();
}

double toMilliseconds(Duration duration)
{
    return std::chrono::duration<double, std::milli>(duration).count();
}

Duration fromSeconds(double seconds)
{
    return std::chrono::round<Duration>(std::chrono::duration<double>(seconds));
}

QDateTime toDateTime(UtcTime time)
{
    return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count(), Qt::UTC);
}

std::optional<TimePoint> Clock::nextDeadline() const
{
    if (m_deadlines.empty())
        return std::nullopt;
    return m_deadlines.begin()->first;
}

void Clock::fireNext()
{
    Timer *timer = m_deadlines.begin()->second;
    timer->stop();
    const std::function<void()> callback = timer->m_callback; // It may destroy its timer.
    callback();
}

Timer::Timer(Clock &clock, std::function<void()> callback) : m_clock(clock), m_callback(std::move(callback)) {}

Timer::~Timer()
{
    stop();
}

void Timer::startAt(TimePoint deadline)
{
    stop();
    m_entry = m_clock.m_deadlines.emplace(std::max(deadline, m_clock.now()), this);
    m_clock.deadlinesChanged();
}

void Timer::stop()
{
    if (m_entry)
        m_clock.m_deadlines.erase(*m_entry);
    m_entry.reset();
}

#ifdef Q_OS_LINUX
// QTimer rounds up to whole milliseconds, which is two characters at 19200 baud on every frame.
class SystemClock::Alarm
{
public:
    explicit Alarm(const std::function<void()> &ring)
    {
        QObject::connect(&m_notifier, &QSocketNotifier::activated, &m_notifier, [this, ring] {
            std::uint64_t expirations = 0;
            if (::read(m_fd, &expirations, sizeof expirations) > 0)
                ring();
        });
    }
    ~Alarm()
    {
        m_notifier.setEnabled(false);
        ::close(m_fd);
    }
    Q_DISABLE_COPY_MOVE(Alarm)

    void set(Duration delay) const
    {
        const std::int64_t ns = std::max<std::int64_t>(std::chrono::nanoseconds(delay).count(), 1);
        itimerspec spec{};
        spec.it_value.tv_sec = ns / std::nano::den;
        spec.it_value.tv_nsec = ns % std::nano::den;
        ::timerfd_settime(m_fd, 0, &spec, nullptr);
    }

private:
    int m_fd = ::timerfd_create(CLOCK_MONOTONIC, TFD_NONBLOCK | TFD_CLOEXEC);
    QSocketNotifier m_notifier{m_fd, QSocketNotifier::Read};
};
#else
class SystemClock::Alarm
{
public:
    explicit Alarm(const std::function<void()> &ring)
    {
        m_timer.setSingleShot(true);
        m_timer.setTimerType(Qt::PreciseTimer);
        m_timer.callOnTimeout(ring);
    }
    void set(Duration delay) { m_timer.start(std::max(0ms, std::chrono::ceil<milliseconds>(delay))); }

private:
    QTimer m_timer;
};
#endif

SystemClock::SystemClock(Duration lead) : m_alarm(std::make_unique<Alarm>([this] { fireDue(); })), m_lead(lead) {}

SystemClock::~SystemClock() = default;

TimePoint SystemClock::now() const
{
    return std::chrono::steady_clock::now();
}

UtcTime SystemClock::utc() const
{
    return std::chrono::floor<milliseconds>(std::chrono::system_clock::now());
}

Duration SystemClock::uptime() const
{
#ifdef Q_OS_LINUX
    timespec time{};
    ::clock_gettime(CLOCK_BOOTTIME, &time);
    return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
#else
    return now().time_since_epoch();
#endif
}

void SystemClock::deadlinesChanged()
{
    const std::optional<TimePoint> next = nextDeadline();
    if (m_firing || !next || (m_armedFor && *m_armedFor <= *next))
        return;
    m_armedFor = next;
    m_alarm->set(*next - m_lead - now());
}

void SystemClock::fireDue()
{
    if (const std::optional<TimePoint> next = nextDeadline(); next && *next - now() <= m_lead) {
        while (now() <= *next) {
        }
    }
    // Timers that these callbacks start wait for the next turn of the event loop, so input is read in between.
    const TimePoint limit = now();
    m_armedFor.reset();
    m_firing = true;
    while (nextDeadline().value_or(TimePoint::max()) < limit)
        fireNext();
    m_firing = false;
    deadlinesChanged();
}

UtcTime ManualClock::utc() const
{
    constexpr std::chrono::sys_days kEpoch = std::chrono::year(2026) / 1 / 1;
    return std::chrono::floor<milliseconds>(kEpoch + uptime() + m_set);
}

void ManualClock::advance(Duration duration)
{
    const TimePoint end = m_now + duration;
    while (nextDeadline().value_or(TimePoint::max()) <= end)
        step();
    m_now = end;
}

bool ManualClock::step()
{
    const std::optional<TimePoint> next = nextDeadline();
    if (!next)
        return false;
    m_now = *next;
    fireNext();
    return true;
}

} // namespace rampsoak
