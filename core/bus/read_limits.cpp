#include "bus/read_limits.h"

namespace rampsoak {

namespace {

class LimitSearch
{
public:
    LimitSearch(Device device, Span span, Error refusal)
        : m_device(std::move(device)), m_span(span), m_refusal(std::move(refusal))
    {}

    Task<Result<>> run()
    {
        RS_CO_LET(isFirstAnswered, co_await isAnswered(0, 1));
        if (!isFirstAnswered)
            co_return blame(m_span.address);
        RS_CO_LET(isWholeAnswered, co_await isAnswered(0, m_span.count));
        if (isWholeAnswered)
            co_return {};
        int longest = 1;
        for (int refused = m_span.count; refused - longest > 1;) {
            const int count = (longest + refused) / 2;
            RS_CO_LET(answered, co_await isAnswered(0, count));
            (answered ? longest : refused) = count;
        }
        // One more register is refused: either for being that register, or for being one more.
        const int next = m_span.address + longest;
        const int before =
            m_device.model->at(next) == nullptr ? 1 : 0; // An unlisted one may be refused only in a block.
        RS_CO_LET(isNextAnswered, co_await isAnswered(longest - before, 1 + before));
        if (!isNextAnswered)
            co_return blame(next);
        m_device.traits->learn([&](Traits &traits) { traits.longestRead = longest; });
        co_return {};
    }

private:
    [[nodiscard]] bool isSilent() const { return m_refusal.kind == ErrorKind::NoAnswer; }

    /// It may not grow, as its length is what is being tried.
    Task<Result<Registers>> read(int offset, int count)
    {
        const ReadOptions options{.priority = Priority::Bulk, .attempts = 2, .mayGrow = false};
        return readSpan(m_device, {m_span.address + offset, count}, options);
    }

    Task<Result<bool>> isAnswered(int offset, int count)
    {
        const Result<Registers> registers = co_await read(offset, count);
        if (registers || registers.error().kind == ErrorKind::Rejected)
            co_return registers.has_value();
        if (!isSilent() || registers.error().kind != ErrorKind::NoAnswer || count == 1)
            co_return fail(registers.error());
        RS_CO_TRY(co_await read(0, 1)); // Silence is a refusal only from a unit that is still there.
        co_return false;
    }

    Result<> blame(int address)
    {
        const Traits before = m_device.traits->get();
        m_device.traits->learn([&](Traits &traits) {
            if (m_device.model->at(address) == nullptr)
                traits.readsUnlisted = Seen::No;
            else
                traits.refusedRegisters.insert(address);
        });
        return m_device.traits->get() != before ? Result<>() : fail(m_refusal);
    }

    Device m_device;
    Span m_span;
    Error m_refusal;
};

} // namespace

bool mayBeOverLimit(const Device &device, Span span, const Error &error)
{
    if (span.count == 1 || error.kind == ErrorKind::Rejected)
        return span.count > 1;
    const TraitStore &unit = *device.traits;
    const bool isUntried =
        span.count > unit.longestAnswered || (!unit.hasAnsweredUnlisted && hasUnlisted(*device.model, span));
    return error.kind == ErrorKind::NoAnswer && isUntried && device.bus->wasLastHeard(device.station);
}

Task<Result<>> learnReadLimit(Device device, Span span, Error refusal)
{
    const std::set<int> signature{device.model->signature.address};
    if (device.recognised) { // A unit of another family refuses for other reasons, and must not be read under this map.
        const ReadOptions options{.priority = Priority::Bulk, .attempts = 2, .mayGrow = false};
        const Result<Values> values = co_await readValues(device, signature, options);
        if (!values || !hasSignature(*values, device.station))
            co_return fail(refusal);
    }
    LimitSearch search(device, span, refusal);
    co_return co_await search.run();
}

bool countsAsZero(const Model &model, int address, const Error &refusal)
{
    if (refusal.kind != ErrorKind::Rejected)
        return false;
    const Parameter *parameter = model.at(address);
    return parameter == nullptr ||
           (!parameter->option.isEmpty() && refusal.exception != QModbusPdu::ServerDeviceFailure);
}

} // namespace rampsoak
