// What is known of one unit where the manuals leave it open, and the file that keeps it.
#pragma once

#include "model/values.h"

namespace rampsoak {

/// A flag that is false has not been seen, which says nothing either way.
struct Traits {
    std::optional<TimeUnit> timeUnit; ///< The user's word on what CT = 0 means.
    bool countdownInTenths = false;   ///< Otherwise it may fall in whole minutes.
    bool svMoves = false;             ///< Otherwise its register may stand still all through a ramp.
    bool svInTenths = false;          ///< Otherwise it may move in whole degrees.
    bool svMovesOften = false;        ///< Otherwise it may move only once a minute.

    /// A sentence for each thing that is known.
    [[nodiscard]] QStringList inWords() const;
    [[nodiscard]] QJsonObject toJson() const;
    bool operator==(const Traits &) const = default;
};

/// For the bus's thread.
class TraitStore
{
public:
    /// Takes what the file holds for a unit of this model. Until then the store is empty, and saves nothing.
    void open(const QString &path, const QString &modelId);

    [[nodiscard]] const Traits &get() const { return m_traits; }
    /// They hold from now on, even if they cannot be saved. A file that could not be read is left alone.
    Result<> set(const Traits &traits);

private:
    QString m_path;
    QString m_modelId;
    Traits m_traits;
    bool m_isSaved = true;
};

} // namespace rampsoak
