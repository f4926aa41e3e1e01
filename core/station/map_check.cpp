#include "station/map_check.h"

#include <algorithm>
#include <cmath>

namespace rampsoak {

Task<Result<Values>> readForMapCheck(Device device, Progress progress)
{
    if (!device.recognised)
        co_return fail(unknownDevice(device.station));
    std::set<int> addresses;
    for (const Parameter *parameter : doubtfulParameters(*device.model))
        addresses.merge(addressesToCheck(*device.model, *parameter));
    const ReadOptions options{Priority::Bulk};
    co_return co_await readValues(device, addresses, options, progress);
}

MapCheck::MapCheck(ModelPtr model)
    : m_model(std::move(model)), m_corrected(m_model), m_items(doubtfulParameters(*m_model)), m_map(mapOf(*m_model))
{
    std::erase_if(m_items, [](const Parameter *item) { return item->confidence == Confidence::Unknown; });
    // Level by level, as a user walks through the panel. What is in no menu is easiest once the rest is known.
    std::ranges::stable_sort(m_items, {},
                             [](const Parameter *item) { return item->level == 0 ? INT_MAX : item->level; });
}

QString MapCheck::doubtAbout(const Parameter &item, const Registers &registers) const
{
    const Values values(m_corrected, registers);
    const Parameter &parameter = *m_corrected->find(item.name);
    const double value = values.value(parameter).value_or(NAN);
    if (const Result<Raw> valid = values.encode(parameter, value); !valid)
        return valid.error().text();
    for (const AlarmChannel &alarm : m_corrected->alarms) {
        if (alarm.hysteresis == &parameter && values.isTemperature(*alarm.value) &&
            value > std::abs(values.value(*alarm.value).value_or(value)))
            return fill(Tr::tr("It is larger than %1, so the two may be swapped."), alarm.value->name);
    }
    if (parameter.role == Role::AutoTune && value != 0 && values.raw(Role::Mode) == 0)
        return fill(Tr::tr("Tuning in manual mode? It may be swapped with %1."), (*m_corrected)[Role::Mode].name);
    return {};
}

QStringList MapCheck::cellsOf(const Parameter &item, const Registers &registers) const
{
    const MapEntry entry = m_map.at(item.name);
    const bool isMoved = entry.address != item.address || entry.scale != item.scale;
    QString state = Tr::tr("not read");
    if (entry.isConfirmed)
        state = isMoved ? Tr::tr("✓ corrected") : Tr::tr("✓ confirmed");
    else if (const QString doubt = registers.empty() ? QString() : doubtAbout(item, registers); !registers.empty())
        state = doubt.isEmpty() ? Tr::tr("plausible, not confirmed") : "⚠ " + doubt;
    return {item.name, item.title, fill("%1, ×%2", entry.address, entry.scale), state};
}

bool MapCheck::isTaken(int address, const Parameter &item) const
{
    return std::ranges::any_of(m_map, [&](const auto &entry) {
        return entry.second.isConfirmed && entry.second.address == address && entry.first != item.name;
    });
}

std::vector<MapCheck::Place> MapCheck::placesFor(const Parameter &item) const
{
    const bool isCount = !item.choices.empty() || (item.unit == Unit::None && item.scale == 1);
    std::vector<Place> places;
    for (const Parameter *holder : doubtfulParameters(*m_model)) {
        if (holder->segment != item.segment)
            continue;
        for (const int scale : isCount ? std::set{1} : std::set{1, 10, 100, item.scale})
            places.push_back({holder->address, scale});
    }
    return places;
}

MapCheck::Finding MapCheck::observe(const Parameter &item, double shown, const Registers &registers)
{
    Trail &trail = m_trails.try_emplace(&item, Trail{placesFor(item)}).first->second;
    trail.shown.insert(shown);
    std::erase_if(trail.places, [&](const Place &place) {
        const auto found = registers.find(place.address);
        return isTaken(place.address, item) || found == registers.end() ||
               std::abs(found->second - (shown * place.scale)) > kTolerance;
    });
    MapEntry &entry = m_map.at(item.name);
    const auto isExpected = [&](const Place &place) {
        return place.address == entry.address && place.scale == entry.scale;
    };
    if (entry.isConfirmed && std::ranges::any_of(trail.places, isExpected))
        return settle(item, {entry.address, entry.scale});
    entry.isConfirmed = false;
    if (trail.places.empty()) {
        m_trails.erase(&item);
        return {Verdict::NoMatch, fill(Tr::tr("No register holds %1. Check the item and the station on the panel, "
                                              "confirm any change there with SET, and give "
                                              "the value again. The panel may hide decimals: then set a round number."),
                                       shown)};
    }
    const Place first = trail.places.front();
    if (trail.places.size() == 1 && (isExpected(first) || trail.shown.size() > 1))
        return settle(item, first);
    const QString change = Tr::tr("Change it on the panel to another value, confirm with SET, and give that value.");
    if (trail.places.size() == 1)
        return {Verdict::NeedsChange,
                fill(Tr::tr("It seems to be in register %1 at ×%2, which is not where it was expected."), first.address,
                     first.scale) +
                    ' ' + change};
    return {Verdict::NeedsChange, fill(Tr::tr("%1 fits more than one register or scale."), shown) + ' ' + change};
}

MapCheck::Finding MapCheck::settle(const Parameter &item, Place place)
{
    RegisterMap map = m_map;
    const int oldAddress = map.at(item.name).address;
    QString moved;
    for (auto &[name, entry] : map) {
        if (entry.address == place.address && name != item.name) {
            entry.address = oldAddress;
            moved = ' ' + fill(Tr::tr("%1 is now expected in register %2."), name, oldAddress);
        }
    }
    map[item.name] = {place.address, place.scale, true};
    const Result<ModelPtr> corrected = withMap(*m_model, map);
    const bool wasChanged = m_trails.extract(&item).mapped().shown.size() > 1;
    if (!corrected)
        return {Verdict::NoMatch, corrected.error().text()};
    m_map = map;
    m_corrected = *corrected;
    const bool isAsExpected = place.address == item.address && place.scale == item.scale;
    return {isAsExpected ? Verdict::Confirmed : Verdict::Corrected,
            fill(isAsExpected ? Tr::tr("%1 is in register %2 at ×%3, as expected.")
                              : Tr::tr("Corrected: %1 is in register %2 at ×%3."),
                 item.name, place.address, place.scale) +
                moved + (wasChanged ? ' ' + fill(Tr::tr("Set %1 back on the panel."), item.name) : QString())};
}

void MapCheck::startOver()
{
    m_trails.clear();
    for (auto &entry : m_map)
        entry.second.isConfirmed = false;
}

} // namespace rampsoak
