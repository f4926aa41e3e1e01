#include "support/programs.h"

#include "support/checks.h"

#include <QEventLoop>
#include <QJsonDocument>
#include <QTimer>

namespace rampsoak::testing {

namespace {

Finished outcomeOf(QProcess &process)
{
    const bool exited = process.error() == QProcess::UnknownError && process.exitStatus() == QProcess::NormalExit;
    Finished finished{exited ? process.exitCode() : -1, process.readAllStandardOutput(),
                      process.readAllStandardError()};
    failOnWarningsIn(finished.err);
    return finished;
}

} // namespace

QJsonObject Finished::json() const
{
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

QString built(const QString &name)
{
    return RAMPSOAK_PROGRAMS "/" + name;
}

Finished runProgram(const QString &program, const QStringList &arguments)
{
    QProcess process;
    QEventLoop loop;
    QObject::connect(&process, &QProcess::finished, &loop, &QEventLoop::quit);
    QTimer::singleShot(std::chrono::seconds(120), &process, &QProcess::kill);
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(program, arguments);
    if (!process.waitForStarted())
        return {-1, {}, program + " cannot be started."};
    loop.exec();
    return outcomeOf(process);
}

Simulator::Simulator(const QStringList &arguments)
{
    m_process.start(built("rampsoak-sim"), arguments);
    m_port = readLine();
}

QString Simulator::readLine()
{
    while (!m_process.canReadLine() && m_process.waitForReadyRead()) {
    }
    return m_process.readLine().trimmed();
}

QString Simulator::command(const QString &line)
{
    m_process.write(line.toUtf8() + '\n');
    return readLine();
}

Finished Simulator::finish()
{
    m_process.terminate();
    m_process.waitForFinished();
    return outcomeOf(m_process);
}

} // namespace rampsoak::testing
