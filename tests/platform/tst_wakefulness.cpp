#include "platform/wakefulness.h"
#include "support/checks.h"

#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QDBusUnixFileDescriptor>
#include <QDBusVirtualObject>
#include <QProcess>
#include <QUuid>

#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

using namespace rampsoak;
using namespace rampsoak::testing;
using platform::Wakefulness;

namespace {

/// A dbus-daemon that starts no services, and whose address is put in this environment variable.
class PrivateBus
{
public:
    explicit PrivateBus(const char *variable)
    {
        qputenv(variable, address().toUtf8());
        start();
    }
    ~PrivateBus() { stop(); }

    [[nodiscard]] QString address() const { return "unix:path=" + m_folder.filePath("bus"); }
    void signal(int number) const { ::kill(pid_t(m_daemon.processId()), number); }

    void start()
    {
        const QString config = m_folder.put("bus.conf", "<busconfig><listen>" + address().toUtf8() + R"(</listen>
            <policy context="default"><allow own="*"/><allow send_type="*"/><allow receive_type="*"/></policy>
            </busconfig>)");
        m_daemon.start("dbus-daemon", {"--nofork", "--print-address", "--config-file", config});
        if (!m_daemon.waitForReadyRead())
            qFatal("dbus-daemon did not start: %s", m_daemon.readAllStandardError().constData());
    }

    void stop()
    {
        m_daemon.kill();
        m_daemon.waitForFinished();
    }

private:
    Folder m_folder;
    QProcess m_daemon;
};

struct Role {
    QString name, path, interface, signature;
};
const Role kLogind{"org.freedesktop.login1", "/org/freedesktop/login1", "org.freedesktop.login1.Manager", "ssss"};
const Role kGnome{"org.gnome.SessionManager", "/org/gnome/SessionManager", "org.gnome.SessionManager", "susu"};
const Role kXfce{"org.freedesktop.PowerManagement", "/org/freedesktop/PowerManagement/Inhibit",
                 "org.freedesktop.PowerManagement.Inhibit", "ss"};

/// Grants locks as the real services do: logind's lasts until its pipe is closed, a desktop's until its caller is gone.
class Mock : public QDBusVirtualObject
{
public:
    Mock(const PrivateBus &bus, Role role)
        : m_role(std::move(role)), m_bus(QDBusConnection::connectToBus(bus.address(), QUuid::createUuid().toString()))
    {
        m_bus.registerVirtualObject(m_role.path, this);
        m_bus.registerService(m_role.name);
    }
    ~Mock() override
    {
        m_bus.unregisterService(m_role.name);
        m_bus.unregisterObject(m_role.path);
        QDBusConnection::disconnectFromBus(m_bus.name());
    }

    /// The arguments of each lock that is still held.
    [[nodiscard]] QStringList held() const
    {
        QStringList found;
        for (const Lock &lock : m_locks) {
            pollfd end{lock.pipe.fileDescriptor(), POLLIN, 0};
            if (lock.pipe.isValid() ? ::poll(&end, 1, 0) == 0
                                    : m_bus.interface()->isServiceRegistered(lock.caller).value())
                found << lock.arguments;
        }
        return found;
    }

    void announce(const QString &signal, bool isGoingDown) const
    {
        m_bus.send(QDBusMessage::createSignal(m_role.path, m_role.interface, signal) << isGoingDown);
    }

    void answerWaiting()
    {
        isSilent = false;
        for (const QDBusMessage &call : std::exchange(waiting, {}))
            answer(call);
    }

    /// The name of the error with which it refuses the calls whose arguments have `refusedPart`.
    QString error, refusedPart;
    bool isSilent = false;
    QList<QDBusMessage> waiting;
    int calls = 0;

private:
    struct Lock {
        QString arguments, caller;
        QDBusUnixFileDescriptor pipe;
    };

    [[nodiscard]] QString introspect(const QString & /*path*/) const override { return {}; }

    bool handleMessage(const QDBusMessage &call, const QDBusConnection & /*bus*/) override
    {
        if (call.interface() != m_role.interface || call.member() != "Inhibit" || call.signature() != m_role.signature)
            return false;
        QMetaObject::invokeMethod(this, [this, call] {
            ++calls;
            isSilent ? waiting.append(call) : answer(call);
        });
        return true;
    }

    void answer(const QDBusMessage &call)
    {
        Lock lock{QVariant(call.arguments()).toStringList().join('|'), call.service()};
        if (!error.isEmpty() && lock.arguments.contains(refusedPart)) {
            m_bus.send(call.createErrorReply(error, "Not today"));
            return;
        }
        QVariant result = uint(calls);
        if (m_role.name == kLogind.name) {
            int ends[2];
            QCOMPARE(::pipe2(ends, O_CLOEXEC), 0);
            QDBusUnixFileDescriptor theirs;
            lock.pipe.giveFileDescriptor(ends[0]);
            theirs.giveFileDescriptor(ends[1]);
            result = QVariant::fromValue(theirs);
        }
        m_locks << lock;
        m_bus.send(call.createReply(result));
    }

