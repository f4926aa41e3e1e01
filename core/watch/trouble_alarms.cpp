#include "watch/trouble_alarms.h"

#include "furnace/furnace.h"
#include "watch/verdict.h"

namespace rampsoak::history {

namespace {

QString readingText(double celsius, TemperatureUnit unit)
{
    return fill("%1 %2", plainNumber(furnace::Degrees{unit}.out(celsius), 1), toString(unit));
}

QString sensorText(const SensorWatch &sensor, const furnace::LogRow &reading, TemperatureUnit unit)
{
    const QString trusted = readingText(sensor.trusted().pv, unit);
    if (sensor.fault() == SensorFault::Shorted)
        return fill(
            Tr::tr("The sensor seems to be shorted or out of the furnace: PV fell from %1 to %2, faster than a "
                   "furnace cools. The furnace may be far hotter than it reads. Cut its power, and do not open it."),
            trusted, readingText(reading.pv, unit));
    if (sensor.fault() == SensorFault::Frozen)
        return fill(
            Tr::tr("The reading seems to be frozen: PV has stood at %1 for %2, when it should have moved. The true "
                   "temperature is not known, and the furnace may overheat. Stop it, and check the sensor."),
            trusted, lengthText(std::llround(sensor.stillSeconds()) * kSecond));
    return fill(
        Tr::tr("The reading keeps dropping out: %1 times in the last minutes. Check the sensor's wires and terminals."),
        sensor.dropouts());
}

/// "PV is 891 °C, SV 802 °C and the output 0 %."
QString stateText(const Trend &trend, const furnace::LogRow &reading, TemperatureUnit unit)
{
    const QString pv = readingText(std::isnan(reading.pv) && !trend.isEmpty() ? trend.now().pv : reading.pv, unit);
    const int output = qRound(reading.mv);
    return std::isnan(reading.sv) ? fill(Tr::tr("PV was %1, with the output at %2 %."), pv, output)
                                  : fill(Tr::tr("PV was %1, with SV at %2 and the output at %3 %."), pv,
                                         readingText(reading.sv, unit), output);
}

QString heatText(HeatFault fault)
{
    switch (fault) {
    case HeatFault::Unbidden:
        return Tr::tr("Heat with no output: the furnace heats more than its controller asks for. Cut the power. The "
                      "relay or contactor may have welded, and then stopping the program does not help.");
    case HeatFault::Cold:
        return Tr::tr(
            "The furnace does not heat, though its controller asks for heat. Go and look at it. An element, a fuse or "
            "the relay may "
            "have failed, or the lid may be open. If the sensor has slid out, the furnace is hotter than it reads.");
    case HeatFault::Weak:
        return Tr::tr(
            "The furnace suddenly gets less from its output. An element or a phase may be lost, the lid may be "
            "open, or the sensor may have moved.");
    default:
        return Tr::tr("The furnace has come no nearer to SV for 10 minutes at full output. The elements may be worn or "
                      "lost, the lid may be open, or the sensor may have slid out.");
    }
}

} // namespace

void judgeTroubles(AlarmLatch &alarms, const TroubleWatch &watch, const furnace::LogRow &reading, TemperatureUnit unit,
                   double secondsSinceRun)
{
    static constexpr std::array kOfCold{kSensor, kOutOfRange};
    static constexpr std::array kOfWeak{kSensor, kOutOfRange, kNotHeating, kUnbiddenHeat, "rise"};
    const SensorWatch &sensor = watch.sensor();
    const HeatFault fault = watch.heat().fault();
    // Its verdict has been told by now.
    const auto afterword = [&](bool spoils) {
        return spoils && secondsSinceRun * kSecond < kAftermath
                   ? ' ' + Tr::tr("The firing that has just ended does not pass, whatever was said of it.")
                   : QString();
    };
    const auto heat = [&] {
        return heatText(fault) + ' ' + stateText(watch.trend(), reading, unit) +
               afterword(fault == HeatFault::Unbidden);
    };
    const bool frozeInRun = sensor.fault() == SensorFault::Frozen && sensor.stillSeconds() > secondsSinceRun;
    alarms.judge({kSensor,
                  sensor.fault() != SensorFault::None,
                  [&] { return sensorText(sensor, reading, unit) + afterword(frozeInRun); },
                  {},
                  std::nullopt});
    alarms.judge({kUnbiddenHeat, fault == HeatFault::Unbidden, heat, {}, std::nullopt});
    alarms.judge({kNotHeating, fault == HeatFault::Cold, heat, kOfCold, std::nullopt});
    alarms.judge({kWeakHeat, fault == HeatFault::Weak || fault == HeatFault::Stalled, heat, kOfWeak, std::nullopt});
}

Condition stuckCondition(const TroubleWatch &watch, const furnace::LogRow &reading, TemperatureUnit unit)
{
    return {
        kWaiting, watch.isStuck(),
        [&watch, reading, unit] {
            return fill(Tr::tr("The program has waited %1 min for PV, which comes no nearer, so it may wait for ever."),
                        qRound(watch.waitedMinutes())) +
                   ' ' + stateText(watch.trend(), reading, unit);
        },
        kCausesOfStraying};
}

void judgeFailure(AlarmLatch &alarms, const std::optional<QString> &failure, const furnace::LogRow &reading,
                  TemperatureUnit unit)
{
    alarms.judge({kFailing, failure.has_value(),
                  [&] {
                      const QString text = fill(Tr::tr("This firing will not pass. %1"), failure.value());
                      return std::isnan(reading.pv)
                                 ? text
                                 : text + ' ' + fill(Tr::tr("PV was %1."), readingText(reading.pv, unit));
                  },
                  kCausesOfStraying});
}

} // namespace rampsoak::history
