#include "alarms/notifier.h"

#include "widgets/icons.h"

#include <QApplication>
#include <QStyle>
#include <QSystemTrayIcon>

#ifdef Q_OS_LINUX
#include <QDBusConnection>
#include <QDBusMessage>
#endif

namespace rampsoak::ui {

namespace {

/// A power cut raises alarms on many stations, and one message should tell of them all.
constexpr Duration kGatherTime = 1500ms;
constexpr std::size_t kMostLines = 4;

} // namespace

Notifier::Notifier(Plant &plant, QWidget *window) : QObject(window), m_window(window)
{
    m_gather.setSingleShot(true);
    m_gather.callOnTimeout(this, &Notifier::flush);
    connect(&plant, &Plant::alarmed, this, [this](const Happening &alarm) {
        m_waiting.push_back(alarm);
        if (!m_gather.isActive())
            m_gather.start(std::chrono::duration_cast<std::chrono::milliseconds>(kGatherTime));
    });
}

void Notifier::flush()
{
    const std::vector<Happening> alarms = std::exchange(m_waiting, {});
    QStringList lines;
    for (std::size_t index = 0; index < std::min(alarms.size(), kMostLines); ++index)
        lines << (alarms.size() == 1 ? alarms[index].text : alarms[index].source + ": " + alarms[index].text);
    const QString title =
        alarms.size() == 1 ? fill(tr("Alarm: %1"), alarms.front().source) : fill(tr("%1 alarms"), alarms.size());
    Q_EMIT notified(title, lines.join('\n'));
    if (QApplication::platformName() != "offscreen")
        show(title, lines.join('\n'));
}

void Notifier::show(const QString &title, const QString &text)
{
    QApplication::alert(m_window);
#ifdef Q_OS_LINUX
    // GNOME has no tray, and every desktop has this service. It takes the text for markup.
    if (qEnvironmentVariableIsSet("DBUS_SESSION_BUS_ADDRESS")) {
        QDBusMessage call =
            QDBusMessage::createMethodCall("org.freedesktop.Notifications", "/org/freedesktop/Notifications",
                                           "org.freedesktop.Notifications", "Notify");
        call.setArguments(
            {"Rampsoak", 0U, "dialog-warning", title, text.toHtmlEscaped(), QStringList(), QVariantMap(), -1});
        QDBusConnection::sessionBus().send(call);
        return;
    }
#endif
    if (m_tray == nullptr && QSystemTrayIcon::isSystemTrayAvailable()) {
        m_tray = new QSystemTrayIcon(lineIcon("triangle-alert", Ink::Trouble), this);
        m_tray->show();
    }
    if (m_tray != nullptr)
        m_tray->showMessage(title, text, QSystemTrayIcon::Warning);
}

} // namespace rampsoak::ui
