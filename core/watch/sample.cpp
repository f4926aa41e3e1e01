#include "watch/sample.h"

#include "recipe/recipe.h"

namespace rampsoak::history {

QString lengthText(Instant length)
{
    return length < 2 * kMinute ? fill(Tr::tr("%1 s"), plainNumber(double(length) / kSecond, 1))
                                : durationText(double(length) / kMinute);
}

} // namespace rampsoak::history
