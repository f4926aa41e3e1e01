#include "bus/spaced_read.h"

namespace rampsoak {

std::vector<int> spacedAmong(const Model &model, const std::set<int> &addresses)
{
    std::vector<int> spaced;
    if (model.segmentSpacing == 0)
        return spaced;
    std::ranges::copy_if(addresses, std::back_inserter(spaced), [&](int address) {
        const Parameter *parameter = model.at(address);
        return parameter != nullptr && parameter->segment > 0;
    });
    if (std::ssize(spaced) < 2 * model.maxRead)
        spaced.clear();
    return spaced;
}

SpacedRead::SpacedRead(Device device, std::vector<int> addresses, ReadOptions options)
    : m_device(std::move(device)), m_addresses(std::move(addresses)), m_options(options)
{}

int SpacedRead::longest() const
{
    return std::min(m_device.model->maxRead, m_device.traits->get().longestRead.value_or(INT_MAX));
}

int SpacedRead::runFrom(std::size_t index, int most) const
{
    int count = 1;
    while (count < most && index + count < m_addresses.size() &&
           m_addresses[index + count] == m_addresses[index] + (count * m_device.model->segmentSpacing))
        ++count;
    return count;
}

Registers SpacedRead::expected(SegmentReads layout, std::size_t index, int count) const
{
    const int step = layout == SegmentReads::Spaced ? m_device.model->segmentSpacing : 1;
    Registers registers;
    for (int offset = 0; offset < count; ++offset)
        registers[m_addresses[index] + offset] = offset % step == 0 ? m_found.at(index + (offset / step)) : Raw(0);
    return registers;
}

Task<Result<>> SpacedRead::readNext(Registers &registers)
{
    const Model &model = *m_device.model;
    const int step = m_layout == SegmentReads::Spaced ? model.segmentSpacing : 1;
    const bool takesBlocks = m_layout == SegmentReads::Spaced || m_layout == SegmentReads::Packed;
    const int values = runFrom(m_found.size(), takesBlocks ? 1 + ((longest() - 1) / step) : 1);
    const Span span{m_addresses[m_found.size()], 1 + ((values - 1) * step)};
    RS_CO_LET(read, co_await readSpan(m_device, span, m_options));
    for (int index = 0; index < values; ++index) {
        const Raw raw = read.at(span.address + (index * step));
        registers[m_addresses[m_found.size()]] = raw;
        m_found.push_back(raw);
    }
    if (!m_layout)
        RS_CO_TRY(co_await probe());
    co_return {};
}

/// Reads the latest single registers again as one block.
Task<Result<>> SpacedRead::probe()
{
    const Model &model = *m_device.model;
    const int count = longest();
    if (std::ssize(m_found) < count || left() < count)
        co_return {};
    const std::size_t index = m_found.size() - count;
    // Zeros fit every layout. The last value that a spaced read reaches must be another, and tells the two apart.
    const int last = (count - 1) / model.segmentSpacing;
    if (last == 0 || runFrom(index, count) < count || m_found[index + last] == 0)
        co_return {};
    const Span span{m_addresses[index], count};
    const ReadOptions once{m_options.priority, 1};
    const Result<Registers> block = co_await readSpan(m_device, span, once);
    m_layout = SegmentReads::Refused;
    for (const SegmentReads layout : {SegmentReads::Spaced, SegmentReads::Packed}) {
        if (block == expected(layout, index, count))
            m_layout = layout;
    }
    co_return {};
}

} // namespace rampsoak
