#include "bus/request.h"

#include "base/line.h"

namespace rampsoak {

namespace {

QString listOf(const QByteArray &words)
{
    QStringList numbers;
    for (qsizetype offset = 0; offset + 1 < words.size(); offset += 2)
        numbers << QString::number(static_cast<Raw>(wordAt(words, offset)));
    return numbers.join(' ');
}

QByteArray wordsOf(const std::vector<Raw> &values)
{
    QByteArray words;
    for (const Raw value : values)
        appendWord(words, value);
    return words;
}

} // namespace

QString Frame::text() const
{
    if (pdu.isException())
        return fill(Tr::tr("exception: %1"), exceptionName(static_cast<quint8>(pdu.exceptionCode())));
    if (pdu.functionCode() == QModbusPdu::ReadHoldingRegisters)
        return fill(Tr::tr("values %1"), listOf(pdu.data().mid(1)));
    return fill(Tr::tr("acknowledged at %1"), listOf(pdu.data().left(2)));
}

Request Request::read(int station, int address, int count)
{
    return {station, address, count, {}};
}

Request Request::write(int station, int address, std::vector<Raw> values, bool asBlock)
{
    const int count = static_cast<int>(values.size());
    return {station, address, count, std::move(values), asBlock || count > 1};
}

QModbusPdu::FunctionCode Request::function() const
{
    if (!isWrite())
        return QModbusPdu::ReadHoldingRegisters;
    return isBlock ? QModbusPdu::WriteMultipleRegisters : QModbusPdu::WriteSingleRegister;
}

QModbusRequest Request::pdu() const
{
    QByteArray data;
    appendWord(data, address);
    if (function() != QModbusPdu::WriteSingleRegister)
        appendWord(data, count);
    if (function() == QModbusPdu::WriteMultipleRegisters)
        data.append(static_cast<char>(2 * count));
    return QModbusRequest(function(), data + wordsOf(values));
}

QByteArray Request::rtuFrame() const
{
    return withCrc(frameBody(station, pdu()));
}

qsizetype Request::rtuReplySize() const
{
    return isWrite() ? 8 : 5 + (2 * qsizetype(count));
}

bool Request::isAnsweredBy(const Frame &frame) const
{
    if (frame.station != station || frame.pdu.isException() || frame.pdu.functionCode() != function())
        return false;
    const QByteArray data = frame.pdu.data();
    if (isWrite())
        return data == pdu().data().left(4);
    return data.size() == 1 + (2 * qsizetype(count)) && static_cast<quint8>(data[0]) == 2 * count;
}

bool Request::isRefusedBy(const Frame &frame) const
{
    return frame.station == station && frame.pdu.isException() && frame.pdu.functionCode() == function() &&
           frame.pdu.dataSize() == 1;
}

bool Request::hasSameReplyAs(const Request &other) const
{
    if (station != other.station || function() != other.function())
        return false;
    return isWrite() ? pdu().data().left(4) == other.pdu().data().left(4) : count == other.count;
}

Registers Request::registersIn(const Frame &frame) const
{
    Registers registers;
    const QByteArray data = frame.pdu.data();
    for (int i = 0; i < count; ++i)
        registers[address + i] = static_cast<Raw>(wordAt(data, 1 + (2 * qsizetype(i))));
    return registers;
}

QString Request::text() const
{
    if (isWrite())
        return fill(Tr::tr("write %1 at %2"), listOf(wordsOf(values)), address);
    return fill(Tr::tr("read %1 from %2"), count, address);
}

QByteArray frameBody(int station, const QModbusPdu &pdu)
{
    const int function = pdu.functionCode() | (pdu.isException() ? QModbusPdu::ExceptionByte : 0);
    return QByteArray().append(static_cast<char>(station)).append(static_cast<char>(function)).append(pdu.data());
}

Frame frameFromBody(QByteArrayView body)
{
    const auto function = static_cast<QModbusPdu::FunctionCode>(static_cast<quint8>(body[1]));
    return {static_cast<quint8>(body[0]), QModbusResponse(function, body.sliced(2).toByteArray())};
}

QString exceptionName(int code)
{
    switch (code) {
    case QModbusPdu::IllegalFunction:
        return Tr::tr("illegal function");
    case QModbusPdu::IllegalDataAddress:
        return Tr::tr("illegal address");
    case QModbusPdu::IllegalDataValue:
        return Tr::tr("illegal value");
    case QModbusPdu::ServerDeviceFailure:
        return Tr::tr("device failure");
    case QModbusPdu::ServerDeviceBusy:
        return Tr::tr("busy");
    case QModbusPdu::GatewayPathUnavailable:
        return Tr::tr("the gateway has no path to the station");
    case QModbusPdu::GatewayTargetDeviceFailedToRespond:
        return Tr::tr("the gateway got no answer");
    default:
        return fill(Tr::tr("code %1"), code);
    }
}

} // namespace rampsoak
