#include "simulator/loopback.h"

namespace rampsoak::sim {

Loopback::Loopback(Line &line, const LineSettings &settings) : m_line(line), m_settings(settings) {}

Loopback::~Loopback()
{
    if (isOpen())
        m_line.attach({});
}

bool Loopback::open(OpenMode mode)
{
    m_line.attach({[this](const QByteArray &bytes) {
        m_input += bytes;
        Q_EMIT readyRead();
    }});
    return QIODevice::open(mode | Unbuffered);
}

qint64 Loopback::readData(char *data, qint64 maxSize)
{
    const qint64 size = std::min<qint64>(maxSize, m_input.size());
    std::copy_n(m_input.constData(), size, data);
    m_input.remove(0, size);
    return size;
}

qint64 Loopback::writeData(const char *data, qint64 size)
{
    m_line.receive(QByteArray(data, size), {m_settings.baud, m_settings.format});
    return size;
}

} // namespace rampsoak::sim
