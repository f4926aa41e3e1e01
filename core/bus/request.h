// The three Modbus requests that the controllers know, and what counts as an answer to each.
#pragma once

#include "model/parameter.h"

#include <QModbusPdu>

namespace rampsoak {

/// A reply with a good checksum. Nothing else about it is known yet.
struct Frame {
    int station = 0;
    QModbusResponse pdu;
    int age = 0; ///< How many requests have gone out since its own, where the link itself knows that.

    [[nodiscard]] QString text() const;
};

struct Request {
    int station = 0;
    int address = 0;
    int count = 0;
    std::vector<Raw> values; ///< Empty for a read.
    bool isBlock = false;    ///< A write with function 16, which a single value may take too.

    static Request read(int station, int address, int count);
    static Request write(int station, int address, std::vector<Raw> values, bool asBlock = false);

    [[nodiscard]] bool isWrite() const { return !values.empty(); }
    [[nodiscard]] QModbusPdu::FunctionCode function() const;
    [[nodiscard]] QModbusRequest pdu() const;
    /// As it goes on an RS485 line.
    [[nodiscard]] QByteArray rtuFrame() const;
    [[nodiscard]] qsizetype rtuReplySize() const;

    /// Station, function, length and every echoed field agree.
    [[nodiscard]] bool isAnsweredBy(const Frame &frame) const;
    [[nodiscard]] bool isRefusedBy(const Frame &frame) const;
    /// Whether one reply would answer both.
    [[nodiscard]] bool hasSameReplyAs(const Request &other) const;
    /// For a frame that answers this read.
    [[nodiscard]] Registers registersIn(const Frame &frame) const;

    [[nodiscard]] QString text() const;
};

/// The station number, the function and its data, with no checksum.
QByteArray frameBody(int station, const QModbusPdu &pdu);
Frame frameFromBody(QByteArrayView body);

QString exceptionName(int code);

} // namespace rampsoak
