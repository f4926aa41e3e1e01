// One station's settings with changes staged on them, each remembering what its author saw. No I/O.
#pragma once

#include "bus/write_plan.h"

namespace rampsoak {

struct Edit {
    const Parameter *parameter = nullptr;
    double value = 0;
    Registers seen; ///< Its register, and those that give it its meaning, when it was staged.
};

/// The first register of `edit.seen` that has changed to something which the edits do not ask for; null if none.
const Parameter *conflictOf(const Edit &edit, const Values &now, const Values &wanted);

class Draft
{
public:
    Draft(Values read, TemperatureUnit unit);

    [[nodiscard]] const Model &model() const { return m_read.model(); }
    [[nodiscard]] TemperatureUnit unit() const { return m_unit; }
    [[nodiscard]] const Values &read() const { return m_read; }
    /// With the edits, as far as their registers can hold them.
    [[nodiscard]] const Values &staged() const { return m_staged; }
    /// In the order of writing.
    [[nodiscard]] const std::vector<Edit> &edits() const { return m_edits; }
    [[nodiscard]] const Edit *editOf(const Parameter &parameter) const;

    /// Takes newer readings. An edit that the station now holds is dropped.
    void update(const Registers &newer);
    /// As Values::confirmTimeUnit().
    void confirmTimeUnit(std::optional<TimeUnit> unit);
    /// A value out of range is taken, as a later edit may widen the range; check() tells. Staging again settles a
    /// conflict.
    Result<> stage(const Parameter &parameter, double value);
    /// Stages what `source` has for its like of this parameter, provided that it means the same here.
    Result<> copy(const Parameter &parameter, const Draft &source, const Parameter &original);
    void unstage(const Parameter &parameter);
    void discard();

    /// Why it can't be edited at all.
    [[nodiscard]] Result<> checkEditable(const Parameter &parameter) const;
    /// Whether its edit is within the limits that the other edits leave.
    [[nodiscard]] Result<> check(const Parameter &parameter) const;
    /// What has changed in the station since its edit was staged; empty if nothing.
    [[nodiscard]] QString conflict(const Parameter &parameter) const;
    /// The value with its edit, with its unit or its choice.
    [[nodiscard]] QString text(const Parameter &parameter) const;
    /// The same for two stations that are set alike, whatever their families.
    [[nodiscard]] QString meaning(const Parameter &parameter) const;

private:
    void project();

    Values m_read;
    Values m_staged;
    TemperatureUnit m_unit;
    std::vector<Edit> m_edits;
};

} // namespace rampsoak
