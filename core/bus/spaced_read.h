// Reads segment registers that lie apart: singly, until a probe has shown what a longer read there returns.
#pragma once

#include "bus/device.h"

namespace rampsoak {

/// Those of the addresses that are for a SpacedRead, in order. None if they are too few to repay a probe.
std::vector<int> spacedAmong(const Model &model, const std::set<int> &addresses);

/// It probes anew each time, as a controller may be swapped for one with other firmware.
class SpacedRead
{
public:
    SpacedRead(Device device, std::vector<int> addresses, ReadOptions options);

    [[nodiscard]] int left() const { return static_cast<int>(m_addresses.size() - m_found.size()); }
    /// Adds at least one register.
    Task<Result<>> readNext(Registers &registers);

private:
    enum class Layout : std::uint8_t {
        Untried,
        Single, ///< A longer read is refused, or fits neither of the others.
        Spaced, ///< Zeros between the values.
        Packed, ///< One value after the other.
    };

    [[nodiscard]] int longest() const;
    /// How many wanted registers from `index` on follow each other at the spacing.
    [[nodiscard]] int runFrom(std::size_t index, int most) const;
    /// What a read of `count` from the register at `index` returns in that layout.
    [[nodiscard]] Registers expected(Layout layout, std::size_t index, int count) const;
    Task<Result<>> probe();

    Device m_device;
    std::vector<int> m_addresses;
    ReadOptions m_options;
    std::vector<Raw> m_found;
    Layout m_layout = Layout::Untried;
};

} // namespace rampsoak
