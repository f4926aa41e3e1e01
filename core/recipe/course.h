// A group of segments, seen as the recipe that it was made from. A download may add a lead segment, lengthen the first
// one or split a step, and none of that is the user's concern.
#pragma once

#include "recipe/recipe.h"

namespace rampsoak {

/// What a download knows of a group, and the controller does not.
struct Origin {
    QString name;
    double soakTolerance = Recipe().soakTolerance;
    Allowances allowances;
    double start = 0; ///< Where the recipe's curve leaves the group's rise from 0.
    /// For each segment, the number of its step, or 0 for the lead. Empty where the group's recipe is not known.
    std::vector<int> steps;
    WantedSettings settings;
    std::optional<double> coolsTo; ///< As Recipe::coolsTo().

    static Origin in(const JsonNode &node);
    [[nodiscard]] QJsonObject toJson() const;
    bool operator==(const Origin &) const = default;
};

struct Course {
    Recipe segments; ///< A step for each segment, from 0.
    Origin origin;

    [[nodiscard]] bool hasLead() const { return !origin.steps.empty() && origin.steps.front() == 0; }
    [[nodiscard]] bool isLead(std::size_t index) const { return index == 0 && hasLead(); }
    /// The number of the step that the segment at `index` belongs to. The lead is on the way to step 1.
    [[nodiscard]] int stepOf(std::size_t index) const;
    [[nodiscard]] int stepCount() const { return segments.steps.empty() ? 0 : stepOf(segments.steps.size() - 1); }
    /// How long the group takes from 0 to the recipe's start. Less this, a time on the group is one on the recipe.
    [[nodiscard]] double leadMinutes() const;
    /// With a step for each of the user's.
    [[nodiscard]] Recipe recipe() const;
};

} // namespace rampsoak
