#include "publish/publisher.h"

#include "publish/client.h"
#include "publish/composer.h"
#include "publish/outbox.h"
#include "publish/password.h"
#include "publish/trouble.h"

#include <QDir>
#include <QThread>

#include <condition_variable>
#include <mutex>
#include <set>
#include <span>

namespace rampsoak::publish {

namespace {

/// 1000 messages a second. At full speed, a backlog would overflow the queue that a broker keeps for each consumer.
constexpr std::size_t kBatchSize = 250;
constexpr Duration kBatchPeriod = 250ms;
constexpr Duration kSavePeriod = 5s;
constexpr Duration kFirstRetry = 250ms;
constexpr Duration kLongestRetry = 30s;
constexpr Duration kLockRetry = 500ms;
/// The longest wait for the network before a look at whether to close.
constexpr Duration kSlice = 50ms;
/// From the call of the destructor: until the last batch begins, and until the broker is given up.
constexpr Duration kDrainTime = 1800ms;
constexpr Duration kClosingTime = 2800ms;

} // namespace

/// All that the two threads share.
class Publisher::Closing
{
public:
    void begin()
    {
        const std::scoped_lock lock(m_mutex);
        m_began = steadyNow();
        m_changed.notify_all();
    }
    [[nodiscard]] bool hasLasted(Duration time) const
    {
        const std::scoped_lock lock(m_mutex);
        return m_began && steadyNow() - *m_began >= time;
    }
    [[nodiscard]] bool hasBegun() const { return hasLasted({}); }
    /// It ends early once closing has begun.
    void sleep(Duration time)
    {
        std::unique_lock lock(m_mutex);
        m_changed.wait_for(lock, time, [this] { return m_began.has_value(); });
    }

private:
    mutable std::mutex m_mutex;
    std::condition_variable m_changed;
    std::optional<TimePoint> m_began;
};

class Publisher::Worker
{
public:
    Worker(Broker broker, const QString &dataFolder, bool ofDemo, history::NoticeSink notices,
           const QDateTime &switchedOn, Closing &closing)
        : m_broker(std::move(broker)), m_dataFolder(dataFolder), m_topics(m_broker, ofDemo),
          m_notices(std::move(notices)), m_closing(closing), m_outbox(dataFolder, m_topics, switchedOn)
    {
        if (!m_broker.caFile.isEmpty())
            m_broker.caFile = QDir(dataFolder).absoluteFilePath(m_broker.caFile);
    }

    void run();

private:
    Result<> connectAndServe();
    Result<> serve(Client &client);
    Result<> deliver(Client &client, std::span<const Due> batch);
    Result<> announce(Client &client, Presence presence);
    Result<> workUntil(Client &client, const std::function<bool()> &isDone);
    void save();
    void tellOfSuccess();
    void tellOf(const Error &error);
    void tell(const QString &text) const;

