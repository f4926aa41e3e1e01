#include "platform/wakefulness.h"

#include "base/text.h"

#include <optional>
#include <utility>
#include <vector>

#ifdef Q_OS_WIN
#include <QSemaphore>

#include <windows.h>
#else
#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusServiceWatcher>
#include <QUuid>
#endif

namespace rampsoak::platform {

#ifdef Q_OS_WIN

/// Holds a power request. A hidden window gets the warnings, as only a window is told of a shutdown as well.
class SleepInhibitor : public QObject
{
public:
    explicit SleepInhibitor(Wakefulness::Listener listener) : m_listener(std::move(listener)) {}

    void hold(const QString &reason)
    {
        if (reason == m_reason && m_request)
            return;
        m_reason = reason;
        const Handle former = std::move(m_request);
        if (reason.isEmpty())
            return m_listener.refused({});
        if (!m_window)
            openWindow();
        std::wstring text = reason.toStdWString();
        REASON_CONTEXT context{POWER_REQUEST_CONTEXT_VERSION, POWER_REQUEST_CONTEXT_SIMPLE_STRING};
        context.Reason.SimpleReasonString = text.data();
        if (const HANDLE request = PowerCreateRequest(&context); request != INVALID_HANDLE_VALUE)
            m_request = Handle(request, CloseHandle);
        // Under Modern Standby, a program is paused unless it makes the second request.
        if (m_request && PowerSetRequest(m_request.get(), PowerRequestSystemRequired) &&
            PowerSetRequest(m_request.get(), PowerRequestExecutionRequired))
            return m_listener.refused({});
        const QString words = qt_error_string(int(GetLastError()));
        m_request.reset();
        m_listener.refused(fill(Tr::tr("The computer cannot be kept awake (%1). Turn off automatic sleep in its power "
                                       "settings."),
                                words));
    }

private:
    using Handle = std::shared_ptr<void>;

    void openWindow()
    {
        const WNDCLASSW type{.lpfnWndProc = receive, .hInstance = GetModuleHandleW(nullptr), .lpszClassName = L"Wake"};
        RegisterClassW(&type);
        const HWND window =
            CreateWindowW(type.lpszClassName, L"Rampsoak", 0, 0, 0, 0, 0, nullptr, nullptr, type.hInstance, nullptr);
        SetWindowLongPtrW(window, GWLP_USERDATA, reinterpret_cast<LONG_PTR>(this));
        m_window = Handle(window, [window](void *) { DestroyWindow(window); });
        // Modern Standby tells only those who register.
        m_registration = Handle(RegisterSuspendResumeNotification(window, DEVICE_NOTIFY_WINDOW_HANDLE),
                                UnregisterSuspendResumeNotification);
    }

    static LRESULT CALLBACK receive(HWND window, UINT message, WPARAM event, LPARAM detail)
    {
        auto *self = reinterpret_cast<SleepInhibitor *>(GetWindowLongPtrW(window, GWLP_USERDATA));
        const bool isPower = message == WM_POWERBROADCAST;
        if ((isPower && event == PBT_APMSUSPEND) || (message == WM_ENDSESSION && event))
            self->warn();
        else if (isPower && event == PBT_APMRESUMEAUTOMATIC)
            self->wake();
        return DefWindowProcW(window, message, event, detail);
    }

    void warn()
    {
        if (m_reason.isEmpty() || std::exchange(m_hasWarned, true))
            return;
        const auto dropped = std::make_shared<QSemaphore>();
        m_listener.sleeping(Handle(dropped.get(), [dropped](void *) { dropped->release(); }));
        dropped->tryAcquire(1, 2000); // Windows allows about two seconds.
    }

    void wake()
    {
        m_hasWarned = false;
        hold(std::exchange(m_reason, {})); // A sleep that the user asks for ends every power request.
    }

