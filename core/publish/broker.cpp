#include "publish/broker.h"

#include "base/json_file.h"
#include "publish/topics.h"

#include <QHostAddress>
#include <QRegularExpression>

namespace rampsoak::publish {

namespace {

constexpr int kHighestPort = 65'535;
constexpr int kPlainPort = 1883;
constexpr int kLongestName = 200;

Result<> checkHost(const QString &host)
{
    static const QRegularExpression name(QRegularExpression::anchoredPattern("[A-Za-z0-9_.-]{1,253}"));
    if (host.isEmpty())
        return fail(ErrorKind::Input, Tr::tr("The MQTT broker has no host."), Tr::tr("Give its name or IP address."));
    if (!name.match(host).hasMatch() && (host != host.trimmed() || QHostAddress(host).isNull()))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a host name or an IP address."), quoted(host)),
                    Tr::tr("Give the name alone, as in broker.example.com, with no mqtt:// and no port."));
    return {};
}

Result<> checkTopic(const QString &topic)
{
    if (topic.size() > kLongestName || !isMqttText(topic) || topic.contains('+') || topic.contains('#') ||
        topic.startsWith('$') || topic.split('/').contains(QString()))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 cannot begin an MQTT topic."), quoted(topic)),
                    fill(Tr::tr("Use words with / between them, as in plant/furnaces: at most %1 characters, with no "
                                "+ or #, and no $ at the start."),
                         kLongestName));
    if (topic.endsWith(kDemoSuffix))
        return fail(ErrorKind::Input,
                    fill(Tr::tr("Topics that end in %1 are kept for simulated data."), QString(kDemoSuffix)),
                    Tr::tr("Choose another topic."));
    return {};
}

} // namespace

Result<> checkBroker(const Broker &broker)
{
    RS_TRY(checkHost(broker.host));
    if (broker.port < 1 || broker.port > kHighestPort)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a TCP port."), broker.port),
                    Tr::tr("MQTT usually has 8883 with TLS, and 1883 without."));
    if (!broker.tls && !broker.caFile.isEmpty())
        return fail(ErrorKind::Input, Tr::tr("A certificate authority is given, but TLS is off."),
                    Tr::tr("Switch TLS on, or remove the authority's file from the settings."));
    if (broker.user.size() > kLongestName || !isMqttText(broker.user))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 cannot be an MQTT user name."), quoted(broker.user)),
                    fill(Tr::tr("Use at most %1 characters, and no control characters."), kLongestName));
    return checkTopic(broker.topic);
}

Broker brokerIn(const JsonNode &node)
{
    if (node.value().toObject().contains("password"))
        node["password"].reject(Tr::tr("The password does not belong in this file. Remove it, and put it in the file "
                                       "mqtt-password in the data folder, or in the environment variable "
                                       "RAMPSOAK_MQTT_PASSWORD."));
    node.allowOnly({"host", "port", "tls", "caFile", "user", "topic", "site"});
    Broker broker;
    broker.host = node["host"].text();
    broker.tls = node["tls"].flagOr(broker.tls);
    broker.port = node["port"].integerOr(broker.tls ? broker.port : kPlainPort, 1, kHighestPort);
    broker.caFile = node["caFile"].textOr({});
    broker.user = node["user"].textOr({});
    broker.topic = node["topic"].textOr(broker.topic);
    broker.site = node["site"].textOr({});
    if (const Result<> checked = checkBroker(broker); !checked)
        node.reject(checked.error().text());
    return broker;
}

QJsonObject toJson(const Broker &broker)
{
    return {{"host", broker.host}, {"port", broker.port},   {"tls", broker.tls},  {"caFile", broker.caFile},
            {"user", broker.user}, {"topic", broker.topic}, {"site", broker.site}};
}

} // namespace rampsoak::publish
