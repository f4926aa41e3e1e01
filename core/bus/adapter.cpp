#include "bus/adapter.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSerialPortInfo>

#include <algorithm>

namespace rampsoak {

bool Adapter::isLike(const Adapter &other) const
{
    return isKnown() && other.isKnown() && serial == other.serial &&
           (channel == other.channel || channel.isEmpty() || other.channel.isEmpty());
}

bool Adapter::hasOwnSerial() const
{
    // CP2102s ship as 0001, and many copies of the FT232R as A50285BI.
    static const QRegularExpression stock(R"((^|:)(0*1?|(.)\3+|0*123456\w*|A50285BI)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    return !stock.match(serial).hasMatch();
}

QString Adapter::text() const
{
    QStringList parts{serial.isEmpty() ? Tr::tr("no serial number") : serial};
    if (!channel.isEmpty() && channel != "0")
        parts << fill(Tr::tr("interface %1"), channel);
    if (!socket.isEmpty())
        parts << fill(Tr::tr("plugged in at %1"), socket);
    return parts.join(", ");
}

std::vector<SerialDevice> listSerialDevices()
{
    std::vector<SerialDevice> devices;
    for (const QSerialPortInfo &info : QSerialPortInfo::availablePorts()) {
#ifdef Q_OS_WIN
        // Windows gives each port of each adapter a name for good, by its socket where the serial number is no help.
        Adapter adapter{.socket = info.hasVendorIdentifier() ? info.portName() : QString()};
#else
        Adapter adapter = usbPlaceIn("/sys/class/tty/" + info.portName());
#endif
        if (!info.serialNumber().isEmpty())
            adapter.serial = QString::asprintf("%04x:%04x:", info.vendorIdentifier(), info.productIdentifier()) +
                             info.serialNumber();
        devices.push_back({info.systemLocation(), info.description(), adapter});
    }
    return devices;
}

Adapter usbPlaceIn(const QString &sysfsFolder)
{
    // As in .../0000:00:14.0/usb1/1-2/1-2.3/1-2.3:1.0/ttyUSB0. The number of the USB bus may change at a restart, and
    // the name of its controller does not.
    static const QRegularExpression place(R"(/([^/]+)/usb\d+/(?:.*/)?\d+-([\d.]+):\d+\.(\d+)(?:/|$))");
    const QString device = QFileInfo(sysfsFolder + "/device").canonicalFilePath();
    const QRegularExpressionMatch match = place.match(device);
    if (!match.hasMatch())
        return {};
    QFile file(device + "/port_number"); // Some adapters have several ports on one interface.
    const int port = file.open(QIODevice::ReadOnly) ? file.readAll().trimmed().toInt() : 0;
    return {.channel = port == 0 ? match.captured(3) : fill("%1.%2", match.captured(3), port),
            .socket = match.captured(1) + '/' + match.captured(2)};
}

Adapter adapterAt(const QString &name, const std::vector<SerialDevice> &devices)
{
    const auto device = std::ranges::find(devices, canonicalDevice(name), &SerialDevice::path);
    if (device == devices.end() || !device->adapter.isKnown())
        return {};
    Adapter adapter = device->adapter;
    adapter.twins = static_cast<int>(
        std::ranges::count_if(devices, [&](const SerialDevice &other) { return other.adapter.isLike(adapter); }));
    return adapter;
}

Result<QString> findDevice(const QString &name, const Adapter &adapter, const std::vector<SerialDevice> &devices)
{
    const QString path = canonicalDevice(name);
    if (!adapter.isKnown())
        return path;
    QStringList alike;
    for (const SerialDevice &device : devices) {
        if (!adapter.socket.isEmpty() && device.adapter.isSameAs(adapter))
            return device.path;
        if (device.adapter.isLike(adapter))
            alike << device.path;
    }
    // With no socket to go by, the name counts, unless a twin may have taken it over from one that is missing.
    if (adapter.socket.isEmpty() && alike.contains(path) && alike.size() >= adapter.twins)
        return path;
    if (alike.size() == 1 && adapter.twins == 1 && adapter.hasOwnSerial())
        return alike.front();
    if (alike.isEmpty() && std::ranges::count(devices, path, &SerialDevice::path) == 0)
        return path;
    // Another adapter leads to other furnaces, with the same station numbers.
    const QString advice =
        Tr::tr("Plug it in where it was. If it has moved, choose its port in the bus settings, or with \"ports use\".");
    if (alike.isEmpty())
        return fail(ErrorKind::Link,
                    fill(Tr::tr("%1 is not the adapter that this bus uses (%2)."), path, adapter.text()), advice);
    return fail(ErrorKind::Link,
                fill(Tr::tr("The adapter that this bus uses is not where it was (%1). %2 looks the same, and may lead "
                            "to other furnaces."),
                     adapter.text(), alike.join(", ")),
                advice);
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
