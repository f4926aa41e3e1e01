// One exchange with a server by libcurl, with TLS verified, and its failures in words that name no secret.
#pragma once

#include "alerts/settings.h"
#include "base/progress.h"

#include <QUrl>

#include <curl/curl.h>

namespace rampsoak::alerts {

using CurlList = std::unique_ptr<curl_slist, decltype(&curl_slist_free_all)>;
CurlList listOf(const QByteArrayList &lines);

class Transfer
{
public:
    Transfer(const QUrl &url, const Settings &settings, Progress progress);
    ~Transfer() { curl_easy_cleanup(m_handle); }
    Q_DISABLE_COPY_MOVE(Transfer)

    [[nodiscard]] CURL *handle() const { return m_handle; }
    template <class Value>
    void set(CURLoption option, Value value)
    {
        curl_easy_setopt(m_handle, option, value);
    }

    [[nodiscard]] CURLcode perform();
    /// For a callback, once nothing that the server may still say matters.
    void stopWaiting() { m_isOver = true; }
    [[nodiscard]] int status() const;
    [[nodiscard]] const QByteArray &body() const { return m_body; }

    /// Where no answer tells why.
    [[nodiscard]] Error failure(CURLcode code) const;
    /// `kind` is Link for a sign-in that was refused, Busy for a message that may be taken later, or else Rejected.
    [[nodiscard]] Error refusal(ErrorKind kind, const QByteArray &answer, const QString &prefix = {}) const;

private:
    CURL *m_handle;
    QUrl m_url;
    const Settings &m_settings;
    Progress m_progress;
    bool m_isOver = false;
    QByteArray m_body;
    std::array<char, CURL_ERROR_SIZE> m_details{};
};

} // namespace rampsoak::alerts
