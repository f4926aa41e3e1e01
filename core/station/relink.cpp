#include "station/relink.h"

#include "bus/write_path.h"
#include "station/unfinished.h"

#include <algorithm>

namespace rampsoak {

namespace {

/// The instrument may take a cycle or two to act on a new setting.
constexpr Duration kSettling = 500ms;
constexpr int kProbes = 3;

/// Moves one line, a step at a time. Each step has a bus of its own, at the settings that it needs.
class LineMover
{
public:
    LineMover(Clock &clock, LinkMaker links, Catalog catalog, LineChange change, Progress progress)
        : m_clock(clock), m_links(std::move(links)), m_catalog(std::move(catalog)), m_change(std::move(change)),
          m_progress(std::move(progress))
    {}

    /// The format goes first, then the baud rate, each at the settings that the station has by then.
    Task<Result<LineSettings>> move(int station)
    {
        const LineSettings wanted = m_change.wanted;
        LineSettings line = m_change.settings.line;
        for (const Role role : {Role::Format, Role::BaudRate}) {
            const LineSettings next = role == Role::Format ? LineSettings{line.baud, wanted.format} : wanted;
            if (next == line)
                continue;
            std::ignore = m_progress.step(fill(Tr::tr("Setting station %1 to %2"), station, next.text()), 0, 0);
            RS_CO_TRY(co_await write(station, line, role));
            RS_CO_LET(found, co_await find(station, line, next));
            m_reached = line = found;
            if (found != next)
                break;
        }
        co_return line;
    }

    [[nodiscard]] bool hasWritten() const { return m_hasWritten; }
    /// Where the station that was last looked for answered.
    [[nodiscard]] LineSettings reached() const { return m_reached; }

    Task<> close()
    {
        co_await nextTurn(m_clock);
        m_bus.reset();
    }

private:
    Task<Result<Device>> open(int station, LineSettings line)
    {
        if (!m_bus || m_bus->settings().line != line) {
            co_await close();
            BusSettings settings = m_change.settings;
            settings.line = line;
            m_bus = std::make_unique<Bus>(m_clock, settings, m_links(settings));
            m_bus->setAuditor(m_change.auditor);
        }
        co_return co_await identify(*m_bus, m_catalog, station);
    }

    Task<Result<>> write(int station, LineSettings line, Role role)
    {
        RS_CO_LET(device, co_await open(station, line));
        if (!device.recognised)
            co_return fail(unknownDevice(station));
        RS_CO_TRY(atStation(station, checkLine(*device.model, m_change.wanted)));
        const Parameter &parameter = (*device.model)[role];
        const QString label =
            role == Role::Format ? toString(m_change.wanted.format) : QString::number(m_change.wanted.baud);
        WritePath path(device);
        const Result<Delivery> delivery =
            co_await path.setLink(parameter, static_cast<Raw>(parameter.choice(label)->value));
        m_hasWritten = m_hasWritten || path.writeCount() > 0;
        RS_CO_TRY(delivery);
        co_return co_await m_bus->sleep(kSettling);
    }

    /// The numbers behind the formats are inferred, so it may have taken another.
    Task<Result<LineSettings>> find(int station, LineSettings before, LineSettings expected)
    {
        std::vector tried{expected, before};
        for (const LineFormat format : allLineFormats()) {
            if (std::ranges::count(tried, LineSettings{expected.baud, format}) == 0)
                tried.push_back({expected.baud, format});
        }
        for (const LineSettings &line : tried) {
            const Result<Device> device = co_await open(station, line);
            if (device)
                co_return line;
            if (device.error().kind != ErrorKind::NoAnswer)
                co_return fail(device.error());
        }
        co_return failAt(station, ErrorKind::NoAnswer,
                         fill(Tr::tr("It was told to take %1, and answers neither there nor at %2."), expected.text(),
                              before.text()),
                         Tr::tr("Look at its baud rate and format on the panel."));
    }

