// The two wires of a simulated RS485 line: bytes take time, and two senders at once garble each other.
#pragma once

#include "base/line.h"

#include <list>

namespace rampsoak::sim {

class Wire
{
public:
    using Output = std::function<void(const QByteArray &bytes, bool inPieces)>;

    Wire(Clock &clock, LineSettings settings, Output output);

    struct Passage {
        TimePoint end;
        bool collided = false;
    };
    /// The master's frame. It starts now, or after the silence that it should have kept.
    Passage occupy(qsizetype bytes);
    /// A station's bytes, which come out when the last of them has passed.
    void transmit(TimePoint start, const QByteArray &bytes, bool inPieces = false);
    /// How often the master has begun to send too soon after a reply.
    [[nodiscard]] int shortSilences() const { return m_shortSilences; }

private:
    struct Transmission {
        TimePoint start;
        TimePoint end;
        QByteArray bytes;
        bool inPieces = false;
        bool garbled = false;
    };
    bool garble(TimePoint start, TimePoint end);
    void deliver();

    Clock &m_clock;
    LineSettings m_settings;
    Output m_output;
    std::list<Transmission> m_pending; ///< By their end.
    TimePoint m_masterEnd;
    TimePoint m_replyEnd;
    int m_shortSilences = 0;
    Timer m_timer;
};

} // namespace rampsoak::sim
