#include "alerts/courier.h"

#include "alerts/forms.h"
#include "history/plant_log.h"

#include <QFileInfo>

namespace rampsoak::alerts {

using namespace history;

namespace {

/// A deferred alert goes as it was written, so one that tells how things stand must not come much later.
std::chrono::minutes lifetimeOf(const Alert &alert)
{
    return alert.kind == Alert::Cool || alert.kind == Alert::Reminder ? 10min : 24h;
}

} // namespace

Courier::Courier(QString dataFolder, Channel channel, Certifier certifier, NoticeSink notices, Progress progress)
    : m_dataFolder(std::move(dataFolder)), m_channel(channel), m_certifier(std::move(certifier)),
      m_notices(std::move(notices)), m_progress(std::move(progress)), m_turn(m_dataFolder + "/alerts-" + keyOf(channel))
{}

QString Courier::bookmarkPath(bool ofDemo) const
{
    return fill("%1/alerts-%2%3.json", m_dataFolder, keyOf(m_channel), QString(ofDemo ? "-demo" : ""));
}

QString Courier::deferredPath() const
{
    return fill("%1/alerts-%2-deferred.json", m_dataFolder, keyOf(m_channel));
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
    m_next.at = {};
    if (!isOn(m_channel, *read))
        showTrouble(subject(), channelText(m_channel), {});
    const QStringList recipients = recipientsOf(m_channel, *read);
    m_deferred = readDeferred(deferredPath());
    dropDeferred([&](const Deferred &one) { return !recipients.contains(one.envelope.onlyTo); });
    if (recipients.isEmpty() || (isOn(m_channel, m_settings) && recipients != recipientsOf(m_channel, m_settings))) {
        auto refused = m_refused;
        std::erase_if(refused, [&](const auto &one) { return !recipients.contains(one.first); });
        showRefused(refused);
    }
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
    if (!isOn(m_channel, m_settings) || now.uptime < m_next.at)
        return;
    if (m_channel == Channel::Heartbeat) {
        if (deliver({}, now))
            m_next.at = now.uptime + fromSeconds(60 * m_settings.heartbeatMinutes);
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
    m_envelopes.clear();
    retryDeferred(now);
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
    if (alert.kind != Alert::Finished)
        alert.run = 0;
    const Envelope envelope = m_envelopes.try_emplace(alert.title, Envelope{.date = now.utc}).first->second;
    const Result<Refusals> sent = sendWithCertificate(alert, envelope);
    const Duration took = steadyNow() - began;
    const Duration ended = now.uptime + took;
    if (sent) {
        m_envelopes.erase(alert.title);
        m_next = {0, ended + kBetweenMessages};
        if (alert.kind == Alert::Alarms || alert.kind == Alert::Reminder)
            m_nextAlarms = ended + kBetweenAlarmMessages;
        showTrouble(subject(), channelText(m_channel), {});
        noteRefusals(alert, envelope, *sent, {now.utc, ended});
    } else if (sent.error().kind != ErrorKind::Cancelled) {
        m_next.putOff(ended);
        const QStringList effects{Tr::tr("Alerts cannot be sent by email. They wait, and are tried again."),
                                  Tr::tr("Alerts cannot be sent to the webhook. They wait, and are tried again."),
                                  Tr::tr("The heartbeat cannot be sent, so its monitor will take this PC for dead.")};
        if (m_next.failures >= kFailuresForAlarm || took > 1min) // A silence that long is no hiccup.
            showTrouble(subject(), channelText(m_channel),
                        effects.at(static_cast<int>(m_channel)) + ' ' + sent.error().text(),
                        m_channel == Channel::Heartbeat ? AlarmPriority::Medium : AlarmPriority::High);
    }
    return sent.has_value();
}

Result<Refusals> Courier::sendWithCertificate(Alert alert, const Envelope &envelope)
{
    if (alert.run != 0 && m_settings.attachesCertificate &&
        (m_channel == Channel::Email || takesFiles(m_settings.webhook))) {
        if (const qint64 key = alert.isSimulated ? -alert.run : alert.run; m_certificate.first != key)
            m_certificate = {key, m_certifier(alert.run, alert.isSimulated, m_progress)};
        alert.certificate = m_certificate.second;
        if (alert.certificate.isEmpty())
            alert.lines << Tr::tr("Its certificate could not be made. Try it on the Runs page.");
    }
    Result<Refusals> sent = send(m_channel, alert, m_settings, m_progress, envelope);
    if (sent && sent->empty())
        m_certificate = {};
    return sent;
}

void Courier::noteRefusals(const Alert &alert, const Envelope &envelope, const Refusals &refusals, const Moment &now)
{
    auto refused = m_refused;
    std::erase_if(refused, [&](const auto &one) { return !refusals.contains(one.first); });
    std::erase_if(m_retries, [&](const auto &one) { return !refusals.contains(one.first); });
    for (const auto &[recipient, error] : refusals) {
        if (error.kind == ErrorKind::Rejected) {
            refused[recipient] = error.text();
            continue;
        }
        m_deferred.push_back({alert, {envelope.id, envelope.date, recipient}, now.utc + lifetimeOf(alert)});
        if (!m_retries.contains(recipient))
            m_retries[recipient].putOff(now.uptime);
    }
    if (!refusals.empty())
        std::ignore = saveDeferred(deferredPath(), m_deferred);
    showRefused(refused);
}

/// Only while nothing new is due. Each recipient has its own pace, and is tried with its oldest alert.
void Courier::retryDeferred(const Moment &now)
{
    QStringList lost;
    dropDeferred([&, left = m_deferred.size()](const Deferred &one) mutable {
        const bool isLost = left-- > kMostDeferred || one.until < now.utc;
        if (isLost)
            lost << fill(Tr::tr("An alert to %1 was given up: %2"), one.envelope.onlyTo, one.alert.title);
        return isLost;
    });
    if (!lost.isEmpty())
        std::ignore = logEvents(m_dataFolder, lost, {});
    const auto due = std::ranges::find_if(
        m_deferred, [&](const Deferred &one) { return m_retries[one.envelope.onlyTo].at <= now.uptime; });
    if (due == m_deferred.end())
        return;
    const Envelope envelope = due->envelope;
    const QString &recipient = envelope.onlyTo;
    const TimePoint began = steadyNow();
    const Result<Refusals> sent = sendWithCertificate(due->alert, envelope);
    if (!sent && sent.error().kind == ErrorKind::Cancelled)
        return;
    const bool isSettled = sent || sent.error().kind == ErrorKind::Rejected;
    if (isSettled) {
        m_deferred.erase(due);
        m_retries.erase(recipient);
        std::ignore = saveDeferred(deferredPath(), m_deferred);
    }
    m_retries[recipient].putOff(now.uptime + (steadyNow() - began));
    auto refused = m_refused;
    if (sent)
        refused.erase(recipient);
    else if (isSettled || now.utc - envelope.date >= kDeferralForAlarm)
        refused[recipient] = sent.error().text();
    else
        return;
    showRefused(refused);
}

void Courier::dropDeferred(const std::function<bool(const Deferred &)> &isDropped)
{
    if (std::erase_if(m_deferred, std::cref(isDropped)) > 0)
        std::ignore = saveDeferred(deferredPath(), m_deferred);
}

/// Its subject is not the channel's, so the other recipients hear of it too.
void Courier::showRefused(const std::map<QString, QString> &refused)
{
    const QString own = subject() + "-recipient";
    QStringList texts;
    bool hasNewName = false;
    for (const auto &[recipient, why] : refused) {
        texts << fill(Tr::tr("Alerts do not reach %1."), recipient) << why;
        hasNewName = hasNewName || !m_refused.contains(recipient);
    }
    if (hasNewName && !m_refused.empty()) { // An alarm that is on keeps its text.
        std::ignore = setPlantAlarm(m_dataFolder, own, {}, AlarmPriority::Medium);
        m_showsTrouble.erase(own);
    }
    m_refused = refused;
    showTrouble(own, Tr::tr("Recipients of alerts"), texts.join(' '), AlarmPriority::Medium);
}

void Courier::showTrouble(const QString &subject, const QString &label, const QString &text, AlarmPriority priority)
{
    const bool isTrouble = !text.isEmpty();
    if (m_showsTrouble.contains(subject) && m_showsTrouble.at(subject) == isTrouble)
        return;
    const Result<bool> isNews = setPlantAlarm(m_dataFolder, subject, text, priority);
    if (isNews)
        m_showsTrouble[subject] = isTrouble;
    if (isNews.value_or(false))
        m_notices({isTrouble ? Notice::Alarm : Notice::Plain, nullptr,
                   isTrouble ? text : fill(Tr::tr("Cleared: %1."), label)});
}

} // namespace rampsoak::alerts
