#include "alerts/courier.h"

#include "history/plant_log.h"

#include <QFileInfo>

namespace rampsoak::alerts {

using namespace history;

Courier::Courier(QString dataFolder, Channel channel, Certifier certifier, NoticeSink notices, Progress progress)
    : m_dataFolder(std::move(dataFolder)), m_channel(channel), m_certifier(std::move(certifier)),
      m_notices(std::move(notices)), m_progress(std::move(progress)), m_turn(m_dataFolder + "/alerts-" + keyOf(channel))
{}

QString Courier::bookmarkPath(bool ofDemo) const
{
    return fill("%1/alerts-%2%3.json", m_dataFolder, keyOf(m_channel), QString(ofDemo ? "-demo" : ""));
}

QString Courier::subject() const
{
    return kRemoteSubject + keyOf(m_channel);
}

void Courier::followSettings()
{
    const QString stamp = settingsStamp(m_dataFolder);
    if (std::exchange(m_stamp, stamp) == stamp)
        return;
    const Result<Settings> read = readSettings(m_dataFolder).and_then([](const Settings &settings) {
        return settings.check().map([&] { return settings; });
    });
    if (m_channel == Channel::Email) // One alarm is enough.
        showTrouble(kRemoteSubject + QString("settings"), Tr::tr("Alerts"),
                    read ? QString()
                         : fill(Tr::tr("The settings of the alerts cannot be used. %1"), read.error().text()));
    if (!read) {         // The old ones go on, and so can tell of this.
        m_stamp.clear(); // Its rights may be mended with no change of its stamp.
        return;
    }
    m_nextMessage = {};
    if (!isOn(m_channel, *read))
        showTrouble(subject(), channelText(m_channel), {});
    m_settings = *read;
    // What happens while it is off is not sent when it is turned on again.
    for (const bool ofDemo : {false, true}) {
        if (!isOn(m_channel, *read) || (ofDemo && !read->tellsOfDemo)) {
            m_sources.at(int(ofDemo)) = {};
            QFile::remove(bookmarkPath(ofDemo));
        }
    }
}

void Courier::work(const Moment &now)
{
    if (m_turn.take() == ProcessLock::Outcome::Busy)
        return;
    followSettings();
    if (!isOn(m_channel, m_settings) || !m_settings.leastPriority)
        m_urgent.clear();
    if (!isOn(m_channel, m_settings) || now.uptime < m_nextMessage)
        return;
    if (m_channel == Channel::Heartbeat) {
        m_urgent.clear();
        if (deliver({}, now))
            m_nextMessage = now.uptime + fromSeconds(60 * m_settings.heartbeatMinutes);
        return;
    }
    if (!m_urgent.isEmpty()) {
        m_urgent.removeDuplicates();
        if (deliver({Alert::Alarms, AlarmPriority::High, m_urgent.front(), m_urgent}, now))
            m_urgent.clear();
        return;
    }
    for (const bool ofDemo : {false, true}) {
        // The recorder tells of a history that cannot be read.
        const Result<Due> due = findIn(ofDemo, now);
        if (due && (!due->alert || deliver(*due->alert, now)))
            keep(ofDemo, due->bookmark);
        if (due && due->alert)
            return;
    }
}

Result<Due> Courier::findIn(bool ofDemo, const Moment &now)
{
    const QString path = historyPath(m_dataFolder, ofDemo);
    if ((ofDemo && !m_settings.tellsOfDemo) || !QFileInfo::exists(path))
        return fail(ErrorKind::State, {});
    Source &source = m_sources.at(int(ofDemo));
    if (!source.reader) {
        RS_LET(opened, Reader::open(path));
        source.reader.emplace(std::move(opened));
    }
    Reader &reader = *source.reader;
    if (!source.bookmark)
        source.bookmark = readBookmark(bookmarkPath(ofDemo));
    RS_LET(bookmark, reader.read([&] { return source.bookmark ? *source.bookmark : Bookmark::atPresentOf(reader); }));
    keep(ofDemo, bookmark);
    const Instant present = now.utc.time_since_epoch().count() - reader.timeline().aheadAt(Period().to);
    return findDue(reader, bookmark,
                   {m_settings, subject(), ofDemo, now.uptime >= m_nextAlarms, present, m_dataFolder});
}

/// Where it cannot be saved, a later engine merely sends some things again.
void Courier::keep(bool ofDemo, const Bookmark &bookmark)
{
    if (std::exchange(m_sources.at(int(ofDemo)).bookmark, bookmark) != bookmark)
        std::ignore = saveBookmark(bookmarkPath(ofDemo), bookmark);
}

bool Courier::deliver(Alert alert, const Moment &now)
{
    const TimePoint began = steadyNow();
    if (alert.kind == Alert::Finished && m_settings.attachesCertificate &&
        (m_channel == Channel::Email || m_settings.webhook != WebhookForm::Slack)) {
        if (const qint64 key = alert.isSimulated ? -alert.run : alert.run; m_certificate.first != key)
            m_certificate = {key, m_certifier(alert.run, alert.isSimulated, m_progress)};
        alert.certificate = m_certificate.second;
        if (alert.certificate.isEmpty())
            alert.lines << Tr::tr("Its certificate could not be made. Try it on the Runs page.");
    }
    const Result<> sent = send(m_channel, alert, m_settings, m_progress);
    const Duration ended = now.uptime + (steadyNow() - began);
    if (sent) {
        m_failures = 0;
        m_certificate = {};
        m_nextMessage = ended + kBetweenMessages;
        if (alert.kind == Alert::Alarms || alert.kind == Alert::Reminder)
            m_nextAlarms = ended + kBetweenAlarmMessages;
        showTrouble(subject(), channelText(m_channel), {});
    } else if (sent.error().kind != ErrorKind::Cancelled) {
        m_nextMessage = ended + std::min(kLongestRetry, kFirstRetry * (1 << std::min(m_failures, 10)));
        const QStringList effects{Tr::tr("Alerts cannot be sent by email. They wait, and are tried again."),
                                  Tr::tr("Alerts cannot be sent to the webhook. They wait, and are tried again."),
                                  Tr::tr("The heartbeat cannot be sent, so its monitor will take this PC for dead.")};
        if (++m_failures >= kFailuresForAlarm)
            showTrouble(subject(), channelText(m_channel),
                        effects.at(static_cast<int>(m_channel)) + ' ' + sent.error().text());
    }
    return sent.has_value();
}

void Courier::showTrouble(const QString &subject, const QString &label, const QString &text)
{
    const bool isTrouble = !text.isEmpty();
    if (m_showsTrouble.contains(subject) && m_showsTrouble.at(subject) == isTrouble)
        return;
    const Result<bool> isNews = setPlantAlarm(
        m_dataFolder, subject, text, m_channel == Channel::Heartbeat ? AlarmPriority::Medium : AlarmPriority::High);
    if (isNews)
        m_showsTrouble[subject] = isTrouble;
    if (isNews.value_or(false))
        m_notices({isTrouble ? Notice::Alarm : Notice::Plain, nullptr,
                   isTrouble ? text : fill(Tr::tr("Cleared: %1."), label)});
}

} // namespace rampsoak::alerts
