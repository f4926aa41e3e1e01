#include "bus/framing.h"

#include "base/line.h"

namespace rampsoak {

namespace {

constexpr qsizetype kLongestFrame = 260;
constexpr qsizetype kMbapHeader = 6;

/// The length of a reply that starts so, without its checksum; 0 if it is no reply to a request of ours.
qsizetype bodySize(QByteArrayView bytes)
{
    if (bytes.size() < 3)
        return 0;
    const auto function = static_cast<quint8>(bytes[1]);
    const int plain = function & ~QModbusPdu::ExceptionByte;
    const bool isRead = plain == QModbusPdu::ReadHoldingRegisters;
    if (!isRead && plain != QModbusPdu::WriteSingleRegister && plain != QModbusPdu::WriteMultipleRegisters)
        return 0;
    if (function != plain)
        return 3;
    return isRead ? 3 + static_cast<quint8>(bytes[2]) : 6;
}

} // namespace

std::vector<Piece> Framing::feed(const QByteArray &bytes)
{
    std::vector<Piece> pieces;
    m_buffer.append(bytes.constData(), bytes.size()); // A copy, which is no larger than its content.
    qsizetype taken = 0;
    const auto take = [&](Piece::Kind kind, qsizetype end, const Frame &frame) {
        if (end > taken)
            pieces.push_back({kind, m_buffer.mid(taken, end - taken), frame});
        taken = std::max(taken, end);
    };
    for (qsizetype at = 0; at < m_buffer.size();) {
        const Match found = match(QByteArrayView(m_buffer).sliced(at), at > taken);
        if (found.kind == Match::Wait)
            break;
        if (found.kind == Match::Nothing) {
            ++at;
            continue;
        }
        take(Piece::Noise, at, {});
        at += found.size;
        take(found.kind == Match::Reply ? Piece::Reply : Piece::Echo, at, found.frame);
    }
    take(Piece::Noise, m_buffer.size() - kLongestFrame, {});
    m_buffer.remove(0, taken);
    return pieces;
}

QByteArray Framing::flush()
{
    return std::exchange(m_buffer, {});
}

QByteArray RtuFraming::begin(const Request &request)
{
    m_request = request;
    m_awaitedEcho = request.rtuFrame();
    return m_awaitedEcho;
}

Framing::Match RtuFraming::match(QByteArrayView bytes, bool afterNoise)
{
    // Function 06 is acknowledged with a copy of the request. Unless reads have shown that the adapter does not echo,
    // only a second copy counts.
    const bool likeItsAnswer = m_request.function() == QModbusPdu::WriteSingleRegister;
    if (!m_awaitedEcho.isEmpty()) {
        if (bytes.startsWith(m_awaitedEcho) && !(likeItsAnswer && m_echoes == Echoes::No)) {
            m_echoes = likeItsAnswer ? m_echoes : Echoes::Yes;
            return {Match::Echo, std::exchange(m_awaitedEcho, {}).size()};
        }
        // The first 7 bytes of some reads are a well-formed reply to themselves.
        if (m_echoes != Echoes::No && m_awaitedEcho.startsWith(bytes))
            return {Match::Wait};
    }

    const qsizetype size = bodySize(bytes) + 2;
    if (size == 2)
        return {};
    if (bytes.size() < size) {
        // Register values may spell a short frame, so do not look inside the reply that is awaited.
        const bool awaited = static_cast<quint8>(bytes[0]) == m_request.station && size == m_request.rtuReplySize();
        return {awaited ? Match::Wait : Match::Nothing};
    }
    if (!hasValidCrc(bytes.first(size)))
        return {};
    const Frame frame = frameFromBody(bytes.first(size - 2));
    if (!m_awaitedEcho.isEmpty() && !likeItsAnswer && !afterNoise && m_request.isAnsweredBy(frame))
        m_echoes = Echoes::No;
    return {Match::Reply, size, frame};
}

QByteArray MbapFraming::begin(const Request &request)
{
    const QByteArray body = frameBody(request.station, request.pdu());
    QByteArray bytes;
    appendWord(bytes, ++m_transaction);
    appendWord(bytes, 0);
    appendWord(bytes, static_cast<int>(body.size()));
    return bytes + body;
}

Framing::Match MbapFraming::match(QByteArrayView bytes, bool /*afterNoise*/)
{
    constexpr int kRecentTransactions = 256;
    if (bytes.size() < kMbapHeader + 3)
        return {Match::Wait};
    const auto age = static_cast<quint16>(m_transaction - wordAt(bytes, 0));
    const qsizetype size = wordAt(bytes, 4);
    const QByteArrayView body = bytes.sliced(kMbapHeader);
    if (age > kRecentTransactions || wordAt(bytes, 2) != 0 || size == 0 || size != bodySize(body))
        return {};
    if (body.size() < size)
        return {age == 0 ? Match::Wait : Match::Nothing};
    Frame frame = frameFromBody(body.first(size));
    frame.age = age;
    return {Match::Reply, kMbapHeader + size, frame};
}

} // namespace rampsoak
