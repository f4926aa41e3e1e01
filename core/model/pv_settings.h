// The settings that decide what PV reads at a given temperature. A record is worth little if they change within it.
#pragma once

#include "base/json_file.h"
#include "model/values.h"

namespace rampsoak {

struct PvSettings {
    std::map<QString, double> values; ///< By name.
    QString offset;                   ///< "PVOS=4": those that add to the reading. Empty if nothing is added.

    static std::set<int> addresses(const Model &model);
    /// As far as they have been read.
    static PvSettings in(const Values &values);
    static PvSettings in(const QJsonObject &json);
    [[nodiscard]] QJsonObject toJson() const;
    /// "PVOS 0 → 40". Empty unless one that both have differs.
    [[nodiscard]] QString changesSince(const PvSettings &before) const;
};

} // namespace rampsoak
