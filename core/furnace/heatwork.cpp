#include "furnace/heatwork.h"

#include <algorithm>

namespace rampsoak::furnace {

namespace {

/// The °C at which it bends when it is heated at 15, 60 and 150 °C an hour.
struct Cone {
    const char *name;
    double slow; ///< 0 where Orton gives none.
    double medium;
    double fast;

    /// The share of its bending that an hour at this temperature does. It is such that a steady rise at each of the
    /// three rates sums to 1 at just that rate's temperature.
    [[nodiscard]] double perHourAt(double celsius) const
    {
        const double steepness = celsius > medium || slow == 0 ? std::log(150.0 / 60) / (fast - medium)
                                                               : std::log(60.0 / 15) / (medium - slow);
        return 60 * steepness * std::exp(std::min(steepness * (celsius - medium), 20.0));
    }
};

/// The figures of the Edward Orton Jr. Ceramic Foundation, without its half cones.
constexpr std::array<Cone, 36> kCones{
    {{"022", 0, 586, 590},     {"021", 0, 600, 617},     {"020", 0, 626, 638},     {"019", 656, 678, 695},
     {"018", 686, 715, 734},   {"017", 705, 738, 763},   {"016", 742, 772, 796},   {"015", 750, 791, 818},
     {"014", 757, 807, 838},   {"013", 807, 837, 861},   {"012", 843, 861, 882},   {"011", 857, 875, 894},
     {"010", 891, 903, 915},   {"09", 907, 920, 930},    {"08", 922, 942, 956},    {"07", 962, 976, 987},
     {"06", 981, 998, 1013},   {"05", 1021, 1031, 1044}, {"04", 1046, 1063, 1077}, {"03", 1071, 1086, 1104},
     {"02", 1078, 1102, 1122}, {"01", 1093, 1119, 1138}, {"1", 1109, 1137, 1154},  {"2", 1112, 1142, 1164},
     {"3", 1115, 1152, 1170},  {"4", 1141, 1162, 1183},  {"5", 1159, 1186, 1207},  {"6", 1185, 1222, 1243},
     {"7", 1201, 1239, 1257},  {"8", 1211, 1249, 1271},  {"9", 1224, 1260, 1280},  {"10", 1251, 1285, 1305},
     {"11", 1272, 1294, 1315}, {"12", 1285, 1306, 1326}, {"13", 1310, 1331, 1348}, {"14", 1351, 1365, 1384}}};

} // namespace

std::optional<QString> coneOf(const std::vector<Point> &curve, TemperatureUnit unit)
{
    constexpr double kColdestThatCounts = 450;
    constexpr double kNearlyBent = 0.97;
    std::vector<Point> stays; // So many minutes at each temperature.
    std::optional<Point> last;
    for (Point point : curve) {
        if (std::isnan(point.temperature))
            continue;
        point.temperature = convertTemperature(point.temperature, unit, TemperatureUnit::Celsius);
        const Point from = std::exchange(last, point).value_or(point);
        const int parts = std::clamp(int(2 * std::abs(point.temperature - from.temperature)), 1, 1000);
        for (int part = 0; part < parts; ++part) {
            if (const double celsius = std::lerp(from.temperature, point.temperature, (part + 0.5) / parts);
                celsius > kColdestThatCounts)
                stays.push_back({(point.minutes - from.minutes) / parts, celsius});
        }
    }
    const auto bent = std::find_if(kCones.rbegin(), kCones.rend(), [&](const Cone &cone) {
        double done = 0;
        for (const Point &stay : stays)
            done += stay.temperature > cone.medium - 300 ? cone.perHourAt(stay.temperature) * stay.minutes / 60 : 0;
        return done >= kNearlyBent;
    });
    return bent == kCones.rend() ? std::nullopt : std::optional(QString(bent->name));
}

} // namespace rampsoak::furnace
