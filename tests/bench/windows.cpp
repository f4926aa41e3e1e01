// A recorder with real windows attached, with status pages open, and with a second that takes over from it.
#include "bench/measure.h"
#include "engine/visit.h"
#include "support/histories.h"
#include "support/servers.h"
#include "web/page_settings.h"

#include <QSslSocket>
#include <QTemporaryDir>
#include <QTimer>

#include <ranges>

#include <unistd.h>

namespace rampsoak::bench {

namespace {

constexpr Duration kSettling = 14s;
constexpr Duration kWatched = 19200ms;

struct Recorded {
    Recorded()
    {
        BusConfig bus{"bench", {parsePort(line->port()).value(), kLine}};
        for (int station = 1; station <= kStations; ++station)
            bus.stations.push_back({station});
        if (!saveWorkspace(folder.filePath("w.json"), {{bus}}))
            qFatal("The workspace cannot be saved.");
    }
    ~Recorded()
    {
        for (const auto &process : processes | std::views::reverse) {
            process->terminate();
            process->waitForFinished();
        }
    }
    Q_DISABLE_COPY_MOVE(Recorded)

    QProcess &start(const QString &program, const QStringList &arguments)
    {
        QProcess &process = *processes.emplace_back(std::make_unique<QProcess>());
        process.start(testing::built(program),
                      arguments + QStringList{"--workspace", folder.filePath("w.json"), "--data-dir", folder.path()});
        return process;
    }
    QProcess &record() { return start("rampsoak-cli", {"record", "--interval", "0"}); }

    /// The times of all readings in the history, in order.
    [[nodiscard]] std::vector<history::Instant> readings() const
    {
        history::Reader reader = history::Reader::open(history::historyPath(folder.path(), false)).value();
        std::vector<history::Instant> times;
        for (std::size_t index = 0; index < kStations; ++index) {
            for (const history::Sample &sample : testing::samplesIn(reader, index)) {
                if (sample.quality != history::Quality::Gap)
                    times.push_back(sample.time);
            }
        }
        std::ranges::sort(times);
        return times;
    }

    std::unique_ptr<testing::Simulator> line = startLine();
    QTemporaryDir folder;
    std::vector<std::unique_ptr<QProcess>> processes;
};

double rateWith(int windows)
{
    Recorded plant;
    const qint64 recorder = plant.record().processId();
    waitFor(1s);
    for (int count = 0; count < windows; ++count)
        plant.start("rampsoak", {"-platform", "offscreen"});
    waitFor(kSettling);
    const history::Period period{QDateTime::currentMSecsSinceEpoch(),
                                 QDateTime::currentMSecsSinceEpoch() + qRound(toMilliseconds(kWatched))};
    waitFor(kWatched + 2s);
    if (QCoro::waitFor(engine::Visit::open(recorder)).value()->engine().state.windows != windows)
        qFatal("The windows are not attached.");
    return double(
               std::ranges::count_if(plant.readings(), [&](history::Instant time) { return period.contains(time); })) /
           toSeconds(kWatched);
}

/// From the kill to the next reading in the history.
double takeoverSeconds(Duration waited)
{
    Recorded plant;
    QProcess &first = plant.record();
    waitFor(4s);
    plant.record();
    waitFor(waited);
    first.kill();
    first.waitForFinished();
    const history::Instant killed = QDateTime::currentMSecsSinceEpoch();
    waitFor(8s);
    const std::vector<history::Instant> times = plant.readings();
    const auto next = std::ranges::upper_bound(times, killed);
    return next == times.end() ? INFINITY : double(*next - killed) / history::kSecond;
}

double processorSeconds(qint64 process)
{
    const QByteArrayList fields = testing::contentOf(fill("/proc/%1/stat", process)).split(' ');
    return (fields.at(13).toDouble() + fields.at(14).toDouble()) / double(sysconf(_SC_CLK_TCK));
}

/// Each asks as the page's script does, in the three languages by turns.
class OpenPages
{
public:
    OpenPages(const web::PageSettings &page, int count, std::chrono::milliseconds period)
    {
        if (page.hasTls())
            m_tls.setCaCertificates(QSslCertificate::fromPath(QFileInfo(page.key).dir().filePath("authority.crt")));
        m_timer.callOnTimeout([=, this] {
            const int turn = m_asked++;
            fetch(page, "status?language=" + codeOf(kLanguages.at(turn % kLanguages.size())));
            if ((turn / count) % 8 == turn % 8)
                fetch(page, "curves");
        });
        m_timer.setTimerType(Qt::PreciseTimer);
        m_timer.start(period / count);
    }

