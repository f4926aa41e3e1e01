#include "recipe/wanted_settings.h"

#include "recipe/run_curve.h"

namespace rampsoak {

WantedSettings WantedSettings::in(const JsonNode &node)
{
    WantedSettings settings;
    if (const JsonNode band = node["waitBand"]; band.exists()) {
        settings.waitBand = band.number();
        if (*settings.waitBand < 0 || *settings.waitBand > kWidestBand)
            band.reject(fill(Tr::tr("Expected a number from %1 to %2."), 0, kWidestBand));
    }
    if (node["repeats"].exists())
        settings.repeats = node["repeats"].integer(0, kMostRepeats);
    if (node["end"].exists())
        settings.holdsEnd = node["end"].oneOf<int>({"off", "hold"}) == 1;
    return settings;
}

void WantedSettings::addTo(QJsonObject &json) const
{
    json["waitBand"] = waitBand ? QJsonValue(*waitBand) : QJsonValue();
    json["repeats"] = repeats ? QJsonValue(*repeats) : QJsonValue();
    json["end"] = holdsEnd ? QJsonValue(*holdsEnd ? "hold" : "off") : QJsonValue();
}

QStringList WantedSettings::inWords(const QString &unit) const
{
    const RunSettings all = RunSettings().with(*this);
    QStringList sentences;
    if (waitBand)
        sentences << all.waitText(unit);
    if (repeats)
        sentences << all.repeatText();
    if (holdsEnd)
        sentences << all.endText();
    return sentences;
}

} // namespace rampsoak
