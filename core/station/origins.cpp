#include "station/origins.h"

#include "base/text_file.h"

#include <QFileInfo>
#include <QJsonArray>

namespace rampsoak {

namespace {

constexpr JsonFormat kDownloadsFormat{"rampsoak-downloads", 1, 16 << 20};
constexpr int kMostKnownGroups = 100;

KnownGroup knownGroupIn(const JsonNode &node)
{
    KnownGroup group{{}, Origin::in(node)};
    for (const JsonNode &segment : node["segments"].items(Recipe::kMostSteps)) {
        const auto raw = [&](const char *name) {
            return static_cast<Raw>(segment[name].integer(INT16_MIN, INT16_MAX));
        };
        group.segments.push_back({raw("target"), raw("time"), raw("output")});
    }
    if (group.segments.size() != group.origin.steps.size())
        node["steps"].reject(Tr::tr("Expected one for each segment."));
    return group;
}

QJsonObject knownGroupJson(const KnownGroup &group)
{
    QJsonArray segments;
    for (const Segment &segment : group.segments)
        segments << QJsonObject{{"target", segment.target}, {"time", segment.time}, {"output", segment.output}};
    QJsonObject json = group.origin.toJson();
    json["segments"] = segments;
    return json;
}

} // namespace

Result<std::vector<KnownGroup>> knownGroups(const Device &device)
{
    std::vector<KnownGroup> groups;
    if (!QFileInfo::exists(device.downloadsFile))
        return groups;
    RS_LET(json, readJsonFile(device.downloadsFile, kDownloadsFormat));
    const JsonNode root(json);
    std::ranges::transform(root["groups"].items(kMostKnownGroups), std::back_inserter(groups), knownGroupIn);
    RS_TRY(within(device.downloadsFile, root.status()));
    return groups;
}

Result<> rememberGroup(const Device &device, const KnownGroup &group)
{
    const Result<std::vector<KnownGroup>> known = knownGroups(device);
    if (!known)
        return fail(ErrorKind::State, known.error().text(), Tr::tr("Delete that file to start afresh."));
    QJsonArray groups{knownGroupJson(group)};
    for (const KnownGroup &older : *known) {
        if (older.segments != group.segments && groups.size() < kMostKnownGroups)
            groups << knownGroupJson(older);
    }
    return saveDataFile(device.downloadsFile, formatJson({{"groups", groups}}, kDownloadsFormat));
}

} // namespace rampsoak
