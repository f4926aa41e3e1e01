#include "engine/demo_diary.h"

#include "history/recorder.h"
#include "plant/demo_recipes.h"
#include "simulator/demo_plant.h"

namespace rampsoak::engine {

using namespace history;

namespace {

constexpr Duration kBetweenPolls = 2s;
/// The longest steps, in seconds, at which the simulator's control stays as smooth as it is live.
constexpr double kHeatingStep = 4;
constexpr double kIdleStep = 20;

} // namespace

DemoDiary::DemoDiary(sim::Instrument &unit, Source source, const AlarmRules &rules)
    : m_unit(unit), m_source(std::make_shared<Source>(std::move(source))), m_rules(rules),
      m_polled(statusAddresses(unit.model())),
      m_runs(
          [this](const Moment &moment, Entry::What what) { m_entries.push_back({moment, m_source, std::move(what)}); },
          sim::kDemoSpeed)
{
    m_polled.merge(contextAddresses(unit.model()));
}

Programs DemoDiary::programs() const
{
    const Values &values = m_unit.store();
    const Memory memory = memoryIn(values);
    return {values,
            groupsIn(memory),
            groupFrom(memory, values.raw(Role::FirstSegment).value_or(1)),
            {},
            demoRecipes(m_unit.station(), values)};
}

void DemoDiary::poll()
{
    const Values &all = m_unit.store();
    Values values(all.sharedModel());
    for (const int address : m_polled)
        values.set(*all.model().at(address), m_unit.read(address));
    const ProgramState idle = values.raw(Role::StartMode) == 0 ? ProgramState::FixedSetpoint : ProgramState::Stopped;
    const StationState state{m_unit.station(),
                             {},
                             Presence::Live,
                             all.sharedModel(),
                             Status{values,
                                    values.isRunning() == true ? ProgramState::Running : idle,
                                    Holding::No,
                                    false,
                                    {.countdownInTenths = Seen::Yes, .svMoves = Seen::Yes}},
                             true,
                             {},
                             m_now};
    Sample sample = sampleOf(state);
    sample.values[Pv2] = sample.values[Mv1] = kNoValue;
    sample.segment = values.raw(Role::Segment).value_or(0);
    sample.isJoined = m_last.has_value();
    add(sample);
    for (const AlarmChange &change : m_alarms.update(state, m_rules, m_source->unit))
        add(change);
    const Status &status = state.status.value();
    for (const Remark &remark : m_remarks.update(m_last.value_or(status), status, m_runs.isInRun(), m_source->unit))
        add(remark);
    if (const std::optional<QString> earlyEnd = m_runs.update(state, m_last.has_value(), false)) {
        add(AlarmChange{kEndedEarly, *earlyEnd, true});
        m_hasEndedEarly = true;
    }
    if (m_runs.needsProgram())
        m_runs.setProgram(programs());
    m_last = status;
}

void DemoDiary::waitUntil(const std::function<bool()> &isDone)
{
    while (!isDone()) {
        m_unit.advance(toSeconds(kBetweenPolls) * sim::kDemoSpeed,
                       m_unit.program().allowsOutput() ? kHeatingStep : kIdleStep);
        m_now += kBetweenPolls;
        poll();
    }
}

void DemoDiary::wait(double minutes)
{
    waitUntil([this, end = m_now + fromSeconds(60 * minutes / sim::kDemoSpeed)] { return m_now >= end; });
}

void DemoDiary::start(const QString &batch, const QString &operatorName)
{
    if (std::exchange(m_hasEndedEarly, false))
        add(AlarmChange{kEndedEarly});
    const LabelChange labels{batch, operatorName, Tr::tr("Made by the simulator.")};
    add(std::make_shared<const RunOrdered>(
        RunOrdered{{Program::of(programs(), sim::kDemoSpeed), 0, labels, kDemoUser}}));
    set("RAP", 1);
    wait(1);
}

void DemoDiary::fire(const QString &batch, const QString &operatorName)
{
    start(batch, operatorName);
    waitUntil([this] { return !m_runs.isInRun(); });
}

void DemoDiary::set(const QString &name, double value)
{
    const Values &values = m_unit.store();
    const Parameter &parameter = *values.model().find(name);
    const QString before = values.text(parameter, m_source->unit);
    m_unit.set(name, value);
    add(Audit{name, before, values.text(parameter, m_source->unit), WriteOutcome::Verified, kDemoUser});
}

std::deque<Entry> DemoDiary::entriesUpTo(const Moment &end) const
{
    std::deque<Entry> entries = m_entries;
    for (Entry &entry : entries) {
        const auto ago = std::chrono::floor<std::chrono::milliseconds>(m_now - entry.moment.uptime);
        entry.moment = {end.utc - ago, end.uptime - ago};
    }
    return entries;
}

} // namespace rampsoak::engine
