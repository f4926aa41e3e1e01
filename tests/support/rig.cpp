#include "support/rig.h"

#include "bus/stream_link.h"
#include "plant/links.h"

#include <QUuid>

namespace rampsoak::testing {

namespace {

std::unique_ptr<Clock> clockFor(Medium medium)
{
    if (isSimulated(medium))
        return std::make_unique<ManualClock>();
    return std::make_unique<SystemClock>();
}

class GatewayPipe final : public QIODevice
{
public:
    GatewayPipe(sim::Line &line, const sim::GatewayOptions &options) : m_gateway(line, options) {}

    bool open(OpenMode mode) override { return QIODevice::open(mode | Unbuffered); }
    [[nodiscard]] bool isSequential() const override { return true; }
    [[nodiscard]] qint64 bytesAvailable() const override { return m_input.size(); }

private:
    qint64 readData(char *data, qint64 maxSize) override
    {
        const qint64 size = std::min<qint64>(maxSize, m_input.size());
        std::copy_n(m_input.constData(), size, data);
        m_input.remove(0, size);
        return size;
    }
    qint64 writeData(const char *data, qint64 size) override
    {
        m_gateway.submit(QByteArray(data, size), [this](const QByteArray &packet) {
            m_input += packet;
            Q_EMIT readyRead();
        });
        return size;
    }

    sim::Gateway m_gateway;
    QByteArray m_input;
};

} // namespace

QString nameOf(Medium medium)
{
    return QStringList{"memory", "pty", "tcp", "rtu+tcp", "gateway", "gateway in memory"}.at(static_cast<int>(medium));
}

Rig::Rig(Medium kind, const sim::LineOptions &options, const sim::GatewayOptions &gateway)
    : medium(kind), clock(clockFor(kind)), line(std::make_shared<sim::Line>(*clock, options)),
      settings{.line = options.settings}, m_gateway(gateway)
{
    line->onTraffic = [this](const sim::Traffic &traffic) {
        if (traffic.function != QModbusPdu::ReadHoldingRegisters)
            writes.push_back(traffic);
    };
    if (!isSimulated(medium))
        plug();
    if (medium == Medium::GatewayInMemory) // The name is for its lock file only.
        settings.port = {Port::ModbusTcp, QUuid::createUuid().toString(QUuid::Id128) + ".invalid"};
}

Rig::~Rig()
{
    m_bus.reset();
    for (const sim::BrokenRule &broken : line->brokenRules())
        QTest::qFail(qPrintable("Broken rule: " + broken.text()), __FILE__, __LINE__);
}

sim::Instrument &Rig::add(const ModelPtr &model, int station)
{
    return *line->add(model, station).value();
}

void Rig::fault(const QString &text)
{
    line->faults().add(sim::parseFault(text).value());
}

void Rig::plug()
{
    const auto protocol = medium == Medium::ModbusTcp ? sim::TcpProtocol::Modbus : sim::TcpProtocol::Rtu;
    m_server = (medium == Medium::Pty       ? sim::servePty(*line, folder.filePath("tty"))
                : medium == Medium::Gateway ? sim::serveGateway(*line, m_gateway, settings.port.tcpPort)
                                            : sim::serveTcp(*line, protocol, settings.port.tcpPort))
                   .value();
    settings.port = parsePort(m_server->port()).value();
}

Bus &Rig::bus()
{
    if (m_bus)
        return *m_bus;
    LinkFactory links = [this]() -> Result<std::unique_ptr<Link>> {
        return std::make_unique<StreamLink>(*clock, std::make_unique<GatewayPipe>(*line, m_gateway),
                                            std::make_unique<MbapFraming>(), Duration());
    };
    if (medium != Medium::GatewayInMemory)
        links = medium == Medium::Memory ? simulatedLinks(*clock, line, settings) : linksFor(*clock, settings);
    m_bus = std::make_unique<Bus>(*clock, settings, links);
    return *m_bus;
}

Device Rig::device(int station)
{
    Device device{&bus(), station, line->find(station)->store().sharedModel(), true, true};
    equip(device);
    return device;
}

void Rig::equip(Device &device)
{
    device.unfinishedFile = folder.filePath(fill("state-%1.json", device.station));
    device.downloadsFile = folder.filePath(fill("downloads-%1.json", device.station));
    device.planFile = folder.filePath(fill("plan-%1.json", device.station));
    device.orderFile = folder.filePath(fill("order-%1.json", device.station));
    device.trialFile = folder.filePath(fill("trial-%1.json", device.station));
    device.traits = m_traits.try_emplace(device.station, device.traits).first->second;
}

Result<WritePlan> Rig::set(int station, const QStringList &assignments)
{
    return run(setValues(device(station), parseAssignments(assignments).value()));
}

std::vector<Raw> Rig::written(int station, const QString &name) const
{
    const int address = line->find(station)->model().find(name)->address;
    std::vector<Raw> values;
    for (const sim::Traffic &write : writes) {
        if (write.station == station && address >= write.address && address - write.address < std::ssize(write.values))
            values.push_back(write.values[address - write.address]);
    }
    return values;
}

int Rig::excuseLinkChanges() const
{
    const auto count = std::ranges::count(line->brokenRules(), sim::Rule::CutsLink, &sim::BrokenRule::rule);
    if (count != std::ssize(line->brokenRules()))
        return -1;
    line->forgetBrokenRules();
    return static_cast<int>(count);
}

bool Rig::waitFor(const std::function<bool()> &condition, Duration longest)
{
    bool over = false;
    Timer limit(*clock, [&] { over = true; });
    limit.start(longest);
    while (!over && !condition()) {
        if (auto *manual = dynamic_cast<ManualClock *>(clock.get())) {
            manual->step();
        } else {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
    }
    return condition();
}

void Rig::wait(Duration duration)
{
    waitFor([] { return false; }, duration);
}

Result<Raw> readRaw(Rig &rig, int station, const QString &name)
{
    const Device device = rig.device(station);
    const int address = device.model->find(name)->address;
    RS_LET(values, rig.run(readValues(device, {address})));
    return values.registers().at(address);
}

} // namespace rampsoak::testing
