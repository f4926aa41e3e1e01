// Modbus over any QIODevice. It copes with echoes, stray bytes and replies in pieces.
#pragma once

#include "bus/link.h"

#include <QIODevice>

namespace rampsoak {

class StreamLink : public Link
{
public:
    /// `silence` is kept between the last byte heard and each request.
    StreamLink(Clock &clock, std::unique_ptr<QIODevice> device, std::unique_ptr<Framing> framing, Duration silence);
    ~StreamLink() override;

    void open() override;
    void send(const Request &request) override;
    bool abandon() override;

protected:
    [[nodiscard]] QIODevice &device() const { return *m_device; }
    /// Hands what was written to the operating system now, not on the next turn of the event loop.
    virtual void push() {}
    /// Bytes have come, of which the listener has not heard yet.
    virtual void heard() {}

private:
    void transmit();
    void receive();
    void dropRemains();

    Clock &m_clock;
    std::unique_ptr<QIODevice> m_device;
    std::unique_ptr<Framing> m_framing;
    Duration m_silence;
    TimePoint m_lastHeard;
    Request m_request;
    Timer m_quiet;
};

} // namespace rampsoak
