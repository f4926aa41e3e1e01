#include "station/trial_runs.h"

#include "recipe/program.h"
#include "station/status.h"

namespace rampsoak {

namespace {

constexpr int kTrialSegments = 4;
/// Over two minutes, so that no step of SV that a unit may take is a whole number of degrees by chance.
constexpr double kTrialRise = 13;
constexpr Duration kTrialLook = 250ms;
constexpr Duration kOverrun = 10s;
constexpr Duration kUsualLength = 340s;

enum TrialSegment : std::uint8_t { Opening, Ramp, NoTime, Closing };

} // namespace

TrialRuns::TrialRuns(Device device, TrialRecord &record, Progress progress)
    : m_device(std::move(device)), m_record(record), m_progress(std::move(progress)),
      m_began(m_device.bus->clock().now()),
      m_first(firstFreeRoom(memoryIn(record.before()), kTrialSegments).value_or(1)),
      m_low(std::ceil(std::max(0.0, record.before().value(Role::LowLimit).value_or(0))) + 2)
{}

TrialRuns::Setup TrialRuns::program() const
{
    return {{{m_low, m_unitsPerMinute},
             {m_low + kTrialRise, 2 * m_unitsPerMinute},
             {m_low + 1, 0},
             {m_low + 5, m_unitsPerMinute}}};
}

int TrialRuns::indexOf(const Sighting &sighting) const
{
    return sighting.values.isRunning() == true ? sighting.values.raw(Role::Segment).value_or(0) - m_first : -1;
}

Task<Result<>> TrialRuns::run()
{
    if (m_record.before().raw(Role::TimeUnit) == 0)
        RS_CO_TRY(co_await tryTimeUnit());
    RS_CO_TRY(co_await tryProgram());
    RS_CO_TRY(co_await tryWaitBand());
    co_return co_await tryStartFromPv();
}

Task<Result<>> TrialRuns::load(Setup setup)
{
    const Model &model = *m_device.model;
    std::vector<Change> changes{{&model[Role::StartMode], double(setup.startMode)},
                                {&model[Role::FirstSegment], double(m_first)},
                                {&model[Role::WaitBand], setup.waitBand},
                                {&model[Role::Repeats], 0},
                                {&model[Role::EndMode], 1}};
    setup.steps.emplace_back(0, 0);
    for (int number = m_first; const auto &[target, time] : setup.steps) {
        if (number > model.segmentCount())
            break;
        const SegmentSlot &slot = model.segments[number++ - 1];
        changes.insert(changes.end(), {{slot.target, target}, {slot.time, time}, {slot.output, 0}});
    }
    return m_record.write(changes);
}

Task<Result<TrialRuns::Sightings>> TrialRuns::watch(QString step, Setup setup,
                                                    std::function<Duration(int index)> longest)
{
    Bus &bus = *m_device.bus;
    RS_CO_TRY(co_await load(setup));
    const std::optional<Duration> lastStop = bus.lastStop(m_device.station);
    WritePath path(m_device);
    RS_CO_TRY(co_await path.start());
    const ReadOptions options{Priority::Bulk};
    Sightings seen;
    for (TimePoint entered = bus.clock().now();;) {
        const auto passed = static_cast<int>(toSeconds(std::min(bus.clock().now() - m_began, kUsualLength)));
        RS_CO_TRY(m_progress.step(step, passed, static_cast<int>(toSeconds(kUsualLength + kOverrun))));
        RS_CO_LET(values, co_await readValues(m_device, statusAddresses(*m_device.model), options));
        if (values.raw(Role::Mv) != 0)
            co_return failAt(
                m_device.station, ErrorKind::State,
                fill(Tr::tr("Its output came on, at %1 %, in spite of a limit of 0. So the trial was broken off."),
                     values.number(values.model()[Role::Mv])));
        if (bus.lastStop(m_device.station) != lastStop)
            co_return failAt(m_device.station, ErrorKind::Cancelled, Tr::tr("The trial's program was stopped."));
        const Sighting now{bus.clock().now(), values};
        m_pv = values.value(Role::Pv).value_or(NAN);
        if (!seen.empty() && indexOf(now) != indexOf(seen.back()))
            entered = now.time;
        seen.push_back(now);
        if (values.isRunning() != true || now.time - entered >= longest(indexOf(now)))
            break;
        RS_CO_TRY(co_await bus.sleep(kTrialLook));
    }
    RS_CO_TRY(co_await path.stop());
    co_return seen;
}

/// A first segment of five units is over within twenty seconds only if those are seconds.
Task<Result<>> TrialRuns::tryTimeUnit()
{
    const Setup setup{{{m_low, 5}, {m_low + 1, 60}}};
    const auto longest = [](int index) { return index == Opening ? Duration(20s) : Duration(); };
    RS_CO_LET(seen, co_await watch(Tr::tr("Timing a segment"), setup, longest));
    const TimeUnit unit = indexOf(seen.back()) == Opening ? TimeUnit::Minutes : TimeUnit::Seconds;
    m_unitsPerMinute = unit == TimeUnit::Seconds ? 60 : 1;
    m_device.traits->learn([&](Traits &traits) { traits.timeUnit = unit; });
    co_return {};
}

Task<Result<>> TrialRuns::tryProgram()
{
    const Setup setup = program();
    const auto longest = [](int index) {
        return (index == Ramp ? 2min : index == Opening || index == Closing ? 1min : 0min) + kOverrun;
    };
    RS_CO_LET(seen, co_await watch(Tr::tr("Watching a program to its end"), setup, longest));
    const auto inSegment = [&](int index) {
        Sightings some;
        std::ranges::copy_if(seen, std::back_inserter(some),
                             [&](const Sighting &one) { return indexOf(one) == index; });
        return some;
    };
    const Sightings opening = inSegment(Opening);
    const Sightings ramp = inSegment(Ramp);
    // The ramp is twice as long as the opening, unless somebody stopped it.
    if (opening.empty() || ramp.empty() ||
        2 * (ramp.back().time - ramp.front().time) < 3 * (opening.back().time - opening.front().time))
        co_return failAt(m_device.station, ErrorKind::State,
                         Tr::tr("The trial's program did not run as it was written."),
                         Tr::tr("If nobody used the panel, send an inspection of this unit with a bug report."));
    learnFromRamp(ramp);
    m_device.traits->learn([&](Traits &traits) {
        traits.zeroTimeEndsGroup = seenAs(inSegment(Closing).empty());
        traits.runsWhileHolding = seenAs(seen.back().values.isRunning() == true);
    });
    co_return {};
}

void TrialRuns::learnFromRamp(const Sightings &ramp) const
{
    const Model &model = *m_device.model;
    std::set<Raw> svs; // Between the ramp's ends.
    bool isCountdownFine = false;
    for (const Sighting &sighting : ramp) {
        const double sv = sighting.values.value(Role::Sv).value_or(0);
        if (sv > m_low && sv < m_low + kTrialRise)
            svs.insert(sighting.values.raw(Role::Sv).value_or(0));
        if (const std::optional<Raw> left = sighting.values.raw(Role::Countdown))
            isCountdownFine = isCountdownFine || *left % model[Role::Countdown].scale != 0;
    }
    m_device.traits->learn([&](Traits &traits) {
        traits.countdownInTenths = model.find(Role::Countdown) != nullptr ? seenAs(isCountdownFine) : Seen::Unknown;
        traits.svMoves = seenAs(!svs.empty());
        const bool isFine = std::ranges::any_of(svs, [&](Raw sv) { return sv % model[Role::Sv].scale != 0; });
        traits.svInTenths = svs.empty() ? Seen::Unknown : seenAs(isFine);
        // A unit that steps once a minute shows the middle of the ramp, and perhaps a value just after its start.
        traits.svMovesOften = svs.empty() || m_unitsPerMinute != 1 ? Seen::Unknown : seenAs(svs.size() > 3);
    });
}

Task<Result<>> TrialRuns::tryWaitBand()
{
    Setup setup = program();
    setup.waitBand = 0.5;
    if (!(m_pv < -1 || m_pv > m_low + 1)) // PV must be outside the band all through the opening.
        co_return {};
    const auto longest = [](int index) { return index == Opening ? 1min + kOverrun : Duration(); };
    RS_CO_LET(seen, co_await watch(Tr::tr("Trying the wait band in a ramp"), setup, longest));
    m_device.traits->learn([&](Traits &traits) { traits.bandHoldsRamps = seenAs(indexOf(seen.back()) == Opening); });
    co_return {};
}

/// With PV above the opening's target, a unit either passes that segment over, or comes down to it from PV.
Task<Result<>> TrialRuns::tryStartFromPv()
{
    const Setup setup{{{m_low, m_unitsPerMinute}, {m_low + 1, m_unitsPerMinute}, {m_low + 1, m_unitsPerMinute}}, 2};
    if (!(m_pv > m_low + 3))
        co_return {};
    const auto longest = [](int) { return Duration(); };
    RS_CO_LET(seen, co_await watch(Tr::tr("Trying a start from PV"), setup, longest));
    const bool isOpening = indexOf(seen.front()) == Opening;
    if (!isOpening || seen.front().values.value(Role::Sv) > m_low + 1)
        m_device.traits->learn([&](Traits &traits) { traits.firstSegmentFromPv = seenAs(isOpening); });
    co_return {};
}

} // namespace rampsoak
