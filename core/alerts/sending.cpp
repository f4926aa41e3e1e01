#include "alerts/sending.h"

#include "alerts/forms.h"

#include <QFile>
#include <QUrl>

#include <curl/curl.h>

namespace rampsoak::alerts {

namespace {

constexpr long kSecondsToConnect = 10;
constexpr long kSecondsInAll = 30;
/// A certificate on a slow line.
constexpr qsizetype kSlowestBytesASecond = 10'000;

using CurlList = std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)>;

CurlList listOf(const QByteArrayList &lines)
{
    curl_slist *list = nullptr;
    for (const QByteArray &line : lines)
        list = curl_slist_append(list, line.constData());
    return {list, curl_slist_free_all};
}

CURL *newHandle()
{
    static const CURLcode started = curl_global_init(CURL_GLOBAL_DEFAULT);
    return started == CURLE_OK ? curl_easy_init() : nullptr;
}

class Transfer
{
public:
    Transfer(const QUrl &url, const Settings &settings, Progress progress, qsizetype size)
        : m_url(url), m_progress(std::move(progress))
    {
        set(CURLOPT_URL, url.toEncoded().constData());
        set(CURLOPT_PROTOCOLS_STR, "http,https,smtp,smtps");
        set(CURLOPT_SSL_VERIFYPEER, 1L);
        set(CURLOPT_SSL_VERIFYHOST, 2L);
        set(CURLOPT_SSLVERSION, static_cast<long>(CURL_SSLVERSION_TLSv1_2));
        if (!settings.caFile.isEmpty())
            set(CURLOPT_CAINFO, QFile::encodeName(settings.caFile).constData());
        set(CURLOPT_USERAGENT, "Rampsoak");
        set(CURLOPT_NOSIGNAL, 1L);
        set(CURLOPT_QUICK_EXIT, 1L); // Or a name server that is silent would hold up the end of the engine.
        set(CURLOPT_CONNECTTIMEOUT, kSecondsToConnect);
        set(CURLOPT_TIMEOUT, kSecondsInAll + static_cast<long>(size / kSlowestBytesASecond));
        set(CURLOPT_ERRORBUFFER, m_details.data());
        set(CURLOPT_WRITEFUNCTION, +[](char *, std::size_t, std::size_t count, void *) { return count; });
        set(CURLOPT_NOPROGRESS, 0L);
        set(CURLOPT_XFERINFODATA, &m_progress);
        set(
            CURLOPT_XFERINFOFUNCTION, +[](void *own, curl_off_t, curl_off_t, curl_off_t, curl_off_t) {
                return static_cast<int>(static_cast<const Progress *>(own)->isCancelled());
            });
    }
    ~Transfer() { curl_easy_cleanup(m_handle); }
    Q_DISABLE_COPY_MOVE(Transfer)

    [[nodiscard]] CURL *handle() const { return m_handle; }
    template <class Value>
    void set(CURLoption option, Value value)
    {
        curl_easy_setopt(m_handle, option, value);
    }