    Role m_role;
    QDBusConnection m_bus;
    QList<Lock> m_locks;
};

struct Computer {
    PrivateBus system{"DBUS_SYSTEM_BUS_ADDRESS"}, session{"DBUS_SESSION_BUS_ADDRESS"};
    std::optional<Mock> logind{std::in_place, system, kLogind}, gnome{std::in_place, session, kGnome};
    QStringList refusals;
    std::shared_ptr<void> token;
    int warnings = 0;
    std::optional<Wakefulness> awake{std::in_place, listener()};

    Wakefulness::Listener listener()
    {
        return {[this](const QString &refusal) { refusals << refusal; },
                [this](std::shared_ptr<void> given) {
                    token = std::move(given);
                    ++warnings;
                }};
    }

    void passAMinute(const QString &reason)
    {
        for (int call = 0; call < Wakefulness::kCallsPerRetry; ++call)
            awake->keepAwake(reason);
    }
};

QStringList logindLocks(const QString &reason)
{
    return {"sleep|Rampsoak|" + reason + "|block", "sleep|Rampsoak|" + reason + "|delay",
            "shutdown|Rampsoak|" + reason + "|delay"};
}

QStringList gnomeLock(const QString &reason)
{
    return {"rampsoak|0|" + reason + "|4"};
}

} // namespace

class TestWakefulness : public Test
{
    Q_OBJECT

private Q_SLOTS:
    void holdsEveryLockWhileThereIsAReason()
    {
        Computer pc;
        const Mock xfce(pc.session, kXfce);
        pc.passAMinute({});
        for (const bool isEnding : {false, true}) {
            pc.awake->keepAwake("Firing");
            QTRY_COMPARE(pc.logind->held(), logindLocks("Firing"));
            QTRY_COMPARE(pc.gnome->held(), gnomeLock("Firing"));
            QTRY_COMPARE(xfce.held(), QStringList{"Rampsoak|Firing"});
            pc.passAMinute("Firing");
            isEnding ? pc.awake.reset() : pc.awake->keepAwake({});
            QTRY_COMPARE(pc.logind->held() + pc.gnome->held() + xfce.held(), QStringList());
        }
        QCOMPARE(pc.logind->calls, 6);
        QCOMPARE(pc.refusals, QStringList());
    }

    void aNewReasonLeavesNoGap()
    {
        Computer pc;
        pc.gnome->error = "org.gnome.SessionManager.GeneralError"; // Its refusal shows that all has been answered.
        pc.awake->keepAwake("Planned");
        QTRY_COMPARE(pc.refusals.size(), 1);
        pc.gnome->error.clear();
        pc.logind->isSilent = true;
        pc.awake->keepAwake("Firing");
        QTRY_COMPARE(pc.logind->waiting.size(), 3);
        QCOMPARE(pc.logind->held(), logindLocks("Planned"));
        pc.logind->answerWaiting();
        QTRY_COMPARE(pc.logind->held(), logindLocks("Firing"));
        QTRY_COMPARE(pc.gnome->held(), gnomeLock("Firing"));
    }

    void aLockThatComesTooLateIsReleased()
    {
        Computer pc;
        pc.logind->isSilent = pc.gnome->isSilent = true;
        pc.awake->keepAwake("Firing");
        QTRY_COMPARE(pc.logind->waiting.size() + pc.gnome->waiting.size(), 4);
        pc.awake->keepAwake({});
        pc.awake->keepAwake("Planned");
        QTRY_COMPARE(pc.logind->waiting.size() + pc.gnome->waiting.size(), 8);
        pc.logind->answerWaiting();
        pc.gnome->answerWaiting();
        QTRY_COMPARE(pc.logind->held(), logindLocks("Planned"));
        QTRY_COMPARE(pc.gnome->held(), gnomeLock("Planned"));
    }

    void aRefusalIsToldOnceAndTriedAgain_data()
    {
        QTest::addColumn<bool>("isLogind");
        QTest::addColumn<QString>("error");
        QTest::addColumn<QString>("advice");
        QTest::newRow("logind 252") << true << "org.freedesktop.DBus.Error.AccessDenied" << "polkitd";
        QTest::newRow("logind 257") << true << "org.freedesktop.DBus.Error.InteractiveAuthorizationRequired"
                                    << "polkitd";
        QTest::newRow("too many") << true << "org.freedesktop.DBus.Error.LimitsExceeded" << "power settings";
        QTest::newRow("GNOME") << false << "org.gnome.SessionManager.GeneralError" << "power settings";
    }

    void aRefusalIsToldOnceAndTriedAgain()
    {
        QFETCH(bool, isLogind);
        QFETCH(QString, error);
        QFETCH(QString, advice);
        Computer pc;
        Mock &refuser = isLogind ? *pc.logind : *pc.gnome;
        refuser.error = error;
        pc.awake->keepAwake("Firing");
        QTRY_COMPARE(pc.refusals.size(), 1);
        VERIFY_HAS(pc.refusals[0], "(Not today)");
        VERIFY_HAS(pc.refusals[0], advice);
        pc.passAMinute("Firing");
        QTRY_COMPARE(pc.logind->calls + pc.gnome->calls, 8);
        refuser.error.clear();
        QTRY_VERIFY((pc.passAMinute("Firing"), pc.refusals.size() > 1));
        QCOMPARE(pc.refusals.mid(1), QStringList{""});
        QTRY_COMPARE(pc.logind->held() + pc.gnome->held(), logindLocks("Firing") + gnomeLock("Firing"));
    }

