#include "model/model_file.h"

#include "model/panel_file.h"

#include <set>

namespace rampsoak {

namespace {

constexpr int kMaxItems = 1000;

constexpr int kLargestBlock = 120;

// In the order of their enums.
const QStringList kRoles{"none",     "pv",         "pv2",        "sv",        "mv",         "mv1",
                         "mode",     "manualLock", "autoTune",   "run",       "startMode",  "firstSegment",
                         "segment",  "countdown",  "timeUnit",   "waitBand",  "repeats",    "endMode",
                         "input",    "lowLimit",   "highLimit",  "outputLow", "outputHigh", "proportional",
                         "integral", "derivative", "hysteresis", "direction", "pvOffset",   "stationNumber",
                         "baudRate", "format",     "decimals",   "svKept",    "inputFilter"};
const QStringList kConfidences{"sure", "inferred", "unknown", "confirmed"};
const QStringList kUnits{"none", "temperature", "percent", "seconds", "minutes", "programTime"};
const QStringList kStages{"input", "limits", "alarmMode", "setting", "segment", "mode", "action", "lock"};
const QStringList kPersistences{"restored", "kept", "live"};
const QStringList kAlarmKinds{"none",       "deviationHigh", "deviationLow", "outsideBand",
                              "insideBand", "absoluteHigh",  "absoluteLow",  "segmentEnd",
                              "programEnd", "fault",         "noFault",      "soakTimer"};

std::vector<Choice> readChoices(const JsonNode &list)
{
    std::vector<Choice> choices;
    for (const JsonNode &node : list.items(kMaxItems)) {
        node.allowOnly({"value", "label", "alarm", "standby", "min", "max", "panel"});
        Choice choice{.value = node["value"].integer(INT16_MIN, INT16_MAX),
                      .label = modelText(node["label"].text()),
                      .alarm = node["alarm"].oneOf(kAlarmKinds, AlarmKind::None),
                      .standby = node["standby"].flagOr(false),
                      .spelling = node["panel"].textOr({}),
                      .english = node["label"].text()};
        if (node["max"].exists())
            choice.span = Range{node["min"].number(), node["max"].number()};
        choices.push_back(choice);
    }
    return choices;
}

Parameter readParameter(const JsonNode &node, const JsonNode &root)
{
    node.allowOnly({"name",       "aliases",   "title",   "help",      "option",          "level",
                    "confidence", "address",   "scale",   "unit",      "readOnly",        "role",
                    "stage",      "backup",    "min",     "max",       "atLeast",         "atMost",
                    "above",      "below",     "choices", "alarmMode", "choicesInferred", "segmentEndScale",
                    "sensor",     "howToCheck"});
    Parameter parameter;
    parameter.name = node["name"].text();
    for (const JsonNode &alias : node["aliases"].optionalItems(kMaxItems))
        parameter.aliases << alias.text();
    parameter.title = modelText(node["title"].text());
    parameter.help = modelText(node["help"].text());
    parameter.option = modelText(node["option"].textOr({}));
    parameter.level = node["level"].integerOr(0, 0, 9);
    parameter.confidence = node["confidence"].oneOf(kConfidences, Confidence::Sure);
    parameter.address = node["address"].integer(0, kHighestAddress);
    parameter.scale = node["scale"].integer(1, kLargestScale);
    parameter.unit = node["unit"].oneOf(kUnits, Unit::None);
    parameter.readOnly = node["readOnly"].flagOr(false);
    // Users' copies of a built-in model may be older than this role.
    parameter.role = node["role"].oneOf(kRoles, parameter.name == "SVSE" ? Role::SvKept : Role::None);
    if (node["stage"].exists())
        parameter.stage =
            static_cast<WriteStage>(static_cast<int>(WriteStage::Input) + node["stage"].oneOf<int>(kStages));
    parameter.persistence = node["backup"].oneOf(kPersistences, Persistence::Restored);
    if (node["min"].exists())
        parameter.min = node["min"].number();
    if (node["max"].exists())
        parameter.max = node["max"].number();
    parameter.atLeast = node["atLeast"].textOr({});
    parameter.atMost = node["atMost"].textOr({});
    parameter.above = node["above"].textOr({});
    parameter.below = node["below"].textOr({});
    parameter.sensor = node["sensor"].textOr({});
    parameter.howToCheck = modelText(node["howToCheck"].textOr({}));
    if (const JsonNode choices = node["choices"]; choices.exists())
        parameter.choices = readChoices(choices.value().isString() ? root["choiceLists"][choices.text()] : choices);
    parameter.choicesInferred = node["choicesInferred"].flagOr(false);
    parameter.alarmMode = node["alarmMode"].textOr({});
    parameter.segmentEndScale = node["segmentEndScale"].integerOr(0, 1, kLargestScale);
    if (parameter.persistence == Persistence::Restored &&
        (parameter.readOnly || parameter.confidence == Confidence::Unknown))
        node["backup"].reject(Tr::tr("A register that is never written must be \"kept\" or \"live\"."));
    return parameter;
}

/// Spells out target, time and output of every segment, in that order. Their addresses are offsets in the file.
std::vector<Parameter> readSegments(const JsonNode &root)
{
    const JsonNode node = root["segments"];
    node.allowOnly({"maxRead", "spacing", "banks", "target", "time", "output"});
    const std::vector fields{readParameter(node["target"], root), readParameter(node["time"], root),
                             readParameter(node["output"], root)};
    std::vector<Parameter> parameters;
    int number = 0;
    for (const JsonNode &bank : node["banks"].items(10)) {
        const int count = bank["count"].integer(1, 99);
        const int stride = bank["stride"].integer(1, 100);
        const int first = bank["address"].integer(0, kHighestAddress - (count * stride));
        for (int i = 0; i < count; ++i) {
            const QString digits = QString::number(++number).rightJustified(2, '0');
            for (Parameter parameter : fields) {
                parameter.name += digits;
                for (QString &alias : parameter.aliases)
                    alias += digits;
                parameter.title.replace("%1", QString::number(number));
                parameter.address += first + (i * stride);
                parameter.segment = number;
                parameter.stage = WriteStage::Segment;
                parameters.push_back(parameter);
            }
        }
    }
    if (parameters.empty())
        node["banks"].reject(Tr::tr("A model needs at least one segment."));
    return parameters;
}

void readGroups(Model &model, const JsonNode &list)
{
    std::set<const Parameter *> seen;
    for (const JsonNode &node : list.optionalItems(kMaxItems)) {
        node.allowOnly({"title", "parameters"});
        ParameterGroup &group =
            model.groups.emplace_back(ParameterGroup{modelText(node["title"].text()), {}, node["title"].text()});
        for (const JsonNode &name : node["parameters"].items(kMaxItems)) {
            const Parameter *parameter = parameterNamedBy(name, model);
            if (!seen.insert(parameter).second || (parameter != nullptr && parameter->segment > 0))
                name.reject(fill(Tr::tr("%1 is in another group already."), quoted(name.text())));
            group.parameters.push_back(parameter);
        }
    }
    ParameterGroup rest{Tr::tr("Other"), {}, "Other"};
    for (const Parameter &parameter : model.parameters()) {
        if (parameter.segment == 0 && !seen.contains(&parameter))
            rest.parameters.push_back(&parameter);
    }
    if (!rest.parameters.empty())
        model.groups.push_back(rest);
}

void checkReferences(const Model &model, const JsonNode &root)
{
    for (const Parameter &p : model.parameters()) {
        for (const QString &name : p.bounds() + QStringList(p.sensor)) {
            if (!name.isEmpty() && model.find(name) == nullptr)
                root["parameters"].reject(fill(Tr::tr("%1 refers to %2, which does not exist."), p.name, name));
        }
    }
    for (const Role role : requiredRoles()) {
        if (model.find(role) == nullptr)
            root["parameters"].reject(fill(Tr::tr("No parameter has the role %1."), kRoles[static_cast<int>(role)]));
    }
}

void readWireLimits(Model &model, const JsonNode &root)
{
    model.highestStation = root["highestStation"].integer(1, kHighestStation);
    for (const JsonNode &baud : root["baudRates"].items(kMaxItems))
        model.baudRates.push_back(baud.take(parseBaudRate(plainNumber(baud.number()))));
    for (const JsonNode &format : root["formats"].items(kMaxItems))
        model.formats.push_back(format.take(parseLineFormat(format.text())));
    model.maxRead = root["maxRead"].integer(1, kLargestBlock);
    model.maxWrite = root["maxWrite"].integer(1, kLargestBlock);
    model.maxSegmentRead = root["segments"]["maxRead"].integer(1, kLargestBlock);
    model.segmentSpacing = root["segments"]["spacing"].integerOr(0, 2, kLargestBlock);
}

} // namespace

Result<ModelPtr> parseModel(const QJsonObject &json)
{
    const JsonNode root(json);
    root.allowOnly({"format", "version", "id", "name", "highestStation", "baudRates", "formats", "maxRead", "maxWrite",
                    "signature", "choiceLists", "segments", "alarms", "parameters", "panelOnly", "groups", "correction",
                    "panel"});
    const auto model = std::make_shared<Model>();
    model->id = root["id"].text().toLower();
    model->name = root["name"].text();
    model->source = json;
    readWireLimits(*model, root);

    const std::vector<Parameter> segments = readSegments(root);
    std::vector<Parameter> parameters = segments;
    for (const JsonNode &node : root["parameters"].items(kMaxItems))
        parameters.push_back(readParameter(node, root));
    RS_TRY(root.status());
    RS_TRY(model->setParameters(std::move(parameters)));
    checkReferences(*model, root);

    for (std::size_t i = 0; i < segments.size(); i += 3)
        model->segments.push_back(
            {model->at(segments[i].address), model->at(segments[i + 1].address), model->at(segments[i + 2].address)});
    for (const JsonNode &node : root["alarms"].optionalItems(kMaxItems))
        model->alarms.push_back({parameterNamedBy(node["value"], *model), parameterNamedBy(node["mode"], *model),
                                 parameterNamedBy(node["hysteresis"], *model),
                                 node["lamp"].exists() ? parameterNamedBy(node["lamp"], *model) : nullptr});
    for (const JsonNode &node : root["panelOnly"].optionalItems(kMaxItems))
        model->panelOnly.push_back({node["name"].text(), modelText(node["title"].text()),
                                    modelText(node["help"].text()), node["level"].integer(1, 9)});

    for (const JsonNode &node : root["correction"].optionalItems(kMaxItems))
        model->correction.push_back(
            {parameterNamedBy(node["reading"], *model), parameterNamedBy(node["added"], *model)});
    readGroups(*model, root["groups"]);
    if (root["panel"].exists())
        model->panel = readPanel(root["panel"], *model);

    const JsonNode signature = root["signature"];
    model->signature.address = signature["address"].integer(0, kHighestAddress);
    model->signature.holdsStation = signature["holdsStation"].flagOr(false);
    for (const JsonNode &name : signature["plausible"].items(kMaxItems))
        model->signature.plausible.push_back(parameterNamedBy(name, *model));
    RS_TRY(root.status());
    return model;
}

} // namespace rampsoak
