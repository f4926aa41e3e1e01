#include "station/time_steps.h"

#include "recipe/program.h"
#include "recipe/whole_times.h"

namespace rampsoak {

namespace {

Task<Result<WritePlan>> writeTime(Device device, const Parameter &time, Raw raw)
{
    const std::vector<Change> changes(1, Change{.parameter = &time, .asFound = raw});
    WritePath path(device);
    co_return co_await path.apply(changes);
}

} // namespace

bool hasTimesWithTenths(const Values &values)
{
    return std::ranges::any_of(values.model().segments, [&](const SegmentSlot &slot) {
        return values.raw(*slot.time).value_or(0) % slot.time->scale != 0;
    });
}

void forgetIfTimesDiffer(const Device &device, Values &values)
{
    if (hasTimesWithTenths(values) && device.traits->get().timesInTenths == Seen::No)
        device.traits->forgetUnit();
    values.confirmTimeUnit(device.traits->get().timeUnit);
}

Task<Result<bool>> tryTenths(Device device, const Parameter &time)
{
    device.shown.clear();
    const std::set<int> address{time.address};
    RS_CO_LET(values, co_await readValues(device, address));
    const Raw old = values.raw(time).value_or(0);
    const auto whole = static_cast<Raw>(time.scale * (old == 2 * time.scale ? 3 : 2));
    RS_CO_TRY(co_await writeTime(device, time, whole));
    const Result<WritePlan> tenths = co_await writeTime(device, time, static_cast<Raw>(whole + 1));
    if (!tenths && tenths.error().kind != ErrorKind::NotStored && tenths.error().kind != ErrorKind::Rejected)
        co_return fail(tenths.error());
    device.traits->learn([&](Traits &traits) { traits.timesInTenths = seenAs(tenths.has_value()); });
    RS_CO_TRY(co_await writeTime(device, time, old));
    co_return tenths.has_value();
}

std::vector<Raw> timesOfTryTenths(const Parameter &time)
{
    std::vector<Raw> times;
    for (const int whole : {2, 3, 4})
        times.insert(times.end(), {static_cast<Raw>(whole * time.scale), static_cast<Raw>((whole * time.scale) + 1)});
    return times;
}

Task<bool> failedOnTenths(Device device, const WritePath &path)
{
    const WritePath::Miss miss = path.lastMiss().value_or(WritePath::Miss());
    const Parameter *time = miss.parameter;
    if (time == nullptr || time->segment == 0 || time != device.model->segments[time->segment - 1].time ||
        miss.written % time->scale == 0 || miss.found % time->scale != 0)
        co_return false;
    if (miss.found == miss.before && device.traits->get().timesInTenths != Seen::No)
        co_return co_await tryTenths(device, *time) == false;
    if (miss.found != miss.before && std::abs(miss.found - miss.written) >= time->scale)
        co_return false;
    device.traits->learn([](Traits &traits) { traits.timesInTenths = Seen::No; });
    co_return true;
}

std::set<int> roundTimes(Values &values)
{
    const std::vector<SegmentSlot> &places = values.model().segments;
    const int scale = places.front().time->scale;
    std::set<int> changed;
    for (const Group &group : groupsIn(memoryIn(values))) {
        std::vector<ExactTime> times;
        for (Raw from = 0; const Segment &segment : group.segments)
            times.push_back({double(segment.time) / scale, std::exchange(from, segment.target) == segment.target});
        for (int number = group.first; const int whole : wholeTimes(times)) {
            const Parameter &time = *places[number - 1].time;
            if (values.raw(time) != whole * scale)
                changed.insert(number);
            values.set(time, static_cast<Raw>(whole * scale));
            ++number;
        }
    }
    return changed;
}

} // namespace rampsoak
