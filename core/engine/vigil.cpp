#include "engine/vigil.h"

#include "history/plant_log.h"

#include <future>

namespace rampsoak::engine {

using namespace history;

namespace {

constexpr Duration kLongestLastAlert = 6s;

} // namespace

Vigil::Vigil(QString dataFolder, alerts::Alerter &alerter, NoticeSink notices)
    : m_dataFolder(std::move(dataFolder)), m_alerter(alerter), m_notices(std::move(notices)),
      m_wakefulness({.refused = [this](const QString &refusal) { showRefusal(refusal); },
                     .sleeping =
                         [this](const std::shared_ptr<void> &token) {
                             sendLastAlert(Tr::tr("The computer is going to sleep or shutting down."), token);
                         }})
{
    showRefusal({}); // What a crash has left on.
}

void Vigil::follow(const QStringList &firing, const QStringList &starts)
{
    m_firing = firing;
    m_starts = starts;
    m_wakefulness.keepAwake(
        firing.isEmpty() && starts.isEmpty() ? QString() : Tr::tr("A furnace is firing, or a start is planned."));
}

void Vigil::end()
{
    const auto sent = std::make_shared<std::promise<void>>();
    const std::future<void> done = sent->get_future();
    sendLastAlert(Tr::tr("The recording has been told to end."), {sent.get(), [sent](void *) { sent->set_value(); }});
    done.wait_for(kLongestLastAlert);
    showRefusal({});
}

void Vigil::sendLastAlert(const QString &cause, const std::shared_ptr<void> &token)
{
    QStringList sentences{cause};
    if (!m_firing.isEmpty())
        sentences << fill(
            Tr::tr("Nothing will watch the firing on: %1. The heating goes on, and no alarm will be raised."),
            m_firing.join(", "));
    if (!m_starts.isEmpty())
        sentences << fill(Tr::tr("A start that falls due meanwhile is not made: %1."), m_starts.join("; "));
    if (sentences.size() == 1)
        return;
    const QString text = sentences.join(' ');
    m_alerter.addUrgent(text + " (" + dateText(QDateTime::currentDateTime()) + ')', token);
    m_notices({Notice::Plain, nullptr, text});
    std::ignore = logEvents(m_dataFolder, {text}, {});
}

void Vigil::showRefusal(const QString &refusal)
{
    if (setPlantAlarm(m_dataFolder, kMaySleep, refusal, AlarmPriority::Medium).value_or(false) && !refusal.isEmpty())
        m_notices({Notice::Alarm, nullptr, refusal});
}

} // namespace rampsoak::engine
