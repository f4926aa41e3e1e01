#include "recipe/import.h"

#include "model/values.h"

#include <cmath>

namespace rampsoak {

Result<Imported> completed(Imported imported, const ImportOptions &options)
{
    Recipe &recipe = imported.recipe;
    if (recipe.unit && options.unit && recipe.unit != options.unit)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("It says that it is in %1, not %2."), toString(*recipe.unit), toString(*options.unit)));
    recipe.unit = recipe.unit ? recipe.unit : options.unit;
    if (!recipe.unit && !imported.isOurs)
        return fail(ErrorKind::WhichUnit, Tr::tr("It does not say whether it is in °C or °F."));
    if (recipe.steps.size() > Recipe::kMostSteps)
        return fail(ErrorKind::Input, fill(Tr::tr("The recipe has %1 steps, and the limit is %2."), recipe.steps.size(),
                                           Recipe::kMostSteps));
    recipe.start = options.start ? options.start : recipe.start;
    if (!recipe.start && !recipe.steps.empty() && recipe.steps.front().isByRate())
        imported.remarks << fill(Tr::tr("The first ramp is timed from an assumed start of %1 %2."),
                                 recipe.startTemperature(), recipe.unitText());

    bool rounded = false;
    for (Step &step : recipe.steps) {
        const double target = imported.isOurs ? step.target : std::round(step.target * 10) / 10;
        rounded = std::exchange(step.target, target) != target || rounded;
    }
    if (rounded)
        imported.remarks << Tr::tr("Temperatures are rounded to 0.1.");
    recipe.resolve();
    return imported;
}

} // namespace rampsoak
