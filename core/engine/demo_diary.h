// Runs one simulated controller as fast as it goes, and keeps what a recorder would have stored of it.
#pragma once

#include "simulator/instrument.h"
#include "watch/station_watch.h"

#include <deque>

namespace rampsoak::engine {

/// Who wrote, labelled and acknowledged in the demo plant's past.
inline constexpr auto kDemoUser = "simulator";

class DemoDiary
{
public:
    DemoDiary(sim::Instrument &unit, history::Source source, const AlarmRules &rules = {});
    ~DemoDiary() = default;
    Q_DISABLE_COPY_MOVE(DemoDiary)

    /// These go by the furnace's own minutes.
    void wait(double minutes);
    void waitUntil(const std::function<bool()> &isDone);
    /// The selected group.
    void start(const QString &batch, const QString &operatorName);
    /// Starts, and waits for the end.
    void fire(const QString &batch, const QString &operatorName);
    void set(const QString &name, double value);

    /// With their times moved, so that the last is at `end`.
    [[nodiscard]] std::deque<history::Entry> entriesUpTo(const Moment &end) const;
    /// By the demo plant's clock.
    [[nodiscard]] Duration length() const { return m_now; }

private:
    void poll();
    void add(history::Entry::What what) { m_entries.push_back({moment(), m_source, std::move(what)}); }
    [[nodiscard]] Moment moment() const { return {{}, m_now}; }
    [[nodiscard]] Programs programs() const;

    sim::Instrument &m_unit;
    std::shared_ptr<const history::Source> m_source;
    std::set<int> m_polled;
    history::StationWatch m_watch;
    Duration m_now{};
    std::optional<Duration> m_stoppedAt;
    std::deque<history::Entry> m_entries;
};

} // namespace rampsoak::engine
