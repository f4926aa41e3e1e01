#include "backup/backup_keeper.h"

#include "backup/plant_backup.h"
#include "base/digest.h"
#include "plant/background.h"

namespace rampsoak {

namespace {

constexpr Duration kTick = 1s;

struct Stored {
    Result<QString> path;
    Result<Backup> reference;
};

} // namespace

std::vector<Drift> driftOf(const Backup &reference, const Backup &now, const Hosts &hosts)
{
    std::vector<Drift> drifts;
    for (const SavedStation &saved : now.stations) {
        const std::optional<Target> target = targetAt(saved.label, hosts);
        if (!target)
            continue;
        Drift &drift = drifts.emplace_back(Drift{*target});
        for (const SavedStation &wanted : reference.stations) {
            if (wanted.label.station != target->station || hostFor(reference, wanted.label, hosts) != target->host)
                continue;
            if (const QString change = changeText(wanted, saved); !change.isEmpty())
                drift.text =
                    fill(Tr::tr("It differs from the reference: %1"), change.endsWith('.') ? change : change + '.');
        }
    }
    return drifts;
}

void raiseDrift(const Drift &drift)
{
    drift.target.host->setAlarm(drift.target.station, "drift", drift.text);
}

QString scheduleText(const BackupSettings &settings)
{
    constexpr int kHour = 60;
    const int minutes = settings.everyMinutes;
    if (minutes == 0)
        return Tr::tr("No backups are scheduled.");
    return minutes % kHour == 0 ? fill(Tr::tr("A backup is taken every %1 h."), minutes / kHour)
                                : fill(Tr::tr("A backup is taken every %1 min."), minutes);
}

BackupKeeper::BackupKeeper(Clock &clock, BackupLibrary library, BackupSettings settings, Owner owner)
    : m_clock(clock), m_library(std::move(library)), m_settings(std::move(settings)), m_owner(std::move(owner)),
      m_timer(clock, [this] { tick(); })
{
    if (m_settings.reference.isEmpty()) {
        for (const Target &target : targets())
            raiseDrift({target});
    }
    if (m_settings != BackupSettings())
        m_timer.start(kTick);
}

std::vector<Target> BackupKeeper::targets() const
{
    return targetsOn(m_owner.hosts());
}

QString BackupKeeper::plantKey() const
{
    QStringList ports;
    for (const std::shared_ptr<BusHost> &host : m_owner.hosts())
        ports << host->config().settings.port.text();
    ports.sort();
    return shortDigest(ports.join('\n').toUtf8(), 8);
}

void BackupKeeper::tick()
{
    m_timer.start(kTick);
    if (m_isWorking || m_owner.isWriting() || targets().empty())
        return;
    const Duration interval = std::chrono::minutes(m_settings.everyMinutes);
    if (!m_backupDue) {
        const std::optional<QDateTime> last = m_library.lastScheduled(plantKey());
        const qint64 age = last ? last->secsTo(QDateTime::currentDateTimeUtc()) : -1;
        // A last one that lies ahead means that the clock was set back.
        m_backupDue = m_clock.uptime() +
                      (age < 0 ? Duration() : interval - std::min<Duration>(interval, std::chrono::seconds(age)));
    }
    const bool keeps = m_settings.everyMinutes > 0 && m_clock.uptime() >= *m_backupDue;
    if (keeps || (!m_settings.reference.isEmpty() && m_clock.uptime() >= m_checkDue))
        work(keeps);
}

Task<> BackupKeeper::work(bool keeps)
{
    const Progress progress = m_progress; // It is cancelled once this object is gone.
    const Duration interval = std::chrono::minutes(m_settings.everyMinutes);
    const Duration began = m_clock.uptime();
    m_isWorking = true;
    m_checkDue = began + kDriftPeriod;
    Task<Result<Backup>> reading = backUp(targets(), progress);
    const Result<Backup> backup = co_await std::move(reading);
    if (progress.isCancelled())
        co_return;
    if (m_owner.isWriting() || (!backup && backup.error().kind == ErrorKind::Cancelled)) {
        checkSoon();
        m_isWorking = false;
        co_return;
    }
    Result<QString> kept = backup.map([](const Backup &) { return QString(); });
    if (backup) {
        const auto storing =
            inBackground([library = m_library, read = *backup, keeps, plant = plantKey(), name = m_settings.reference] {
                Backup whole = read;
                if (keeps)
                    library.carryPanelItems(whole);
                return Stored{keeps ? library.keepScheduled(whole, plant) : QString(),
                              name.isEmpty() ? Backup() : library.read(name)};
            });
        const Stored stored = co_await storing;
        if (progress.isCancelled())
            co_return;
        kept = stored.path;
        showDrift(stored.reference, *backup);
    } else {
        m_checkDue = std::min(m_checkDue, began + kRetryPeriod);
    }
    if (keeps) {
        m_backupDue = began + (kept ? interval : std::min(interval, kRetryPeriod));
        tell("backup",
             kept ? QString()
                  : fill(Tr::tr("The scheduled backup failed, and will be tried again. %1"), kept.error().text()));
    }
    if (keeps && kept) {
        const QString missing = missingText(*backup);
        m_owner.notices({missing.isEmpty() ? history::Notice::Plain : history::Notice::Alarm, nullptr,
                         (fill(Tr::tr("The scheduled backup is saved in %1."), *kept) + ' ' + missing).trimmed()});
        m_owner.saved();
    }
    m_isWorking = false;
}

void BackupKeeper::showDrift(const Result<Backup> &reference, const Backup &now)
{
    tell("reference", reference ? QString()
                                : fill(Tr::tr("Drift cannot be watched, as the reference cannot be read. %1"),
                                       reference.error().text()));
    if (!reference)
        return;
    for (const Drift &drift : driftOf(*reference, now, m_owner.hosts()))
        raiseDrift(drift);
}

void BackupKeeper::tell(const QString &topic, const QString &trouble)
{
    if (std::exchange(m_troubles[topic], trouble) != trouble && !trouble.isEmpty())
        m_owner.notices({history::Notice::Alarm, nullptr, trouble});
}

} // namespace rampsoak
