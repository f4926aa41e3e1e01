// The simulated line as a QIODevice in the same process, for the demo plant and for tests on a simulated clock.
#pragma once

#include "simulator/line.h"

#include <QIODevice>

namespace rampsoak::sim {

class Loopback final : public QIODevice
{
public:
    /// The instruments hear nothing from a master whose `settings` differ from the line's.
    Loopback(Line &line, const LineSettings &settings);
    ~Loopback() override;

    bool open(OpenMode mode) override;
    [[nodiscard]] bool isSequential() const override { return true; }
    [[nodiscard]] qint64 bytesAvailable() const override { return m_input.size() + QIODevice::bytesAvailable(); }

private:
    qint64 readData(char *data, qint64 maxSize) override;
    qint64 writeData(const char *data, qint64 size) override;

    Line &m_line;
    LineSettings m_settings;
    QByteArray m_input;
};

} // namespace rampsoak::sim
