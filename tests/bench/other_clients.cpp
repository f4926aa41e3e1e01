#include "bench/measure.h"
#include "bus/read_plan.h"
#include "station/status.h"
#include "support/checks.h"

#include <QEventLoop>
#include <QModbusRtuSerialClient>
#include <QSerialPort>

#include <modbus.h>

namespace rampsoak::bench {

namespace {

/// Goes round the stations. A failed read ends that station's turn.
Figures poll(const std::function<bool(int station, Span span)> &read, Duration duration)
{
    const ModelPtr model = testing::p900x();
    const std::array plans{planReads(*model, sampleAddresses(*model)), planReads(*model, statusAddresses(*model))};
    const auto now = std::chrono::steady_clock::now;
    const TimePoint start = now();
    std::map<int, TimePoint> statusAt;
    int samples = 0;
    Duration used{};
    for (int turn = 0; turn % kStations != 0 || now() - start < duration; ++turn) {
        const int station = 1 + (turn % kStations);
        const bool full = now() - statusAt[station] >= 4800ms;
        statusAt[station] = full ? now() : statusAt[station];
        samples += std::ranges::all_of(plans.at(full ? 1 : 0),
                                       [&](Span span) {
                                           const bool answered = read(station, span);
                                           used += answered ? wireTime(span.count) : Duration();
                                           return answered;
                                       })
                       ? 1
                       : 0;
    }
    const double seconds = toSeconds(now() - start);
    return {samples / seconds, toSeconds(used) / seconds};
}

} // namespace

Figures pollWithLibmodbus(const QString &port, Duration duration)
{
    const std::unique_ptr<modbus_t, decltype(&modbus_free)> context(
        modbus_new_rtu(qPrintable(port), kLine.baud, 'N', 8, 1), modbus_free);
    if (modbus_connect(context.get()) != 0)
        qFatal("libmodbus cannot open the line");
    std::array<std::uint16_t, 16> values{};
    const Figures figures = poll(
        [&](int station, Span span) {
            modbus_set_slave(context.get(), station);
            return modbus_read_registers(context.get(), span.address, span.count, values.data()) == span.count;
        },
        duration);
    modbus_close(context.get());
    return figures;
}

Figures pollWithQtClient(const QString &port, Duration duration)
{
    QModbusRtuSerialClient client;
    client.setConnectionParameter(QModbusDevice::SerialPortNameParameter, port);
    client.setConnectionParameter(QModbusDevice::SerialBaudRateParameter, kLine.baud);
    client.setConnectionParameter(QModbusDevice::SerialParityParameter, QSerialPort::NoParity);
    if (!client.connectDevice())
        qFatal("Qt's client cannot open the line");
    return poll(
        [&](int station, Span span) {
            const std::unique_ptr<QModbusReply> reply(client.sendReadRequest(
                {QModbusDataUnit::HoldingRegisters, span.address, quint16(span.count)}, station));
            QEventLoop loop;
            QObject::connect(reply.get(), &QModbusReply::finished, &loop, &QEventLoop::quit);
            loop.exec();
            return reply->error() == QModbusDevice::NoError;
        },
        duration);
}

} // namespace rampsoak::bench
