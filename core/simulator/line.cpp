#include "simulator/line.h"

namespace rampsoak::sim {

namespace {

constexpr Duration kSamplePeriod = 150ms;
constexpr Duration kWriteGap = 150ms;
constexpr Duration kWriteLag = 600ms;
constexpr Duration kBetweenPieces = 16ms;
/// Far longer than a real line's silence, as a busy computer may stall between two writes to a pseudo-terminal.
constexpr Duration kRequestTimeout = 40ms;
constexpr qsizetype kLongestFrame = 256;

enum Function : std::uint8_t { Read = 3, WriteOne = 6, WriteMany = 16 };
enum Exception : std::uint8_t {
    IllegalFunction = 1,
    IllegalAddress = 2,
    IllegalValue = 3,
    DeviceFailure = 4,
    Busy = 6
};

int byteAt(const QByteArray &bytes, qsizetype index)
{
    return static_cast<quint8>(bytes[index]);
}

/// The length of the request at the start of `bytes`; 0 while there is none.
qsizetype requestSize(const QByteArray &bytes)
{
    if (bytes.size() < 4)
        return 0;
    qsizetype size = bytes.size();
    if (byteAt(bytes, 1) == Read || byteAt(bytes, 1) == WriteOne)
        size = 8;
    else if (byteAt(bytes, 1) == WriteMany)
        size = 9 + (bytes.size() > 6 ? byteAt(bytes, 6) : 0);
    return bytes.size() >= size && hasValidCrc(bytes.first(size)) ? size : 0;
}

QByteArray exception(const QByteArray &frame, Exception code)
{
    return frame.left(1).append(static_cast<char>(byteAt(frame, 1) | 0x80)).append(static_cast<char>(code));
}

/// The same reply as another controller would give it.
QByteArray withOtherValues(QByteArray body)
{
    for (qsizetype i = 4; byteAt(body, 1) == Read && i < body.size(); i += 2)
        body[i] = static_cast<char>(body[i] ^ 0x55);
    return body;
}

} // namespace

Line::Line(Clock &clock, const LineOptions &options)
    : m_clock(clock), m_options(options), m_faults(options.seed),
      m_wire(clock, options.settings, [this](const QByteArray &bytes, bool inPieces) { emitBytes(bytes, inPieces); }),
      m_lastTick(clock.now()), m_pieceTimer(clock, [this] { emitPiece(); }), m_tickTimer(clock, [this] { tick(); })
{
    m_tickTimer.start(kSamplePeriod);
}

Result<Instrument *> Line::add(const ModelPtr &model, int station, const FurnaceDesign &design)
{
    if (station < 1 || station > model->highestStation)
        return fail(ErrorKind::Input,
                    fill("The %1 has stations 1 to %2, not %3.", model->name, model->highestStation, station));
    if (m_instruments.contains(station))
        return fail(ErrorKind::Input, fill("Station %1 is given twice.", station));
    if (m_instruments.size() == kMostInstruments)
        return fail(ErrorKind::Input, fill("A line takes at most %1 instruments.", kMostInstruments));
    Instrument *instrument = (m_instruments[station] = std::make_unique<Instrument>(model, station, design)).get();
    instrument->readings = m_options.readings;
    const LineSettings &line = m_options.settings;
    for (const auto &[role, label] :
         {std::pair(Role::BaudRate, QString::number(line.baud)), {Role::Format, toString(line.format)}}) {
        const Parameter *parameter = model->find(role);
        if (const Choice *choice = parameter != nullptr ? parameter->choice(label) : nullptr)
            instrument->set(parameter->name, choice->value);
    }
    return instrument;
}

Instrument *Line::find(int station) const
{
    const auto found = m_instruments.find(station);
    return found == m_instruments.end() ? nullptr : found->second.get();
}

/// A line may run at a rate that a family lacks, so its instruments keep to the line's unless they could have been set
/// to it.
LineSettings Line::settingsOf(const Instrument &instrument) const
{
    const auto labelOf = [&](Role role, const QString &ofLine) {
        const Parameter *parameter = instrument.model().find(role);
        const bool follows = m_options.relinksAtOnce && parameter != nullptr && parameter->choice(ofLine) != nullptr;
        const Choice *choice = follows ? parameter->choice(instrument.store().whole(role)) : nullptr;
        return choice != nullptr ? choice->label : ofLine;
    };
    const LineSettings &line = m_options.settings;
    return {labelOf(Role::BaudRate, QString::number(line.baud)).toInt(),
            parseLineFormat(labelOf(Role::Format, toString(line.format))).value_or(line.format)};
}

void Line::readdress(Instrument &instrument)
{
    const int address = instrument.store().raw(Role::StationNumber).value_or(instrument.station());
    if (!m_options.relinksAtOnce || m_instruments.contains(address))
        return;
    auto entry = m_instruments.extract(instrument.station());
    entry.key() = address;
    m_instruments.insert(std::move(entry));
    instrument.setStation(address);
}

void Line::attach(Outlet outlet)
{
    m_outlet = std::move(outlet);
    m_input.clear();
}

void Line::tick()
{
    const TimePoint now = m_clock.now();
    const double seconds = toSeconds(std::min<Duration>(now - std::exchange(m_lastTick, now), 2s));
    for (; !m_lateWrites.empty() && m_lateWrites.front().due <= now; m_lateWrites.pop_front()) {
        const LateWrite &late = m_lateWrites.front();
        Instrument *instrument = find(late.station);
        if (const Parameter *parameter = instrument != nullptr ? instrument->model().at(late.address) : nullptr)
            instrument->write(*parameter, late.raw);
    }
    for (const auto &entry : m_instruments)
        entry.second->advance(seconds * m_options.speed);
    m_tickTimer.start(kSamplePeriod);
}

void Line::receive(const QByteArray &bytes, SentAt sentAt)
{
    if (m_clock.now() - std::exchange(m_lastInput, m_clock.now()) > kRequestTimeout || m_input.size() > kLongestFrame)
        m_input.clear();
    m_input += bytes;
    while (const qsizetype size = requestSize(m_input)) {
        const QByteArray frame = m_input.left(size);
        m_input.remove(0, size);
        handle(frame, sentAt);
    }
}

void Line::handle(const QByteArray &frame, SentAt sentAt)
{
    const int station = byteAt(frame, 0);
    Instrument *instrument = find(station);
    if (!sentAt.fits(instrument != nullptr ? settingsOf(*instrument) : m_options.settings))
        return;
    const bool isWrite = byteAt(frame, 1) == WriteOne || byteAt(frame, 1) == WriteMany;
    const Wire::Passage passage = m_wire.occupy(frame.size());
    if (!m_outlet.repack && m_faults.strikes(FaultKind::Echo, station))
        m_wire.transmit(passage.end - m_options.settings.timeFor(frame.size()), frame,
                        m_faults.strikes(FaultKind::Pieces, station).has_value());
    if (isWrite)
        checkWriteGap(station);
    if (station == 0)
        record({Rule::Broadcast, 0, QString(frame.toHex(' '))});

    if (instrument == nullptr || passage.collided || m_faults.strikes(FaultKind::Dead, station) ||
        (isWrite && m_faults.strikes(FaultKind::LostWrite, station)))
        return;
    const QByteArray body =
        m_faults.strikes(FaultKind::Busy, station) ? exception(frame, Busy) : answer(*instrument, frame);
    const Duration turnaround = instrument->readings.turnaround.value_or(m_options.turnaround);
    if (!body.isEmpty() && (!isWrite || !m_faults.strikes(FaultKind::LostAck, station)))
        reply(passage.end + m_options.settings.silence() + turnaround, body, isWrite);
    if (isWrite)
        readdress(*instrument);
}

void Line::checkWriteGap(int station)
{
    const TimePoint now = m_clock.now();
    if (m_lastWrite && now - *m_lastWrite < kWriteGap)
        record({Rule::WriteGap, station, fill("after %1 ms", qRound(toMilliseconds(now - *m_lastWrite)))});
    m_lastWrite = now;
}

/// Empty for no answer.
QByteArray Line::answer(Instrument &instrument, const QByteArray &frame)
{
    const int function = byteAt(frame, 1);
    const Readings &unit = instrument.readings;
    if ((function == WriteOne && unit.lacksFunction06) || (function == WriteMany && unit.lacksFunction16))
        return unit.refusesInSilence ? QByteArray() : exception(frame, IllegalFunction);
    if (function == Read && wordAt(frame, 4) > unit.longestRead.value_or(INT_MAX))
        return unit.refusesInSilence ? QByteArray() : exception(frame, IllegalValue);
    if (function == Read)
        return answerRead(instrument, frame);
    if (function == WriteOne || function == WriteMany)
        return answerWrite(instrument, frame);
    record({Rule::UnknownFunction, instrument.station(), QString::number(function)});
    return exception(frame, IllegalFunction);
}

QByteArray Line::answerRead(const Instrument &instrument, const QByteArray &frame)
{
    const Model &model = instrument.model();
    Traffic traffic{m_clock.now(), instrument.station(), Read, wordAt(frame, 2), {}};
    const int count = wordAt(frame, 4);
    const Parameter *first = model.at(traffic.address);
    const bool isSpacedBlock =
        model.segmentSpacing > 0 && first != nullptr && first->segment > 0 && count > 1 && count <= model.maxRead;
    if (isSpacedBlock && instrument.readings.segmentReads == SegmentReads::Refused)
        return exception(frame, IllegalAddress);
    const int step =
        isSpacedBlock && instrument.readings.segmentReads == SegmentReads::Packed ? model.segmentSpacing : 1;
    if (!isSpacedBlock && !model.allowsRead(traffic.address, count)) {
        record({Rule::TooManyRegisters, instrument.station(), fill("read %1 from %2", count, traffic.address)});
        return exception(frame, IllegalValue);
    }
    QByteArray body = frame.left(2).append(static_cast<char>(2 * count));
    for (int i = 0; i < count; ++i) {
        if (instrument.refusesAddress(traffic.address + (i * step)))
            return exception(frame, IllegalAddress);
        traffic.values.push_back(instrument.read(traffic.address + (i * step)));
        appendWord(body, traffic.values.back());
    }
    if (onTraffic)
        onTraffic(traffic);
    return body;
}

QByteArray Line::answerWrite(Instrument &instrument, const QByteArray &frame)
{
    Traffic traffic{m_clock.now(), instrument.station(), byteAt(frame, 1), wordAt(frame, 2), {}};
    const bool single = traffic.function == WriteOne;
    const int count = single ? 1 : wordAt(frame, 4);
    if (count < 1 || count > instrument.model().maxWrite || (!single && byteAt(frame, 6) != 2 * count)) {
        record({Rule::TooManyRegisters, instrument.station(), fill("write %1 at %2", count, traffic.address)});
        return exception(frame, IllegalValue);
    }
    const auto valueAt = [&](int index) { return static_cast<Raw>(wordAt(frame, single ? 4 : 7 + (2 * index))); };
    for (int i = 0; i < count; ++i) {
        const Parameter *parameter = instrument.model().at(traffic.address + i);
        if (parameter != nullptr && instrument.refusesAddress(parameter->address))
            return exception(frame, IllegalAddress);
        if (parameter != nullptr && instrument.refusesValue(*parameter, valueAt(i)))
            return exception(frame, IllegalValue);
    }
    const bool locked = m_faults.strikes(FaultKind::Locked, instrument.station()).has_value();
    bool refused = false;
    for (int i = 0; i < count; ++i) {
        const Raw raw = valueAt(i);
        traffic.values.push_back(raw);
        for (const BrokenRule &broken : rulesBrokenBy(instrument, traffic.address + i, raw))
            record(broken);
        const Parameter *parameter = instrument.model().at(traffic.address + i);
        if (parameter == nullptr || parameter->readOnly)
            refused = true;
        else if (!locked && instrument.readings.writesActLate)
            m_lateWrites.push_back({m_clock.now() + kWriteLag, instrument.station(), parameter->address, raw});
        else if (!locked)
            instrument.write(*parameter, raw);
    }
    if (onTraffic)
        onTraffic(traffic);
    if (refused)
        return exception(frame, IllegalAddress);
    return m_faults.strikes(FaultKind::GarbledAck, instrument.station()) ? exception(frame, DeviceFailure)
                                                                         : frame.left(6);
}

void Line::reply(TimePoint start, QByteArray body, bool isWrite)
{
    const int station = byteAt(body, 0);
    const auto strikes = [&](FaultKind kind) { return m_faults.strikes(kind, station).has_value(); };
    // One of these at a time: a reply that is late and bears another's number cannot be told from that one's own.
    QByteArray frame = withCrc(body);
    if (const std::optional<Fault> late = m_faults.strikes(FaultKind::Late, station)) {
        const Duration delay = late->delay > 0s ? late->delay : Duration(1ms) * m_faults.pick(1, 2000);
        start += std::max(Duration(), delay - m_options.turnaround);
    } else if (strikes(FaultKind::WrongStation)) {
        body[0] = static_cast<char>((station % kHighestStation) + 1);
        frame = withCrc(withOtherValues(body));
    } else if (strikes(FaultKind::Short)) {
        const bool wellFormed = !isWrite && body.size() > 3 && m_faults.pick(0, 1) == 0;
        body[2] = static_cast<char>(body[2] - 2);
        frame =
            wellFormed ? withCrc(body.chopped(2)) : frame.left(m_faults.pick(1, static_cast<int>(frame.size()) - 1));
    } else if (strikes(FaultKind::Corrupt)) {
        char &victim = frame[m_faults.pick(0, static_cast<int>(frame.size()) - 1)];
        victim = static_cast<char>(victim ^ m_faults.pick(1, 255));
    } else if (strikes(FaultKind::Twin)) {
        const QByteArray other = withCrc(withOtherValues(body));
        if (m_faults.pick(0, 1) == 0)
            m_wire.transmit(start + m_options.settings.timeFor(1), other);
        else if (!m_outlet.repack) // A gateway passes on the first reply alone.
            frame += other;
    }
    if (!m_outlet.repack && strikes(FaultKind::StrayBefore))
        frame.prepend(strayBytes());
    if (!m_outlet.repack && strikes(FaultKind::StrayAfter))
        frame.append(strayBytes());
    m_wire.transmit(start, frame, strikes(FaultKind::Pieces));
}

QByteArray Line::strayBytes()
{
    QByteArray bytes(m_faults.pick(1, 3), '\0');
    for (char &byte : bytes)
        byte = static_cast<char>(m_faults.pick(0, 1) == 0 ? 0 : m_faults.pick(0, 255));
    return bytes;
}

void Line::emitBytes(const QByteArray &bytes, bool inPieces)
{
    QByteArray rest = m_outlet.repack ? m_outlet.repack(bytes) : bytes;
    while (!rest.isEmpty()) {
        const int size = static_cast<int>(rest.size());
        m_pieces.push_back(rest.left(inPieces ? m_faults.pick(1, std::max(4, size / 2)) : size));
        rest.remove(0, m_pieces.back().size());
    }
    if (!m_pieces.empty() && !m_pieceTimer.isActive())
        emitPiece();
}

void Line::emitPiece()
{
    const QByteArray piece = m_pieces.front();
    m_pieces.pop_front();
    if (!m_pieces.empty())
        m_pieceTimer.start(kBetweenPieces);
    if (m_outlet.write)
        m_outlet.write(piece);
}

void Line::record(const BrokenRule &broken)
{
    m_broken.push_back(broken);
    if (onBrokenRule)
        onBrokenRule(broken);
}

} // namespace rampsoak::sim
