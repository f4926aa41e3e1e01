#include "publish/client.h"

#include "publish/mosquitto_api.h"
#include "publish/trouble.h"

#include <QFile>

#include <algorithm>
#include <cerrno>
#include <deque>
#include <future>
#include <thread>

namespace rampsoak::publish {

namespace {

constexpr int kKeepAliveSeconds = 30;
constexpr Duration kLongestSilence = 30s;
constexpr int kAtLeastOnce = 1;

} // namespace

/// Shared with the thread that dials, which has it to itself until `dialled` is ready.
struct Client::State {
    struct Flight {
        int id = 0;
        QString topic;
        bool isAcknowledged = false;
    };
    struct Outcome {
        int code = MOSQ_ERR_SUCCESS;
        int systemError = 0;
    };

    static State &of(void *self) { return *static_cast<State *>(self); }
    void listen() const;
    void acknowledge(int id, int reason);

    std::unique_ptr<mosquitto, void (*)(mosquitto *)> handle{nullptr, mosquitto_destroy};
    std::future<Outcome> dialled;
    bool isConnected = false;
    Trouble trouble;
    std::deque<Flight> flights;
    std::size_t acknowledged = 0;
    TimePoint heardAt;
};

void Client::State::listen() const
{
    mosquitto_connect_callback_set(handle.get(), [](mosquitto *, void *self, int reason) {
        of(self).isConnected = reason == 0;
        of(self).trouble.connectReason = reason;
    });
    mosquitto_publish_v5_callback_set(handle.get(),
                                      [](mosquitto *, void *self, int id, int reason, const mosquitto_property *) {
                                          of(self).acknowledge(id, reason);
                                      });
    // Only the log tells why TLS failed.
    mosquitto_log_callback_set(handle.get(), [](mosquitto *, void *self, int level, const char *text) {
        if (level == MOSQ_LOG_ERR)
            of(self).trouble.log += QString::fromUtf8(text) + '\n';
    });
}

void Client::State::acknowledge(int id, int reason)
{
    const auto flight = std::ranges::find(flights, id, &Flight::id);
    if (flight == flights.end())
        return;
    heardAt = steadyNow();
    flight->isAcknowledged = reason < MQTT_RC_UNSPECIFIED; // "No subscribers" is below it.
    if (!flight->isAcknowledged && trouble.publishReason == 0) {
        trouble.publishReason = reason;
        trouble.topic = flight->topic;
    }
    for (; !flights.empty() && flights.front().isAcknowledged; ++acknowledged)
        flights.pop_front();
}

Client::Client(Options options) : m_options(std::move(options)), m_state(std::make_shared<State>()) {}

Client::~Client() = default;

Result<> Client::configure()
{
    // It is never cleaned up, as a thread that dials may outlast every client.
    [[maybe_unused]] static const int started = mosquitto_lib_init();
    // The history holds what is not acknowledged, so the broker need keep no session.
    m_state->handle.reset(mosquitto_new(m_options.id.toUtf8().constData(), true, m_state.get()));
    mosquitto *handle = m_state->handle.get();
    if (handle == nullptr)
        return failure(MOSQ_ERR_ERRNO, errno);
    m_state->listen();
    const auto check = [this](int code) { return code == MOSQ_ERR_SUCCESS ? Result<>() : failure(code, errno); };
    RS_TRY(check(mosquitto_int_option(handle, MOSQ_OPT_PROTOCOL_VERSION,
                                      m_options.isOldProtocol ? MQTT_PROTOCOL_V311 : MQTT_PROTOCOL_V5)));
    RS_TRY(check(mosquitto_int_option(handle, MOSQ_OPT_TCP_NODELAY, 1)));
    const Message &will = m_options.will;
    RS_TRY(check(mosquitto_will_set(handle, will.topic.toUtf8().constData(), static_cast<int>(will.payload.size()),
                                    will.payload.constData(), kAtLeastOnce, will.isRetained)));
    const Broker &broker = m_options.broker;
    if (!broker.user.isEmpty()) {
        const QByteArray password = m_options.password.toUtf8();
        RS_TRY(check(mosquitto_username_pw_set(handle, broker.user.toUtf8().constData(),
                                               password.isEmpty() ? nullptr : password.constData())));
    }
    if (!broker.tls)
        return {};
    if (broker.caFile.isEmpty())
        RS_TRY(check(mosquitto_int_option(handle, MOSQ_OPT_TLS_USE_OS_CERTS, 1)));
    else if (mosquitto_tls_set(handle, QFile::encodeName(broker.caFile).constData(), nullptr, nullptr, nullptr,
                               nullptr) != MOSQ_ERR_SUCCESS)
        return fail(badAuthorityFile(broker));
    constexpr int kVerifyPeer = 1;
    return check(mosquitto_tls_opts_set(handle, kVerifyPeer, nullptr, nullptr));
}

Result<> Client::beginConnecting()
{
    RS_TRY(configure());
    // Even mosquitto_connect_async() waits for DNS, which nothing can interrupt. It also tries only the first address.
    std::promise<State::Outcome> promise;
    m_state->dialled = promise.get_future();
    std::thread([state = m_state, promise = std::move(promise), host = m_options.broker.host.toStdString(),
                 port = m_options.broker.port]() mutable {
        const int code = mosquitto_connect(state->handle.get(), host.c_str(), port, kKeepAliveSeconds);
        const int systemError = errno;
        state.reset(); // A client that is still there closes the connection itself, and so at once.
        promise.set_value({code, systemError});
    }).detach();
    return {};
}

Result<> Client::work(Duration longest)
{
    State &state = *m_state;
    if (state.dialled.valid()) {
        if (state.dialled.wait_for(longest) != std::future_status::ready)
            return {};
        const State::Outcome outcome = state.dialled.get();
        state.heardAt = steadyNow();
        return outcome.code == MOSQ_ERR_SUCCESS ? Result<>() : failure(outcome.code, outcome.systemError);
    }
    const int code = mosquitto_loop(state.handle.get(), static_cast<int>(toMilliseconds(longest)), 1);
    if (code != MOSQ_ERR_SUCCESS || state.trouble.publishReason != 0)
        return failure(code, errno);
    if ((!state.isConnected || !state.flights.empty()) && steadyNow() - state.heardAt > kLongestSilence)
        return failure(MOSQ_ERR_TIMEOUT, 0);
    return {};
}

bool Client::isConnected() const
{
    return m_state->isConnected;
}

bool Client::needsOldProtocol() const
{
    return !m_options.isOldProtocol && m_state->trouble.connectReason == MQTT_RC_UNSUPPORTED_PROTOCOL_VERSION;
}

Result<> Client::send(const Message &message)
{
    int id = 0;
    const int code = mosquitto_publish(m_state->handle.get(), &id, message.topic.toUtf8().constData(),
                                       static_cast<int>(message.payload.size()), message.payload.constData(),
                                       kAtLeastOnce, message.isRetained);
    if (code != MOSQ_ERR_SUCCESS)
        return failure(code, errno);
    if (m_state->flights.empty())
        m_state->heardAt = steadyNow();
    m_state->flights.push_back({id, message.topic});
    return {};
}

std::size_t Client::sentCount() const
{
    return m_state->acknowledged + m_state->flights.size();
}

std::size_t Client::acknowledgedCount() const
{
    return m_state->acknowledged;
}

void Client::leave()
{
    mosquitto_disconnect(m_state->handle.get()); // Outside a callback, it writes at once.
}

Failure Client::failure(int code, int systemError) const
{
    Trouble trouble = m_state->trouble;
    trouble.code = code;
    trouble.systemError = systemError;
    trouble.wasConnected = m_state->isConnected;
    return fail(explain(trouble, m_options.broker));
}

} // namespace rampsoak::publish
