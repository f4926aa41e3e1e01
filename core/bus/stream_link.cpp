#include "bus/stream_link.h"

namespace rampsoak {

StreamLink::StreamLink(Clock &clock, std::unique_ptr<QIODevice> device, std::unique_ptr<Framing> framing,
                       Duration silence)
    : m_clock(clock), m_device(std::move(device)), m_framing(std::move(framing)), m_silence(silence),
      m_lastHeard(clock.now()), m_quiet(clock, [this] { transmit(); })
{
    QObject::connect(m_device.get(), &QIODevice::readyRead, m_device.get(), [this] { receive(); });
}

StreamLink::~StreamLink()
{
    QObject::disconnect(m_device.get(), nullptr, m_device.get(), nullptr);
}

void StreamLink::open()
{
    if (m_device->open(QIODevice::ReadWrite))
        listener().linkOpened();
    else
        listener().linkLost({ErrorKind::Link, m_device->errorString()});
}

void StreamLink::send(const Request &request)
{
    m_request = request;
    m_quiet.startAt(m_lastHeard + m_silence);
}

bool StreamLink::abandon()
{
    m_quiet.stop();
    dropRemains();
    return true;
}

void StreamLink::transmit()
{
    if (m_clock.now() < m_lastHeard + m_silence) {
        m_quiet.startAt(m_lastHeard + m_silence);
        return;
    }
    dropRemains(); // What came before a request is no part of its answer.
    const QByteArray bytes = m_framing->begin(m_request);
    listener().requestSent(bytes);
    if (m_device->write(bytes) != bytes.size()) {
        listener().linkLost({ErrorKind::Link, m_device->errorString()});
        return;
    }
    push();
}

void StreamLink::receive()
{
    if (m_device->bytesAvailable() <= 0)
        return;
    m_lastHeard = m_clock.now();
    // Not readAll(): its result holds a buffer of 32 KB, which each entry of the frame log would keep alive.
    const QByteArray bytes = m_device->read(m_device->bytesAvailable());
    heard();
    listener().bytesArrived();
    for (const Piece &piece : m_framing->feed(bytes))
        listener().pieceArrived(piece);
}

void StreamLink::dropRemains()
{
    if (const QByteArray remains = m_framing->flush(); !remains.isEmpty())
        listener().pieceArrived({Piece::Noise, remains});
}

} // namespace rampsoak
