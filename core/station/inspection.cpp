#include "station/inspection.h"

#include "bus/spaced_read.h"
#include "station/read_status.h"
#include "station/time_steps.h"
#include "station/trial_record.h"

namespace rampsoak {

namespace {

constexpr ReadOptions kInspectionReads{.priority = Priority::Bulk, .skipsRefused = true};
/// Long enough for a countdown in tenths of a minute to fall twice.
constexpr Duration kWatchOfARun = 14s;
constexpr int kTimedReads = 20;
constexpr qsizetype kMostUnlistedNamed = 12;

bool isSpaced(const Model &model, const Parameter &parameter)
{
    return model.segmentSpacing > 0 && parameter.segment > 0;
}

ResponseTimes responseTimesIn(const std::vector<LogEntry> &frames)
{
    std::vector<Duration> times;
    ResponseTimes response;
    for (const LogEntry &entry : frames) {
        if (entry.response && !entry.isException())
            times.push_back(*entry.response);
        response.unanswered += entry.kind == LogEntry::Timeout ? 1 : 0;
    }
    std::ranges::sort(times);
    if (!times.empty())
        response = {static_cast<int>(times.size()), response.unanswered, times.front(), times[times.size() / 2],
                    times.back()};
    return response;
}

class Inspector
{
public:
    Inspector(Device device, Progress progress)
        : m_kept(device.traits), m_device(std::move(device)), m_progress(std::move(progress))
    {
        m_device.traits = std::make_shared<TraitStore>(); // What is known of reads is tried afresh.
        m_found.station = m_device.station;
        m_found.recognised = m_device.recognised;
    }

    Task<Result<Inspection>> run(Catalog catalog)
    {
        const auto tap = m_device.bus->tap([this](const LogEntry &entry) {
            if (entry.station() == m_device.station || entry.kind == LogEntry::Noise)
                m_found.frames.push_back(entry);
        });
        const Result<> outcome = co_await readAll(catalog);
        if (!outcome && outcome.error().kind == ErrorKind::Cancelled)
            co_return fail(outcome.error());
        if (!outcome)
            m_found.failure = outcome.error();
        m_found.model = m_device.model;
        m_found.traits = m_device.traits->get();
        m_found.response = responseTimesIn(m_found.frames);
        if (m_found.model)
            m_found.misfits = misfitsIn(Values(m_found.model, m_found.registers));
        if (hasBrokenOffTrial(m_device))
            m_found.misfits.prepend(brokenOffTrialText());
        co_return m_found;
    }

private:
    Task<Result<>> readAll(Catalog catalog)
    {
        if (!m_device.model)
            RS_CO_TRY(co_await chooseMap(catalog));
        RS_CO_TRY(co_await readListed());
        RS_CO_TRY(co_await readUnlisted());
        RS_CO_TRY(co_await readSpaced());
        const std::set<int> pv{(*m_device.model)[Role::Pv].address};
        for (int round = 0; round < kTimedReads; ++round)
            RS_CO_TRY(co_await readValues(m_device, pv, kInspectionReads, m_progress.quiet()));
        keepTraits();
        if (m_device.recognised && Values(m_device.model, m_found.registers).isRunning() == true)
            RS_CO_TRY(co_await readStatusAndLearn(m_device, kWatchOfARun, m_progress));
        co_return {};
    }

    Task<Result<>> chooseMap(Catalog catalog)
    {
        for (const ModelPtr &model : catalog.models()) {
            m_device.model = model;
            const std::set<int> signature{model->signature.address};
            const Result<Values> values = co_await readValues(m_device, signature);
            if (!values && values.error().kind != ErrorKind::Rejected)
                co_return fail(values.error());
            if (values && hasSignature(*values, m_device.station))
                co_return {};
        }
        m_device.model = catalog.models().front();
        co_return {};
    }

    Task<Result<>> readListed()
    {
        std::set<int> addresses;
        for (const Parameter &parameter : m_device.model->parameters()) {
            if (!isSpaced(*m_device.model, parameter))
                addresses.insert(parameter.address);
        }
        RS_CO_LET(values, co_await readValues(m_device, addresses, kInspectionReads, m_progress));
        m_found.registers = values.registers();
        m_highest = *addresses.rbegin();
        std::erase_if(addresses, [&](int address) { return m_found.registers.contains(address); });
        m_device.traits->learn([&](Traits &traits) { traits.refusedRegisters = addresses; });
        co_return {};
    }

    /// With the listed ones between them, so that the reads are as long as the manual allows.
    Task<Result<>> readUnlisted()
    {
        const Model &model = *m_device.model;
        if (m_device.traits->get().readsUnlisted == Seen::No || m_found.registers.empty())
            co_return {};
        std::set<int> addresses{model.signature.address};
        for (int address = m_found.registers.begin()->first; address <= m_highest; ++address)
            addresses.insert(address);
        RS_CO_LET(values, co_await readValues(m_device, addresses, kInspectionReads, m_progress));
        for (const auto &[address, raw] : values.registers()) {
            if (model.at(address) == nullptr && raw != 0)
                m_found.registers[address] = raw;
        }
        if (m_device.traits->hasAnsweredUnlisted && m_device.traits->get().readsUnlisted == Seen::Unknown)
            m_device.traits->learn([](Traits &traits) { traits.readsUnlisted = Seen::Yes; });
        co_return {};
    }

