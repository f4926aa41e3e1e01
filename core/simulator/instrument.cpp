#include "simulator/instrument.h"

namespace rampsoak::sim {

Instrument::Instrument(ModelPtr model, int station, const FurnaceDesign &design)
    : m_station(station), m_store(std::move(model)), m_furnace(design)
{
    for (const Parameter &parameter : m_store.model().parameters())
        m_store.put(parameter, std::max(0.0, parameter.min.value_or(0)));
    const std::vector<std::pair<QString, double>> factory{
        {"INP", 6},  {"INP2", 6}, {"USP", 1200}, {"USP2", 1200}, {"TRH", 1200}, {"DP", 1},  {"AM", 1},
        {"CYT", 2},  {"CYT1", 2}, {"CYT2", 2},   {"HYS1", 2},    {"HYSA", 1},   {"HY1", 1}, {"HY2", 1},
        {"AL1", 50}, {"AL2", 50}, {"ALD1", 11},  {"PAR", 2},     {"BAUD", 1},   {"CT", 1}};
    for (const auto &[name, value] : factory) {
        if (const Parameter *parameter = m_store.model().find(name))
            m_store.put(*parameter, value);
    }
    m_store.put(Role::OutputHigh, 100);
    m_store.put(Role::Proportional, 2);
    m_store.put(Role::Integral, 150);
    m_store.put(Role::Derivative, 25);
    m_store.put(Role::StationNumber, station);
    // A deviation alarm about an SV of 0 would be on from the start.
    m_store.put(Role::Sv, design.ambient);
    for (const AlarmChannel &channel : m_store.model().alarms)
        m_alarms.emplace_back(channel);
    m_store.put(Role::Pv, m_furnace.sensed());
}

Raw Instrument::read(int address) const
{
    const auto found = m_store.registers().find(address);
    return found == m_store.registers().end() ? Raw(0) : found->second;
}

bool Instrument::refusesAddress(int address) const
{
    const Parameter *parameter = model().at(address);
    if (parameter == nullptr)
        return readings.refusesUnlisted;
    return (readings.refusesOptions && !parameter->option.isEmpty()) || readings.refusedRegisters.contains(address);
}

bool Instrument::isSegmentTime(const Parameter &parameter) const
{
    return parameter.segment > 0 && model().segments.at(parameter.segment - 1).time == &parameter;
}

bool Instrument::refusesValue(const Parameter &parameter, Raw raw) const
{
    return readings.times == Readings::Times::WholeOrRefused && isSegmentTime(parameter) && raw % parameter.scale != 0;
}

void Instrument::write(const Parameter &parameter, Raw raw)
{
    const bool isLocked =
        readings.lockBarsWrites && std::ranges::any_of(model().parameters(), [this](const Parameter &one) {
            return one.stage == WriteStage::Lock && m_store.raw(one) != 0;
        });
    if (isLocked && parameter.stage != WriteStage::Lock && parameter.role != Role::Run)
        return;
    const std::optional<Raw> kept = m_keptSv ? m_keptSv : m_store.raw(Role::Sv);
    take(parameter, raw);
    if (parameter.role == Role::Sv && m_store.raw(Role::SvKept) == 0)
        m_keptSv = kept;
    if (parameter.role == Role::SvKept && raw != 0 && readings.svseSavesSv)
        m_keptSv.reset();
}

void Instrument::take(const Parameter &parameter, Raw raw)
{
    const bool manual = m_store.whole(Role::Mode) == 0;
    switch (parameter.role) {
    case Role::Run:
        if (raw == 0)
            m_program.stop();
        else if (raw == 1)
            startProgram();
        else if (raw == 2)
            m_program.togglePause();
        return;
    case Role::Segment:
        m_program.jump(raw);
        return;
    case Role::Countdown:
        m_program.setCountdown(double(raw) / parameter.scale);
        return;
    case Role::Mv:
    case Role::Mv1:
        if (!manual)
            return;
        break;
    case Role::Mode:
        if (raw == 0 && m_store.whole(Role::ManualLock) != 0)
            return;
        break;
    case Role::Sv:
        if (m_program.phase() == ProgramEngine::Phase::Running)
            return;
        m_keptSv.reset();
        break;
    default:
        break;
    }
    if (readings.times != Readings::Times::Tenths && isSegmentTime(parameter)) {
        const int half = readings.times == Readings::Times::RoundedToWhole ? parameter.scale / 2 : 0;
        raw = static_cast<Raw>((raw + half) / parameter.scale * parameter.scale);
    }
    const bool changed = m_store.raw(parameter) != raw;
    m_store.set(parameter, raw);
    if (parameter.role == Role::Input && changed)
        takeSensorRange(parameter);
}

/// The manuals do not say whether the real ones do this. Many controllers do, so a client had better cope.
void Instrument::takeSensorRange(const Parameter &input)
{
    const Choice *sensor = input.choice(m_store.whole(Role::Input));
    if (sensor == nullptr || !sensor->span)
        return;
    m_store.put(Role::LowLimit, sensor->span->min);
    m_store.put(Role::HighLimit, sensor->span->max);
}

void Instrument::startProgram()
{
    m_program.start(pv().value_or(0));
    for (Alarm &alarm : m_alarms)
        alarm.rearm();
}

void Instrument::set(const QString &name, double value)
{
    if (const Parameter *parameter = model().find(name)) {
        const long long whole = std::llround(value * m_store.scale(*parameter));
        take(*parameter, static_cast<Raw>(readings.limitSticks ? std::min<long long>(whole, INT16_MAX) : whole));
    }
}

double Instrument::get(const QString &name) const
{
    const Parameter *parameter = model().find(name);
    return parameter != nullptr ? m_store.value(*parameter).value_or(NAN) : NAN;
}

void Instrument::setSegments(int first, const std::vector<std::array<double, 3>> &steps)
{
    for (const auto &[target, time, output] : steps) {
        const SegmentSlot &slot = model().segments.at(first++ - 1);
        m_store.put(*slot.target, target);
        m_store.put(*slot.time, time);
        m_store.put(*slot.output, output);
    }
}

void Instrument::load(const Registers &registers)
{
    const Values other(m_store.sharedModel(), registers);
    m_store.merge(registers);
    m_sensorBroken = other.raw(Role::Pv) && !other.value(Role::Pv);
    settleAt(other.value(Role::Pv).value_or(m_furnace.sensed()) - m_store.get(Role::PvOffset));
    m_store.merge(registers);
    if (other.isRunning() == true)
        m_program.takeUp(other.raw(Role::Segment).value_or(0), m_store.get(Role::Sv), other.value(Role::Countdown));
}

void Instrument::settleAt(double temperature)
{
    m_furnace.settleAt(temperature);
    m_pid.track(100 * m_furnace.losses(), temperature);
    m_store.put(Role::Pv, temperature);
}

void Instrument::cutPower()
{
    const bool resumes = m_program.phase() == ProgramEngine::Phase::Running && m_store.whole(Role::StartMode) == 3;
    if (const std::optional<Raw> kept = std::exchange(m_keptSv, std::nullopt))
        m_store.set(model()[Role::Sv], *kept);
    m_program.stop();
    m_store.put(Role::AutoTune, 0);
    m_pid = {};
    for (Alarm &alarm : m_alarms)
        alarm.rearm();
    if (resumes)
        startProgram();
}

void Instrument::setTrouble(Trouble trouble)
{
    m_trouble = trouble;
    m_troubleSeconds = 0;
    m_frozenAt = m_furnace.sensed();
    m_furnace.disturb(trouble == Trouble::OpenLid ? 6 : 1, trouble == Trouble::SensorOut ? 0.6 : 1);
}

std::optional<double> Instrument::pv() const
{
    if (m_sensorBroken || (m_trouble == Trouble::Dropouts && std::fmod(m_troubleSeconds, 5) < 2))
        return std::nullopt;
    const double sensed = m_trouble == Trouble::ShortedSensor  ? 31
                          : m_trouble == Trouble::FrozenSensor ? m_frozenAt
                                                               : m_furnace.sensed();
    return sensed + m_spike + m_store.get(Role::PvOffset);
}

double Instrument::powerFor(double output) const
{
    const double elements = m_trouble == Trouble::DeadElements ? 0 : m_trouble == Trouble::LostElement ? 2.0 / 3 : 1;
    return m_heatingPower * elements * (m_trouble == Trouble::WeldedRelay ? 1 : output / 100);
}

void Instrument::advance(double seconds, double longestStep)
{
    const int steps = static_cast<int>(std::ceil(seconds / longestStep));
    for (int i = 0; i < steps; ++i)
        step(seconds / steps);
}

void Instrument::step(double seconds)
{
    const std::optional<double> measured = pv();
    m_store.put(Role::Pv, measured.value_or(INT16_MAX));
    m_program.advance(seconds, measured.value_or(INT16_MAX));

    const double sign = m_store.whole(Role::Direction) == 0 ? 1 : -1;
    const bool manual = m_store.whole(Role::Mode) == 0;
    if (measured && !manual && m_program.allowsOutput()) {
        m_store.put(Role::Mv, control(seconds, *measured));
    } else {
        m_store.put(Role::Mv, manual ? m_store.get(Role::Mv) : 0);
        m_store.put(Role::AutoTune, 0);
        m_pid.track(m_store.get(Role::Mv), sign * m_furnace.sensed());
    }
    if (m_store.whole(Role::AutoTune) == 0)
        m_autoTune.reset();
    m_furnace.advance(seconds, sign * powerFor(m_store.get(Role::Mv)));
    m_troubleSeconds += seconds;
    for (Alarm &alarm : m_alarms)
        alarm.advance(seconds, measured, m_store, m_program);
}

double Instrument::control(double seconds, double pv)
{
    const double sign = m_store.whole(Role::Direction) == 0 ? 1 : -1;
    const double high = std::min(m_store.get(Role::OutputHigh, 100), m_program.outputLimit());
    const OutputLimits limits{std::min(m_store.get(Role::OutputLow), high), high};
    const double sv = m_program.setpoint();
    if (m_store.whole(Role::AutoTune) != 0)
        return tune(seconds, sign * sv, sign * pv, limits);
    const double span = m_store.get(Role::HighLimit) - m_store.get(Role::LowLimit);
    const Tuning tuning{m_store.get(Role::Proportional) * span / 100, m_store.get(Role::Integral),
                        m_store.get(Role::Derivative), m_store.get(Role::Hysteresis)};
    return m_pid.output(seconds, sign * sv, sign * pv, tuning, limits);
}

double Instrument::tune(double seconds, double sv, double pv, OutputLimits limits)
{
    AutoTune &autoTune = m_autoTune ? *m_autoTune : m_autoTune.emplace();
    const double output = autoTune.output(seconds, sv, pv, limits);
    if (const std::optional<Tuning> &tuning = autoTune.result()) {
        const double span = m_store.get(Role::HighLimit) - m_store.get(Role::LowLimit);
        m_store.put(Role::Proportional, std::max(0.1, 100 * tuning->band / std::max(span, 1.0)));
        m_store.put(Role::Integral, tuning->integral);
        m_store.put(Role::Derivative, tuning->derivative);
        m_store.put(Role::AutoTune, 0);
        m_pid.track(100 * std::abs(m_furnace.losses()), pv);
    }
    return output;
}

} // namespace rampsoak::sim
