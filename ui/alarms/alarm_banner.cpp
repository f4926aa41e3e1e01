#include "alarms/alarm_banner.h"

#include "widgets/icons.h"

#include <QAction>
#include <QPainter>

namespace rampsoak::ui {

AlarmBanner::AlarmBanner(OpenAlarms &alarms, QAction *sound)
    : m_alarms(alarms), m_acknowledge(withIcon(button(tr("Acknowledge"), "acknowledgeShown",
                                                      [this] {
                                                          if (m_shown)
                                                              m_alarms.acknowledge({*m_shown}, this);
                                                      }),
                                               "check"))
{
    setObjectName("alarmBanner");
    m_text->setObjectName("alarmText");
    QPushButton *mute = button({}, "mute", [sound] { sound->trigger(); });
    const auto showSound = [mute, sound] {
        withIcon(mute, sound->isChecked() ? "bell" : "bell-off")
            ->setText(sound->isChecked() ? tr("Sound is on") : tr("Sound is off"));
    };
    showSound();
    QHBoxLayout *layout = row({m_priority->scaled(1, true), m_text->elided(), m_list, mute, m_acknowledge});
    layout->setStretch(1, 1);
    layout->setContentsMargins(12, 4, 6, 4);
    layout->setSpacing(10);
    setLayout(layout);
    hide();

    m_settle.setSingleShot(true);
    m_settle.callOnTimeout(this, [this] { m_acknowledge->setEnabled(true); });
    connect(sound, &QAction::toggled, this, showSound);
    connect(&alarms, &OpenAlarms::changed, this, &AlarmBanner::refresh);
}

void AlarmBanner::refresh()
{
    const int count = m_alarms.unacknowledged();
    const std::optional<OpenAlarm> before =
        std::exchange(m_shown, count > 0 ? std::optional(m_alarms.all().front()) : std::nullopt);
    setVisible(m_shown.has_value());
    if (!m_shown)
        return;
    if (before && before->key() != m_shown->key()) { // A click that was meant for the last must not take this one.
        m_acknowledge->setEnabled(false);
        m_settle.start(700ms);
    }
    const QString over = m_shown->event.hasCleared() ? tr(", now over") : QString();
    m_priority->setText(
        flagged(fill(tr("%1 alarm, %2%3"), priorityText(m_shown->priority()), clockText(m_shown->since), over)));
    m_text->setText(m_shown->source.isEmpty() ? m_shown->event.text
                                              : fill(Tr::tr("%1: %2"), m_shown->source, m_shown->event.text));
    m_list->setText(count > 1 ? fill(tr("%1 more"), count - 1) : tr("Show"));
    update();
}

void AlarmBanner::paintEvent(QPaintEvent * /*event*/)
{
    constexpr std::array kInks{Ink::Faint, Ink::Caution, Ink::Trouble};
    if (m_shown)
        QPainter(this).fillRect(rect(), colour(kInks.at(static_cast<std::size_t>(m_shown->priority()))));
}

} // namespace rampsoak::ui
