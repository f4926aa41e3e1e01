// Runs other programs, ours and not, while the test's own simulator keeps serving.
#pragma once

#include <QJsonObject>
#include <QProcess>

namespace rampsoak::testing {

struct Finished {
    int status = -1;
    QString out;
    QString err;

    [[nodiscard]] QJsonObject json() const;
};

/// The path of one of the programs that the build makes.
QString built(const QString &name);
Finished runProgram(const QString &program, const QStringList &arguments);

/// rampsoak-sim, as a process.
class Simulator
{
public:
    explicit Simulator(const QStringList &arguments);
    ~Simulator() { finish(); }
    Q_DISABLE_COPY_MOVE(Simulator)

    [[nodiscard]] const QString &port() const { return m_port; }
    /// Yields its answer.
    QString command(const QString &line);
    Finished finish();

private:
    QString readLine();

    QProcess m_process;
    QString m_port;
};

} // namespace rampsoak::testing
