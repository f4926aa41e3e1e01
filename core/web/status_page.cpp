#include "web/status_page.h"

#include "access/secrets.h"
#include "base/text_file.h"
#include "history/plant_log.h"
#include "web/doorway.h"
#include "web/page_settings.h"

#include <QFileInfo>
#include <QHttpServer>

namespace rampsoak::web {

namespace {

constexpr Duration kBetweenTriesToListen = 3s;

QByteArray pageFile(const QString &name)
{
    return readFile(":/page/" + name, 1 << 20).value_or(QByteArray());
}

} // namespace

class StatusPage::Server
{
public:
    Server(const QString &dataFolder, Duration interval, history::NoticeSink notices)
        : m_dataFolder(dataFolder), m_notices(std::move(notices)), m_content(dataFolder, interval),
          m_turn(dataFolder + "/page")
    {}

    void update(std::vector<StationView> stations)
    {
        m_content.setStations(std::move(stations));
        // Of several engines on one data folder, one serves.
        if (m_turn.take() == ProcessLock::Outcome::Busy)
            return;
        // A certificate may have been renewed.
        const QString stamp =
            stampOf(pagePathIn(m_dataFolder)) + stampOf(m_settings.certificate) + stampOf(m_settings.key);
        if (std::exchange(m_stamp, stamp) == stamp && steadyNow() < m_retryAt)
            return;
        const Result<> serving = serve();
        m_stamp = stampOf(pagePathIn(m_dataFolder)) + stampOf(m_settings.certificate) + stampOf(m_settings.key);
        m_retryAt = serving ? TimePoint::max() : steadyNow() + kBetweenTriesToListen;
        const QString problem =
            serving ? QString() : fill(Tr::tr("The status page is not served. %1"), serving.error().text());
        const QString subject = history::kRemoteSubject + QString("page");
        if (history::setPlantAlarm(m_dataFolder, subject, problem, AlarmPriority::Medium).value_or(false) && !serving)
            m_notices({history::Notice::Alarm, nullptr, problem});
    }

private:
    Result<> serve()
    {
        m_http.reset();
        RS_LET(settings, readPageSettings(m_dataFolder));
        m_settings = settings;
        if (!settings.isOn)
            return {};
        RS_LET(tls, settings.tls());
        auto doorway = std::make_unique<Doorway>(tls);
        if (!doorway->listen(QHostAddress(settings.listen), static_cast<quint16>(settings.port)))
            return fail(ErrorKind::Link, fill(Tr::tr("It cannot listen on port %1 of %2: %3."), settings.port,
                                              settings.listen, doorway->errorString()));
        QHttpServer &http = m_http.emplace();
        http.setMissingHandler([this](const QHttpServerRequest &request, QHttpServerResponder &&responder) {
            answer(request, responder);
        });
        http.bind(doorway.release());
        return {};
    }

    /// The type and the bytes of what the path has after the token.
    std::optional<std::pair<QByteArray, QByteArray>> find(const QString &name, const QUrlQuery &query)
    {
        if (name.isEmpty())
            return std::pair("text/html; charset=utf-8", pageFile("index.html"));
        if (name == "page.css" || name == "page.js" || name == "curve.js")
            return std::pair(name.endsWith("css") ? "text/css; charset=utf-8" : "text/javascript; charset=utf-8",
                             pageFile(name));
        if (name == "status")
            return std::pair("application/json",
                             m_content.status(preferredLanguage(
                                 query.queryItemValue("language", QUrl::FullyDecoded).split(',').mid(0, 8))));
        if (name == "curves")
            return std::pair("application/json", m_content.curves());
        return std::nullopt;
    }

    void answer(const QHttpServerRequest &request, QHttpServerResponder &responder)
    {
        using Code = QHttpServerResponder::StatusCode;
        const QString path = request.url().path();
        const bool isAdmitted = access::isSameToken(path.section('/', 1, 1), m_settings.token);
        if (isAdmitted && path.count('/') == 1) {
            responder.write({{"Location", path.toLatin1() + '/'}, {"Connection", "close"}}, Code::TemporaryRedirect);
            return;
        }
        const auto found = isAdmitted ? find(path.section('/', 2), request.query()) : std::nullopt;
        const auto [type, bytes] = found.value_or(std::pair("text/plain; charset=utf-8", "Rampsoak: no such link.\n"));
        responder.write(
            bytes,
            {{"Content-Type", type},
             {"Content-Security-Policy", "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; "
                                         "connect-src 'self'; base-uri 'none'; frame-ancestors 'none'"},
             {"Referrer-Policy", "no-referrer"},
             {"X-Content-Type-Options", "nosniff"},
             {"Cache-Control", "no-store"},
             {"Connection", "close"}},
            found ? Code::Ok : Code::NotFound);
    }

    QString m_dataFolder;
    history::NoticeSink m_notices;
    PageContent m_content;
    ProcessLock m_turn;
    QString m_stamp;
    TimePoint m_retryAt;
    PageSettings m_settings;
    std::optional<QHttpServer> m_http;
};

StatusPage::StatusPage(QString dataFolder, Duration interval, history::NoticeSink notices)
    : m_dataFolder(std::move(dataFolder)), m_interval(interval), m_notices(std::move(notices))
{}

StatusPage::~StatusPage()
{
    if (!m_thread.isRunning())
        return;
    QMetaObject::invokeMethod(&m_context, [this] {
        m_server.reset();
        m_thread.quit();
    });
    m_thread.wait();
}

void StatusPage::tick(const std::function<std::vector<StationView>()> &stations)
{
    if (!m_thread.isRunning()) {
        if (!QFileInfo::exists(pagePathIn(m_dataFolder)))
            return;
        InLanguage::prepare();
        m_context.moveToThread(&m_thread);
        m_thread.setObjectName("status page");
        m_thread.start();
    }
    if (m_isBehind.exchange(true))
        return;
    QMetaObject::invokeMethod(&m_context, [this, views = stations()] {
        if (!m_server)
            m_server = std::make_unique<Server>(m_dataFolder, m_interval, m_notices);
        m_server->update(views);
        m_isBehind = false;
    });
}

} // namespace rampsoak::web
