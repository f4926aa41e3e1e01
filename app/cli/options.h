// The command line, read and checked.
#pragma once

#include "bus/port.h"
#include "history/run.h"
#include "import/recipe_file.h"
#include "recipe/compile.h"

namespace rampsoak::cli {

struct Options {
    QString command; ///< Both words for "program write" and its like; also "help" and "version".
    QStringList arguments;

    std::optional<Port> port;
    QString workspace;
    QString bus;
    std::optional<int> baud;
    std::optional<LineFormat> format;
    std::optional<std::chrono::milliseconds> timeout;
    std::optional<std::chrono::milliseconds> gap;
    std::vector<int> stations; ///< Empty if none is given.
    QString model;
    bool trustInferred = false;
    QString dataFolder;
    QString user; ///< Who signs in.
    bool json = false;

    QString output;
    std::optional<int> firstSegment;
    std::optional<int> from;
    std::optional<TimeUnit> timeUnit;
    std::optional<TemperatureUnit> unit;
    ImportOptions import;
    std::optional<RecipeFormat> recipeFormat;
    std::optional<Duration> interval;
    std::optional<Duration> duration;
    std::optional<QDateTime> since;
    std::optional<QDateTime> until;
    std::optional<QDateTime> startAt;
    std::optional<QDateTime> finishBy;
    std::optional<bool> decimalComma;
    std::optional<QString> batch;
    std::optional<QString> operatorName;
    std::optional<QString> notes;
    std::optional<QString> recipe; ///< A part of its name, to find runs by.
    std::optional<QString> company;
    std::optional<QString> address;
    QString logo;
    std::optional<Duration> every;
    WantedSettings settings;
    std::optional<double> coolTo;
    QString learned; ///< The file of a furnace.
    QString logColumns;
    std::optional<double> kilowatts;
    std::optional<double> price;
    std::optional<QString> currency;
    std::optional<bool> cones;
    std::optional<bool> valve;
    std::optional<double> tolerance;
    std::optional<QString> note;
    QString fromBus;
    std::vector<std::pair<int, std::vector<int>>> map; ///< A saved station, and those that get its settings.
    QStringList only;
    QStringList except;
    QString allow;      ///< Changes to a recipe's allowances.
    QStringList alarms; ///< Changes to the alarm rules.
    bool checklist = false;
    bool heatOff = false;
    bool matrix = false;
    bool undo = false;
    bool resume = false;
    bool forget = false;
    bool inFreeRoom = false;
    bool stop = false;
    bool yes = false;
    bool dryRun = false;
    bool slow = false;
    bool wide = false;
    bool all = false;

    [[nodiscard]] history::LabelChange labels() const { return {batch, operatorName, notes, tolerance}; }
};

/// Refuses an option that the command would ignore: `set --dry-run` must not write.
Result<Options> parseOptions(const QStringList &arguments);

Result<int> parseWhole(const QString &what, const QString &text, int min, int max);

QString helpText();

} // namespace rampsoak::cli