    Task<Result<>> readSpaced()
    {
        std::vector<int> addresses;
        for (const Parameter &parameter : m_device.model->parameters()) {
            if (isSpaced(*m_device.model, parameter))
                addresses.push_back(parameter.address);
        }
        SpacedRead reader(m_device, addresses, kInspectionReads);
        const int total = reader.left();
        while (reader.left() > 0) {
            RS_CO_TRY(
                m_progress.step(fill(Tr::tr("Reading station %1"), m_device.station), total - reader.left(), total));
            RS_CO_TRY(co_await reader.readNext(m_found.registers));
        }
        m_found.segmentReads = reader.layout();
        co_return {};
    }

    /// From here on the device has the station's own traits again.
    void keepTraits()
    {
        const Traits fresh = m_device.traits->get();
        const Traits &old = m_kept->get();
        const bool doesMore = (old.readsUnlisted == Seen::No && fresh.readsUnlisted == Seen::Yes) ||
                              fresh.longestRead.value_or(INT_MAX) > old.longestRead.value_or(INT_MAX) ||
                              !std::ranges::includes(fresh.refusedRegisters, old.refusedRegisters);
        if (doesMore)
            m_kept->forgetUnit();
        m_device.traits = m_kept;
        Values values(m_device.model, m_found.registers);
        forgetIfTimesDiffer(m_device, values);
        m_kept->learn([&](Traits &traits) {
            traits.readsUnlisted = fresh.readsUnlisted;
            traits.longestRead = fresh.longestRead;
            traits.refusedRegisters = fresh.refusedRegisters;
            traits.timesInTenths = hasTimesWithTenths(values) ? Seen::Yes : traits.timesInTenths;
        });
    }

    std::shared_ptr<TraitStore> m_kept;
    Device m_device;
    Progress m_progress;
    Inspection m_found;
    int m_highest = 0; ///< Of the listed addresses, without segments that lie apart.
};

QString misfitOf(const Parameter &parameter, const Values &values)
{
    const Raw raw = values.raw(parameter).value_or(0);
    const std::optional<double> value = values.value(parameter);
    if (!values.raw(parameter) || parameter.confidence == Confidence::Unknown ||
        (raw == 0 && !parameter.option.isEmpty()))
        return {};
    if (!value)
        return fill(Tr::tr("%1 reads %2, which is taken to mean no value, as from a broken sensor."), parameter.name,
                    raw);
    if (values.hasWrapped(parameter))
        return fill(Tr::tr("%1 reads %2, which is taken for %3 wrapped round in 16 bits."), parameter.name, raw,
                    *value);
    if (raw == INT16_MAX)
        return fill(Tr::tr("%1 reads 32767, the most that a register holds. The panel may show more."), parameter.name);
    // A stopped program leaves these at 0, whatever their range is.
    const bool isIdle = raw == 0 && (parameter.persistence == Persistence::Live || parameter.role == Role::Sv);
    const Result<Raw> fitting = values.encode(parameter, *value);
    return fitting || isIdle ? QString()
                             : fill(Tr::tr("%1 reads %2 at address %3: %4"), parameter.name, raw, parameter.address,
                                    fitting.error().text());
}

} // namespace

QStringList Inspection::inWords() const
{
    if (!model)
        return {};
    const auto inMilliseconds = [](Duration time) { return plainNumber(toMilliseconds(time), 1); };
    QStringList sentences{fill(recognised ? Tr::tr("It reads as the model %1.")
                                          : Tr::tr("It fits no known model. It was read under the map of the %1."),
                               model->name)};
    if (response.answers > 0)
        sentences << fill(Tr::tr("It answers after %1 ms as a rule, and took from %2 to %3 ms over %4 reads."),
                          inMilliseconds(response.median), inMilliseconds(response.fastest),
                          inMilliseconds(response.slowest), response.answers);
    if (response.unanswered > 0)
        sentences << fill(Tr::tr("Reads that got no answer: %1."), response.unanswered);
    if (!traits.longestRead && !failure)
        sentences << Tr::tr("It answers reads as long as the manual allows.");
    if (segmentReads)
        sentences << QStringList{Tr::tr("A block read of its segments has zeros between the values."),
                                 Tr::tr("A block read of its segments has the values packed."),
                                 Tr::tr("Its segments can be read only one register at a time.")}
                         .at(static_cast<int>(*segmentReads));
    sentences << traits.inWords(*model);
    if (Values(model, registers).raw(Role::TimeUnit) == 0 && !traits.timeUnit)
        sentences << Tr::tr("CT reads 0, and nobody has confirmed whether its programs count in seconds or minutes.");
    if (misfits.isEmpty() && !failure)
        sentences << Tr::tr("All of its values fit the map.");
    return sentences;
}

Task<Result<Inspection>> inspect(Device device, Catalog catalog, Progress progress)
{
    Inspector inspector(device, progress);
    co_return co_await inspector.run(catalog);
}

QStringList misfitsIn(const Values &values)
{
    QStringList sentences;
    for (const Parameter &parameter : values.model().parameters())
        sentences << misfitOf(parameter, values);
    sentences.removeAll(QString());
    QStringList unlisted;
    for (const auto &[address, raw] : values.registers()) {
        if (values.model().at(address) == nullptr && raw != 0)
            unlisted << fill("%1 = %2", address, raw);
    }
    if (!unlisted.isEmpty())
        sentences << fill(
            Tr::tr("Addresses that the manual does not list, and that read other than 0 (%1): %2."), unlisted.size(),
            unlisted.mid(0, kMostUnlistedNamed).join(", ") + (unlisted.size() > kMostUnlistedNamed ? ", …" : ""));
    return sentences;
}

} // namespace rampsoak
