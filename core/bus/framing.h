// Finds replies in a stream of bytes that may also hold echoes, noise and the remains of earlier replies. No I/O.
#pragma once

#include "bus/request.h"

namespace rampsoak {

struct Piece {
    enum Kind : std::uint8_t { Reply, Echo, Noise };
    Kind kind = Noise;
    QByteArray bytes;
    Frame frame; ///< For a reply.
};

class Framing
{
public:
    Framing() = default;
    virtual ~Framing() = default;
    Q_DISABLE_COPY_MOVE(Framing)

    /// The bytes to send.
    virtual QByteArray begin(const Request &request) = 0;
    /// Every byte comes out once and in order, here or from flush().
    std::vector<Piece> feed(const QByteArray &bytes);
    /// Gives up on the bytes that have formed nothing.
    QByteArray flush();

protected:
    struct Match {
        enum Kind : std::uint8_t { Nothing, Wait, Reply, Echo };
        Kind kind = Nothing;
        qsizetype size = 0;
        Frame frame;
    };
    /// What begins at the first of these bytes. A reply or an echo that it names is taken.
    virtual Match match(QByteArrayView bytes, bool afterNoise) = 0;

private:
    QByteArray m_buffer;
};

/// Modbus RTU, on a serial port or through a serial device server.
class RtuFraming final : public Framing
{
public:
    QByteArray begin(const Request &request) override;

private:
    enum class Echoes : std::uint8_t { Unknown, Yes, No };
    Match match(QByteArrayView bytes, bool afterNoise) override;

    Request m_request;
    QByteArray m_awaitedEcho;
    Echoes m_echoes = Echoes::Unknown;
};

/// Modbus TCP.
class MbapFraming final : public Framing
{
public:
    QByteArray begin(const Request &request) override;

private:
    Match match(QByteArrayView bytes, bool afterNoise) override;

    quint16 m_transaction = 0;
};

} // namespace rampsoak
