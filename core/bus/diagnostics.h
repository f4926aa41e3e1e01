// What a bus has seen: counts and response times for each station, a log of frames, and what they suggest.
#pragma once

#include "base/clock.h"
#include "bus/request.h"

#include <deque>

namespace rampsoak {

struct StationCounts {
    int requests = 0;
    int answers = 0;
    int timeouts = 0;
    int timeoutsInARow = 0;
    int exceptions = 0;
    int garbled = 0; ///< Timeouts during which bytes came that formed no frame.
    int late = 0;    ///< Replies that came after their timeout.
    int doubled = 0; ///< Second replies to one request.
    int foreign = 0; ///< Well-formed frames that fitted no request: short, or from another station.
    Duration responseSum{};
    Duration slowest{}; ///< Late replies included.
    Duration recent{};  ///< The slowest of late, fading with each quicker answer.

    [[nodiscard]] int errors() const { return timeouts + exceptions; }
    [[nodiscard]] Duration meanResponse() const { return answers > 0 ? responseSum / answers : Duration(); }
    void noteResponse(Duration time);
};

struct BusCounts {
    std::map<int, StationCounts> stations;
    int echoes = 0;
    int noise = 0;  ///< Runs of bytes that formed no frame.
    int strays = 0; ///< Whatever may have been somebody's reply and was not taken as one.
    int breaks = 0; ///< Times that the link was lost.
    std::optional<Duration> gatewayPatience;
};

/// Likely causes of the errors, each with what to do.
QStringList hintsFor(const BusCounts &counts, Duration timeout);

struct LogEntry {
    enum Kind : std::uint8_t { Sent, Answer, Ignored, Echo, Noise, Timeout, Link };
    UtcTime time;
    Kind kind = Sent;
    QByteArray bytes;
    std::optional<Request> request;
    std::optional<Frame> frame;
    QString note;
    std::optional<Duration> response; ///< For an answer: the station's own share of the time.

    [[nodiscard]] int station() const;
    [[nodiscard]] bool isTrouble() const { return kind != Sent && kind != Echo && (kind != Answer || isException()); }
    [[nodiscard]] bool isException() const { return frame && frame->pdu.isException(); }
    [[nodiscard]] QString kindText() const;
    [[nodiscard]] QString meaning() const;
};

inline constexpr std::size_t kLoggedFrames = 5000;

/// One line an entry, with tabs between time, kind, station, bytes and meaning.
QByteArray formatLog(const std::deque<LogEntry> &entries);

} // namespace rampsoak
