#include "alerts/transfer.h"

#include "alerts/answers.h"

#include <QFile>

namespace rampsoak::alerts {

namespace {

constexpr qsizetype kLongestBodyKept = 1 << 16;

CURL *newHandle()
{
    static const CURLcode started = curl_global_init(CURL_GLOBAL_DEFAULT);
    return started == CURLE_OK ? curl_easy_init() : nullptr;
}

} // namespace

CurlList listOf(const QByteArrayList &lines)
{
    curl_slist *list = nullptr;
    for (const QByteArray &line : lines)
        list = curl_slist_append(list, line.constData());
    return {list, curl_slist_free_all};
}

Transfer::Transfer(const QUrl &url, const Settings &settings, Progress progress)
    : m_handle(newHandle()), m_url(url), m_settings(settings), m_progress(std::move(progress))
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
    set(CURLOPT_QUICK_EXIT, 1L);   // Or a name server that is silent would hold up the end of the engine.
    set(CURLOPT_FORBID_REUSE, 1L); // Or the clean-up would say QUIT, and wait 2 minutes beyond any cancelling.
    set(CURLOPT_ERRORBUFFER, m_details.data());
    set(CURLOPT_WRITEDATA, &m_body);
    set(
        CURLOPT_WRITEFUNCTION, +[](char *bytes, std::size_t, std::size_t count, void *own) {
            if (auto *body = static_cast<QByteArray *>(own); body->size() < kLongestBodyKept)
                body->append(bytes, static_cast<qsizetype>(count));
            return count;
        });
    set(CURLOPT_NOPROGRESS, 0L);
    set(CURLOPT_XFERINFODATA, this);
    set(
        CURLOPT_XFERINFOFUNCTION, +[](void *own, curl_off_t, curl_off_t, curl_off_t, curl_off_t) {
            const auto *self = static_cast<const Transfer *>(own);
            return static_cast<int>(self->m_isOver || self->m_progress.isCancelled());
        });
}

CURLcode Transfer::perform()
{
    m_isOver = false;
    return curl_easy_perform(m_handle);
}

int Transfer::status() const
{
    long code = 0;
    curl_easy_getinfo(m_handle, CURLINFO_RESPONSE_CODE, &code);
    return static_cast<int>(code);
}

Error Transfer::failure(CURLcode code) const
{
    const QString host = m_url.host();
    switch (code) {
    case CURLE_ABORTED_BY_CALLBACK:
        return {ErrorKind::Cancelled, Tr::tr("Cancelled.")};
    case CURLE_PEER_FAILED_VERIFICATION:
    case CURLE_SSL_CACERT_BADFILE:
        return {ErrorKind::Link,
                fill(Tr::tr("The certificate of %1 is not trusted (%2)."), host, QString(m_details.data())),
                Tr::tr("Give the file of the authority that signed it. Check too that it has not expired, and "
                       "that this computer's date is right.")};
    case CURLE_USE_SSL_FAILED:
    case CURLE_SSL_CONNECT_ERROR:
        return {ErrorKind::Link, fill(Tr::tr("No encrypted connection to %1 came about."), host),
                Tr::tr("Check the port, and the kind of encryption.")};
    case CURLE_OPERATION_TIMEDOUT:
        return {ErrorKind::NoAnswer, fill(Tr::tr("%1 did not answer in time."), host),
                Tr::tr("Check the port, and the kind of encryption.")};
    case CURLE_LOGIN_DENIED:
        return {ErrorKind::Link, fill(Tr::tr("%1 offers no sign-in with a password."), host)};
    default:
        return {ErrorKind::Link, fill(Tr::tr("%1 cannot be reached (%2)."), host, QString(curl_easy_strerror(code)))};
    }
}

Error Transfer::refusal(ErrorKind kind, const QByteArray &answer, const QString &prefix) const
{
    const QString words = (prefix + printableAnswer(answer, m_settings, m_url)).trimmed();
    if (kind == ErrorKind::Link)
        return {kind, fill(Tr::tr("%1 refused the sign-in, and answered \"%2\"."), m_url.host(), words),
                Tr::tr("Check the user and the password, or the token.")};
    return {kind, fill(Tr::tr("%1 did not take the message, and answered \"%2\"."), m_url.host(), words)};
}

} // namespace rampsoak::alerts
