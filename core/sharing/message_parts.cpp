#include "sharing/message_parts.h"

#include <QJsonDocument>

namespace rampsoak::sharing {

namespace {

constexpr int kMostRegistersInMessage = 1024;
constexpr qsizetype kMostLoggedBytes = 300;
/// Beyond it, a count would not fit a Duration. It is about thirty years in microseconds.
constexpr double kLargestCount = 1e15;

} // namespace

Result<std::vector<QJsonObject>> MessageReader::feed(const QByteArray &bytes, qsizetype largest)
{
    const qsizetype searched = m_buffer.size();
    m_buffer += bytes;
    std::vector<QJsonObject> messages;
    for (qsizetype start = 0;;) {
        const qsizetype end = m_buffer.indexOf('\n', std::max(start, searched));
        if ((end < 0 ? m_buffer.size() : end) - start > largest)
            return fail(ErrorKind::Input, fill(Tr::tr("A message is longer than the limit of %1 bytes."), largest));
        const bool beginsAsOne = start == m_buffer.size() || m_buffer[start] == '{';
        if (end < 0 && beginsAsOne) {
            m_buffer.remove(0, start);
            return messages;
        }
        const QJsonDocument json =
            beginsAsOne ? QJsonDocument::fromJson(m_buffer.mid(start, end - start)) : QJsonDocument();
        if (!json.isObject())
            return fail(ErrorKind::Input, foreignMessageText());
        messages.push_back(json.object());
        start = end + 1;
    }
}

QByteArray encode(const QJsonObject &message)
{
    return QJsonDocument(message).toJson(QJsonDocument::Compact) + '\n';
}

QString foreignMessageText()
{
    return Tr::tr("This is not a message of Rampsoak.");
}

Result<> checkVersion(const JsonNode &hello, int own)
{
    const int version = hello["version"].integer(0, INT_MAX);
    RS_TRY(hello.status());
    if (version != own)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("The two programs are of different releases, with messages of versions %1 and %2. "
                                "Restart the one that holds the port."),
                         own, version));
    return {};
}

QJsonValue microsecondsJson(std::optional<Duration> time)
{
    return time ? QJsonValue(qint64(std::chrono::round<std::chrono::microseconds>(*time).count())) : QJsonValue();
}

Duration microsecondsOf(double count)
{
    return std::chrono::microseconds(static_cast<qint64>(std::clamp(count, 0.0, kLargestCount)));
}

std::optional<Duration> microsecondsIn(const JsonNode &node)
{
    return node.exists() ? std::optional(microsecondsOf(node.number())) : std::nullopt;
}

QJsonValue utcJson(UtcTime time)
{
    return qint64(time.time_since_epoch().count());
}

UtcTime utcIn(const JsonNode &node)
{
    return UtcTime(std::chrono::milliseconds(static_cast<qint64>(std::clamp(node.number(), 0.0, kLargestCount))));
}

QJsonObject momentJson(const Moment &moment)
{
    return {{"utc", utcJson(moment.utc)}, {"uptime", microsecondsJson(moment.uptime)}};
}

Moment momentIn(const JsonNode &node)
{
    return {utcIn(node["utc"]), microsecondsOf(node["uptime"].number())};
}

QStringList textsIn(const JsonNode &node)
{
    QStringList texts;
    for (const JsonNode &item : node.optionalItems(INT_MAX))
        texts << item.text();
    return texts;
}

Raw rawIn(const JsonNode &node)
{
    return static_cast<Raw>(node.integer(INT16_MIN, INT16_MAX));
}

QJsonArray registersJson(const Registers &registers)
{
    QJsonArray json;
    for (const auto &[address, raw] : registers)
        json << address << raw;
    return json;
}

Registers registersIn(const JsonNode &node)
{
    Registers registers;
    const std::vector<JsonNode> items = node.optionalItems(2 * kMostRegistersInMessage);
    for (std::size_t index = 0; index + 1 < items.size(); index += 2)
        registers[items[index].integer(0, UINT16_MAX)] = rawIn(items[index + 1]);
    return registers;
}

QJsonObject valuesJson(const Values &values)
{
    const std::optional<TimeUnit> unit = values.confirmedTimeUnit();
    return {{"model", values.model().id},
            {"registers", registersJson(values.registers())},
            {"timeUnit", unit ? QJsonValue(unitKey(*unit)) : QJsonValue()}};
}

std::optional<Values> valuesIn(const JsonNode &node, const Catalog &catalog)
{
    const ModelPtr model = node["model"].take(catalog.find(node["model"].text()));
    if (!model)
        return std::nullopt;
    Values values(model, registersIn(node["registers"]));
    if (node["timeUnit"].exists())
        values.confirmTimeUnit(
            node["timeUnit"].oneOf<TimeUnit>({unitKey(TimeUnit::Seconds), unitKey(TimeUnit::Minutes)}));
    return values;
}

QJsonObject requestJson(const Request &request)
{
    QJsonArray values;
    for (const Raw raw : request.values)
        values << raw;
    return {{"station", request.station},
            {"address", request.address},
            {"count", request.count},
            {"values", values},
            {"block", request.isBlock}};
}

Request requestIn(const JsonNode &node)
{
    const int station = node["station"].integer(1, kHighestStation);
    const int address = node["address"].integer(0, UINT16_MAX - kLongestModbusRead);
    std::vector<Raw> values;
    std::ranges::transform(node["values"].optionalItems(kLongestModbusRead), std::back_inserter(values), rawIn);
    return values.empty() ? Request::read(station, address, node["count"].integer(1, kLongestModbusRead))
                          : Request::write(station, address, values, node["block"].flagOr(false));
}

QJsonObject logEntryJson(const LogEntry &entry)
{
    return {{"time", utcJson(entry.time)},
            {"kind", entry.kind},
            {"note", entry.note},
            {"bytes", QString(entry.bytes.left(kMostLoggedBytes).toHex())},
            {"request", entry.request ? QJsonValue(requestJson(*entry.request)) : QJsonValue()},
            {"frame", entry.frame ? QJsonValue(QString(frameBody(entry.frame->station, entry.frame->pdu).toHex()))
                                  : QJsonValue()},
            {"response", microsecondsJson(entry.response)}};
}

LogEntry logEntryIn(const JsonNode &node)
{
    LogEntry entry{.time = utcIn(node["time"]),
                   .kind = enumIn(node["kind"], LogEntry::Link),
                   .bytes = QByteArray::fromHex(node["bytes"].text().toLatin1()),
                   .note = node["note"].textOr({}),
                   .response = microsecondsIn(node["response"])};
    if (node["request"].exists())
        entry.request = requestIn(node["request"]);
    if (const QByteArray body = QByteArray::fromHex(node["frame"].textOr({}).toLatin1()); body.size() > 2)
        entry.frame = frameFromBody(body);
    return entry;
}

QJsonObject errorJson(const Error &error)
{
    return {{"kind", static_cast<int>(error.kind)},
            {"what", error.what},
            {"advice", error.advice},
            {"station", error.station},
            {"exception", error.exception}};
}

Error errorIn(const JsonNode &node)
{
    return {enumIn(node["kind"], ErrorKind::Access), node["what"].text(), node["advice"].textOr({}),
            node["station"].integer(0, kHighestStation), node["exception"].integer(0, UINT8_MAX)};
}

} // namespace rampsoak::sharing