    int answered = 0;

private:
    void fetch(const web::PageSettings &page, const QString &name)
    {
        auto *socket = new QSslSocket(&m_timer);
        socket->setSslConfiguration(m_tls);
        QObject::connect(socket, &QAbstractSocket::disconnected, socket, [this, socket] {
            answered += socket->isOpen() && socket->readAll().startsWith("HTTP/1.1 200") ? 1 : 0;
            socket->deleteLater();
        });
        page.hasTls() ? socket->connectToHostEncrypted(page.listen, page.port)
                      : socket->connectToHost(page.listen, page.port);
        socket->write(fill("GET /%1/%2 HTTP/1.1\r\nHost: pc\r\n\r\n", page.token, name).toUtf8());
    }

    QSslConfiguration m_tls;
    QTimer m_timer;
    int m_asked = 0;
};

} // namespace

void measurePages(Report &report)
{
    constexpr Duration kSpan = 40s;
    Recorded plant;
    const testing::Folder keys;
    testing::makeCertificate(keys, "IP:127.0.0.1");
    const qint64 recorder = plant.record().processId();
    const QString recipe = RAMPSOAK_SOURCE "/resources/recipes/stress-relief.json";
    waitFor(2s);
    QProcess &firing = plant.start("rampsoak-cli", {"run", recipe, "--yes", "--station", fill("1-%1", kStations)});
    if (!firing.waitForFinished(600'000) || firing.exitCode() != 0)
        qFatal("The stations did not start: %s", firing.readAllStandardError().constData());
    waitFor(kSettling);
    const auto measure = [&] {
        const double before = processorSeconds(recorder);
        const history::Instant from = QDateTime::currentMSecsSinceEpoch();
        waitFor(kSpan);
        const double load = 100 * (processorSeconds(recorder) - before) / toSeconds(kSpan);
        waitFor(2s);
        const history::Period period{from, from + qRound(toMilliseconds(kSpan))};
        const auto samples =
            std::ranges::count_if(plant.readings(), [&](history::Instant time) { return period.contains(time); });
        return std::pair(load, double(samples) / toSeconds(kSpan));
    };
    const auto [alone, rateAlone] = measure();
    Report::say(fill("With no page: %1 % of a core, %2 samples/s", plainNumber(alone, 1), plainNumber(rateAlone, 2)));
    for (const auto &[hasTls, period] : {std::pair(false, 4000ms), {true, 4000ms}, {true, 250ms}}) {
        QTcpServer holder;
        const web::PageSettings wanted{.isOn = true,
                                       .port = testing::freePort(holder),
                                       .certificate = hasTls ? keys.filePath("server.crt") : QString(),
                                       .key = hasTls ? keys.filePath("server.key") : QString()};
        holder.close();
        const web::PageSettings page = web::savePageSettings(plant.folder.path(), wanted).value();
        waitFor(2s);
        OpenPages pages(page, 50, period);
        const auto [load, rate] = measure();
        const QString what = fill("50 pages%1, each asking every %2 ms (%3 answers)",
                                  QString(hasTls ? " with TLS" : ""), period.count(), pages.answered);
        if (period > 1s) {
            report.target(what + ", answers a second", pages.answered / toSeconds(kSpan + 2s), ">=", 12.5);
            report.target(what + ", % of a core more", load - alone, "<=", 10);
        }
        report.target(what + ", samples/s as % of those with none", 100 * rate / rateAlone, ">=", 95);
    }
}

void measureWindows(Report &report)
{
    std::array<std::vector<double>, 2> rates;
    for (int round = 0; round < 3; ++round) {
        rates[0].push_back(rateWith(0));
        rates[1].push_back(rateWith(3));
    }
    std::ranges::for_each(rates, std::ranges::sort);
    report.target("Samples a second of a recorder alone", rates[0][1], ">=", 23.5);
    report.target("With three windows attached", rates[1][1], ">=", 23.5);
    double slowest = 0;
    for (const Duration waited : {4000ms, 4500ms, 5000ms, 5500ms}) // It tries the port every 2 s at the least.
        slowest = std::max(slowest, takeoverSeconds(waited));
    report.target("A waiting recorder takes over after, s (the slowest of 4)", slowest, "<=", 3);
}

} // namespace rampsoak::bench
