#include "engine/certifier.h"

#include "base/language.h"
#include "base/text_file.h"

#include <QProcess>
#include <QTemporaryDir>

namespace rampsoak::engine {

namespace {

constexpr Duration kLongestDrawing = 60s;
constexpr qint64 kLargestCertificate = 15 << 20;

} // namespace

alerts::Certifier certifierOf(const QString &program, const QString &dataFolder)
{
    return [program, dataFolder](qint64 run, bool ofDemo, const Progress &progress) {
        const QTemporaryDir folder;
        const QString path = folder.filePath("certificate.pdf");
        QProcess process;
        const QStringList arguments{"report",     QString::number(run), "-o",         path,
                                    "--data-dir", dataFolder,           "--language", codeOf(installedLanguage())};
        process.start(program, ofDemo ? arguments + QStringList{"--port", "demo"} : arguments);
        for (const TimePoint began = steadyNow(); process.state() != QProcess::NotRunning;
             process.waitForFinished(100)) {
            if (progress.isCancelled() || steadyNow() - began > kLongestDrawing)
                process.kill();
        }
        return readFile(path, kLargestCertificate).value_or(QByteArray());
    };
}

} // namespace rampsoak::engine
