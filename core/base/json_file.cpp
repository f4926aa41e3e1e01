#include "base/json_file.h"

#include "base/text_file.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>
#include <cmath>

namespace rampsoak {

namespace {

bool isContainer(const QJsonValue &value)
{
    return value.isObject() || value.isArray();
}

QByteArray scalarText(const QJsonValue &value)
{
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).mid(1).chopped(1);
}

QByteArray layOut(const QJsonValue &value, const QByteArray &indent)
{
    if (!isContainer(value))
        return scalarText(value);

    std::vector<std::pair<QByteArray, QJsonValue>> members;
    const QJsonObject object = value.toObject();
    for (auto member = object.begin(); member != object.end(); ++member)
        members.emplace_back(scalarText(member.key()) + ": ", member.value());
    for (const auto &item : value.toArray())
        members.emplace_back(QByteArray(), item);
    if (value.isObject()) {
        std::ranges::stable_sort(members, {}, [](const auto &member) {
            const bool heading = member.first == "\"format\": " || member.first == "\"version\": ";
            return std::pair(isContainer(member.second), !heading);
        });
    }

    const bool oneLine = std::ranges::none_of(members, [](const auto &member) { return isContainer(member.second); });
    const QByteArray inner = indent + "  ";
    QByteArrayList parts;
    for (const auto &[key, member] : members)
        parts << key + layOut(member, inner);
    const QByteArray body = oneLine ? parts.join(", ") : '\n' + inner + parts.join(",\n" + inner) + '\n' + indent;
    return value.isObject() ? '{' + body + '}' : '[' + body + ']';
}

} // namespace

JsonNode::JsonNode(const QJsonValue &root) : m_value(root) {}

JsonNode JsonNode::child(const QJsonValue &value, const QString &path) const
{
    JsonNode node = *this;
    node.m_value = value;
    node.m_path = path;
    return node;
}

JsonNode JsonNode::operator[](const QString &key) const
{
    if (!m_value.isObject())
        expected(Tr::tr("an object"));
    return child(m_value[key], m_path.isEmpty() ? key : m_path + '.' + key);
}

QString JsonNode::text() const
{
    if (!m_value.isString())
        expected(Tr::tr("text in quotes"));
    return m_value.toString();
}

double JsonNode::number() const
{
    if (!m_value.isDouble())
        expected(Tr::tr("a number"));
    return m_value.toDouble();
}

int JsonNode::integer(int min, int max) const
{
    const double value = m_value.toDouble();
    if (m_value.isDouble() && value == std::floor(value) && value >= min && value <= max)
        return static_cast<int>(value);
    expected(fill(Tr::tr("a whole number from %1 to %2"), min, max));
    return min;
}

bool JsonNode::flagOr(bool fallback) const
{
    if (exists() && !m_value.isBool())
        expected(Tr::tr("true or false"));
    return m_value.toBool(fallback);
}

std::vector<JsonNode> JsonNode::items(int maxCount) const
{
    const QJsonArray array = m_value.toArray();
    if (!m_value.isArray() || array.size() > maxCount) {
        expected(fill(Tr::tr("a list of at most %1 items"), maxCount));
        return {};
    }
    std::vector<JsonNode> nodes;
    for (const auto &item : array)
        nodes.push_back(child(item, fill("%1[%2]", m_path, nodes.size())));
    return nodes;
}

std::vector<JsonNode> JsonNode::optionalItems(int maxCount) const
{
    return exists() ? items(maxCount) : std::vector<JsonNode>();
}

int JsonNode::indexIn(const QStringList &names) const
{
    for (int i = 0; i < names.size(); ++i) {
        if (m_value.isString() && names[i].compare(m_value.toString(), Qt::CaseInsensitive) == 0)
            return i;
    }
    expected(fill(Tr::tr("one of %1"), names.join(", ")));
    return 0;
}

void JsonNode::allowOnly(const QStringList &keys) const
{
    for (const QString &key : m_value.toObject().keys()) {
        if (!keys.contains(key))
            reject(
                fill(Tr::tr("%1 is not known here. The nearest name is %2."), quoted(key), quoted(nearest(key, keys))));
    }
}

void JsonNode::expected(const QString &what) const
{
    reject(fill(exists() ? Tr::tr("Expected %1.") : Tr::tr("Missing. Expected %1."), what));
}

void JsonNode::reject(const QString &problem) const
{
    if (m_problem->isEmpty())
        *m_problem = m_path.isEmpty() ? problem : m_path + ": " + problem;
}

Result<> JsonNode::status() const
{
    if (m_problem->isEmpty())
        return {};
    return fail(ErrorKind::Input, *m_problem);
}

Result<QJsonObject> parseJson(const QString &text, const JsonFormat &format)
{
    if (text.trimmed().isEmpty())
        return fail(ErrorKind::Input, Tr::tr("The file is empty."));
    const QByteArray bytes = text.toUtf8();
    QJsonParseError problem{};
    const QJsonObject root = QJsonDocument::fromJson(bytes, &problem).object();
    if (problem.error != QJsonParseError::NoError)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("Line %1 is not valid JSON (%2)."), bytes.left(problem.offset).count('\n') + 1,
                         problem.errorString()),
                    Tr::tr("The file is cut short, damaged or of another kind."));

    const QString found = root["format"].toString();
    if (found != format.name) {
        return fail(ErrorKind::Input, found.isEmpty() ? fill(Tr::tr("This is not a %1 file."), QString(format.name))
                                                      : fill(Tr::tr("This is a %1 file, not a %2 file."), quoted(found),
                                                             QString(format.name)));
    }
    const JsonNode node(root);
    const int version = node["version"].integer(1, std::numeric_limits<int>::max());
    RS_TRY(node.status());
    if (version > format.version)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("A newer Rampsoak wrote this file: it is version %1, and this one reads up to %2."),
                         version, format.version),
                    Tr::tr("Update Rampsoak to open it."));
    return root;
}

Result<QJsonObject> readJsonFile(const QString &path, const JsonFormat &format)
{
    RS_LET(text, readTextFile(path, format.maxBytes));
    return within(path, parseJson(text, format));
}

QByteArray formatJson(QJsonObject root, const JsonFormat &format)
{
    root["format"] = format.name;
    root["version"] = format.version;
    return layOut(root, {}) + '\n';
}

} // namespace rampsoak
