#include "access/user_corner.h"

#include "access/sign_in.h"

#include <QApplication>
#include <QDialog>
#include <QResizeEvent>

namespace rampsoak::ui {

UserCorner::UserCorner(Plant &plant) : m_plant(plant)
{
    m_who->setObjectName("who");
    m_toggle->setObjectName("signInOrOut");
    setLayout(row({m_who->scaled(1, true), m_toggle}));
    layout()->setContentsMargins(0, 1, 6, 1);
    connect(m_toggle, &QToolButton::clicked, this, &UserCorner::toggle);
    connect(&plant, &Plant::standingChanged, this, &UserCorner::refresh);
    m_timer.callOnTimeout(this, &UserCorner::checkIdle);
    refresh();
}

void UserCorner::toggle()
{
    if (m_plant.identity().name.isEmpty())
        std::ignore = askToSignIn(m_plant, this);
    else
        m_plant.signOut();
}

void UserCorner::refresh()
{
    const Identity &identity = m_plant.identity();
    const bool isSignedIn = !identity.name.isEmpty();
    m_who->setText(isSignedIn ? fill("%1 · %2", identity.name, levelText(identity.level))
                              : tr("Nobody is signed in: watch and stop only"));
    m_toggle->setText(isSignedIn ? tr("Sign out") : tr("Sign in…"));
    if (parentWidget() != nullptr) // Otherwise it would be a window.
        setVisible(m_plant.standing().hasUsers);
    m_usedAt = m_clock.uptime();
    if (isSignedIn) {
        QCoreApplication::instance()->installEventFilter(this);
        m_timer.start(500ms);
    } else {
        QCoreApplication::instance()->removeEventFilter(this);
        m_timer.stop();
    }
    // A menu bar gives its corner new room only when it is itself resized.
    if (QWidget *bar = parentWidget()) {
        QResizeEvent again(bar->size(), bar->size());
        layout()->activate();
        QCoreApplication::sendEvent(bar, &again);
    }
}

bool UserCorner::eventFilter(QObject * /*watched*/, QEvent *event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress || type == QEvent::MouseButtonPress || type == QEvent::Wheel ||
        type == QEvent::TouchBegin || type == QEvent::InputMethod) {
        checkIdle(); // The key that wakes the computer must not keep the last user in.
        m_usedAt = m_clock.uptime();
    }
    return false;
}

/// Work that is under way is let finish. What waits for an answer is cancelled, so that nobody else can give it.
void UserCorner::checkIdle()
{
    const double minutes = m_plant.standing().idleMinutes;
    if (!m_timer.isActive() || minutes <= 0 || toSeconds(m_clock.uptime() - m_usedAt) < 60 * minutes)
        return;
    const auto isShown = [](const QWidget *widget) { return widget->isVisible(); };
    if (m_plant.isBusy() && std::ranges::none_of(window()->findChildren<QPushButton *>("answer0"), isShown))
        return;
    m_timer.stop();
    Q_EMIT m_plant.happened(
        {tr("Plant"), fill(tr("%1 was signed out, as the window was idle."), m_plant.identity().name)});
    m_plant.signOut();
    QTimer::singleShot(0, this, [this] {
        const QList<QDialog *> dialogs = window()->findChildren<QDialog *>();
        for (const QPointer<QDialog> &dialog : std::vector<QPointer<QDialog>>(dialogs.rbegin(), dialogs.rend())) {
            if (dialog && dialog->isVisible())
                dialog->reject();
        }
    });
}

} // namespace rampsoak::ui
