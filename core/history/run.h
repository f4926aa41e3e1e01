// A recorded run of a program, and how runs are found and annotated.
#pragma once

#include "history/database.h"
#include "station/programs.h"

namespace rampsoak::history {

/// As the controller held it. It has no steps if the run ended before they could be read.
struct Program {
    int first = 1;
    Recipe recipe; ///< A step for each segment, from 0.
    RunSettings settings;
    double speed = 1; ///< Of the demo plant's clock.

    static Program of(const Programs &programs, double speed);
    static Program fromJson(const QString &json);
    [[nodiscard]] QString toJson() const;
};

/// The steps alone, by which a run is matched with the recipe that was downloaded.
QString stepsKey(const Recipe &recipe);

enum class Ending : std::uint8_t { Completed, StoppedHere, StoppedElsewhere, Unknown, Running };
/// For scripts and the file: never translated.
QString keyOf(Ending ending);
QString endingText(Ending ending);

/// What a user adds to a run.
struct RunLabels {
    static constexpr int kLongestText = 2000;
    static constexpr double kWidestTolerance = 999;

    QString batch;
    QString notes;
    double tolerance = 5;
    bool operator==(const RunLabels &) const = default;
};

struct Run {
    qint64 id = 0;
    SeriesId series{};
    Period period;
    bool isStartSeen = false;
    double position = 0; ///< Minutes along the program's curve at which the record begins.
    Program program;
    Ending ending = Ending::Unknown;
    QString recipe; ///< Its name, if Rampsoak downloaded it.
    RunLabels labels;
};

/// The newest first. One that has not been seen for a while ends as unknown, as its recorder is gone.
std::vector<Run> listRuns(Database &database, Instant now, const QString &search, int most);
std::optional<Run> findRun(Database &database, Instant now, qint64 id);
/// A new tolerance may change the verdict, so it is logged.
void labelRun(Database &database, qint64 id, const RunLabels &labels, Instant now);

} // namespace rampsoak::history
