#include "alerts/mail.h"

#include "alerts/forms.h"
#include "alerts/transfer.h"

namespace rampsoak::alerts {

namespace {

constexpr qsizetype kLongestReplyKept = 4096;

/// libcurl tells of the reply to each recipient only in its trace.
struct Dialogue {
    Transfer &transfer;
    QByteArray reply; ///< To the latest command, with all its lines.
    QString recipient;
    std::map<QString, QByteArray> repliesTo;
    bool isReplyWhole = true;
    bool hasTriedSignIn = false;
    bool hasQuit = false;

    void noteCommand(const QByteArray &line)
    {
        hasQuit = line == "QUIT";
        if (hasQuit) {
            transfer.stopWaiting();
            return;
        }
        reply.clear();
        recipient = line.startsWith("RCPT TO:<") ? QString(line.mid(9)).section('>', 0, 0) : QString();
        hasTriedSignIn = hasTriedSignIn || line.startsWith("AUTH ");
    }

    void noteReply(const QByteArray &line)
    {
        if (hasQuit)
            return;
        const bool isFirstLine = std::exchange(isReplyWhole, line.mid(3, 1) != "-");
        reply = ((isFirstLine ? line.left(3) : reply) + ' ' + line.mid(4)).left(kLongestReplyKept);
        if (!recipient.isEmpty())
            repliesTo[recipient] = reply;
    }

    [[nodiscard]] Result<Refusals> outcome(CURLcode code) const
    {
        // RFC 5321, 4.5.3.1.10: old servers say 552 for "too many recipients".
        const auto kindOf = [](const QByteArray &text, bool isToRecipient) {
            return text.startsWith('4') || (isToRecipient && text.startsWith("552")) ? ErrorKind::Busy
                                                                                     : ErrorKind::Rejected;
        };
        if (code == CURLE_OK) {
            Refusals refusals;
            for (const auto &[address, text] : repliesTo) {
                if (!text.startsWith('2'))
                    refusals[address] = transfer.refusal(kindOf(text, true), text);
            }
            return refusals;
        }
        if (code == CURLE_ABORTED_BY_CALLBACK || !(reply.startsWith('4') || reply.startsWith('5')))
            return fail(transfer.failure(code));
        const bool isOfSignIn = code == CURLE_LOGIN_DENIED || reply.startsWith("530");
        return fail(transfer.refusal(isOfSignIn ? ErrorKind::Link : kindOf(reply, !recipient.isEmpty()), reply));
    }
};

int noteTrace(CURL * /*handle*/, curl_infotype type, char *bytes, std::size_t size, void *own)
{
    if (type == CURLINFO_HEADER_OUT || type == CURLINFO_HEADER_IN)
        std::invoke(type == CURLINFO_HEADER_OUT ? &Dialogue::noteCommand : &Dialogue::noteReply,
                    static_cast<Dialogue *>(own), QByteArray(bytes, static_cast<qsizetype>(size)).trimmed());
    return 0;
}

} // namespace

Result<Refusals> sendMail(const Alert &alert, const Settings &settings, const Progress &progress,
                          const Envelope &envelope)
{
    const Email &email = settings.email;
    QUrl url;
    url.setScheme(email.security == Security::Tls ? "smtps" : "smtp");
    url.setHost(email.host);
    url.setPort(email.port);
    const Posting mail = mailOf(alert, settings, envelope);
    const CurlList headers = listOf(mail.headers);
    QByteArrayList addresses;
    for (const QString &address : envelope.onlyTo.isEmpty() ? email.to : QStringList(envelope.onlyTo))
        addresses << address.toLatin1();
    const CurlList recipients = listOf(addresses);

    Transfer transfer(url, settings, progress);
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
    transfer.set(CURLOPT_MAIL_RCPT_ALLLOWFAILS, 1L); // One mailbox that has gone must not silence the others.
    transfer.set(CURLOPT_USE_SSL,
                 static_cast<long>(email.security == Security::None ? CURLUSESSL_NONE : CURLUSESSL_ALL));
    const auto seconds = static_cast<long>(envelope.patience.count());
    transfer.set(CURLOPT_CONNECTTIMEOUT, seconds / 2); // To libcurl, the greeting and the sign-in are part of that.
    transfer.set(CURLOPT_SERVER_RESPONSE_TIMEOUT, seconds);
    transfer.set(CURLOPT_LOW_SPEED_LIMIT, 1L); // For a server that stops reading in the middle of the mail.
    transfer.set(CURLOPT_LOW_SPEED_TIME, seconds);
    if (!email.user.isEmpty()) {
        transfer.set(CURLOPT_USERNAME, email.user.toUtf8().constData());
        transfer.set(CURLOPT_PASSWORD, settings.secrets.emailPassword.toUtf8().constData());
    }
    Dialogue dialogue{transfer};
    transfer.set(CURLOPT_VERBOSE, 1L);
    transfer.set(CURLOPT_DEBUGDATA, &dialogue);
    transfer.set(CURLOPT_DEBUGFUNCTION, noteTrace);

    // Left to itself, libcurl tries only the strongest way that is offered. GSSAPI needs a Kerberos ticket, and the
    // digests need a password that the server keeps in the clear, so those come second.
    transfer.set(CURLOPT_LOGIN_OPTIONS, "AUTH=PLAIN;AUTH=LOGIN");
    CURLcode code = transfer.perform();
    if (code == CURLE_LOGIN_DENIED && !dialogue.hasTriedSignIn) {
        dialogue.hasQuit = false;
        transfer.set(CURLOPT_LOGIN_OPTIONS, "AUTH=DIGEST-MD5;AUTH=CRAM-MD5;AUTH=NTLM");
        code = transfer.perform();
    }
    transfer.set(CURLOPT_VERBOSE, 0L); // The handle outlives the dialogue.
    return dialogue.outcome(code);
}

} // namespace rampsoak::alerts
