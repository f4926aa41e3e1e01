// What the messages on every local socket are made of: lines of JSON, and the values in them. No I/O.
#pragma once

#include "base/json_file.h"
#include "bus/diagnostics.h"
#include "model/catalog.h"
#include "model/values.h"

#include <QJsonArray>

namespace rampsoak::sharing {

inline constexpr qsizetype kLargestMessage = 1 << 16;
inline constexpr int kLongestModbusRead = 125;

/// Cuts a stream into messages. After an error the stream is of no further use.
class MessageReader
{
public:
    Result<std::vector<QJsonObject>> feed(const QByteArray &bytes, qsizetype largest = kLargestMessage);

private:
    QByteArray m_buffer;
};

QByteArray encode(const QJsonObject &message);

QString foreignMessageText();
/// For the first message of a connection.
Result<> checkVersion(const JsonNode &hello, int own);

/// The message, unless reading it from `root` has met a problem.
template <class Message>
Result<Message> checked(const JsonNode &root, Message message)
{
    RS_TRY(root.status());
    return message;
}

template <class Enum>
Enum enumIn(const JsonNode &node, Enum last)
{
    return static_cast<Enum>(node.integer(0, static_cast<int>(last)));
}

QJsonValue microsecondsJson(std::optional<Duration> time);
Duration microsecondsOf(double count);
std::optional<Duration> microsecondsIn(const JsonNode &node);
QJsonValue utcJson(UtcTime time);
UtcTime utcIn(const JsonNode &node);
QJsonObject momentJson(const Moment &moment);
Moment momentIn(const JsonNode &node);

/// Empty where the node is left out.
QStringList textsIn(const JsonNode &node);
Raw rawIn(const JsonNode &node);
QJsonArray registersJson(const Registers &registers);
Registers registersIn(const JsonNode &node);
QJsonObject valuesJson(const Values &values);
/// Nothing where the catalog lacks their model.
std::optional<Values> valuesIn(const JsonNode &node, const Catalog &catalog);

QJsonObject requestJson(const Request &request);
Request requestIn(const JsonNode &node);
QJsonObject logEntryJson(const LogEntry &entry);
LogEntry logEntryIn(const JsonNode &node);
QJsonObject errorJson(const Error &error);
Error errorIn(const JsonNode &node);

} // namespace rampsoak::sharing
