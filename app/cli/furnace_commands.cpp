// Learning a furnace, and what the learned one says of a log, a recipe and its tuning.
#include "chosen_history.h"
#include "commands.h"

#include "base/text_file.h"
#include "furnace/advice.h"
#include "furnace/heatwork.h"
#include "import/log_table.h"
#include "report/station_furnace.h"
#include "watch/replay.h"

#include <QDir>
#include <QJsonArray>

namespace rampsoak::cli {

using namespace furnace;

namespace {

double rounded(double value, double parts = 100)
{
    return std::round(parts * value) / parts;
}

Result<ReadLog> readLogArgument(const Options &options, const QString &path, TemperatureUnit usualUnit)
{
    if (options.stations.size() > 1)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 takes one station."), options.command));
    const std::optional<int> station =
        options.stations.empty() ? std::nullopt : std::optional(options.stations.front());
    RS_LET(read,
           readLogFile(path, {options.import.unit, usualUnit, options.import.times, options.logColumns, station}));
    std::ranges::for_each(read.notes, note);
    return read;
}

/// Station 1 unless another is given, or the history has only one.
Result<history::SeriesInfo> onlySeries(const Context &context, const ChosenHistory &chosen)
{
    std::vector<history::SeriesInfo> series = chosen.series;
    const auto narrow = [&](const std::function<bool(const history::SeriesInfo &)> &fits) {
        if (std::ranges::any_of(series, fits))
            std::erase_if(series, std::not_fn(fits));
    };
    QStringList lines;
    for (const BusConfig &bus : context.workspace().value_or(Workspace()).buses)
        lines << identifyLine(bus.settings, context.options.dataFolder, listSerialDevices()).key;
    narrow([&](const history::SeriesInfo &one) { return lines.contains(one.line); });
    narrow([&](const history::SeriesInfo &one) { return one.station == 1 && context.options.stations.empty(); });
    QStringList titles;
    for (const history::SeriesInfo &one : series) {
        if (one.line != series.back().line || one.station != series.back().station)
            titles << one.title();
    }
    if (series.empty())
        return fail(ErrorKind::Input, Tr::tr("The history has no such station or bus."));
    if (!titles.isEmpty())
        return fail(ErrorKind::Input,
                    fill(Tr::tr("It has several stations: %1."), (titles << series.back().title()).join(", ")),
                    Tr::tr("Choose one with --station and --bus."));
    return series.back();
}

QJsonObject pidJson(const Pid &pid, const Degrees &degrees)
{
    return {{"band", rounded(degrees.factor() * pid.band, 10)},
            {"integral", std::round(pid.integral)},
            {"derivative", std::round(pid.derivative)}};
}

QJsonObject fitJson(const Furnace &furnace)
{
    const Degrees degrees{furnace.unit};
    return {{"unit", toString(furnace.unit).right(1)},
            {"rms", rounded(degrees.factor() * furnace.rms)},
            {"worst", rounded(degrees.factor() * furnace.worst)},
            {"lowest", rounded(degrees.out(furnace.lowest))},
            {"highest", rounded(degrees.out(furnace.highest))},
            {"hours", rounded(furnace.hours)},
            {"firings", furnace.firings},
            {"disturbances", furnace.disturbances},
            {"sensorFaults", furnace.sensorFaults},
            {"trusted", furnace.doubt().isEmpty()},
            {"controller", furnace.controller ? QJsonValue(pidJson(*furnace.controller, degrees)) : QJsonValue()}};
}

void warnOfDoubt(const Furnace &furnace)
{
    if (!furnace.doubt().isEmpty())
        warn("rampsoak-cli", furnace.doubt());
}

/// With the path that it is kept under unless another is given.
Result<std::pair<Furnace, QString>> learnAsChosen(const Context &context)
{
    const Options &options = context.options;
    if (!options.arguments.isEmpty()) {
        if (options.output.isEmpty())
            return fail(ErrorKind::Input, Tr::tr("An argument is missing."),
                        Tr::tr("Name the furnace's file with -o."));
        RS_LET(read, readLogArgument(options, options.arguments.front(), TemperatureUnit::Celsius));
        RS_LET(learned, within(options.arguments.front(), learn(std::move(read.log), read.unit, {}, context.progress)));
        learned.learned = QDateTime::currentDateTimeUtc();
        return std::pair(learned, options.output);
    }
    RS_LET(chosen, choose(context));
    RS_LET(station, onlySeries(context, chosen));
    if (options.import.unit.value_or(station.unit) != station.unit)
        return fail(ErrorKind::Input, fill(Tr::tr("The log says that it is in %1."), toString(station.unit)));
    note(station.title());
    const history::FurnaceFiles files(options.dataFolder, station);
    RS_LET(learned,
           within(station.title(), learnStation(chosen.reader, station, files, chosen.period, context.progress)));
    if (options.output.isEmpty())
        QFileInfo(files.furnacePath()).dir().mkpath(".");
    return std::pair(learned, options.output.isEmpty() ? files.furnacePath() : options.output);
}

Rating ratedBy(const Options &options, Rating rating)
{
    rating.kilowatts = options.kilowatts.value_or(rating.kilowatts);
    rating.price = options.price.value_or(rating.price);
    rating.currency = options.currency.value_or(rating.currency).left(Rating::kLongestCurrency);
    rating.showsCones = options.cones.value_or(rating.showsCones);
    rating.hasValve = options.valve.value_or(rating.hasValve);
    return rating;
}

QJsonObject predictionJson(const Prediction &prediction, const Scenario &scenario, const Rating &rating)
{
    QJsonArray steps;
    for (const StepOutcome &step : prediction.steps)
        steps << QJsonObject{{"step", steps.size() + 1},
                             {"minutes", rounded(step.minutes)},
                             {"lag", rounded(step.below)},
                             {"above", rounded(step.above)},
                             {"minutesAtTemperature", rounded(step.minutesAtTemperature)},
                             {"limit", std::array<QJsonValue, 3>{QJsonValue(), "heating", "cooling"}.at(step.limit)}};
    const std::optional<QString> cone = coneOf(prediction.pv, scenario.unit);
    const double energy = rating.kilowatts * prediction.fullPowerHours;
    return {
        {"unit", toString(scenario.unit).right(1)},
        {"worstLag", rounded(prediction.worstLag)},
        {"trusted", prediction.isTrusted()},
        {"tuningAssumed", prediction.isTuningAssumed},
        {"doubts", QJsonArray::fromStringList(prediction.doubts)},
        {"warnings", QJsonArray::fromStringList(warningsOn(prediction, scenario))},
        {"minutes", prediction.stuckIn ? QJsonValue() : rounded(prediction.minutes)},
        {"plannedMinutes", rounded(totalMinutes(scenario.recipe) * (scenario.settings.repeats + 1))},
        {"waitingMinutes", rounded(prediction.waitingMinutes)},
        {"coolingMinutes", prediction.coolingMinutes ? QJsonValue(rounded(*prediction.coolingMinutes)) : QJsonValue()},
        {"kWh", energy > 0 ? QJsonValue(rounded(energy)) : QJsonValue()},
        {"cost", energy * rating.price > 0 ? QJsonValue(rounded(energy * rating.price)) : QJsonValue()},
        {"cone", cone ? QJsonValue(*cone) : QJsonValue()},
        {"steps", steps}};
}

void printPrediction(const Prediction &prediction, const Scenario &scenario, const Rating &rating)
{
    const auto degrees = [&](double value) { return fill("%1 %2", plainNumber(value, 1), toString(scenario.unit)); };
    std::vector<QStringList> rows{{Tr::tr("Step"), Tr::tr("Target"), Tr::tr("Planned"), Tr::tr("Takes"),
                                   Tr::tr("Below SV"), Tr::tr("Above SV"), Tr::tr("At temperature")}};
    for (std::size_t index = 0; index < prediction.steps.size(); ++index) {
        const StepOutcome &step = prediction.steps[index];
        rows.push_back({QString::number(index + 1), degrees(scenario.recipe.steps[index].target),
                        durationText(step.plannedMinutes), durationText(step.minutes), degrees(step.below),
                        degrees(step.above), durationText(step.minutesAtTemperature)});
    }
    printTable(rows);
    print(summaryOf(prediction, scenario, rating));
}

QJsonObject responseJson(const Response &response)
{
    return {{"overshoot", rounded(response.overshoot)}, {"summedError", rounded(response.summedError)}};
}

} // namespace

QStringList predictedWarnings(const Context &context, const Target &target, const DownloadPlan &plan)
{
    const TemperatureUnit unit = context.options.unit.value_or(target.config().unit);
    const history::FurnaceFiles files(context.options.dataFolder, target.host->line().key, target.station, unit);
    return predictedWarnings(files, plan.course.recipe(), plan.found);
}

Outcome learnCommand(Context &context)
{
    if (!context.options.output.isEmpty())
        RS_CO_TRY(checkCanSave(context.options.output));
    if (!context.options.arguments.isEmpty() &&
        QFileInfo(context.options.output) == QFileInfo(context.options.arguments.front()))
        co_return fail(ErrorKind::Input, Tr::tr("That would overwrite the log."));
    RS_CO_LET(learned, learnAsChosen(context));
    RS_CO_TRY(history::saveFurnace(learned.second, learned.first));
    warnOfDoubt(learned.first);
    QJsonObject json = fitJson(learned.first);
    json["file"] = learned.second;
    co_return finish(context.options, json,
                     {{summaryOf(learned.first)}, {fill(Tr::tr("Saved as %1."), learned.second)}});
}

Outcome replayCommand(Context &context)
{
    const QStringList &arguments = context.options.arguments;
    RS_CO_LET(furnace, history::readFurnace(arguments.front()));
    RS_CO_LET(read, readLogArgument(context.options, arguments.back(), furnace.unit));
    RS_CO_LET(result, within(arguments.back(), replay(furnace, std::move(read.log))));
    const Degrees degrees{read.unit};
    warnOfDoubt(furnace);
    if (result.warmStarts > 0)
        note(Tr::tr("It begins warm, so the walls' temperature is estimated from its first eighth."));
    const bool isOutside = std::isnan(result.power);
    const QString verdict =
        isOutside
            ? fill(Tr::tr("The log lies outside what was learned, so no heating power is given: it goes from %1 to %2, "
                          "and the furnace was learned from %3 to %4. Learn it from a firing that covers the log."),
                   degrees.text(result.lowest), degrees.text(result.highest), degrees.text(furnace.lowest),
                   degrees.text(furnace.highest))
            : fill(Tr::tr("The log shows %1 % of the heating power that was learned. A heavier load also lowers that."),
                   qRound(100 * result.power));
    if (isOutside && context.options.json)
        note(verdict);
    co_return finish(context.options,
                     {{"unit", toString(read.unit).right(1)},
                      {"rms", rounded(degrees.factor() * result.rms)},
                      {"worst", rounded(degrees.factor() * result.worst)},
                      {"power", isOutside ? QJsonValue() : rounded(result.power, 1000)},
                      {"outside", isOutside},
                      {"starts", result.starts},
                      {"warmStarts", result.warmStarts}},
                     {{fill(Tr::tr("Driven by the logged output, the model is off by %1 RMS, and by %2 at worst."),
                            degrees.differenceText(result.rms), degrees.differenceText(result.worst))},
                      {verdict}});
}

Outcome replayAlarmsCommand(Context &context)
{
    const Options &options = context.options;
    history::ReplayOptions replay{.tolerance = options.tolerance.value_or(history::ReplayOptions().tolerance)};
    if (!options.learned.isEmpty()) {
        RS_CO_LET(furnace, history::readFurnace(options.learned));
        warnOfDoubt(furnace);
        replay.unit = furnace.unit;
        replay.furnace = furnace.doubt().isEmpty() ? std::optional(furnace.physics) : std::nullopt;
    }
    RS_CO_LET(read, readLogArgument(options, options.arguments.front(), replay.unit));
    replay.unit = read.unit;
    QJsonArray list;
    std::vector<QStringList> rows;
    for (const history::ReplayedAlarm &alarm : replayAlarms(std::move(read.log), replay)) {
        list << QJsonObject{{"rule", alarm.subject},
                            {"priority", keyOf(alarm.priority)},
                            {"seconds", rounded(alarm.seconds)},
                            {"text", alarm.text},
                            {"ended", alarm.ended ? QJsonValue(rounded(*alarm.ended)) : QJsonValue()}};
        rows.push_back(alarm.row());
    }
    if (rows.empty())
        rows.push_back({Tr::tr("This log raises no alarm.")});
    co_return finish(options, {{"alarms", list}}, rows);
}

Outcome predictCommand(Context &context)
{
    Options options = context.options;
    RS_CO_LET(furnace, history::readFurnace(options.arguments.takeFirst()));
    RS_CO_LET(imported, readRecipeArgument(options));
    Scenario scenario{imported.recipe, imported.recipe.unit.value_or(furnace.unit),
                      RunSettings().with(imported.recipe.settings)};
    scenario.control = furnace.settings;
    const Prediction prediction = predict(furnace, scenario);
    const Rating rating = ratedBy(options, {});
    for (const Finding &finding : findingsOn(prediction, scenario))
        warn("rampsoak-cli", finding.placed(scenario.recipe));
    if (!options.output.isEmpty()) {
        RS_CO_LET(format, formatForName(options.output));
        RS_CO_TRY(saveRecipeFile(options.output, slowedFor(furnace, scenario), format));
        note(fill(Tr::tr("The recipe is saved as %1, with any ramp that is too fast slowed."), options.output));
    }
    if (options.json)
        printJson(predictionJson(prediction, scenario, rating));
    else
        printPrediction(prediction, scenario, rating);
    co_return Exit::Done;
}

Outcome tuneCommand(Context &context)
{
    RS_CO_LET(furnace, history::readFurnace(context.options.arguments.front()));
    warnOfDoubt(furnace);
    const Advice advice = adviceOn(furnace, furnace.settings);
    QJsonObject json = pidJson(furnace.advice, {furnace.unit});
    json["unit"] = toString(furnace.unit).right(1);
    json["trusted"] = furnace.doubt().isEmpty();
    json["P1"] = advice.settings ? QJsonValue(advice.settings->proportional) : QJsonValue();
    json["before"] = advice.before ? QJsonValue(responseJson(*advice.before)) : QJsonValue();
    json["after"] = responseJson(advice.after);
    std::vector<QStringList> rows{{advice.text}};
    if (advice.settings && furnace.settings)
        rows.push_back({fill(Tr::tr("Nothing was written. While LSP, USP and the input stay as they were, \"set %1\" "
                                    "writes it, and \"set %2\" goes back."),
                             advice.settings->tuningText(), furnace.settings->tuningText())});
    co_return finish(context.options, json, rows);
}

Outcome showFurnaceCommand(Context &context)
{
    constexpr std::size_t kMostRuns = 30;
    RS_CO_LET(chosen, choose(context));
    RS_CO_LET(station, onlySeries(context, chosen));
    const history::FurnaceFiles files(context.options.dataFolder, station);
    RS_CO_LET(kept, within(station.title(), keptFurnace(chosen.reader, station, files, context.progress)));
    if (!kept)
        co_return fail(ErrorKind::Input, fill(Tr::tr("%1 has not been learned."), station.title()),
                       Tr::tr("Record a firing, or run \"furnace learn\"."));
    RS_CO_LET(powers, powersOf(chosen.reader, station, *kept, kMostRuns, context.progress));
    warnOfDoubt(*kept);
    const QString unit = toString(kept->unit);
    std::vector<QStringList> rows{{fill("%1: %2", station.title(), summaryOf(*kept))}};
    QJsonArray rates;
    for (const FastestRate &rate : fastestRates(*kept, 8)) {
        rates << QJsonObject{{"temperature", std::round(rate.temperature)},
                             {"heating", std::round(rate.heating)},
                             {"cooling", std::round(rate.cooling)}};
        rows.push_back({fill(Tr::tr("At %1 %4 it heats at up to %2 %4/h, and cools at up to %3 %4/h."),
                             qRound(rate.temperature), qRound(rate.heating), qRound(rate.cooling), unit)});
    }
    QJsonArray runs;
    for (const history::RunPower &one : powers) {
        runs << QJsonObject{{"run", one.run}, {"power", rounded(one.power, 1000)}};
        rows.push_back({fill(Tr::tr("Run %1 shows %2 % of the learned power."), one.run, qRound(100 * one.power))});
    }
    QJsonObject json = fitJson(*kept);
    json["file"] = files.furnacePath();
    json["rates"] = rates;
    json["runs"] = runs;
    if (!context.options.json)
        std::ranges::for_each(rows, [](const QStringList &cells) { print(cells.front()); });
    co_return finish(context.options, json, {});
}

Outcome ratingCommand(Context &context)
{
    RS_CO_LET(chosen, choose(context));
    RS_CO_LET(station, onlySeries(context, chosen));
    const history::FurnaceFiles files(context.options.dataFolder, station);
    RS_CO_LET(before, files.rating());
    const Rating rating = ratedBy(context.options, before);
    if (rating != before)
        RS_CO_TRY(files.save(rating));
    const auto onOrOff = [](bool isOn) { return isOn ? "on" : "off"; };
    co_return finish(context.options, toJson(rating),
                     {{station.title(),
                       fill("--kw %1 --price %2 --currency %3 --cones %4 --valve %5", rating.kilowatts, rating.price,
                            quoted(rating.currency), onOrOff(rating.showsCones), onOrOff(rating.hasValve))}});
}

} // namespace rampsoak::cli
