// What a trend shows of the history, gathered off the window's thread. No widgets.
#pragma once

#include "history/log.h"
#include "plant/workspace.h"
#include "trend/pen.h"

namespace rampsoak::ui {

struct TrendQuery {
    std::vector<Pen> pens;
    history::Period period;
    int columns = 1;
};

struct TrendData {
    TrendQuery query;
    history::Timeline timeline;
    std::vector<history::Trace> traces; ///< By pen.
    std::vector<history::Event> marks;
    bool hasMoreMarks = false;
};

/// These belong inside Reader::read().
TrendData loadTrend(history::Reader &reader, const TrendQuery &query);
/// A row for each pen: its name, its value at `pointer`, and with `cursors`, the values there and what lies between
/// them.
std::vector<QStringList> readPens(history::Reader &reader, const std::vector<Pen> &pens, history::Instant pointer,
                                  std::optional<std::array<history::Instant, 2>> cursors);

/// What a live trend would hold of each of the bus's stations, by its address, with the times in UTC.
std::map<int, std::vector<history::Sample>> recentSamples(history::Reader &reader, const QString &line,
                                                          const BusConfig &bus);

} // namespace rampsoak::ui
