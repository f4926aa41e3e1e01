// Keeps the traits of the unit at one station, in memory and in a file, and drops them when the unit changes.
#pragma once

#include "bus/traits.h"

#include <functional>

namespace rampsoak {

/// For the bus's thread.
class TraitStore
{
public:
    /// Takes what the file holds, unless there is something that could not be saved. Until then it saves nothing.
    void open(const QString &path);

    [[nodiscard]] const Traits &get() const { return m_traits; }
    /// Whether what is known may be of a unit of this model.
    [[nodiscard]] bool mayBeOf(const QString &modelId) const { return m_modelId.isEmpty() || m_modelId == modelId; }

    /// They hold from now on, even if they cannot be saved. A file that could not be read is left alone.
    Result<> set(const Traits &traits);
    /// For what has been seen in passing. If it cannot be saved, it is at worst learned again.
    void learn(const std::function<void(Traits &)> &change);
    /// The unit has done what the known one could not, so it is another.
    void forgetUnit();
    /// The station has been identified, and these are the traits of the unit that is there now.
    void recognise(const QString &modelId, const Traits &traits);

    /// The longest read that the unit has answered since the program started, and whether one crossed a gap.
    int longestAnswered = 0;
    bool hasAnsweredUnlisted = false;

private:
    QString m_path;
    QString m_modelId;
    Traits m_traits;
    bool m_isSaved = true;
};

} // namespace rampsoak
