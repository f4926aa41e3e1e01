#include "plant/failed_stop.h"

#include "base/json_file.h"
#include "base/text_file.h"
#include "history/timeline.h"

#include <QFile>

namespace rampsoak {

namespace {

constexpr JsonFormat kFailedStopFormat{"rampsoak-failed-stop", 1, 1 << 16};
/// While no engine ran, the program may have been stopped at the panel and another begun.
constexpr std::chrono::seconds kOldestFailedStop = 24h;

std::optional<FailedStop> readFailedStop(const QString &file)
{
    const JsonNode root(readJsonFile(file, kFailedStopFormat).value_or(QJsonObject()));
    const FailedStop stop{QDateTime::fromString(root["at"].text(), Qt::ISODate).toLocalTime(), root["user"].textOr({}),
                          root["reason"].textOr({})};
    if (!stop.time.isValid() || stop.time.secsTo(QDateTime::currentDateTimeUtc()) > kOldestFailedStop.count())
        return std::nullopt;
    return stop;
}

} // namespace

bool isRefusedStop(const Error &error)
{
    return error.kind == ErrorKind::Input || error.kind == ErrorKind::State || error.kind == ErrorKind::Inferred;
}

Result<> leaveFailedStop(const QString &file, const FailedStop &stop)
{
    const QJsonObject json{
        {"at", stop.time.toUTC().toString(Qt::ISODate)}, {"user", stop.user}, {"reason", stop.reason}};
    return saveDataFile(file, formatJson(json, kFailedStopFormat));
}

std::optional<FailedStop> FailedStopWatch::update(const StationState &state, const QString &file)
{
    std::optional<FailedStop> news;
    const QString stamp = stampOf(file);
    if (const std::optional<QString> before = std::exchange(m_stamp, stamp); before != stamp) {
        m_stop = stamp.isEmpty() ? std::nullopt : readFailedStop(file);
        news = before ? m_stop : std::nullopt;
    }
    const std::optional<bool> isRunning =
        state.isFull && state.status ? state.status->values.isRunning() : std::nullopt;
    m_wasRunning = isRunning.value_or(m_wasRunning);
    if (isRunning == false) {
        m_stop.reset();
        if (!stamp.isEmpty())
            QFile::remove(file);
    }
    return news;
}

QString FailedStopWatch::alarmText() const
{
    if (!m_stop || !m_wasRunning)
        return {};
    return fill(Tr::tr("A stop has failed, so the furnace may still be firing. Stop it again, or at the controller's "
                       "own panel. %1 tried at %2."),
                m_stop->user, history::dateText(m_stop->time));
}

} // namespace rampsoak
