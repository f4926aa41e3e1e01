// A run of a program: what the controller held, how it ended, and its labels.
#pragma once

#include "base/access_level.h"
#include "model/pv_settings.h"
#include "recipe/control_settings.h"
#include "station/programs.h"
#include "watch/sample.h"

namespace rampsoak::history {

/// As the controller held it. It has no steps if the run ended before they could be read.
struct Program {
    int first = 1;
    Course course;
    RunSettings settings;
    double speed = 1; ///< Of the demo plant's clock.
    /// That the steps' minutes were worked out by. Nothing where CT read 0 and nobody had confirmed it: then they go by
    /// seconds.
    std::optional<TimeUnit> timeUnit = TimeUnit::Minutes;
    std::optional<ControlSettings> control;
    PvSettings pvSettings;
    /// Runs that were recorded before their peak and their alarms counted keep their verdicts.
    bool isJudgedBySoaksAlone = false;

    [[nodiscard]] const std::vector<Step> &steps() const { return course.segments.steps; }
    /// Nothing unless that segment is a soak of this program.
    [[nodiscard]] std::optional<Step> soakAt(int segment) const;
    /// "segment 3", or "step 2 (segment 3)" where the recipe is known and numbers it otherwise.
    [[nodiscard]] QString placeText(int segment) const;
    /// By the clock, with all its repeats and no waiting.
    [[nodiscard]] Instant length() const;
    /// Whether the controller held the same, whatever was known about it.
    [[nodiscard]] bool isSameAs(const Program &other) const;

    static Program of(const Programs &programs, double speed);
    static Program fromJson(const QString &json);
    [[nodiscard]] QString toJson() const;
};

/// For the alarm that these settings, as PvSettings::changesSince() names them, have changed in a run.
QString pvSettingsText(const QString &changes);

/// The steps alone, by which the table `recipe` of an older history knows a download.
QString stepsKey(const Recipe &recipe);

enum class Ending : std::uint8_t { Completed, StoppedHere, StoppedElsewhere, Unknown, Running };
/// For scripts and the file: never translated.
QString keyOf(Ending ending);
Ending endingNamed(const QString &key);
QString endingText(Ending ending);

/// A change of a run's labels. What is left out stays, so that a page that has not seen another's change does not undo
/// it.
struct LabelChange {
    std::optional<QString> batch;
    std::optional<QString> operatorName;
    std::optional<QString> notes;
    std::optional<double> tolerance;

    /// Who fired it and what it is judged by are not for an operator to change afterwards.
    [[nodiscard]] AccessLevel needs() const
    {
        return operatorName || tolerance ? AccessLevel::Engineer : AccessLevel::Operator;
    }
    bool operator==(const LabelChange &) const = default;
};

/// What a user adds to a run.
struct RunLabels {
    static constexpr int kLongestText = 2000;
    static constexpr double kWidestTolerance = 999;

    QString batch;
    QString notes;
    double tolerance = 5;
    QString operatorName;
    [[nodiscard]] RunLabels with(const LabelChange &change) const;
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

struct RunOrder {
    Program program;
    double position = 0; ///< Minutes along its curve at which it is expected to begin.
    LabelChange labels;
    QString user;
};

} // namespace rampsoak::history