    void aRefusedServiceIsStillWarned()
    {
        Computer pc;
        qunsetenv("DBUS_SESSION_BUS_ADDRESS");
        pc.logind->error = "org.freedesktop.DBus.Error.AccessDenied";
        pc.logind->refusedPart = "block";
        pc.awake->keepAwake("Firing");
        QTRY_COMPARE(pc.refusals.size(), 1);
        QCOMPARE(pc.logind->held(), logindLocks("Firing").mid(1));
        pc.logind->announce("PrepareForSleep", true);
        QTRY_COMPARE(pc.warnings, 1);
        pc.awake->keepAwake({});
        QTRY_COMPARE(pc.refusals.mid(1), QStringList{""});
        QCOMPARE(pc.logind->held(), logindLocks("Firing").mid(1)); // The token outlasts the reason.
    }

    void theComputerWaitsForTheToken()
    {
        Computer pc;
        pc.awake->keepAwake("Firing");
        int round = 0;
        for (const char *signal : {"PrepareForSleep", "PrepareForSleep", "PrepareForShutdown"}) {
            QTRY_COMPARE(pc.logind->held(), logindLocks("Firing"));
            pc.logind->announce(signal, true);
            ++round;
            QTRY_COMPARE(pc.warnings, round);
            QCOMPARE(pc.logind->held(), logindLocks("Firing"));
            pc.token.reset();
            QTRY_COMPARE(pc.logind->held(), logindLocks("Firing").first(1));
            pc.logind->announce(signal, false);
            QTRY_COMPARE(pc.logind->held(), logindLocks("Firing"));
        }
        QCOMPARE(pc.refusals, QStringList());
    }

    void survivesARestartOfEachService()
    {
        Computer pc;
        pc.awake->keepAwake("Firing");
        QTRY_COMPARE(pc.logind->held() + pc.gnome->held(), logindLocks("Firing") + gnomeLock("Firing"));
        pc.gnome.emplace(pc.session, kGnome);
        QTRY_COMPARE(pc.logind->held() + pc.gnome->held(), logindLocks("Firing") + gnomeLock("Firing"));
        pc.logind.emplace(pc.system, kLogind);
        QTRY_COMPARE(pc.logind->held() + pc.gnome->held(), logindLocks("Firing") + gnomeLock("Firing"));
        pc.logind->announce("PrepareForSleep", true);
        QTRY_COMPARE(pc.warnings, 1);
    }

    void survivesARestartOfTheSessionBus()
    {
        Computer pc;
        pc.awake->keepAwake("Firing");
        QTRY_COMPARE(pc.gnome->held(), gnomeLock("Firing"));
        pc.gnome.reset();
        pc.session.stop();
        pc.session.start();
        pc.gnome.emplace(pc.session, kGnome);
        QTRY_VERIFY((pc.passAMinute("Firing"), pc.gnome->calls > 0));
        QTRY_COMPARE(pc.logind->held() + pc.gnome->held(), logindLocks("Firing") + gnomeLock("Firing"));
    }

    void whatIsNotThereRefusesNothing_data()
    {
        QTest::addColumn<bool>("hasBuses");
        QTest::newRow("no logind") << true;
        QTest::newRow("no bus") << false;
    }

    void whatIsNotThereRefusesNothing()
    {
        QFETCH(bool, hasBuses);
        Computer pc;
        // The end of this refusal shows when the next attempt is over.
        pc.gnome->error = "org.gnome.SessionManager.GeneralError";
        pc.logind.reset();
        if (!hasBuses)
            pc.system.stop();
        pc.awake->keepAwake("Planned");
        QTRY_COMPARE(pc.refusals.size(), 1);
        VERIFY_HAS(pc.refusals[0], "Not today");
        pc.gnome.reset();
        if (!hasBuses)
            pc.session.stop();
        pc.awake->keepAwake("Firing");
        QTRY_COMPARE(pc.refusals.mid(1), QStringList{""});

        if (!hasBuses)
            pc.system.start();
        pc.logind.emplace(pc.system, kLogind);
        pc.passAMinute("Firing");
        QTRY_COMPARE(pc.logind->held(), logindLocks("Firing"));
        pc.logind->announce("PrepareForSleep", true);
        QTRY_COMPARE(pc.warnings, 1);
    }

    void aFrozenBusDoesNotBlockTheCaller()
    {
        Computer pc;
        pc.system.signal(SIGSTOP);
        pc.awake->keepAwake("Firing");
        QCoreApplication::processEvents();
        pc.system.signal(SIGCONT);
        QTRY_COMPARE(pc.logind->held(), logindLocks("Firing"));
    }
};

QTEST_GUILESS_MAIN(TestWakefulness)
#include "tst_wakefulness.moc"
