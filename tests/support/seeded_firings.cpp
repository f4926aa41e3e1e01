#include "support/seeded_firings.h"

#include "furnace/learning.h"
#include "support/other_furnaces.h"
#include "watch/replay.h"

#include <deque>
#include <random>

namespace rampsoak::testing {

namespace {

constexpr double kLongestTrouble = 1200;

/// The standard's distributions differ between libraries.
class Dice
{
public:
    explicit Dice(unsigned seed) : m_random(seed) { m_random.discard(10); }

    double between(double low, double high) { return std::lerp(low, high, double(m_random()) / 4294967296.0); }
    double factor(double low, double high) { return std::exp(between(std::log(low), std::log(high))); }
    bool chance(double share) { return between(0, 1) < share; }
    int oneOf(std::initializer_list<int> values) { return values.begin()[m_random() % values.size()]; }

private:
    std::mt19937 m_random;
};

struct SeededFurnace {
    OtherFurnace design; ///< A lump has only its tuning, its recipe and its sensor from this.
    std::function<double(double power, double door)> advance;
    QString description;
};

SeededFurnace lumpOf(Dice &dice)
{
    const double seconds = dice.factor(1200, 14'400);
    const double hottest = dice.between(450, 1600);
    const double lag = std::min(dice.factor(8, 240), seconds / 40);
    const double wall = dice.between(0, 1.5);
    const double wallSeconds = dice.factor(300, 3000);
    OtherFurnace design{"lump"};
    design.sensorSeconds = dice.factor(3, 45);
    design.deadSeconds = dice.oneOf({0, 0, 5, 20});
    const double delay = lag + design.sensorSeconds + design.deadSeconds;
    design.band = std::max(6.0, 2.2 * hottest / seconds * delay);
    design.integral = std::max(100.0, 5 * delay);
    design.derivative = delay / 4;
    design.peak = std::round(0.75 * hottest);
    design.perHour = 0.3 * 3600 * hottest / seconds / (1 + wall);
    const auto advance = [=, elements = 0.0, chamber = kShopTemperature, store = kShopTemperature,
                          sensed = kShopTemperature](double power, double door) mutable {
        const double rise = (chamber - kShopTemperature) / hottest;
        const double toStore = (chamber - store) / wallSeconds;
        elements += (power - elements) / lag;
        store += toStore;
        chamber += ((elements - ((1 + (5 * door)) * rise * (0.7 + (0.3 * rise * rise * rise)))) * hottest / seconds) -
                   (wall * toStore);
        return sensed += (chamber - sensed) / design.sensorSeconds;
    };
    return {design, advance,
            fill("lump of %1 s to %2, lags %3 %4 %5", qRound(seconds), qRound(hottest), qRound(lag),
                 qRound(design.sensorSeconds), design.deadSeconds)};
}

SeededFurnace seededFurnace(unsigned seed)
{
    Dice dice(seed);
    if (seed % 2 == 1)
        return lumpOf(dice);
    OtherFurnace design = otherFurnaces().at(seed / 2 % otherFurnaces().size());
    for (double *number : {&design.elementCapacity, &design.chamberCapacity, &design.loadCapacity,
                           &design.sensorSeconds, &design.density})
        *number *= dice.factor(0.7, 1.5);
    return {design,
            [bricks = Bricks(design), watts = design.watts](double power, double door) mutable {
                return bricks.advance(watts * power, door);
            },
            design.name};
}

struct Leg {
    double target = 0;
    double seconds = 0;
    double limit = 100;
};

/// All that is not the furnace.
struct Setup {
    std::vector<Leg> legs;
    double band = 0; ///< 0 for on/off.
    double integral = 0;
    double derivative = 0;
    bool windsUp = false;
    double waitBand = 0;
    int cycle = 0;          ///< Of a relay.
    bool logsRelay = false; ///< As 0 and 100.
    double step = 0.1;
    bool seesSteps = true; ///< The controller works on the PV that it shows.
    double noise = 0;
    int spacing = 5;
    double after = 3600;
    double doorAfter = NAN;
    double doorSeconds = 0;
    double door = 1;
    double nextAfter = NAN; ///< Another load is fired from the PV that there is then.
};

Setup ordinarySetup(const OtherFurnace &design, Dice &dice)
{
    const double peak = std::round(design.peak * dice.between(0.6, 1));
    const double middle = std::round(peak * dice.between(0.4, 0.7));
    const double perSecond = design.perHour * dice.between(0.5, 1) / 3600;
    Setup setup{{{middle, middle / perSecond},
                 {middle, dice.between(900, 2400)},
                 {peak, (peak - middle) / perSecond / 0.8},
                 {peak, dice.between(1800, 3600)}},
                design.band * dice.factor(0.8, 1.3),
                design.integral * dice.factor(0.8, 1.3),
                design.derivative};
    if (dice.chance(0.5))
        setup.legs.push_back({std::round(0.9 * peak), 0.1 * peak / perSecond / 0.4});
    setup.cycle = dice.oneOf({0, 0, 2, 7, 20});
    setup.step = dice.chance(0.3) ? 1 : 0.1;
    setup.seesSteps = dice.chance(0.5);
    setup.noise = dice.oneOf({0, 1, 2, 2, 4}) / 10.0;
    setup.spacing = dice.oneOf({1, 1, 2, 5, 10, 30});
    setup.logsRelay = setup.cycle > 5 && setup.spacing <= 2 && dice.chance(0.5);
    return setup;
}

void makeAwkward(Setup &setup, Dice &dice)
{
    double from = 0;
    for (Leg &leg : setup.legs) {
        if (std::exchange(from, leg.target) != leg.target)
            leg.seconds *= dice.chance(0.2) ? 0 : dice.chance(0.3) ? dice.factor(0.15, 0.7) : 1;
        leg.limit = dice.chance(0.04) ? dice.oneOf({40, 70}) : 100;
    }
    if (dice.chance(0.4)) { // Down to an anneal, perhaps faster than it cools.
        const double low = std::round(from * dice.between(0.5, 0.9));
        setup.legs.insert(setup.legs.end(), {{low, dice.oneOf({0, 600, 7200}) * 1.0}, {low, 1800}});
    }
    if (dice.chance(0.35)) {
        setup.band *= dice.chance(0.15) ? 0 : dice.factor(0.15, 5);
        setup.integral *= dice.chance(0.1) ? 0 : dice.factor(0.2, 4);
        setup.derivative *= dice.oneOf({0, 1, 3});
        setup.windsUp = dice.chance(0.4);
    }
    setup.waitBand = dice.chance(0.4) ? 4 : 0;
    if (dice.chance(0.6)) {
        setup.doorAfter = dice.chance(0.2) ? dice.between(0, 60) : dice.between(60, 2400);
        setup.doorSeconds = dice.factor(20, 900);
        setup.door = dice.between(0.4, 1);
        setup.nextAfter = setup.doorAfter + setup.doorSeconds + (dice.chance(0.5) ? dice.factor(1, 600) : NAN);
    }
}

class SeededRun
{
public:
    SeededRun(SeededFurnace furnace, Setup setup, Dice &dice)
        : m_furnace(std::move(furnace)), m_setup(std::move(setup)), m_dice(dice),
          m_delayed(m_furnace.design.deadSeconds, 0)
    {}

    /// The trouble comes once that many seconds of the program have gone by.
    SeededFiring fire(Trouble trouble, double onset, const std::function<double(int)> &byHand = {})
    {
        constexpr int kLongest = 80 * 3600;
        SeededFiring firing{{}, NAN, true};
        for (int second = 0;
             second < kLongest && m_sinceEnd < m_setup.after && !(second > firing.troubleAt + kLongestTrouble);
             ++second) {
            if (m_trouble == Trouble::None && trouble != Trouble::None && m_clock + m_sinceEnd >= onset) {
                m_trouble = trouble;
                firing.troubleAt = second;
            }
            const double exact = read(second - firing.troubleAt);
            const double pv = m_setup.step * std::round(exact / m_setup.step);
            const double sv = advanceProgram(pv);
            const double mv = byHand ? byHand(second) : control(sv, m_setup.seesSteps ? pv : exact);
            const double power = m_setup.cycle > 0
                                     ? std::clamp((mv * m_setup.cycle / 100) - (second % m_setup.cycle), 0.0, 1.0)
                                     : mv / 100;
            if (second % m_setup.spacing == 0)
                firing.log.push_back({double(second), float(pv), byHand ? NAN : float(std::round(10 * sv) / 10),
                                      float(m_setup.logsRelay ? 100 * m_dice.chance(power) : mv)});
            const bool counts = sv > 0 && (m_setup.waitBand == 0 || (m_isSoak && m_hasArrived));
            firing.isWithinTolerance = firing.isWithinTolerance && !(counts && std::abs(pv - sv) > 5);
            heat(power);
        }
        firing.isWithinTolerance = firing.isWithinTolerance && m_sinceEnd > 0 && m_longestWait < 7200;
        firing.description = fill("%1; P %2 I %3; cycle %4; step %5; noise %6; every %7 s; wait band %8",
                                  m_furnace.description, qRound(m_setup.band), qRound(m_setup.integral), m_setup.cycle,
                                  m_setup.step, m_setup.noise, m_setup.spacing, m_setup.waitBand);
        return firing;
    }

private:
    double read(double sinceTrouble)
    {
        const double noise = m_dice.between(-m_setup.noise, m_setup.noise);
        if (m_trouble == Trouble::Frozen)
            return m_read;
        if (m_trouble == Trouble::DropsOut && std::fmod(sinceTrouble, 5) < 2)
            return NAN;
        const double inside = m_trouble == Trouble::SensorSlidOut ? 0.6 + (0.4 * std::exp(-sinceTrouble / 90)) : 1;
        return m_read = noise + (m_trouble == Trouble::Shorted ? 31 : std::lerp(kShopTemperature, m_sensed, inside));
    }

    double advanceProgram(double pv)
    {
        while (m_leg < m_setup.legs.size() && m_inLeg >= m_setup.legs[m_leg].seconds) {
            m_from = m_setup.legs[m_leg++].target;
            m_inLeg = m_waited = 0;
            m_hasArrived = false;
        }
        if (m_sinceEnd > m_setup.nextAfter) {
            const double peak = m_setup.legs[2].target;
            m_from = std::min(pv, peak);
            m_setup.legs.insert(m_setup.legs.end(),
                                {{peak, 7200 * (peak - m_from) / m_furnace.design.perHour}, {peak, 900}});
            m_setup.nextAfter = m_setup.doorAfter = NAN;
            m_sinceEnd = 0;
            return advanceProgram(pv);
        }
        if (m_leg == m_setup.legs.size()) {
            ++m_sinceEnd;
            return 0;
        }
        const Leg &leg = m_setup.legs[m_leg];
        m_isSoak = leg.target == m_from;
        const bool waits = m_isSoak && m_setup.waitBand > 0 && !(std::abs(pv - leg.target) <= m_setup.waitBand);
        m_hasArrived = m_hasArrived || !waits;
        m_longestWait = std::max(m_longestWait, m_waited += waits);
        m_clock += !waits;
        return std::lerp(m_from, leg.target, (m_inLeg += !waits) / std::ceil(leg.seconds));
    }

    double control(double sv, double pv)
    {
        if (sv == 0 || std::isnan(pv))
            return 0;
        const double limit = m_setup.legs[m_leg].limit;
        const double error = sv - pv;
        const double slope = (pv - m_smooth) / 8;
        m_smooth += slope;
        if (m_setup.band == 0)
            return m_summed = error > (m_summed > 0 ? 0 : 2) ? limit : 0;
        const double gain = 100 / m_setup.band;
        const double wanted = (gain * (error - (m_setup.derivative * slope))) + m_summed;
        if (m_setup.integral > 0 && (m_setup.windsUp || ((wanted < limit || error < 0) && (wanted > 0 || error > 0))))
            m_summed = std::clamp(m_summed + (gain * error / m_setup.integral), 0.0, 100.0);
        return std::round(10 * std::clamp(wanted, 0.0, limit)) / 10;
    }

    void heat(double power)
    {
        const bool isWelded = m_trouble >= Trouble::WeldInRamp && m_trouble <= Trouble::WeldAfterEnd;
        m_delayed.push_back(isWelded                             ? 1
                            : m_trouble == Trouble::DeadElements ? 0
                            : m_trouble == Trouble::LostThird    ? power * 2 / 3
                                                                 : power);
        const bool isLoading = m_sinceEnd > m_setup.doorAfter && m_sinceEnd < m_setup.doorAfter + m_setup.doorSeconds;
        m_sensed = m_furnace.advance(m_delayed.front(), m_trouble == Trouble::OpenLid || isLoading ? m_setup.door : 0);
        m_delayed.pop_front();
    }

    SeededFurnace m_furnace;
    Setup m_setup;
    Dice &m_dice;
    std::deque<double> m_delayed;
    Trouble m_trouble = Trouble::None;
    double m_sensed = kShopTemperature;
    double m_read = kShopTemperature;
    double m_smooth = kShopTemperature;
    double m_summed = 0;
    std::size_t m_leg = 0;
    double m_from = kShopTemperature;
    double m_inLeg = 0;
    double m_clock = 0;
    double m_waited = 0;
    double m_longestWait = 0;
    double m_sinceEnd = 0;
    bool m_isSoak = false;
    bool m_hasArrived = false;
};

/// In a ramp or a soak on the way up, once the furnace is warm.
double onsetOf(Trouble trouble, const std::vector<Leg> &legs, Dice &dice)
{
    const bool isInSoak = trouble == Trouble::WeldInSoak || (trouble != Trouble::WeldInRamp && dice.chance(0.5));
    const std::size_t index = trouble == Trouble::WeldAfterEnd ? legs.size()
                              : trouble == Trouble::LostThird  ? dice.oneOf({1, 2})
                                                               : dice.oneOf({0, 2}) + isInSoak;
    double onset = 0;
    for (std::size_t before = 0; before < index; ++before)
        onset += std::ceil(legs[before].seconds);
    if (index == legs.size())
        return onset + dice.between(0, 1800);
    return onset +
           (legs[index].seconds * dice.between(index == 0 ? 0.5 : 0.05, trouble == Trouble::LostThird ? 0.5 : 0.85));
}

furnace::Log firingToLearn(unsigned furnace)
{
    const SeededFurnace chosen = seededFurnace(furnace);
    const OtherFurnace &design = chosen.design;
    const double seconds = 3600 * design.peak / design.perHour;
    Dice dice(furnace);
    const Setup setup{.legs = {{design.peak / 2, seconds / 2},
                               {design.peak / 2, 1200},
                               {design.peak, seconds * 0.6},
                               {design.peak, 2400}},
                      .band = design.band,
                      .integral = design.integral,
                      .derivative = design.derivative,
                      .noise = 0.2,
                      .after = 4 * 3600};
    return SeededRun(chosen, setup, dice).fire(Trouble::None, 0).log;
}

} // namespace

SeededFiring seededFiring(unsigned furnace, unsigned seed, Trouble trouble)
{
    const SeededFurnace chosen = seededFurnace(furnace);
    Dice dice((seed * 16) + static_cast<unsigned>(trouble) + 1'000'000);
    Setup setup = ordinarySetup(chosen.design, dice);
    if (trouble == Trouble::None && dice.chance(0.8))
        makeAwkward(setup, dice);
    if (trouble == Trouble::DropsOut) // Every 5 s, a log would have all of the dropouts or none.
        setup.spacing = std::min(setup.spacing, 2);
    return SeededRun(chosen, setup, dice).fire(trouble, onsetOf(trouble, setup.legs, dice));
}

furnace::Log manualFiring(unsigned furnace, unsigned seed)
{
    const SeededFurnace chosen = seededFurnace(furnace);
    Dice dice(seed + 2'000'000);
    const auto byHand = [&, mv = 0.0, until = 0.0](int second) mutable {
        if (second >= until) {
            mv = dice.oneOf({0, 0, 10, 30, 50, 70, 100});
            until = second + dice.factor(30, 3600);
        }
        return mv;
    };
    return SeededRun(chosen, ordinarySetup(chosen.design, dice), dice).fire(Trouble::None, 0, byHand).log;
}

const std::optional<furnace::Physics> &learnedFurnace(unsigned furnace)
{
    static std::map<unsigned, std::optional<furnace::Physics>> known;
    if (!known.contains(furnace)) {
        const Result<furnace::Furnace> learned = furnace::learn(firingToLearn(furnace), TemperatureUnit::Celsius);
        known[furnace] = learned && learned->doubt().isEmpty() ? std::optional(learned->physics) : std::nullopt;
    }
    return known.at(furnace);
}

Delays delaysOf(Trouble trouble, unsigned firstSeed, unsigned seeds, unsigned furnaces, bool isLearned)
{
    Delays delays;
    for (unsigned seed = firstSeed; seed < firstSeed + seeds; ++seed) {
        const unsigned furnace = furnaces > 0 ? seed % furnaces : seed;
        const SeededFiring firing = seededFiring(furnace, seed, trouble);
        double delay = kLongestTrouble;
        for (const history::ReplayedAlarm &alarm :
             history::replayAlarms(firing.log, {.furnace = isLearned ? learnedFurnace(furnace) : std::nullopt})) {
            if (alarm.seconds >= firing.troubleAt)
                delay = std::min(delay, alarm.seconds - firing.troubleAt);
        }
        delays = {delays.count + 1, delays.inFiveMinutes + (delay <= 300), delays.summed + delay};
    }
    return delays;
}

} // namespace rampsoak::testing
