// One line of a trend: a value of a station.
#pragma once

#include "history/reader.h"

#include <QPen>

namespace rampsoak::ui {

struct Pen {
    history::SeriesInfo series;
    history::Channel channel = history::Pv;

    [[nodiscard]] bool isOutput() const { return channel == history::Mv || channel == history::Mv1; }
    [[nodiscard]] QString name() const;
    [[nodiscard]] QString unit() const;
};

/// For one station, PV, SV and MV have their usual colours. For several, the colour tells the station.
QPen strokeOf(const std::vector<Pen> &pens, std::size_t index);
/// Each once, in the pens' order.
std::vector<history::SeriesInfo> stationsOf(const std::vector<Pen> &pens);

} // namespace rampsoak::ui
