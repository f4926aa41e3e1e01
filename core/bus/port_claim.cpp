#include "bus/port_claim.h"

#include "base/text_file.h"

#include <QCryptographicHash>
#include <QDir>

namespace rampsoak {

namespace {

constexpr qint64 kLargestHandover = 1 << 16;

QString pathFor(Port port)
{
    if (port.kind == Port::Serial && QFileInfo::exists(port.name))
        port.name = QFileInfo(port.name).canonicalFilePath();
    const QByteArray hash = QCryptographicHash::hash(port.text().toUtf8(), QCryptographicHash::Sha256);
    return QDir::temp().filePath("rampsoak-" + hash.toHex().left(16));
}

} // namespace

PortClaim::PortClaim(const Port &port) : m_port(port), m_path(pathFor(port)), m_lock(m_path + ".lock")
{
    m_lock.setStaleLockTime(0); // Stale only when its process is gone.
}

Result<> PortClaim::take()
{
    // Where no lock file can be made, the serial port's own lock still holds.
    if (m_port.kind == Port::Demo || isHeld() || m_lock.tryLock(0) || m_lock.error() != QLockFile::LockFailedError)
        return {};
    qint64 process = 0;
    QString program;
    m_lock.getLockInfo(&process, nullptr, &program);
#ifdef Q_OS_LINUX
    if (process > 0 && !QFileInfo::exists(fill("/proc/%1", process)))
        return {}; // Left by another user, so that it cannot be removed.
#endif
    return fail(ErrorKind::Link,
                fill(Tr::tr("The port %1 is busy: %2 (process %3) is using it."), m_port.text(), program, process),
                Tr::tr("A bus has one master. Close that program, or wait until it has finished."));
}

void PortClaim::save(const Unanswered &unanswered, const Clock &clock) const
{
    QString text;
    for (const Unanswered::Entry &entry : unanswered.entries()) {
        const auto until = std::chrono::ceil<std::chrono::milliseconds>(clock.utc() + (entry.until - clock.now()));
        if (!entry.request.isWrite()) // A stray acknowledgement is harmless, as every write is read back.
            text += fill("%1 %2 %3\n", entry.request.station, entry.request.count, until.time_since_epoch().count());
    }
    if (isHeld() && !text.isEmpty())
        std::ignore = saveFile(m_path + ".late", text.toLatin1());
}

void PortClaim::load(Unanswered &unanswered, const Clock &clock) const
{
    const QString path = m_path + ".late";
    if (!isHeld() || !QFileInfo(path).isFile())
        return;
    for (const QString &line : readTextFile(path, kLargestHandover).value_or("").split('\n')) {
        const QStringList fields = line.split(' ');
        const std::chrono::milliseconds until(std::max(0LL, fields.value(2).toLongLong()));
        const std::chrono::milliseconds left = until - clock.utc().time_since_epoch();
        if (left > 0ms && left < 2 * BusSettings::kLongestTimeout) {
            const Request request = Request::read(fields[0].toInt(), 0, fields[1].toUShort());
            unanswered.add({request, clock.now(), clock.now() + left});
        }
    }
    QFile::remove(path);
}

} // namespace rampsoak
