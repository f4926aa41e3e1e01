// Reads segment registers that lie apart: singly, until a probe has shown what a longer read there returns.
#pragma once

#include "bus/device.h"
#include "model/segment_reads.h"

namespace rampsoak {

/// Those of the addresses that are for a SpacedRead, in order. None if they are too few to repay a probe.
std::vector<int> spacedAmong(const Model &model, const std::set<int> &addresses);

/// It probes anew each time, as a controller may be swapped for one with other firmware.
class SpacedRead
{
public:
    SpacedRead(Device device, std::vector<int> addresses, ReadOptions options);

    [[nodiscard]] int left() const { return static_cast<int>(m_addresses.size() - m_found.size()); }
    /// Nothing until a probe has shown it, which takes some segments in memory.
    [[nodiscard]] std::optional<SegmentReads> layout() const { return m_layout; }
    /// Adds at least one register.
    Task<Result<>> readNext(Registers &registers);

private:
    [[nodiscard]] int longest() const;
    /// How many wanted registers from `index` on follow each other at the spacing.
    [[nodiscard]] int runFrom(std::size_t index, int most) const;
    /// What a read of `count` from the register at `index` returns in that layout.
    [[nodiscard]] Registers expected(SegmentReads layout, std::size_t index, int count) const;
    Task<Result<>> probe();

    Device m_device;
    std::vector<int> m_addresses;
    ReadOptions m_options;
    std::vector<Raw> m_found;
    std::optional<SegmentReads> m_layout;
};

} // namespace rampsoak
