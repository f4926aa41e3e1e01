#include "panel/explanation.h"

#include "model/limits.h"

#include <algorithm>

namespace rampsoak {

namespace {

QString keyText(Gesture gesture, const QString &effect)
{
    return fill("%1: %2", gestureText(gesture), effect);
}

QStringList keysOf(const Menu &menu, const Status &station)
{
    if (menu.editor())
        return {Tr::tr("▲ ▼: change"), Tr::tr("◀: next digit"), keyText(Gesture::Set, Tr::tr("write")),
                keyText(Gesture::UpDown, Tr::tr("cancel"))};
    const MenuItem *item = menu.item();
    QStringList keys{keyText(Gesture::Set, Tr::tr("next item"))};
    if (item == nullptr || item->parameter != nullptr)
        keys << keyText(Gesture::Shift, Tr::tr("edit"));
    if (item != nullptr && item->parameter != nullptr && item->parameter->segment > 0)
        keys << Tr::tr("▲ ▼: ten segments");
    const QStringList effects{Tr::tr("start"), Tr::tr("pause"),   Tr::tr("resume"),   Tr::tr("skip"),
                              Tr::tr("stop"),  Tr::tr("show MV"), Tr::tr("MV window")};
    for (const auto &[command, gesture] : menu.design().commands) {
        if (item == nullptr && menu.commandFor(gesture, station) == command)
            keys << keyText(gesture, effects.at(static_cast<int>(command)));
    }
    for (const auto &[gesture, level] : menu.levelDesign().exits)
        keys << keyText(gesture, fill(Tr::tr("level %1"), level));
    if (item != nullptr)
        keys << keyText(Gesture::UpDown, Tr::tr("main display"));
    return keys;
}

Explanation ofMainDisplay(const Menu &menu, const Status &station)
{
    const Values &values = station.values;
    if (station.pvState() == PvState::NoSensor)
        return {Tr::tr("No PV"), Tr::tr("The sensor is broken, reversed or not connected.")};
    if (!station.pvWarning().isEmpty())
        return {station.pvWarning(), fill(Tr::tr("PV reads %1, and the limits are %2 and %3."),
                                          values.text(values.model()[Role::Pv], menu.unit()),
                                          values.text(values.model()[Role::LowLimit], menu.unit()),
                                          values.text(values.model()[Role::HighLimit], menu.unit()))};
    if (values.raw(Role::Mode) == 0)
        return {Tr::tr("Main display, manual mode"),
                Tr::tr("PV above, and the output in % below. ▲ and ▼ change the output.")};
    return {Tr::tr("Main display"), menu.shownParameter(station)->role == Role::Mv
                                        ? Tr::tr("PV above, and the output in % below.")
                                        : Tr::tr("The measured PV above, and the setpoint SV below.")};
}

/// The keys from the main display to each level that can be reached.
std::map<int, QStringList> routesIn(const PanelDesign &design)
{
    std::map<int, QStringList> routes{{1, {}}};
    for (std::deque<int> open{1}; !open.empty(); open.pop_front()) {
        for (const auto &[gesture, level] : design.levels.at(open.front() - 1).exits) {
            if (routes.emplace(level, routes.at(open.front()) + QStringList(gestureText(gesture))).second)
                open.push_back(level);
        }
    }
    return routes;
}

QString placeOf(const Model &model, int listedLevel, const std::function<bool(const MenuItem &)> &isIt)
{
    if (!model.panel)
        return listedLevel > 0 ? fill(Tr::tr("On the panel it is in level %1."), listedLevel) : QString();
    for (const auto &[level, route] : routesIn(*model.panel)) {
        const std::vector<MenuItem> &items = model.panel->levels.at(level - 1).items;
        const auto found = std::ranges::find_if(items, isIt);
        if (found == items.end())
            continue;
        QStringList keys = route;
        if (found != items.begin() || level == 1)
            keys << fill(Tr::tr("SET until %1 shows"), found->spelling);
        return fill(Tr::tr("On the panel it is %1 in level %2: press %3."), found->spelling, level,
                    keys.join(Tr::tr(", then ")));
    }
    return listedLevel == 1 ? Tr::tr("On the panel it is on the main display.")
                            : Tr::tr("The manual shows it in no menu of the panel.");
}

} // namespace

Explanation explain(const Menu &menu, const Status &station)
{
    const MenuItem *item = menu.item();
    const Parameter *parameter = menu.shownParameter(station);
    const Values &values = menu.editor() ? menu.editor()->values() : station.values;
    Explanation explanation;
    if (parameter == nullptr) {
        explanation = {fill(Tr::tr("Level %1 · %2: %3"), menu.level(), item->spelling, item->panelOnly->title),
                       Tr::tr("Panel only: it has no register, so it can be read and set on the controller alone.") +
                           ' ' + item->panelOnly->help};
    } else if (item == nullptr && !menu.editor()) {
        explanation = ofMainDisplay(menu, station);
    } else {
        const QString value = values.raw(*parameter) ? values.text(*parameter, menu.unit()) : Tr::tr("reading…");
        explanation = {fill(Tr::tr("Level %1 · %2: %3"), menu.level(),
                            item != nullptr ? item->spelling : parameter->name, parameter->title),
                       fill(menu.editor() ? Tr::tr("%1, not written yet.") : QString("%1."), value)};
        const QString allowed = allowedText(values, *parameter, menu.unit());
        explanation.text +=
            ' ' + (menu.editor() && !allowed.isEmpty() ? fill(Tr::tr("Allowed: %1."), allowed) : parameter->help);
        if (parameter->confidence == Confidence::Inferred)
            explanation.text += ' ' + Tr::tr("Its register is inferred.");
        if (!parameter->option.isEmpty())
            explanation.text += ' ' + fill(Tr::tr("Only on units with the option %1."), parameter->option);
    }
    explanation.keys = keysOf(menu, station);
    return explanation;
}

QString placeOnPanel(const Model &model, const Parameter &parameter)
{
    return placeOf(model, parameter.level, [&](const MenuItem &item) { return item.parameter == &parameter; });
}

QString placeOnPanel(const Model &model, const PanelItem &item)
{
    return placeOf(model, item.level, [&](const MenuItem &other) { return other.panelOnly == &item; });
}

} // namespace rampsoak
