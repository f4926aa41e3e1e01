#include "engine/demo_diary.h"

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
    : m_unit(unit), m_source(std::make_shared<Source>(std::move(source))), m_polled(statusAddresses(unit.model())),
      m_watch(
          [this](const Moment &moment, Entry::What what) {
              m_entries.push_back({moment, m_source, std::move(what)});
              return true;
          },
          sim::kDemoSpeed, 2 * kBetweenPolls)
{
    m_watch.setRules(rules, m_source->unit);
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
    for (const int address : litAlarmAddresses(all))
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
    m_watch.observe(state, {.lastStop = m_stoppedAt});
    if (m_watch.runs().needsProgram())
        m_watch.runs().setProgram(programs());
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
    const LabelChange labels{batch, operatorName, Tr::tr("Made by the simulator.")};
    add(std::make_shared<const RunOrdered>(
        RunOrdered{{Program::of(programs(), sim::kDemoSpeed), 0, labels, kDemoUser}}));
    set("RAP", 1);
    wait(1);
}

void DemoDiary::fire(const QString &batch, const QString &operatorName)
{
    start(batch, operatorName);
    waitUntil([this] { return !m_watch.runs().isInRun(); });
}

void DemoDiary::set(const QString &name, double value)
{
    const Values &values = m_unit.store();
    const Parameter &parameter = *values.model().find(name);
    const QString before = values.text(parameter, m_source->unit);
    m_unit.set(name, value);
    if (parameter.role == Role::Run && value == 0)
        m_stoppedAt = m_now;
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
