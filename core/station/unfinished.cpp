#include "station/unfinished.h"

#include "base/json_file.h"
#include "base/text_file.h"
#include "station/time_steps.h"

#include <QFileInfo>
#include <QJsonArray>

namespace rampsoak {

namespace {

constexpr JsonFormat kFormat{"rampsoak-unfinished", 1, 1 << 16};
constexpr int kMostSegments = 999;
constexpr int kRegistersInSegment = 3;

Result<> save(const Device &device, const std::set<int> &segments)
{
    if (segments.empty()) {
        QFile::remove(device.unfinishedFile);
        return {};
    }
    QJsonArray numbers;
    for (const int segment : segments)
        numbers << segment;
    return within(Tr::tr("The record of unfinished downloads"),
                  saveDataFile(device.unfinishedFile, formatJson({{"segments", numbers}}, kFormat)));
}

std::set<int> withoutWhole(std::set<int> segments, const std::vector<Change> &changes)
{
    std::erase_if(segments, [&](int segment) {
        return std::ranges::count(changes, segment, [](const Change &change) { return change.parameter->segment; }) ==
               kRegistersInSegment;
    });
    return segments;
}

} // namespace

Result<std::set<int>> unfinishedSegments(const Device &device)
{
    std::set<int> segments;
    if (!QFileInfo::exists(device.unfinishedFile))
        return segments;
    RS_LET(json, readJsonFile(device.unfinishedFile, kFormat));
    const JsonNode root(json);
    for (const JsonNode &node : root["segments"].items(kMostSegments))
        segments.insert(node.integer(1, kMostSegments));
    RS_TRY(within(device.unfinishedFile, root.status()));
    return segments;
}

Task<Result<WritePlan>> applyToSegments(Device device, WritePath &path, std::vector<Change> changes,
                                        std::set<int> differing, Progress progress, std::optional<Values> found)
{
    RS_CO_TRY(co_await takeLease(device)); // Before the marks, which other work on the station would clear.
    RS_CO_LET(before, unfinishedSegments(device));
    std::set<int> marked = before;
    marked.merge(differing);
    RS_CO_TRY(save(device, marked));
    const int writesBefore = path.writeCount();
    Task<Result<WritePlan>> writing = found ? path.applyOver(*found, changes, progress) : path.apply(changes, progress);
    Result<WritePlan> written = co_await std::move(writing);
    if (written) {
        RS_CO_TRY(save(device, withoutWhole(before, changes)));
    } else if (path.writeCount() == writesBefore) {
        RS_CO_TRY(save(device, before));
    }
    if (!written && (written.error().kind == ErrorKind::NotStored || written.error().kind == ErrorKind::Rejected)) {
        const bool keepsWholeTimes = co_await failedOnTenths(device, path);
        if (keepsWholeTimes) {
            written.error().kind = ErrorKind::Rounding;
            written.error().advice = Tr::tr("This unit keeps times in whole units only.");
        }
    }
    co_return written;
}

Result<> settleUnfinished(const Device &device, const std::vector<Change> &changes, std::set<int> halfWritten)
{
    RS_LET(marked, unfinishedSegments(device));
    halfWritten.merge(withoutWhole(marked, changes));
    return halfWritten == marked ? Result<>() : save(device, halfWritten);
}

std::set<int> segmentsWrittenBy(const WritePlan &plan)
{
    std::set<int> segments;
    for (const Parameter *parameter : plan.differing) {
        if (parameter->segment > 0)
            segments.insert(parameter->segment);
    }
    return segments;
}

} // namespace rampsoak
