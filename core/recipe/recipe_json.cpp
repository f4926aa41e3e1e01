#include "recipe/recipe_json.h"

#include "model/values.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace rampsoak {

namespace {

constexpr int kMostSteps = Recipe::kMostSteps;
/// A step that was at the slowest rate keeps its time when it becomes one by time.
constexpr double kLongestMinutes = 60 * 2 * Recipe::kHottest / Recipe::kSlowestRate;

double numberIn(const JsonNode &node, double min, double max)
{
    const double number = node.number();
    if (number < min || number > max)
        node.reject(fill(Tr::tr("Expected a number from %1 to %2."), min, max));
    return number;
}

double temperatureIn(const JsonNode &node)
{
    return numberIn(node, -Recipe::kHottest, Recipe::kHottest);
}

std::optional<TemperatureUnit> unitIn(const JsonNode &node)
{
    return node.exists() ? std::optional(node.take(parseUnit(node.text()))) : std::nullopt;
}

Step stepIn(const JsonNode &node)
{
    enum class Written : std::uint8_t { Ramp, Soak, Jump, Cool };
    const auto written = node["kind"].oneOf<Written>({"ramp", "soak", "jump", "cool"});
    if (written == Written::Cool) {
        node.allowOnly({"kind", "target"});
        return {.target = temperatureIn(node["target"]), .kind = StepKind::FreeCooling};
    }
    Step step{.kind = written == Written::Soak ? StepKind::Soak : StepKind::Jump};
    QStringList members{"kind", "outputLimit"};
    const auto member = [&](const char *name) {
        members << name;
        return node[name];
    };
    if (written != Written::Soak)
        step.target = temperatureIn(member("target"));
    if (written == Written::Ramp && node["perHour"].exists()) {
        step.kind = StepKind::RampPerHour;
        step.rate = numberIn(member("perHour"), Recipe::kSlowestRate, Recipe::kFastestRate);
    } else if (written == Written::Ramp && node["perMinute"].exists()) {
        step.kind = StepKind::RampPerMinute;
        step.rate = 60 * numberIn(member("perMinute"), Recipe::kSlowestRate / 60, Recipe::kFastestRate / 60);
    } else if (written != Written::Jump) {
        step.kind = written == Written::Ramp ? StepKind::RampByTime : StepKind::Soak;
        step.minutes = numberIn(member("minutes"), 0, kLongestMinutes);
    }
    if (node["outputLimit"].exists())
        step.outputLimit = numberIn(node["outputLimit"], 0, 100);
    node.allowOnly(members);
    return step;
}

QJsonObject toJson(const Step &step)
{
    if (step.kind == StepKind::FreeCooling)
        return {{"kind", "cool"}, {"target", step.target}};
    QJsonObject json{{"kind", "ramp"}, {"outputLimit", step.outputLimit}};
    if (step.kind == StepKind::Soak || step.kind == StepKind::Jump)
        json["kind"] = step.kind == StepKind::Soak ? "soak" : "jump";
    if (step.kind != StepKind::Soak)
        json["target"] = step.target;
    if (step.kind == StepKind::RampPerHour)
        json["perHour"] = step.rate;
    else if (step.kind == StepKind::RampPerMinute)
        json["perMinute"] = step.rate / 60;
    else if (step.kind != StepKind::Jump)
        json["minutes"] = step.minutes;
    return json;
}

Imported ownRecipeIn(const JsonNode &root)
{
    root.allowOnly({"format", "version", "name", "notes", "unit", "start", "soakTolerance", "allowances", "waitBand",
                    "repeats", "end", "steps"});
    Recipe recipe{{}, root["name"].textOr({}), root["notes"].textOr({}), unitIn(root["unit"])};
    if (root["start"].exists())
        recipe.start = temperatureIn(root["start"]);
    if (root["soakTolerance"].exists())
        recipe.soakTolerance = numberIn(root["soakTolerance"], 0, Recipe::kHottest);
    recipe.allowances = Allowances::in(root["allowances"]);
    recipe.settings = WantedSettings::in(root);
    for (const JsonNode &node : root["steps"].items(kMostSteps))
        recipe.steps.push_back(stepIn(node));
    return {recipe, {}, true};
}

Imported kilnProfileIn(const JsonNode &root)
{
    Recipe recipe{{}, root["name"].textOr({}), root["description"].textOr({}), unitIn(root["temp_units"])};
    if (const std::optional<TemperatureUnit> unit = unitIn(root["units"])) {
        if (recipe.unit.value_or(*unit) != *unit)
            root["units"].reject(Tr::tr("It disagrees with temp_units."));
        recipe.unit = unit;
    }
    double last = 0;
    for (const JsonNode &node : root["data"].items(kMostSteps + 1)) {
        const std::vector<JsonNode> pair = node.items(2);
        if (pair.size() != 2) {
            node.reject(Tr::tr("Expected seconds and a temperature."));
            break;
        }
        const double seconds = numberIn(pair[0], 0, 60 * Recipe::kLongestStep);
        const double temperature = temperatureIn(pair[1]);
        if (seconds < last)
            pair[0].reject(Tr::tr("The times count from the start, so they cannot go back."));
        if (recipe.start || seconds > 0)
            recipe.steps.push_back({temperature, (seconds - last) / 60});
        recipe.start = recipe.start.value_or(temperature);
        last = seconds;
    }
    if (recipe.steps.empty())
        root["data"].reject(Tr::tr("A profile needs at least two points."));
    nameKinds(recipe);
    return {recipe};
}

} // namespace

Result<Imported> parseRecipeJson(const QString &text, const ImportOptions &options)
{
    const QJsonObject any = QJsonDocument::fromJson(text.toUtf8()).object();
    const bool isKilnProfile = any.contains("data") && !any.contains("format");
    RS_LET(json, isKilnProfile ? Result<QJsonObject>(any) : parseJson(text, kRecipeFormat));
    const JsonNode root(json);
    const Imported imported = isKilnProfile ? kilnProfileIn(root) : ownRecipeIn(root);
    RS_TRY(root.status());
    return completed(imported, options);
}

QByteArray formatRecipeJson(const Recipe &recipe)
{
    QJsonArray steps;
    for (const Step &step : recipe.steps)
        steps << toJson(step);
    QJsonObject json{{"name", recipe.name},
                     {"notes", recipe.notes},
                     {"unit", recipe.unit ? QJsonValue(toString(*recipe.unit).right(1)) : QJsonValue()},
                     {"start", recipe.start ? QJsonValue(*recipe.start) : QJsonValue()},
                     {"soakTolerance", recipe.soakTolerance},
                     {"allowances", recipe.allowances.toJson()},
                     {"steps", steps}};
    recipe.settings.addTo(json);
    return formatJson(json, kRecipeFormat);
}

Result<QByteArray> formatKilnProfile(const Recipe &recipe)
{
    if (!recipe.unit)
        return fail(ErrorKind::WhichUnit, Tr::tr("A kiln-controller profile needs a unit, and the recipe has none."));
    QJsonArray data;
    for (const Point &point : recipe.curve())
        data << QJsonArray{std::round(60 * point.minutes), point.temperature};
    const QJsonObject json{{"type", "profile"},
                           {"name", recipe.name},
                           {"description", recipe.notes},
                           {"temp_units", toString(*recipe.unit).right(1).toLower()},
                           {"data", data}};
    return QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
}

} // namespace rampsoak
