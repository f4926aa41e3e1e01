#include "bus/port.h"

#include <QUrl>

namespace rampsoak {

QString Port::text() const
{
    if (kind == Demo)
        return "demo";
    if (kind == Serial)
        return name;
    return fill(name.contains(':') ? "%1://[%2]:%3" : "%1://%2:%3", kind == ModbusTcp ? "tcp" : "rtu+tcp", name,
                tcpPort);
}

Result<Port> parsePort(const QString &text)
{
    const QString typed = text.trimmed();
    const QString advice =
        Tr::tr("Give a serial device such as COM3 or /dev/ttyUSB0, tcp://host:502, rtu+tcp://host:4001, or demo.");
    if (typed.isEmpty())
        return fail(ErrorKind::Input, Tr::tr("No port is given."), advice);
    if (typed.compare("demo", Qt::CaseInsensitive) == 0)
        return Port{};
    const bool looksLikeHost = typed.contains(':') && !typed.contains('/') && !typed.contains('\\');
    if (!typed.contains("://") && !looksLikeHost)
        return Port{Port::Serial, typed};

    const QUrl url(typed, QUrl::StrictMode);
    const bool modbusTcp = url.scheme() == "tcp";
    const int number = url.port(modbusTcp ? 502 : 4001);
    const bool plain = url.path().size() <= 1 && url.userInfo().isEmpty() && !url.hasQuery() && !url.hasFragment();
    if (!url.isValid() || url.host().isEmpty() || number < 1 || !plain || (!modbusTcp && url.scheme() != "rtu+tcp"))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not a port."), quoted(typed)), advice);
    return Port{modbusTcp ? Port::ModbusTcp : Port::RtuOverTcp, url.host(), static_cast<quint16>(number)};
}

} // namespace rampsoak