    Broker m_broker;
    QString m_dataFolder;
    Topics m_topics;
    history::NoticeSink m_notices;
    Closing &m_closing;
    Outbox m_outbox;
    bool m_isOldProtocol = false;
    bool m_isBatchUnfinished = false;
    std::optional<TimePoint> m_workingSince;
    std::set<QString> m_told; ///< The problems since it last worked.
    TimePoint m_savedAt;
    bool m_isSaveFailing = false;
};

void Publisher::Worker::run()
{
    if (const Result<> checked = checkBroker(m_broker); !checked) {
        tell(fill(Tr::tr("Nothing is published to MQTT. %1"), checked.error().text()));
        return;
    }
    Duration retry = kFirstRetry;
    for (bool isLast = false; !isLast;) {
        isLast = m_closing.hasBegun();
        const Result<> served = connectAndServe();
        save();
        if (served || served.error().kind == ErrorKind::Cancelled)
            return;
        tellOf(served.error());
        // A broker that drops each connection at once is not called ever faster.
        if (steadyNow() - std::exchange(m_workingSince, {}).value_or(steadyNow()) >= kLongestRetry)
            retry = kFirstRetry;
        m_closing.sleep(served.error().kind == ErrorKind::Busy
                            ? kLockRetry
                            : std::exchange(retry, std::min(2 * retry, kLongestRetry)));
    }
}

Result<> Publisher::Worker::connectAndServe()
{
    RS_TRY(m_outbox.open());
    save(); // When publishing began must be known even if no broker is ever reached before a crash.
    // Read each time, so that a corrected one needs no restart.
    RS_LET(password, m_broker.user.isEmpty() ? Result<QString>() : readPassword(m_dataFolder));
    Client client({m_broker, password, m_topics.clientId(), statusMessage(m_topics, Presence::Lost), m_isOldProtocol});
    RS_TRY(client.beginConnecting());
    if (Result<> connected = workUntil(client, [&] { return client.isConnected(); }); !connected) {
        if (connected.error().kind != ErrorKind::Rejected)
            return connected;
        m_isOldProtocol = client.needsOldProtocol();
        return m_isOldProtocol ? connectAndServe() : connected;
    }
    RS_TRY(announce(client, Presence::Online));
    RS_TRY(serve(client));
    RS_TRY(announce(client, Presence::Stopped));
    client.leave();
    return {};
}

Result<> Publisher::Worker::serve(Client &client)
{
    while (!m_closing.hasLasted(kDrainTime)) {
        const bool isClosing = m_closing.hasBegun();
        const TimePoint next = steadyNow() + kBatchPeriod;
        RS_LET(batch, m_outbox.next(kBatchSize));
        RS_TRY(deliver(client, batch));
        tellOfSuccess();
        const bool isUpToDate = batch.size() < kBatchSize;
        if (isClosing && isUpToDate)
            break;
        if (steadyNow() - m_savedAt >= kSavePeriod)
            save();
        RS_TRY(workUntil(client, [&] { return steadyNow() >= next || (isUpToDate && m_closing.hasBegun()); }));
    }
    return {};
}

Result<> Publisher::Worker::deliver(Client &client, std::span<const Due> batch)
{
    // Mosquitto hangs up on a message that it forbids, and its answer is lost if more were on their way. So after a
    // batch has failed, the next goes one by one, and the user learns which message it was.
    const std::size_t step = std::exchange(m_isBatchUnfinished, true) ? 1 : batch.size();
    for (; !batch.empty(); batch = batch.subspan(step)) {
        const std::size_t before = client.sentCount();
        for (const Due &due : batch.first(step))
            RS_TRY(client.send(due.message));
        const Result<> outcome = workUntil(client, [&] { return client.acknowledgedCount() == client.sentCount(); });
        for (const Due &due : batch.first(client.acknowledgedCount() - before))
            m_outbox.markSent(due);
        RS_TRY(outcome);
    }
    m_isBatchUnfinished = false;
    return {};
}

Result<> Publisher::Worker::announce(Client &client, Presence presence)
{
    RS_TRY(client.send(statusMessage(m_topics, presence)));
    return workUntil(client, [&] { return client.acknowledgedCount() == client.sentCount(); });
}

Result<> Publisher::Worker::workUntil(Client &client, const std::function<bool()> &isDone)
{
    while (!isDone()) {
        if (m_closing.hasLasted(kClosingTime))
            return fail(ErrorKind::Cancelled, {});
        RS_TRY(client.work(kSlice));
    }
    return {};
}

void Publisher::Worker::save()
{
    m_savedAt = steadyNow();
    const Result<> saved = m_outbox.save();
    if (!std::exchange(m_isSaveFailing, !saved) && !saved)
        tell(fill(Tr::tr("%1 Publishing to MQTT goes on, but some messages will be sent again after a restart."),
                  saved.error().text()));
}

void Publisher::Worker::tellOfSuccess()
{
    if (m_workingSince)
        return;
    m_workingSince = steadyNow();
    m_told.clear();
    tell(fill(m_topics.isDemo() ? Tr::tr("Connected to the MQTT broker %1, and publishing simulated data under %2.")
                                : Tr::tr("Connected to the MQTT broker %1, and publishing under %2."),
              addressOf(m_broker), m_topics.ofSite({}).chopped(1)));
}

void Publisher::Worker::tellOf(const Error &error)
{
    // An outage is one piece of news, however each attempt in it fails.
    if (m_told.insert(error.isUnreachable() ? QString() : error.what).second)
        tell(error.text());
}

void Publisher::Worker::tell(const QString &text) const
{
    if (m_notices)
        m_notices({history::Notice::Plain, nullptr, text});
}

Publisher::Publisher(Broker broker, const QString &dataFolder, bool ofDemo, history::NoticeSink notices)
    : m_closing(std::make_unique<Closing>()),
      m_thread(QThread::create([this, broker = std::move(broker), dataFolder, ofDemo, notices = std::move(notices),
                                switchedOn = QDateTime::currentDateTimeUtc()] {
          Worker(broker, dataFolder, ofDemo, notices, switchedOn, *m_closing).run();
      }))
{
    m_thread->setObjectName("mqtt");
    m_thread->start();
}

Publisher::~Publisher()
{
    m_closing->begin();
    m_thread->wait();
}

} // namespace rampsoak::publish
