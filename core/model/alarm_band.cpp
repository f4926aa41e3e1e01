#include "model/alarm_band.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

std::optional<bool> AlarmBand::isOnAt(double pv) const
{
    const auto isWithin = [&](double margin) {
        return std::ranges::any_of(
            on, [&](const Range &range) { return pv >= range.min - margin && pv <= range.max + margin; });
    };
    if (!isWithin(hysteresis))
        return false;
    // The manuals do not say to which side the limit itself belongs.
    return !standby && isWithin(-kTolerance) ? std::optional(true) : std::nullopt;
}

std::set<int> alarmAddresses(const AlarmChannel &channel)
{
    return {channel.value->address, channel.mode->address, channel.hysteresis->address};
}

std::optional<AlarmBand> bandOf(const Values &values, const AlarmChannel &channel)
{
    const Choice *mode = channel.mode->choice(values.raw(*channel.mode).value_or(-1));
    const std::optional<double> limit = values.value(*channel.value);
    const std::optional<double> hysteresis = values.value(*channel.hysteresis);
    const std::optional<double> sv = values.value(Role::Sv);
    if (mode == nullptr || !limit || !hysteresis || !sv)
        return std::nullopt;
    AlarmBand band{{}, std::abs(*hysteresis), mode->standby, true};
    const double distance = std::abs(*limit);
    switch (mode->alarm) {
    case AlarmKind::DeviationHigh:
        band.on = {{*sv + *limit, INFINITY}};
        break;
    case AlarmKind::DeviationLow:
        band.on = {{-INFINITY, *sv - distance}};
        break;
    case AlarmKind::OutsideBand:
        band.on = {{-INFINITY, *sv - distance}, {*sv + distance, INFINITY}};
        break;
    case AlarmKind::InsideBand:
        band.on = {{*sv - distance, *sv + distance}};
        break;
    case AlarmKind::AbsoluteHigh:
    case AlarmKind::AbsoluteLow:
        band.on = {mode->alarm == AlarmKind::AbsoluteHigh ? Range{*limit, INFINITY} : Range{-INFINITY, *limit}};
        band.followsSv = false;
        break;
    default:
        return std::nullopt;
    }
    return band;
}

} // namespace rampsoak
