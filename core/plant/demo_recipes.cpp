#include "plant/demo_recipes.h"

#include <numeric>

namespace rampsoak {

std::vector<KnownGroup> demoRecipes(int station, const Values &values)
{
    const std::map<std::pair<int, int>, Origin> origins{
        {{1, 1}, {.name = Tr::tr("Anneal at 650"), .soakTolerance = 15, .coolsTo = 150}},
        {{2, 1}, {.name = Tr::tr("Bisque to 980")}},
        {{2, 7}, {.name = Tr::tr("Glaze to 1060")}},
        {{4, 1}, {.name = Tr::tr("Sinter at 1350"), .soakTolerance = 10}}};
    std::vector<KnownGroup> known;
    for (const Group &group : groupsIn(memoryIn(values))) {
        const auto found = origins.find({station, group.first});
        if (found == origins.end())
            continue;
        std::vector<int> &steps = known.emplace_back(KnownGroup{group.segments, found->second}).origin.steps;
        steps.resize(group.segments.size());
        std::iota(steps.begin(), steps.end(), 1);
    }
    return known;
}

} // namespace rampsoak
