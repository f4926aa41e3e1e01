#include "alerts/sending.h"

#include "alerts/answers.h"
#include "alerts/forms.h"
#include "alerts/mail.h"
#include "alerts/transfer.h"

namespace rampsoak::alerts {

namespace {

constexpr long kSecondsToConnect = 10;
constexpr long kSecondsInAll = 30;
/// A certificate on a slow line.
constexpr qsizetype kSlowestBytesASecond = 10'000;
/// Somebody waits for a test, and a mail server on the wrong port never greets.
constexpr std::chrono::seconds kPatienceOfTest = 90s;

/// The form Off is the heartbeat's GET.
Result<> call(const Posting &posting, WebhookForm form, const Settings &settings, const Progress &progress,
              bool isFile = false)
{
    const CurlList headers = listOf(posting.headers + QByteArrayList{"Expect:"});
    Transfer transfer(posting.url, settings, progress);
    transfer.set(CURLOPT_CONNECTTIMEOUT, kSecondsToConnect);
    transfer.set(CURLOPT_TIMEOUT, kSecondsInAll + static_cast<long>(posting.body.size() / kSlowestBytesASecond));
    transfer.set(CURLOPT_HTTPHEADER, headers.get());
    if (form != WebhookForm::Off) {
        transfer.set(CURLOPT_POSTFIELDSIZE_LARGE, static_cast<curl_off_t>(posting.body.size()));
        transfer.set(CURLOPT_POSTFIELDS, posting.body.constData());
    }
    if (form == WebhookForm::Ntfy && isFile)
        transfer.set(CURLOPT_CUSTOMREQUEST, "PUT");
    const CURLcode code = transfer.perform();
    const int status = transfer.status();
    if (code == CURLE_ABORTED_BY_CALLBACK || (code != CURLE_OK && status < 400))
        return fail(transfer.failure(code));
    if (isTaken(form, status, transfer.body()))
        return {};
    const ErrorKind kind = status == 401                    ? ErrorKind::Link
                           : status == 429 || status >= 500 ? ErrorKind::Busy
                                                            : ErrorKind::Rejected;
    return fail(transfer.refusal(kind, transfer.body(), fill("HTTP %1 ", status)));
}

Result<Refusals> post(const Alert &alert, const Settings &settings, const Progress &progress, const Envelope &envelope)
{
    const QStringList chats =
        settings.hasChats() && envelope.onlyTo.isEmpty() ? settings.chats : QStringList(envelope.onlyTo);
    Refusals refusals;
    std::optional<Error> outage; // It would keep each of the others waiting just as long.
    for (Envelope one = envelope; const QString &chat : chats) {
        one.onlyTo = chat;
        const Result<> sent = outage ? fail(*outage)
                                     : call(postingOf(alert, settings, one), settings.webhook, settings, progress,
                                            !alert.certificate.isEmpty());
        if (sent)
            continue;
        refusals[chat] = sent.error();
        if (sent.error().isUnreachable())
            outage = sent.error();
    }
    if (std::ssize(refusals) == chats.size())
        return fail(refusals[chats.value(0)]);
    return refusals;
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

QStringList recipientsOf(Channel channel, const Settings &settings)
{
    if (channel == Channel::Email && settings.email.isOn)
        return settings.email.to;
    return channel == Channel::Webhook && settings.hasChats() ? settings.chats : QStringList();
}

Result<Refusals> send(Channel channel, const Alert &alert, const Settings &settings, const Progress &progress,
                      const Envelope &envelope)
{
    if (channel == Channel::Heartbeat) {
        RS_TRY(call({.url = settings.secrets.heartbeatUrl}, WebhookForm::Off, settings, progress));
        return Refusals();
    }
    const auto sender = channel == Channel::Email ? sendMail : post;
    Result<Refusals> sent = sender(alert, settings, progress, envelope);
    if (sent || alert.certificate.isEmpty() || sent.error().kind == ErrorKind::Cancelled ||
        (channel == Channel::Email && sent.error().kind == ErrorKind::Busy))
        return sent;
    // A server may also hang up on a file that it does not want. Either way, that must not hold up the alarms behind
    // it.
    Alert plain = alert;
    plain.certificate.clear();
    plain.lines << Tr::tr("The server did not take its certificate, which is on the Runs page.");
    return sender(plain, settings, progress, envelope);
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
        const Result<Refusals> sent = send(channel, test, settings, progress, {.patience = kPatienceOfTest});
        const auto tell = [&](const QString &text) { outcomes << fill(Tr::tr("%1: %2"), channelText(channel), text); };
        hasFailed = hasFailed || !sent || !sent->empty();
        if (!sent || sent->empty())
            tell(sent ? Tr::tr("The server took the test.") : sent.error().text());
        for (const auto &[recipient, error] : sent.value_or(Refusals()))
            tell(fill(Tr::tr("%1: %2"), recipient, error.text()));
    }
    if (outcomes.isEmpty())
        return fail(ErrorKind::State, Tr::tr("Neither email nor a webhook nor a heartbeat is turned on."));
    return hasFailed ? fail(ErrorKind::Link, outcomes.join('\n')) : Result<>();
}

} // namespace rampsoak::alerts
