#include "bus/port_claim.h"

#include "base/digest.h"
#include "base/text_file.h"

#include <QDir>

namespace rampsoak {

namespace {

constexpr qint64 kLargestHandover = 1 << 16;
/// A lock that another user's killed program has left cannot be removed, so the next name is taken.
constexpr int kLockSlots = 8;

QString pathFor(Port port)
{
    if (port.kind == Port::Serial)
        port.name = canonicalDevice(port.name);
    // Each user of Windows has a temporary folder of their own.
    const QString shared =
        QSysInfo::kernelType() == "winnt" ? qEnvironmentVariable("ProgramData", QDir::tempPath()) : QDir::tempPath();
    return shared + "/rampsoak-" + shortDigest(port.text().toUtf8(), 16);
}

Failure busy(const Port &port, const QString &lockPath)
{
    qint64 process = 0;
    QString program;
    QLockFile(lockPath).getLockInfo(&process, nullptr, &program);
    return fail(ErrorKind::Link,
                fill(Tr::tr("The port %1 is busy: %2 (process %3) is using it."), port.text(), program, process),
                QFileInfo(lockPath).owner() == "rampsoak"
                    ? Tr::tr("That is the recording service. Browse its history from the File menu, or stop it with: "
                             "sudo systemctl stop rampsoak")
                    : Tr::tr("A bus has one master. Close that program, or wait until it has finished."));
}

} // namespace

bool isAbandonedLock(const QString &path)
{
    qint64 process = 0;
    return QLockFile(path).getLockInfo(&process, nullptr, nullptr) && QFileInfo::exists("/proc/self") &&
           !QFileInfo::exists(fill("/proc/%1", process));
}

PortClaim::PortClaim(const Port &port) : m_port(port), m_path(pathFor(port)) {}

Result<> PortClaim::take()
{
    if (m_port.kind == Port::Demo || isHeld())
        return {};
    const auto pathOf = [this](int slot) { return slot == 0 ? m_path + ".lock" : fill("%1-%2.lock", m_path, slot); };
    int own = 0;
    for (; own < kLockSlots; ++own) {
        m_lock.emplace(pathOf(own)).setStaleLockTime(0); // Stale only when its process is gone.
        // Where no lock file can be made, the serial port's own lock still holds.
        if (m_lock->tryLock(0) || m_lock->error() != QLockFile::LockFailedError)
            break;
        if (!isAbandonedLock(pathOf(own)))
            return busy(m_port, pathOf(own));
    }
    for (int slot = own + 1; slot < kLockSlots; ++slot) {
        if (QFileInfo::exists(pathOf(slot)) && !isAbandonedLock(pathOf(slot))) {
            m_lock.reset();
            return busy(m_port, pathOf(slot));
        }
    }
    return {};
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