    Wakefulness::Listener m_listener;
    QString m_reason;
    bool m_hasWarned = false;
    Handle m_request, m_window, m_registration;
};

#else

namespace {

struct Service {
    const char *name, *path, *interface;
};
constexpr Service kLogind{"org.freedesktop.login1", "/org/freedesktop/login1", "org.freedesktop.login1.Manager"};
constexpr Service kGnome{"org.gnome.SessionManager", "/org/gnome/SessionManager", "org.gnome.SessionManager"};
/// KDE's and Xfce's. Xfce then keeps the screen on too, and has no narrower request.
constexpr Service kPowerManager{"org.freedesktop.PowerManagement", "/org/freedesktop/PowerManagement/Inhibit",
                                "org.freedesktop.PowerManagement.Inhibit"};
constexpr uint kGnomeSuspendFlag = 4;

/// A connection that closes, which Qt's shared ones never do. It is made by address, so no bus is ever launched for it.
struct Connection {
    explicit Connection(const QString &address)
        : bus(QDBusConnection::connectToBus(address, QUuid::createUuid().toString())), isWanted(!address.isEmpty())
    {
        watcher.setConnection(bus);
        watcher.setWatchMode(QDBusServiceWatcher::WatchForRegistration);
    }
    ~Connection() { QDBusConnection::disconnectFromBus(bus.name()); }

    [[nodiscard]] bool isDown() const { return isWanted && !bus.isConnected(); }

    QDBusConnection bus;
    bool isWanted;
    QDBusServiceWatcher watcher;
};

/// Destroying it releases them: logind's lock is the file descriptor in its reply, and a desktop's ends with the
/// connection that asked for it.
struct Locks : QObject {
    Connection session{qEnvironmentVariable("DBUS_SESSION_BUS_ADDRESS")};
    std::vector<QDBusPendingCall> replies, delays;
    int unanswered = 0;
    bool needsRetry = false;
    QString refusal;
};

QString refusalOf(const QDBusError &error, bool isLogind)
{
    const QString words = error.message().isEmpty() ? error.name() : error.message();
    if (isLogind &&
        (error.type() == QDBusError::AccessDenied || error.name().endsWith(".InteractiveAuthorizationRequired")))
        return fill(Tr::tr("The computer cannot be kept awake (%1). Install polkitd and allow this user the action "
                           "org.freedesktop.login1.inhibit-block-sleep, or turn off automatic sleep."),
                    words);
    return fill(Tr::tr("The computer cannot be kept awake (%1). Turn off automatic sleep in its power settings."),
                words);
}

} // namespace

/// Holds logind's locks and the desktop's. logind 252 lets a user suspend past that same user's lock, and neither
/// GNOME nor Xfce looks at it first.
class SleepInhibitor : public QObject
{
    Q_OBJECT

public:
    explicit SleepInhibitor(Wakefulness::Listener listener) : m_listener(std::move(listener)) {}

    void hold(const QString &reason)
    {
        const Locks *latest = m_asked ? m_asked.get() : m_held.get();
        if (std::exchange(m_reason, reason) != reason ||
            (latest && (latest->needsRetry || latest->session.isDown() || m_system->isDown())))
            renew();
    }

private Q_SLOTS:
    void prepare(bool isGoingDown)
    {
        if (!isGoingDown) {
            m_hasWarned = false;
            renew();
        } else if (!m_reason.isEmpty() && !std::exchange(m_hasWarned, true)) {
            auto token = std::make_shared<std::vector<std::vector<QDBusPendingCall>>>();
            for (Locks *locks : {m_held.get(), m_asked.get()})
                if (locks)
                    token->push_back(std::exchange(locks->delays, {}));
            m_listener.sleeping(std::move(token));
        }
    }

private:
    void connectToSystem()
    {
        m_system.emplace(qEnvironmentVariable("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=/run/dbus/system_bus_socket"));
        for (const char *signal : {"PrepareForSleep", "PrepareForShutdown"})
            m_system->bus.connect(kLogind.name, kLogind.path, kLogind.interface, signal, this, SLOT(prepare(bool)));
        m_system->watcher.addWatchedService(kLogind.name);
        connect(
            &m_system->watcher, &QDBusServiceWatcher::serviceRegistered, this, [this] { prepare(false); },
            Qt::QueuedConnection);
    }

