#include "bus/serial_link.h"

#include "base/process_lock.h"
#include "bus/stream_link.h"

#include <QFileInfo>
#include <QSerialPort>

namespace rampsoak {

namespace {

struct PortSetup {
    QString shownName;
    QString path;
    LineSettings line;

    /// Qt names its lock file after the path. One that another user's killed program has left would block the port
    /// until the next boot, so the path is then spelt otherwise. A program that has the port open still keeps us out.
    [[nodiscard]] QString pathToOpen() const
    {
        const QString folder = "/dev/";
        QString spelling = path;
        const auto lock = [&] { return "/var/lock/LCK.." + spelling.mid(folder.size()).replace('/', '_'); };
        while (spelling.startsWith(folder) && isAbandonedLock(lock()) && !QFile::remove(lock()))
            spelling.insert(folder.size(), "./");
        return spelling;
    }
    [[nodiscard]] QSerialPort::Parity parity() const
    {
        if (path.startsWith("/dev/pts/")) // A pseudo-terminal has no parity, and may refuse it.
            return QSerialPort::NoParity;
        if (line.format == LineFormat::E1)
            return QSerialPort::EvenParity;
        return line.format == LineFormat::O1 ? QSerialPort::OddParity : QSerialPort::NoParity;
    }
    [[nodiscard]] QSerialPort::StopBits stopBits() const
    {
        return line.format == LineFormat::N2 ? QSerialPort::TwoStop : QSerialPort::OneStop;
    }
};

Error openFailure(const PortSetup &setup, QSerialPort::SerialPortError code, const QString &cause)
{
    const QFileInfo file(setup.path);
    const auto error = [&](const QString &what, const QString &advice) {
        return Error{ErrorKind::Link, fill(what, setup.shownName), advice};
    };
    if (code == QSerialPort::DeviceNotFoundError || (setup.path.contains('/') && !file.exists()))
        return error(Tr::tr("The port %1 does not exist."),
                     Tr::tr("Check its name, and that the adapter is plugged in."));
    if (file.exists() && !(file.isReadable() && file.isWritable()))
        return error(Tr::tr("You have no permission to use the port %1."),
                     Tr::tr("Join the dialout group (sudo adduser $USER dialout), then log out and in again."));
    if (code == QSerialPort::PermissionError)
        return error(Tr::tr("The port %1 is busy."), Tr::tr("Close the other program that is using it."));
    return {ErrorKind::Link, fill(Tr::tr("%1 cannot be used as a serial port: %2."), setup.shownName, cause)};
}

Error lostPort(const PortSetup &setup)
{
    return {ErrorKind::Link, fill(Tr::tr("The port %1 was lost."), setup.shownName),
            Tr::tr("Check that the adapter is plugged in.")};
}

class SerialLink final : public StreamLink
{
public:
    SerialLink(Clock &clock, PortSetup setup, Duration silence)
        : StreamLink(clock, std::make_unique<QSerialPort>(), std::make_unique<RtuFraming>(), silence),
          m_setup(std::move(setup))
    {}

    void open() override
    {
        port().setPortName(m_setup.pathToOpen());
        port().setBaudRate(m_setup.line.baud);
        port().setParity(m_setup.parity());
        port().setStopBits(m_setup.stopBits());
        if (!port().open(QIODevice::ReadWrite)) {
            listener().linkLost(openFailure(m_setup, port().error(), port().errorString()));
            return;
        }
        port().clear();
        QObject::connect(&port(), &QSerialPort::errorOccurred, &port(), [this](QSerialPort::SerialPortError code) {
            if (code != QSerialPort::NoError)
                listener().linkLost(lostPort(m_setup));
        });
        listener().linkOpened();
    }

private:
    [[nodiscard]] QSerialPort &port() const { return *qobject_cast<QSerialPort *>(&device()); }
    void push() override { port().flush(); }

    PortSetup m_setup;
};

} // namespace

LinkFactory serialLinks(Clock &clock, BusSettings settings, DeviceLister lister)
{
    return [&clock, settings = std::move(settings),
            lister = std::move(lister)]() mutable -> Result<std::unique_ptr<Link>> {
        const std::vector<SerialDevice> devices = lister();
        RS_LET(path, findDevice(settings.port.name, settings.adapter, devices));
        if (QFileInfo(path).isFile() || QFileInfo(path).isDir())
            return fail(ErrorKind::Link, fill(Tr::tr("%1 is a file or a folder, not a serial port."), path));
        if (Adapter found = adapterAt(path, devices); found.isKnown()) {
            found.twins = std::max(found.twins, settings.adapter.channel.isEmpty() ? 1 : settings.adapter.twins);
            settings.adapter = found;
        }
        const PortSetup setup{settings.port.name, canonicalDevice(path), settings.line};
        if (path.startsWith('/') && !QFileInfo::exists(path))
            return fail(openFailure(setup, QSerialPort::DeviceNotFoundError, {}));
        return std::make_unique<SerialLink>(clock, setup, settings.silence());
    };
}

} // namespace rampsoak