    Clock &m_clock;
    LinkMaker m_links;
    Catalog m_catalog;
    LineChange m_change;
    Progress m_progress;
    std::unique_ptr<Bus> m_bus;
    LineSettings m_reached = m_change.settings.line;
    bool m_hasWritten = false;
};

QString strayed(LineSettings found, LineSettings wanted)
{
    return fill(Tr::tr("It answers at %1, not at %2. It may be locked, take the setting only when it is switched on "
                       "again, or number its "
                       "formats differently: look at its panel."),
                found.text(), wanted.text());
}

} // namespace

Task<Result<>> checkAddress(Device device, int address, Progress progress)
{
    if (!device.recognised)
        co_return fail(unknownDevice(device.station));
    const Model &model = *device.model;
    if (model.find(Role::StationNumber) == nullptr)
        co_return failAt(device.station, ErrorKind::Input,
                         fill(Tr::tr("The %1 has no register for its address."), model.name),
                         Tr::tr("Set it on the controller's panel."));
    if (address < 1 || address > model.highestStation || address == device.station)
        co_return failAt(device.station, ErrorKind::Input, fill(Tr::tr("%1 cannot be its new address."), address),
                         fill(Tr::tr("Allowed: another from 1 to %1."), model.highestStation));
    const auto heard = [&] { // Two controllers that share the address give only garbled bytes.
        const auto found = device.bus->counts().stations.find(address);
        return found == device.bus->counts().stations.end() ? 0 : found->second.garbled + found->second.late;
    };
    const int heardBefore = heard();
    const Order order{Request::read(address, model.signature.address, 1), Priority::Command, model.maxRead};
    for (int probe = 0; probe < kProbes; ++probe) {
        RS_CO_TRY(progress.step(fill(Tr::tr("Checking that address %1 is free"), address), probe, kProbes));
        const Result<Registers> reply = co_await device.bus->read(order);
        if (!reply && (reply.error().kind == ErrorKind::Link || reply.error().kind == ErrorKind::Cancelled))
            co_return fail(reply.error());
        if (reply || reply.error().kind != ErrorKind::NoAnswer || heard() != heardBefore)
            co_return failAt(device.station, ErrorKind::State,
                             fill(Tr::tr("Something answers at address %1 already."), address),
                             Tr::tr("Choose another."));
    }
    co_return {};
}

Task<Result<>> changeAddress(Device device, int address, Progress progress)
{
    WritePath path(device);
    RS_CO_TRY(co_await checkAddress(device, address, progress));
    RS_CO_LET(unfinished, unfinishedSegments(device));
    if (!unfinished.empty()) // That record is kept by address.
        co_return failAt(device.station, ErrorKind::State,
                         Tr::tr("A download to it broke off, which would be forgotten at another address."),
                         Tr::tr("Complete or delete that group first."));
    const Parameter &number = (*device.model)[Role::StationNumber];
    RS_CO_TRY(co_await path.setLink(number, static_cast<Raw>(address)));
    RS_CO_TRY(co_await device.bus->sleep(kSettling));

    const std::set<int> addresses{number.address};
    Device moved = device;
    moved.station = address;
    const Result<Values> there = co_await readValues(moved, addresses);
    if (there && there->raw(number) == address)
        co_return {};
    const Result<Values> here = co_await readValues(device, addresses);
    if (!here)
        co_return failAt(device.station, ErrorKind::NoAnswer,
                         fill(Tr::tr("%1 = %2 was sent, and it answers at neither address."), number.name, address),
                         Tr::tr("Look at its panel, or scan the bus."));
    if (here->raw(number) == address)
        co_return failAt(device.station, ErrorKind::State,
                         fill(Tr::tr("It holds %1 = %2, and still answers at its old address."), number.name, address),
                         Tr::tr("Switch it off and on, then scan the bus."));
    co_return failAt(device.station, ErrorKind::NotStored, readsBackText(number, QString::number(address), *here),
                     Tr::tr("The controller may be locked."));
}

Result<> checkLine(const Model &model, LineSettings line)
{
    if (model.find(Role::BaudRate) == nullptr || model.find(Role::Format) == nullptr)
        return fail(ErrorKind::Input, fill(Tr::tr("The %1 has no register for its baud rate and format."), model.name),
                    Tr::tr("Set them on the controller's panel."));
    if (model[Role::BaudRate].choice(QString::number(line.baud)) == nullptr ||
        model[Role::Format].choice(toString(line.format)) == nullptr)
        return fail(ErrorKind::Input, fill(Tr::tr("The %1 cannot be set to %2."), model.name, line.text()));
    return {};
}

Task<Result<LineOutcome>> changeLine(Clock &clock, LinkMaker links, Catalog catalog, LineChange change,
                                     Progress progress)
{
    LineMover mover(clock, links, catalog, change, progress);
    LineOutcome outcome{change.settings.line};
    std::optional<Error> refusal;
    for (const int station : change.stations) {
        const bool isFirst = station == change.stations.front();
        if (progress.isCancelled() || (!isFirst && outcome.moved.empty())) {
            outcome.problems[station] = fill(Tr::tr("It was left at %1."), change.settings.line.text());
            continue;
        }
        const Result<LineSettings> line = co_await mover.move(station);
        if (isFirst)
            outcome.line = mover.reached();
        if (line == change.wanted)
            outcome.moved.push_back(station);
        else
            outcome.problems[station] =
                line ? strayed(*line, change.wanted) : Error{{}, line.error().what, line.error().advice}.text();
        if (!line && !mover.hasWritten())
            refusal = line.error();
    }
    co_await mover.close();
    if (refusal)
        co_return fail(*refusal);
    co_return outcome;
}

} // namespace rampsoak
