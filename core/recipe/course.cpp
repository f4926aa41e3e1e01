#include "recipe/course.h"

#include <QJsonArray>

namespace rampsoak {

Origin Origin::in(const JsonNode &node)
{
    Origin origin{node["name"].text(), node["soakTolerance"].number(), Allowances::in(node["allowances"]),
                  node["start"].number()};
    for (const JsonNode &step : node["steps"].items(Recipe::kMostSteps))
        origin.steps.push_back(step.integer(0, Recipe::kMostSteps));
    origin.settings = WantedSettings::in(node);
    if (node["coolsTo"].exists())
        origin.coolsTo = node["coolsTo"].number();
    return origin;
}

QJsonObject Origin::toJson() const
{
    QJsonArray numbers;
    for (const int step : steps)
        numbers << step;
    QJsonObject json{{"name", name},
                     {"soakTolerance", soakTolerance},
                     {"allowances", allowances.toJson()},
                     {"start", start},
                     {"steps", numbers},
                     {"coolsTo", coolsTo ? QJsonValue(*coolsTo) : QJsonValue()}};
    settings.addTo(json);
    for (const char *optional : {"coolsTo", "waitBand", "repeats", "end"}) {
        if (json[optional].isNull())
            json.remove(optional);
    }
    return json;
}

int Course::stepOf(std::size_t index) const
{
    return index < origin.steps.size() ? std::max(1, origin.steps[index]) : static_cast<int>(index) + 1;
}

double Course::leadMinutes() const
{
    if (segments.steps.empty() || (origin.start == 0 && !hasLead()))
        return 0;
    const Step &first = segments.steps.front();
    // A lengthened step is one straight line, however it is split.
    return hasLead() || first.target == 0 ? first.minutes : first.minutes * origin.start / first.target;
}

Recipe Course::recipe() const
{
    Recipe whole{.name = origin.name,
                 .unit = segments.unit,
                 .start = origin.start,
                 .soakTolerance = origin.soakTolerance,
                 .allowances = origin.allowances,
                 .settings = origin.settings};
    for (std::size_t index = hasLead() ? 1 : 0; index < segments.steps.size(); ++index) {
        const Step &part = segments.steps[index];
        if (whole.steps.empty() || stepOf(index) != stepOf(index - 1))
            whole.steps.push_back({.outputLimit = part.outputLimit});
        whole.steps.back().target = part.target;
        whole.steps.back().minutes += part.minutes;
    }
    if (!hasLead() && !whole.steps.empty())
        whole.steps.front().minutes -= leadMinutes();
    nameKinds(whole);
    if (origin.coolsTo)
        whole.steps.push_back({.target = *origin.coolsTo, .kind = StepKind::FreeCooling});
    return whole;
}

} // namespace rampsoak
