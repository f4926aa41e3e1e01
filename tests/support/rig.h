// A simulated line and a bus on it. Any rule of the manuals that gets broken fails the test.
#pragma once

#include "bus/device.h"
#include "simulator/server.h"
#include "station/settings.h"
#include "support/checks.h"

namespace rampsoak::testing {

enum class Medium : std::uint8_t {
    Memory, ///< On a simulated clock.
    Pty,
    ModbusTcp,
    RtuOverTcp,
    Gateway,
    GatewayInMemory, ///< On a simulated clock.
};

QString nameOf(Medium medium);
inline bool isSimulated(Medium medium)
{
    return medium == Medium::Memory || medium == Medium::GatewayInMemory;
}

class Rig
{
public:
    explicit Rig(Medium kind = Medium::Memory, const sim::LineOptions &options = {.settings = {19200}},
                 const sim::GatewayOptions &gateway = {});
    ~Rig();
    Q_DISABLE_COPY_MOVE(Rig)

    sim::Instrument &add(const ModelPtr &model, int station);
    /// As written for rampsoak-sim's --fault.
    void fault(const QString &text);

    void plug();
    void unplug() { m_server.reset(); }
    /// Opens at the first call, so that a test can serve another program instead.
    Bus &bus();
    void closeBus() { m_bus.reset(); }
    /// Identified as the model that was added, with inferred registers trusted.
    Device device(int station);
    /// Gives it its files, and the traits that all of the station's devices share.
    void equip(Device &device);

    Result<WritePlan> set(int station, const QStringList &assignments);
    /// The values that were written to the parameter, in order.
    [[nodiscard]] std::vector<Raw> written(int station, const QString &name) const;

    /// For a test that changes link settings on purpose. Yields how many it changed, or -1 if it broke another rule.
    [[nodiscard]] int excuseLinkChanges() const;

    template <class Awaitable>
    auto run(Awaitable work)
    {
        std::optional<std::decay_t<decltype(resultOf(work))>> result;
        keep(std::move(work), result);
        if (!waitFor([&] { return result.has_value(); }, isSimulated(medium) ? 1h : 60s))
            qFatal("The work never ended.");
        return std::move(result).value();
    }
    bool waitFor(const std::function<bool()> &condition, Duration longest);
    void wait(Duration duration);

    const Medium medium;
    const std::unique_ptr<Clock> clock;
    const std::shared_ptr<sim::Line> line;
    BusSettings settings;
    std::vector<sim::Traffic> writes;
    Folder folder;

private:
    template <class T>
    static T resultOf(const Task<T> &);
    template <class T>
    static T resultOf(const Pending<T> &);
    template <class Awaitable, class T>
    static Task<> keep(Awaitable work, std::optional<T> &result)
    {
        result.emplace(co_await std::move(work));
    }

    sim::GatewayOptions m_gateway;
    std::unique_ptr<sim::Server> m_server;
    std::unique_ptr<Bus> m_bus;
    std::map<int, std::shared_ptr<TraitStore>> m_traits;
};

/// A register as the bus reads it, with the usual attempts.
Result<Raw> readRaw(Rig &rig, int station, const QString &name);

} // namespace rampsoak::testing

Q_DECLARE_METATYPE(rampsoak::testing::Medium)