    /// The former locks are held until the new ones are answered, so that there is no gap.
    void renew()
    {
        if (m_reason.isEmpty()) {
            m_asked.reset();
            m_held.reset();
            return m_listener.refused({});
        }
        if (!m_system || m_system->isDown())
            connectToSystem();
        m_asked = std::make_unique<Locks>();
        Connection &session = m_asked->session;
        session.watcher.setWatchedServices({kGnome.name, kPowerManager.name});
        connect(&session.watcher, &QDBusServiceWatcher::serviceRegistered, this, &SleepInhibitor::renew,
                Qt::QueuedConnection);

        const QString who = "Rampsoak";
        ask(*m_system, kLogind, {"sleep", who, m_reason, "block"});
        // One at a time: logind 252 takes "sleep:shutdown" for the lid switch's action, which polkit denies a service.
        for (const char *what : {"sleep", "shutdown"})
            ask(*m_system, kLogind, {what, who, m_reason, "delay"});
        ask(session, kGnome, {"rampsoak", 0U, m_reason, kGnomeSuspendFlag});
        ask(session, kPowerManager, {who, m_reason});
        finishIfAnswered();
    }

    void finishIfAnswered()
    {
        if (m_asked->unanswered > 0)
            return;
        m_held = std::move(m_asked);
        m_listener.refused(m_held->refusal);
    }

    void ask(const Connection &connection, const Service &service, const QVariantList &arguments)
    {
        if (!connection.bus.isConnected())
            return;
        auto message = QDBusMessage::createMethodCall(service.name, service.path, service.interface, "Inhibit");
        message.setArguments(arguments);
        message.setAutoStartService(false);
        const bool isLogind = &service == &kLogind;
        const bool isDelay = isLogind && arguments.last() == "delay";
        const QDBusPendingCall call = connection.bus.asyncCall(message);
        (isDelay ? m_asked->delays : m_asked->replies).push_back(call);
        ++m_asked->unanswered;
        auto *watcher = new QDBusPendingCallWatcher(call, m_asked.get());
        connect(watcher, &QDBusPendingCallWatcher::finished, this, [this, watcher, isLogind, isDelay] {
            watcher->deleteLater();
            const QDBusError error = watcher->error();
            // What is not there puts nothing to sleep, and a sleep that has begun is followed by renew().
            if (error.isValid() && error.type() != QDBusError::Disconnected &&
                error.type() != QDBusError::ServiceUnknown && !error.name().endsWith(".NameHasNoOwner") &&
                !error.name().endsWith(".OperationInProgress")) {
                m_asked->needsRetry = true;
                if (!isDelay && (isLogind || m_asked->refusal.isEmpty()))
                    m_asked->refusal = refusalOf(error, isLogind);
            }
            --m_asked->unanswered;
            finishIfAnswered();
        });
    }

    Wakefulness::Listener m_listener;
    QString m_reason;
    bool m_hasWarned = false;
    std::optional<Connection> m_system;
    std::unique_ptr<Locks> m_held, m_asked;
};

#endif

Wakefulness::Wakefulness(Listener listener) : m_listener(std::move(listener))
{
    // A QThread object itself belongs to the thread that made it.
    const auto post = [this](auto call) {
        QMetaObject::invokeMethod(&m_thread, std::move(call), Qt::QueuedConnection);
    };
    const auto refused = [=, this](const QString &refusal) {
        post([=, this] {
            if (std::exchange(m_refusal, refusal) != refusal)
                m_listener.refused(refusal);
        });
    };
    const auto sleeping = [=, this](std::shared_ptr<void> token) {
        post([this, token = std::move(token)]() mutable { m_listener.sleeping(std::move(token)); });
    };
    m_inhibitor = new SleepInhibitor({refused, sleeping});
    m_inhibitor->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, m_inhibitor, &QObject::deleteLater);
    m_thread.start();
}

Wakefulness::~Wakefulness()
{
    m_thread.quit();
    m_thread.wait();
}

void Wakefulness::keepAwake(const QString &reason)
{
    if (reason == m_reason && (reason.isEmpty() || ++m_calls < kCallsPerRetry))
        return;
    m_reason = reason;
    m_calls = 0;
    QMetaObject::invokeMethod(m_inhibitor, [this, reason] { m_inhibitor->hold(reason); });
}

} // namespace rampsoak::platform

#ifndef Q_OS_WIN
#include "wakefulness.moc"
#endif