    Result<> perform()
    {
        const CURLcode code = curl_easy_perform(m_handle);
        long answer = 0;
        curl_easy_getinfo(m_handle, CURLINFO_RESPONSE_CODE, &answer);
        const QString host = m_url.host();
        if (code == CURLE_OK && answer < 300)
            return {};
        if (code == CURLE_ABORTED_BY_CALLBACK)
            return fail(ErrorKind::Cancelled, Tr::tr("Cancelled."));
        if (code == CURLE_PEER_FAILED_VERIFICATION || code == CURLE_SSL_CACERT_BADFILE)
            return fail(ErrorKind::Link,
                        fill(Tr::tr("The certificate of %1 is not trusted (%2)."), host, QString(m_details.data())),
                        Tr::tr("Give the file of the authority that signed it. Check too that it has not expired, and "
                               "that this computer's date is right."));
        if (code == CURLE_USE_SSL_FAILED || code == CURLE_SSL_CONNECT_ERROR)
            return fail(ErrorKind::Link, fill(Tr::tr("No encrypted connection to %1 came about."), host),
                        Tr::tr("Check the port, and the kind of encryption."));
        if (code == CURLE_LOGIN_DENIED || answer == 401 || answer == 403 || answer == 530)
            return fail(ErrorKind::Link, fill(Tr::tr("%1 refused the sign-in, with the code %2."), host, answer),
                        Tr::tr("Check the user and the password, or the token."));
        if (answer >= 300 && (code == CURLE_OK || answer >= 400))
            return fail(ErrorKind::Rejected, fill(Tr::tr("%1 refused the message, with the code %2."), host, answer),
                        Tr::tr("Check the addresses."));
        return fail(ErrorKind::Link,
                    fill(Tr::tr("%1 cannot be reached (%2)."), host, QString(curl_easy_strerror(code))));
    }

private:
    CURL *m_handle = newHandle();
    QUrl m_url;
    Progress m_progress;
    std::array<char, CURL_ERROR_SIZE> m_details{};
};

Result<> sendMail(const Alert &alert, const Settings &settings, const Progress &progress)
{
    const Email &email = settings.email;
    QUrl url;
    url.setScheme(email.security == Security::Tls ? "smtps" : "smtp");
    url.setHost(email.host);
    url.setPort(email.port);
    const Posting mail = mailOf(alert, settings);
    const CurlList headers = listOf(mail.headers);
    QByteArrayList addresses;
    for (const QString &address : email.to)
        addresses << address.toLatin1();
    const CurlList recipients = listOf(addresses);

    Transfer transfer(url, settings, progress, alert.certificate.size());
    const std::unique_ptr<curl_mime, decltype(&curl_mime_free)> parts(curl_mime_init(transfer.handle()),
                                                                      curl_mime_free);
    const auto addPart = [&](const QByteArray &bytes, const char *type) {
        curl_mimepart *part = curl_mime_addpart(parts.get());
        curl_mime_data(part, bytes.constData(), bytes.size());
        curl_mime_type(part, type);
        curl_mime_encoder(part, "base64");
        return part;
    };
    addPart(mail.body, "text/plain; charset=utf-8");
    if (!alert.certificate.isEmpty())
        curl_mime_filename(addPart(alert.certificate, "application/pdf"), qPrintable(alert.fileName()));
    transfer.set(CURLOPT_MIMEPOST, parts.get());
    transfer.set(CURLOPT_HTTPHEADER, headers.get());
    transfer.set(CURLOPT_MAIL_FROM, email.from.toLatin1().constData());
    transfer.set(CURLOPT_MAIL_RCPT, recipients.get());
    // One mailbox that has gone must not silence the others. A test is there to find it.
    transfer.set(CURLOPT_MAIL_RCPT_ALLLOWFAILS, alert.kind == Alert::Test ? 0L : 1L);
    transfer.set(CURLOPT_USE_SSL,
                 static_cast<long>(email.security == Security::None ? CURLUSESSL_NONE : CURLUSESSL_ALL));
    if (!email.user.isEmpty()) {
        transfer.set(CURLOPT_USERNAME, email.user.toUtf8().constData());
        transfer.set(CURLOPT_PASSWORD, settings.secrets.emailPassword.toUtf8().constData());
    }
    return transfer.perform();
}

Result<> post(const Alert &alert, const Settings &settings, const Progress &progress)
{
    const Posting posting = postingOf(alert, settings);
    const CurlList headers = listOf(posting.headers + QByteArrayList{"Expect:"});
    Transfer transfer(QUrl(settings.secrets.webhookUrl), settings, progress, posting.body.size());
    transfer.set(CURLOPT_HTTPHEADER, headers.get());
    transfer.set(CURLOPT_POSTFIELDSIZE_LARGE, static_cast<curl_off_t>(posting.body.size()));
    transfer.set(CURLOPT_POSTFIELDS, posting.body.constData());
    if (settings.webhook == WebhookForm::Ntfy && !alert.certificate.isEmpty())
        transfer.set(CURLOPT_CUSTOMREQUEST, "PUT");
    return transfer.perform();
}

} // namespace

QString keyOf(Channel channel)
{
    return QStringList{"email", "webhook", "heartbeat"}.at(static_cast<int>(channel));
}

QString channelText(Channel channel)
{
    return QStringList{Tr::tr("Email"), Tr::tr("Webhook"), Tr::tr("Heartbeat")}.at(static_cast<int>(channel));
}

bool isOn(Channel channel, const Settings &settings)
{
    return std::array{settings.email.isOn, settings.webhook != WebhookForm::Off, settings.heartbeatMinutes > 0}.at(
        static_cast<int>(channel));
}

Result<> send(Channel channel, const Alert &alert, const Settings &settings, const Progress &progress)
{
    if (channel == Channel::Heartbeat)
        return Transfer(QUrl(settings.secrets.heartbeatUrl), settings, progress, 0).perform();
    const auto sender = channel == Channel::Email ? sendMail : post;
    Result<> sent = sender(alert, settings, progress);
    if (sent || alert.certificate.isEmpty() || sent.error().kind == ErrorKind::Cancelled)
        return sent;
    // A server may also hang up on a file that it does not want. Either way, that must not hold up the alarms behind
    // it.
    Alert plain = alert;
    plain.certificate.clear();
    plain.lines << Tr::tr("The server did not take its certificate, which is on the Runs page.");
    return sender(plain, settings, progress);
}

Result<> sendTest(const QString &dataFolder, const Progress &progress)
{
    RS_LET(settings, readSettings(dataFolder));
    RS_TRY(settings.check());
    const Alert test{.kind = Alert::Test,
                     .title = Tr::tr("Test of the alerts"),
                     .lines = {Tr::tr("This is a test. Alerts from Rampsoak will come this way.")}};
    QStringList outcomes;
    bool hasFailed = false;
    for (const Channel channel : kChannels) {
        if (!isOn(channel, settings))
            continue;
        const Result<> sent = send(channel, test, settings, progress);
        outcomes << fill(Tr::tr("%1: %2"), channelText(channel),
                         sent ? Tr::tr("The server took the test.") : sent.error().text());
        hasFailed = hasFailed || !sent;
    }
    if (outcomes.isEmpty())
        return fail(ErrorKind::State, Tr::tr("Neither email nor a webhook nor a heartbeat is turned on."));
    return hasFailed ? fail(ErrorKind::Link, outcomes.join('\n')) : Result<>();
}

} // namespace rampsoak::alerts
