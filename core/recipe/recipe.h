// A ramp/soak profile in engineering units, independent of any controller.
#pragma once

#include <QStringList>

#include <vector>

namespace rampsoak {

/// SV moves in a straight line to the target, so a soak is a step that ends where it began.
struct Step {
    double target = 0;
    double minutes = 0;
    double outputLimit = 100;
    int line = 0; ///< Where it stands in its file; 0 if it is from no file.
};

struct Recipe {
    std::vector<Step> steps;
    QStringList notes; ///< What the reader left out of the file.
};

} // namespace rampsoak
