// The ways in which the simulator misbehaves on request.
#pragma once

#include "base/clock.h"
#include "base/error.h"

#include <random>

namespace rampsoak::sim {

enum class FaultKind : std::uint8_t {
    Late,
    WrongStation,
    Short,
    Corrupt,
    Echo,
    StrayBefore,
    StrayAfter,
    Pieces,
    LostAck,
    LostWrite,
    Locked,
    Busy,
    Dead,
    Twin,
    GarbledAck,
};

struct Fault {
    FaultKind kind = FaultKind::Late;
    int station = 0;   ///< 0 for all.
    double chance = 1; ///< For each exchange.
    int times = -1;    ///< How often it strikes before it is over; negative for no end.
    Duration delay{};  ///< For a late reply; 0 for any time up to 2 s.
};

/// Each fault's name and what it does, in the order of FaultKind.
const std::vector<std::pair<QString, QString>> &faultNames();
/// "late" or "late:station=3,chance=0.1,times=5,ms=800"
Result<Fault> parseFault(const QString &text);

class Faults
{
public:
    explicit Faults(unsigned seed) : m_random(seed) {}

    void add(const Fault &fault) { m_faults.push_back(fault); }
    void clear() { m_faults.clear(); }
    /// The fault, if it strikes in this exchange.
    std::optional<Fault> strikes(FaultKind kind, int station);
    /// From `low` to `high`, both included.
    int pick(int low, int high);

private:
    std::vector<Fault> m_faults;
    std::mt19937 m_random;
};

} // namespace rampsoak::sim
