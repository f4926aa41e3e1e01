// The rest of a running firing, by the learned furnace.
#pragma once

#include "furnace/prediction.h"
#include "history/reader.h"
#include "watch/run_watch.h"

namespace rampsoak::history {

struct Outlook {
    furnace::Prediction prediction;
    QDateTime made;
    int step = 0;
    std::optional<int> stuckStep;
};

/// Inside Reader::read().
std::optional<Outlook> outlookOf(Reader &reader, const Run &run, const furnace::Furnace &learned, const Status &status,
                                 const RunProgress &progress, TemperatureUnit unit);

} // namespace rampsoak::history
