#include "plant/failed_stop.h"

#include "base/json_file.h"
#include "base/text_file.h"

#include <QFileInfo>

namespace rampsoak {

namespace {

constexpr JsonFormat kFailedStopFormat{"rampsoak-failed-stop", 1, 1 << 16};
/// An engine looks for the file at each poll, which is at least once a minute.
constexpr qint64 kOldestFailedStopSeconds = 120;

} // namespace

FailedStop FailedStop::of(const Error &error, const QString &user)
{
    return {user, error.what,
            error.kind == ErrorKind::Input || error.kind == ErrorKind::State || error.kind == ErrorKind::Inferred};
}

Result<> leaveFailedStop(const QString &file, const FailedStop &stop)
{
    return saveDataFile(file, formatJson({{"user", stop.user}, {"reason", stop.reason}, {"refused", stop.isRefusal}},
                                         kFailedStopFormat));
}

std::optional<FailedStop> takeFailedStop(const QString &file)
{
    const QFileInfo info(file);
    if (!info.exists())
        return std::nullopt;
    const bool isFresh = info.lastModified().secsTo(QDateTime::currentDateTimeUtc()) <= kOldestFailedStopSeconds;
    const Result<QJsonObject> json = readJsonFile(file, kFailedStopFormat);
    if (!QFile::remove(file) || !isFresh || !json)
        return std::nullopt;
    const JsonNode root(*json);
    return FailedStop{root["user"].textOr({}), root["reason"].textOr({}), root["refused"].flagOr(false)};
}

void FailedStopWatch::note(const FailedStop &stop)
{
    if (!stop.isRefusal)
        m_text = fill(Tr::tr("A stop by %1 has failed, so the furnace may still be firing. Stop it again, or at the "
                             "controller's own panel."),
                      stop.user);
}

void FailedStopWatch::observe(const StationState &state)
{
    const std::optional<bool> isRunning =
        state.isFull && state.status ? state.status->values.isRunning() : std::nullopt;
    m_wasRunning = isRunning.value_or(m_wasRunning);
    if (isRunning == false)
        m_text.clear();
}

} // namespace rampsoak
