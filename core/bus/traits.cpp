#include "bus/traits.h"

#include "base/json_file.h"
#include "base/text_file.h"

#include <QDir>

namespace rampsoak {

namespace {

constexpr JsonFormat kTraitsFormat{"rampsoak-traits", 1, 1 << 16};

constexpr std::array<std::pair<const char *, bool Traits::*>, 4> kTraitFlags{
    {{"countdownInTenths", &Traits::countdownInTenths},
     {"svMoves", &Traits::svMoves},
     {"svInTenths", &Traits::svInTenths},
     {"svMovesOften", &Traits::svMovesOften}}};

/// Those of another model's unit are dropped.
Result<Traits> readTraits(const QString &path, const QString &modelId)
{
    Traits traits;
    if (!QFileInfo::exists(path))
        return traits;
    RS_LET(json, readJsonFile(path, kTraitsFormat));
    const JsonNode root(json);
    QStringList members{"format", "version", "model", "timeUnit"};
    if (root["timeUnit"].exists())
        traits.timeUnit = root["timeUnit"].oneOf<TimeUnit>({unitKey(TimeUnit::Seconds), unitKey(TimeUnit::Minutes)});
    for (const auto &[name, flag] : kTraitFlags) {
        members << name;
        traits.*flag = root[name].flagOr(false);
    }
    root.allowOnly(members);
    const bool isSameModel = root["model"].text() == modelId;
    RS_TRY(within(path, root.status()));
    return isSameModel ? traits : Traits();
}

} // namespace

QStringList Traits::inWords() const
{
    QStringList sentences;
    if (timeUnit)
        sentences << fill(Tr::tr("While CT reads 0, its programs count in %1, as was confirmed."), toString(*timeUnit));
    if (countdownInTenths)
        sentences << Tr::tr("Its countdown falls in tenths.");
    if (svMoves)
        sentences << (svInTenths ? Tr::tr("Its SV moves in tenths of a degree during a ramp.")
                                 : Tr::tr("Its SV moves during a ramp."));
    if (svMovesOften)
        sentences << Tr::tr("Its SV moves more often than once a minute.");
    return sentences;
}

QJsonObject Traits::toJson() const
{
    QJsonObject json{{"timeUnit", timeUnit ? QJsonValue(unitKey(*timeUnit)) : QJsonValue()}};
    for (const auto &[name, flag] : kTraitFlags)
        json[name] = this->*flag;
    return json;
}

void TraitStore::open(const QString &path, const QString &modelId)
{
    m_path = path;
    m_modelId = modelId;
    m_traits = readTraits(path, modelId).value_or(Traits()); // Knowing nothing is safe, and set() names the fault.
    m_isSaved = true;
}

Result<> TraitStore::set(const Traits &traits)
{
    m_isSaved = std::exchange(m_traits, traits) == traits && m_isSaved;
    if (m_isSaved || m_path.isEmpty())
        return {};
    if (Result<Traits> old = readTraits(m_path, m_modelId); !old)
        return fail(ErrorKind::State, old.error().text(), Tr::tr("Delete that file to start afresh."));
    QJsonObject json = traits.toJson();
    json["model"] = m_modelId;
    QFileInfo(m_path).dir().mkpath(".");
    RS_TRY(saveFile(m_path, formatJson(json, kTraitsFormat)));
    m_isSaved = true;
    return {};
}

} // namespace rampsoak
