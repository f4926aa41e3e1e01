// What is known of one unit where the manuals leave it open. While a trait is unknown, Rampsoak does what is right
// under every reading.
#pragma once

#include "base/json_file.h"
#include "bus/read_plan.h"
#include "model/values.h"

namespace rampsoak {

enum class Seen : std::uint8_t { Unknown, No, Yes };

inline Seen seenAs(bool isSo)
{
    return isSo ? Seen::Yes : Seen::No;
}

struct Traits {
    std::optional<TimeUnit> timeUnit; ///< What CT = 0 means, by the user's word or by a trial.
    Seen countdownInTenths{};
    Seen svMoves{};      ///< Its register follows a ramp.
    Seen svInTenths{};   ///< Otherwise in whole degrees.
    Seen svMovesOften{}; ///< More often than once a minute.
    Seen readsUnlisted{};
    Seen takesFunction06{};
    Seen takesFunction16{}; ///< With several registers.
    Seen writesShowLate{};
    Seen lockBarsWrites{};
    Seen timesInTenths{};
    Seen zeroTimeEndsGroup{};
    Seen bandHoldsRamps{};
    Seen runsWhileHolding{};        ///< RAP reads 1 while END = 1 holds the last SV.
    Seen firstSegmentFromPv{};      ///< For its whole time. Otherwise STA 2 enters a rise from 0.
    std::optional<int> longestRead; ///< Only where it is less than the manual says.
    std::set<int> refusedRegisters; ///< Listed in the manual, and refused by this unit.

    [[nodiscard]] ReadLimits readLimits() const { return {longestRead, readsUnlisted == Seen::No, refusedRegisters}; }
    /// A sentence for each thing that is known.
    [[nodiscard]] QStringList inWords(const Model &model) const;
    [[nodiscard]] QJsonObject toJson() const;
    /// `others` are the members that the node may have besides those of toJson().
    static Traits in(const JsonNode &node, const QStringList &others = {});
    bool operator==(const Traits &) const = default;
};

} // namespace rampsoak
