#include "simulator/trouble.h"

namespace rampsoak::sim {

const std::vector<std::pair<QString, QString>> &troubleNames()
{
    static const std::vector<std::pair<QString, QString>> names{
        {"none", "all is mended"},
        {"welded-relay", "the elements are on, whatever the output"},
        {"dead-elements", "they give no heat"},
        {"lost-element", "one of three gives none"},
        {"open-lid", "the furnace loses six times its heat"},
        {"sensor-out", "the sensor slides out, and sees 60 % of the rise"},
        {"shorted-sensor", "it reads 31"},
        {"frozen-sensor", "it keeps its last reading"},
        {"dropouts", "it has no reading for 2 s in every 5"}};
    return names;
}

Result<Trouble> parseTrouble(const QString &name)
{
    QStringList names;
    for (const auto &known : troubleNames())
        names << known.first;
    if (!names.contains(name))
        return fail(ErrorKind::Input, fill("There is no trouble %1.", quoted(name)),
                    fill("The troubles are: %1.", names.join(", ")));
    return static_cast<Trouble>(names.indexOf(name));
}

} // namespace rampsoak::sim
