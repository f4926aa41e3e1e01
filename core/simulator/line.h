// A simulated RS485 line with its instruments. It takes a master's bytes, and answers at the pace of the wire.
#pragma once

#include "simulator/faults.h"
#include "simulator/rules.h"
#include "simulator/wire.h"

#include <deque>

namespace rampsoak::sim {

struct LineOptions {
    LineSettings settings;
    Duration turnaround = 2ms; ///< From recognising the end of a request to the start of the reply.
    double speed = 1;          ///< How much faster than the clock the furnaces and programs run.
    unsigned seed = 1;
    bool relinksAtOnce = true; ///< Otherwise a new address, baud rate or format is only stored.
    Readings readings;         ///< Of every instrument, as it is added.
};

/// One request that reached an instrument.
struct Traffic {
    TimePoint time;
    int station = 0;
    int function = 0;
    int address = 0;
    std::vector<Raw> values; ///< Written, or given in answer.
};

/// The master's settings, as far as the medium shows them.
struct SentAt {
    std::optional<int> baud;
    std::optional<LineFormat> format;

    [[nodiscard]] bool fits(const LineSettings &line) const
    {
        return baud.value_or(line.baud) == line.baud && format.value_or(line.format) == line.format;
    }
};

class Line
{
public:
    static constexpr std::size_t kMostInstruments = 30;

    /// Where the master is attached.
    struct Outlet {
        std::function<void(const QByteArray &)> write;
        /// For a gateway: repacks an RTU frame, or yields nothing for garbage.
        std::function<QByteArray(const QByteArray &)> repack;
    };

    Line(Clock &clock, const LineOptions &options);

    Result<Instrument *> add(const ModelPtr &model, int station, const FurnaceDesign &design = {});
    /// As when a controller is taken out, to put another in its place.
    void remove(int station) { m_instruments.erase(station); }
    [[nodiscard]] Instrument *find(int station) const;

    void attach(Outlet outlet);
    /// Bytes from the master, in any pieces. An instrument hears them unless it is set otherwise than they were sent.
    void receive(const QByteArray &bytes, SentAt sentAt = {});

    [[nodiscard]] Clock &clock() const { return m_clock; }
    [[nodiscard]] const LineOptions &options() const { return m_options; }
    [[nodiscard]] Faults &faults() { return m_faults; }
    [[nodiscard]] const std::vector<BrokenRule> &brokenRules() const { return m_broken; }
    void forgetBrokenRules() { m_broken.clear(); }
    [[nodiscard]] int shortSilences() const { return m_wire.shortSilences(); }

    std::function<void(const BrokenRule &)> onBrokenRule;
    std::function<void(const Traffic &)> onTraffic;

private:
    struct LateWrite {
        TimePoint due;
        int station = 0;
        int address = 0;
        Raw raw = 0;
    };

    void handle(const QByteArray &frame, SentAt sentAt);
    [[nodiscard]] LineSettings settingsOf(const Instrument &instrument) const;
    void readdress(Instrument &instrument);
    QByteArray answer(Instrument &instrument, const QByteArray &frame);
    QByteArray answerRead(const Instrument &instrument, const QByteArray &frame);
    QByteArray answerWrite(Instrument &instrument, const QByteArray &frame);
    void checkWriteGap(int station);
    void reply(TimePoint start, QByteArray body, bool isWrite);
    QByteArray strayBytes();
    void emitBytes(const QByteArray &bytes, bool inPieces);
    void emitPiece();
    void record(const BrokenRule &broken);
    void tick();

    Clock &m_clock;
    LineOptions m_options;
    Faults m_faults;
    Wire m_wire;
    Outlet m_outlet;
    std::map<int, std::unique_ptr<Instrument>> m_instruments;
    std::vector<BrokenRule> m_broken;
    QByteArray m_input;
    TimePoint m_lastInput;
    std::optional<TimePoint> m_lastWrite;
    std::deque<QByteArray> m_pieces;
    std::deque<LateWrite> m_lateWrites;
    TimePoint m_lastTick;
    Timer m_pieceTimer;
    Timer m_tickTimer;
};

} // namespace rampsoak::sim
