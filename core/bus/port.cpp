#include "bus/port.h"

#include <QFileInfo>
#include <QSerialPortInfo>
#include <QUrl>

#include <algorithm>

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

std::vector<SerialDevice> listSerialDevices()
{
    std::vector<SerialDevice> devices;
    for (const QSerialPortInfo &info : QSerialPortInfo::availablePorts()) {
        const QString adapter = QString::asprintf("%04x:%04x:", info.vendorIdentifier(), info.productIdentifier());
        devices.push_back({info.systemLocation(), info.description(),
                           info.serialNumber().isEmpty() ? QString() : adapter + info.serialNumber()});
    }
    return devices;
}

Result<QString> findDevice(const QString &path, const QString &adapter, const std::vector<SerialDevice> &devices)
{
    if (adapter.isEmpty())
        return path;
    const auto atPath = std::ranges::find(devices, path, &SerialDevice::path);
    if (atPath != devices.end() && atPath->adapter == adapter)
        return path;
    // Ports of one multi-port adapter share a serial number, and so do some clones.
    const auto matches = std::ranges::count(devices, adapter, &SerialDevice::adapter);
    if (matches == 1)
        return std::ranges::find(devices, adapter, &SerialDevice::adapter)->path;
    if (atPath == devices.end())
        return path;
    // Another adapter leads to other furnaces, with the same station numbers.
    return fail(ErrorKind::Link, fill(Tr::tr("%1 is not the adapter that this bus uses (%2)."), path, adapter),
                Tr::tr("Plug that one in, or choose the port again in the bus settings."));
}

QString canonicalDevice(const QString &name)
{
#ifdef Q_OS_WIN
    return name.startsWith('\\') ? name.toUpper() : R"(\\.\)" + name.toUpper();
#else
    return QFileInfo::exists(name) ? QFileInfo(name).canonicalFilePath() : name;
#endif
}

} // namespace rampsoak
