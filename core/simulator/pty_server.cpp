#include "simulator/server.h"

#ifdef Q_OS_LINUX
#include <QFileInfo>
#include <QSocketNotifier>

// Not <termios.h>: only termios2 tells baud rates such as 76800.
#include <asm/termbits.h>
#include <fcntl.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

namespace rampsoak::sim {

namespace {

class Descriptor
{
public:
    explicit Descriptor(int number) : m_number(number) {}
    ~Descriptor() { ::close(m_number); }
    Q_DISABLE_COPY_MOVE(Descriptor)

    [[nodiscard]] int get() const { return m_number; }
    [[nodiscard]] QByteArray read() const
    {
        std::array<char, 1024> buffer{};
        return {buffer.data(), std::max<qsizetype>(0, ::read(m_number, buffer.data(), buffer.size()))};
    }

private:
    int m_number;
};

QString unlockedName(int master)
{
    std::array<char, 64> name{};
    if (::grantpt(master) != 0 || ::unlockpt(master) != 0 || ::ptsname_r(master, name.data(), name.size()) != 0)
        return {};
    return name.data();
}

class PtyServer final : public Server
{
public:
    explicit PtyServer(Line &line) : m_line(line) {}
    ~PtyServer() override
    {
        m_line.attach({});
        if (!m_link.isEmpty())
            QFile::remove(m_link);
    }

    Result<> start(const QString &link)
    {
        termios2 settings{};
        if (::ioctl(m_slave.get(), TCGETS2, &settings) != 0)
            return fail(ErrorKind::Link, fill("No pseudo-terminal can be made: %1.", qt_error_string()));
        settings.c_iflag = settings.c_oflag = settings.c_lflag = 0;
        settings.c_cflag = CS8 | CREAD | CLOCAL | BOTHER;
        settings.c_ispeed = settings.c_ospeed = m_line.options().settings.baud;
        ::ioctl(m_slave.get(), TCSETS2, &settings);

        if (QFileInfo(link).isSymLink() && !QFileInfo::exists(link))
            QFile::remove(link);
        if (!link.isEmpty() && QFileInfo(link).symLinkTarget() != m_path && !QFile::link(m_path, link))
            return fail(ErrorKind::Input, fill("The link %1 cannot be made: it exists, or its folder does not.", link));
        m_link = link;

        ::inotify_add_watch(m_closes.get(), qPrintable(m_path), IN_CLOSE);
        QObject::connect(&m_closed, &QSocketNotifier::activated, &m_closed, [this] {
            // A client that was killed leaves the terminal exclusive, as we keep it open.
            std::ignore = m_closes.read();
            ::ioctl(m_slave.get(), TIOCNXCL);
        });
        QObject::connect(&m_readable, &QSocketNotifier::activated, &m_readable, [this] { receive(); });
        m_line.attach({[this](const QByteArray &bytes) {
            std::ignore = ::write(m_master.get(), bytes.constData(), static_cast<std::size_t>(bytes.size()));
        }});
        return {};
    }

    [[nodiscard]] QString port() const override { return m_link.isEmpty() ? m_path : m_link; }

private:
    void receive()
    {
        const QByteArray bytes = m_master.read();
        termios2 settings{};
        ::ioctl(m_slave.get(), TCGETS2, &settings);
        m_line.receive(bytes, {static_cast<int>(settings.c_ospeed)});
    }

    Line &m_line;
    Descriptor m_master{::posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)};
    QString m_path = unlockedName(m_master.get());
    /// Held open, so that the master does not hang up between two clients.
    Descriptor m_slave{::open(qPrintable(m_path), O_RDWR | O_NOCTTY | O_CLOEXEC)};
    Descriptor m_closes{::inotify_init1(IN_NONBLOCK | IN_CLOEXEC)};
    QString m_link;
    QSocketNotifier m_readable{m_master.get(), QSocketNotifier::Read};
    QSocketNotifier m_closed{m_closes.get(), QSocketNotifier::Read};
};

} // namespace

Result<std::unique_ptr<Server>> servePty(Line &line, const QString &link)
{
    auto server = std::make_unique<PtyServer>(line);
    RS_TRY(server->start(link));
    return server;
}

} // namespace rampsoak::sim
#else
rampsoak::Result<std::unique_ptr<rampsoak::sim::Server>> rampsoak::sim::servePty(Line &, const QString &)
{
    return fail(ErrorKind::Input, "Pseudo-terminals are served on Linux only.", "Add --tcp 0 or --rtu-tcp 0.");
}
#endif
