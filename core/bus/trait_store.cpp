#include "bus/trait_store.h"

#include "base/text_file.h"

#include <QFileInfo>

namespace rampsoak {

namespace {

constexpr JsonFormat kTraitsFormat{"rampsoak-traits", 2, 1 << 16};

struct KeptTraits {
    QString modelId;
    Traits traits;
};

Result<KeptTraits> readTraits(const QString &path)
{
    if (!QFileInfo::exists(path))
        return KeptTraits();
    RS_LET(json, readJsonFile(path, kTraitsFormat));
    for (const QString &key : json["version"] == 1 ? json.keys() : QStringList()) {
        if (json[key] == false) // In version 1 that meant "not seen".
            json.remove(key);
    }
    const JsonNode root(json);
    KeptTraits kept{root["model"].text(), Traits::in(root, {"format", "version", "model"})};
    RS_TRY(within(path, root.status()));
    return kept;
}

} // namespace

void TraitStore::open(const QString &path)
{
    if (std::exchange(m_path, path) == path && !m_isSaved)
        return;
    const KeptTraits kept = readTraits(path).value_or(KeptTraits()); // Knowing nothing is safe. set() names the fault.
    m_modelId = kept.modelId.isEmpty() ? m_modelId : kept.modelId;
    m_traits = kept.traits;
    m_isSaved = true;
}

Result<> TraitStore::set(const Traits &traits)
{
    m_isSaved = std::exchange(m_traits, traits) == traits && m_isSaved;
    if (m_isSaved || m_path.isEmpty())
        return {};
    if (const Result<KeptTraits> old = readTraits(m_path); !old)
        return fail(ErrorKind::State, old.error().text(), Tr::tr("Delete that file to start afresh."));
    QJsonObject json = traits.toJson();
    json["model"] = m_modelId;
    RS_TRY(saveDataFile(m_path, formatJson(json, kTraitsFormat)));
    m_isSaved = true;
    return {};
}

void TraitStore::learn(const std::function<void(Traits &)> &change)
{
    Traits traits = m_traits;
    change(traits);
    if (traits == m_traits)
        return;
    // Another program on the line may have saved what it has learned meanwhile.
    const Result<KeptTraits> kept = readTraits(m_path);
    if (m_isSaved && kept && kept->modelId == m_modelId && !m_modelId.isEmpty()) {
        QJsonObject merged = kept->traits.toJson();
        const QJsonObject before = m_traits.toJson();
        const QJsonObject after = traits.toJson();
        for (const QString &key : after.keys()) {
            if (after[key] != before[key])
                merged[key] = after[key];
        }
        traits = Traits::in(JsonNode(merged));
    }
    std::ignore = set(traits);
}

void TraitStore::forgetUnit()
{
    longestAnswered = 0;
    hasAnsweredUnlisted = false;
    learn([](Traits &traits) { traits = {}; });
}

void TraitStore::recognise(const QString &modelId, const Traits &traits)
{
    if (!mayBeOf(modelId)) {
        m_modelId = modelId;
        forgetUnit();
    }
    m_modelId = modelId;
    learn([&](Traits &known) { known = traits; });
}

} // namespace rampsoak
