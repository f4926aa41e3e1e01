#include "model/panel_file.h"

#include <algorithm>

namespace rampsoak {

namespace {

constexpr int kMostItems = 1000;
constexpr int kMostLevels = 9;
constexpr int kMostLamps = 12;

// In the order of their enums.
const QStringList kGestures{"set",     "shift",     "down",     "up",     "mode",
                            "holdSet", "set+shift", "set+down", "set+up", "up+down"};
const QStringList kKeys = kGestures.first(5);
const QStringList kCommands{"start", "pause", "resume", "skip", "stop", "showOutput", "nextWindow"};
const QStringList kLampKinds{"output", "autoTune", "alarm", "manual", "program", "unreported"};

void addItems(std::vector<MenuItem> &items, const JsonNode &node, const Model &model)
{
    if (node.value().isObject()) {
        node.allowOnly({"name", "onlyWhileZero"});
        items.push_back({node["name"].text(), parameterNamedBy(node["name"], model), nullptr,
                         parameterNamedBy(node["onlyWhileZero"], model)});
        return;
    }
    const QString name = node.text();
    // A panel-only item wins, as the panel's RAP is not the register of that name.
    const auto panelOnly = std::ranges::find(model.panelOnly, name, &PanelItem::name);
    if (panelOnly != model.panelOnly.end()) {
        items.push_back({name, nullptr, &*panelOnly});
    } else if (name == "segments") {
        for (const SegmentSlot &slot : model.segments) {
            for (const Parameter *field : {slot.target, slot.time, slot.output})
                items.push_back({field->name, field});
        }
    } else {
        items.push_back({name, parameterNamedBy(node, model)});
    }
}

MenuLevel readLevel(const JsonNode &node, const Model &model, int levelCount)
{
    node.allowOnly({"items", "afterLast", "exits"});
    MenuLevel level{.afterLast = node["afterLast"].integer(1, levelCount)};
    for (const JsonNode &item : node["items"].items(kMostItems))
        addItems(level.items, item, model);
    if (level.items.empty() || level.items.front().onlyWhileZero != nullptr)
        node["items"].reject(Tr::tr("A level must begin with an item that is always shown."));
    node["exits"].allowOnly(kGestures);
    for (int index = 0; index < kGestures.size(); ++index) {
        if (const JsonNode exit = node["exits"][kGestures[index]]; exit.exists())
            level.exits[static_cast<Gesture>(index)] = exit.integer(1, levelCount);
    }
    return level;
}

LampDesign readLamp(const JsonNode &node, const Model &model)
{
    node.allowOnly({"name", "shows", "alarm", "help"});
    LampDesign lamp{node["name"].text(), node["shows"].oneOf<LampDesign::Kind>(kLampKinds), 0,
                    modelText(node["help"].text())};
    if (lamp.kind == LampDesign::Alarm)
        lamp.alarm = node["alarm"].integer(1, static_cast<int>(model.alarms.size()));
    return lamp;
}

} // namespace

const Parameter *parameterNamedBy(const JsonNode &node, const Model &model)
{
    const Parameter *parameter = model.find(node.text());
    if (parameter == nullptr)
        node.reject(fill(Tr::tr("There is no parameter %1."), quoted(node.text())));
    return parameter;
}

PanelDesign readPanel(const JsonNode &node, const Model &model)
{
    node.allowOnly({"label", "keys", "lamps", "outputBar", "outputWindow", "idleSeconds", "caveat", "overRange",
                    "underRange", "sensorFault", "commands", "levels"});
    PanelDesign panel{.label = node["label"].text(),
                      .hasOutputBar = node["outputBar"].flagOr(false),
                      .hasOutputWindow = node["outputWindow"].flagOr(false),
                      .idleSeconds = node["idleSeconds"].integerOr(0, 0, 3600),
                      .caveat = modelText(node["caveat"].textOr({})),
                      .overRange = node["overRange"].text(),
                      .underRange = node["underRange"].text(),
                      .sensorFault = node["sensorFault"].text()};
    for (const JsonNode &key : node["keys"].items(static_cast<int>(kKeys.size())))
        panel.keys.push_back(key.oneOf<Key>(kKeys));
    for (const JsonNode &lamp : node["lamps"].items(kMostLamps))
        panel.lamps.push_back(readLamp(lamp, model));
    node["commands"].allowOnly(kCommands);
    for (int index = 0; index < kCommands.size(); ++index) {
        if (const JsonNode gesture = node["commands"][kCommands[index]]; gesture.exists())
            panel.commands[static_cast<PanelCommand>(index)] = gesture.oneOf<Gesture>(kGestures);
    }
    const std::vector<JsonNode> levels = node["levels"].items(kMostLevels);
    for (const JsonNode &level : levels)
        panel.levels.push_back(readLevel(level, model, static_cast<int>(levels.size())));
    if (levels.empty())
        node["levels"].reject(Tr::tr("A panel needs at least one level."));
    return panel;
}

} // namespace rampsoak
