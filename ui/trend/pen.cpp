#include "trend/pen.h"

#include "widgets/theme.h"

#include <cmath>

namespace rampsoak::ui {

QString Pen::name() const
{
    return channelName(channel) + ", " + series.title();
}

QString Pen::unit() const
{
    return isOutput() ? "%" : toString(series.unit);
}

std::vector<history::SeriesInfo> stationsOf(const std::vector<Pen> &pens)
{
    std::vector<history::SeriesInfo> stations;
    for (const Pen &pen : pens) {
        if (std::ranges::count(stations, pen.series.id, &history::SeriesInfo::id) == 0)
            stations.push_back(pen.series);
    }
    return stations;
}

QPen strokeOf(const std::vector<Pen> &pens, std::size_t index)
{
    constexpr std::array kInks{Ink::Pv, Ink::Sv, Ink::Mv, Ink::Pv, Ink::Mv};
    constexpr std::array kAlone{Qt::SolidLine, Qt::DashLine, Qt::SolidLine, Qt::DashDotLine, Qt::DashDotLine};
    constexpr std::array kAmongOthers{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine, Qt::DashDotDotLine};
    constexpr float kGoldenTurn = 0.382F;
    const Pen &pen = pens.at(index);
    const std::vector<history::SeriesInfo> stations = stationsOf(pens);
    // A width of 0 is one device pixel, which is drawn much faster than any other.
    if (stations.size() == 1)
        return {colour(kInks.at(pen.channel)), 0, kAlone.at(pen.channel)};
    const auto place = std::ranges::find(stations, pen.series.id, &history::SeriesInfo::id) - stations.begin();
    const QColor first = colour(Ink::Pv);
    return {QColor::fromHsvF(std::fmod(first.hsvHueF() + (kGoldenTurn * float(place)), 1.0F), first.hsvSaturationF(),
                             0.9F * first.valueF()),
            0, kAmongOthers.at(pen.channel)};
}

} // namespace rampsoak::ui
