#include "plant/links.h"

#include "bus/serial_link.h"
#include "bus/stream_link.h"
#include "bus/tcp_link.h"
#include "simulator/demo_plant.h"
#include "simulator/loopback.h"

namespace rampsoak {

LinkFactory linksFor(Clock &clock, const BusSettings &settings, const DeviceLister &devices)
{
    if (settings.port.kind == Port::Serial)
        return serialLinks(clock, settings, devices);
    if (settings.port.kind != Port::Demo)
        return tcpLinks(clock, settings);
    const auto line =
        std::make_shared<sim::Line>(clock, sim::LineOptions{.settings = settings.line, .speed = sim::kDemoSpeed});
    if (const Result<> added = sim::addDemoPlant(*line); !added)
        return [error = added.error()]() { return fail(error); };
    return simulatedLinks(clock, line, settings);
}

LinkFactory simulatedLinks(Clock &clock, std::shared_ptr<sim::Line> line, const BusSettings &settings)
{
    return [&clock, line = std::move(line), settings]() -> Result<std::unique_ptr<Link>> {
        return std::make_unique<StreamLink>(clock, std::make_unique<sim::Loopback>(*line, settings.line),
                                            std::make_unique<RtuFraming>(), settings.silence());
    };
}

} // namespace rampsoak
