#include "publish/trouble.h"

#include "publish/mosquitto_api.h"

namespace rampsoak::publish {

namespace {

QString causeOf(const Trouble &trouble)
{
    QString cause = trouble.code == MOSQ_ERR_ERRNO ? qt_error_string(trouble.systemError)
                                                   : QString::fromUtf8(mosquitto_strerror(trouble.code));
    if (cause.endsWith('.'))
        cause.chop(1);
    return cause;
}

Error explainRefusal(int reason, const Broker &broker)
{
    if (reason == CONNACK_REFUSED_BAD_USERNAME_PASSWORD || reason == CONNACK_REFUSED_NOT_AUTHORIZED ||
        reason == MQTT_RC_BAD_USERNAME_OR_PASSWORD || reason == MQTT_RC_NOT_AUTHORIZED)
        return {ErrorKind::Rejected,
                fill(Tr::tr("The MQTT broker %1 refused the user name or password."), addressOf(broker)),
                Tr::tr("Check both, and that this user may publish. The password comes from RAMPSOAK_MQTT_PASSWORD, or "
                       "else from the file mqtt-password in the data folder.")};
    const QString cause =
        reason < MQTT_RC_UNSPECIFIED ? mosquitto_connack_string(reason) : mosquitto_reason_string(reason);
    return {ErrorKind::Rejected,
            fill(Tr::tr("The MQTT broker %1 refused the connection (%2)."), addressOf(broker), cause),
            Tr::tr("The broker's log may say why.")};
}

std::optional<Error> explainTls(const Trouble &trouble, const Broker &broker)
{
    if (trouble.log.contains("Unable to load CA"))
        return badAuthorityFile(broker);
    if (trouble.log.contains("host name verification failed"))
        return Error{ErrorKind::Rejected,
                     fill(Tr::tr("The certificate of the MQTT broker %1 is for another host name."), addressOf(broker)),
                     Tr::tr("Give the host as the certificate names it.")};
    if (trouble.log.contains("certificate verify failed"))
        return Error{ErrorKind::Rejected,
                     fill(Tr::tr("The certificate of the MQTT broker %1 is not trusted."), addressOf(broker)),
                     Tr::tr("Give the file of the authority that signed it. Check too that it has not expired, and "
                            "that this computer's date is right.")};
    if (trouble.log.contains("certificate required"))
        return Error{ErrorKind::Rejected,
                     fill(Tr::tr("The MQTT broker %1 asks for a client certificate."), addressOf(broker)),
                     Tr::tr("Use a port on which it takes a user name and password.")};
    return std::nullopt;
}

} // namespace

Error explain(const Trouble &trouble, const Broker &broker)
{
    const QString address = addressOf(broker);
    if (trouble.publishReason != 0)
        return {ErrorKind::Rejected,
                fill(Tr::tr("The MQTT broker %1 refused a message on %2 (%3)."), address, trouble.topic,
                     QString(mosquitto_reason_string(trouble.publishReason))),
                Tr::tr("Allow this user to publish there. Until then, everything waits in the history.")};
    if (trouble.connectReason != 0)
        return explainRefusal(trouble.connectReason, broker);
    if (trouble.code == MOSQ_ERR_QOS_NOT_SUPPORTED || trouble.code == MOSQ_ERR_OVERSIZE_PACKET)
        return {ErrorKind::Rejected,
                fill(Tr::tr("The MQTT broker %1 does not take these messages (%2)."), address, causeOf(trouble)),
                Tr::tr("Allow QoS 1 and messages of 16 KiB on it.")};
    if (trouble.wasConnected)
        return {ErrorKind::Link, fill(Tr::tr("The connection to the MQTT broker %1 is lost."), address),
                Tr::tr("What is recorded meanwhile is sent when it is back.")};
    if (const std::optional<Error> error = explainTls(trouble, broker))
        return *error;
    if (trouble.code == MOSQ_ERR_EAI)
        return {ErrorKind::Link, fill(Tr::tr("The MQTT broker's name %1 cannot be found."), broker.host),
                Tr::tr("Check its spelling, and the network. What is recorded meanwhile is sent later.")};
    return {ErrorKind::Link, fill(Tr::tr("The MQTT broker %1 cannot be reached (%2)."), address, causeOf(trouble)),
            broker.tls ? Tr::tr("Check that it runs, and that it uses TLS on this port. What is recorded meanwhile is "
                                "sent later.")
                       : Tr::tr("Check that it runs, and that it needs no TLS on this port. What is recorded meanwhile "
                                "is sent later.")};
}

Error badAuthorityFile(const Broker &broker)
{
    return {ErrorKind::Input, fill(Tr::tr("The certificate authority for MQTT cannot be read from %1."), broker.caFile),
            Tr::tr("Check that the file is there, that this user may read it, and that it is in PEM form.")};
}

QString addressOf(const Broker &broker)
{
    return fill(broker.host.contains(':') ? "[%1]:%2" : "%1:%2", broker.host, broker.port);
}

} // namespace rampsoak::publish
