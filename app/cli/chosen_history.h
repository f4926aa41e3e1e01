// The history that a command's options choose.
#pragma once

#include "context.h"
#include "history/reader.h"

#include <QFileInfo>

namespace rampsoak::cli {

inline constexpr int kMostListed = 100'000;

/// The history that the options choose, with their stations and their period.
struct ChosenHistory {
    history::Reader reader;
    std::vector<history::SeriesInfo> series;
    history::Period period;
    bool isAll = true;

    [[nodiscard]] std::vector<history::SeriesId> ids() const
    {
        std::vector<history::SeriesId> all;
        std::ranges::transform(series, std::back_inserter(all), &history::SeriesInfo::id);
        return all;
    }
    [[nodiscard]] QJsonObject placeOf(std::optional<history::SeriesId> id) const
    {
        const auto found = std::ranges::find(series, id.value_or(history::SeriesId()), &history::SeriesInfo::id);
        return found == series.end()
                   ? QJsonObject()
                   : QJsonObject{{"bus", found->bus}, {"station", found->station}, {"name", found->name}};
    }
    /// With the bus, for an alarm that is about a whole one.
    [[nodiscard]] QJsonObject placeOf(const history::Event &event) const
    {
        return event.line.isEmpty() ? placeOf(event.series) : QJsonObject{{"bus", sourceOf(event, series)}};
    }
    /// Whether it is about one of the stations, or about no station and no bus.
    [[nodiscard]] bool covers(const history::Event &event) const
    {
        return isAll || (!event.series && event.line.isEmpty()) ||
               std::ranges::any_of(series, [&](const history::SeriesInfo &one) { return concerns(event, one); });
    }
    [[nodiscard]] QString isoOf(history::Instant time) const
    {
        return reader.timeline().dateOf(time).toUTC().toString(Qt::ISODateWithMs);
    }
};

Result<QString> pathFor(const Context &context);
/// The demo plant gets its past here, if it has no history yet.
Result<ChosenHistory> choose(const Context &context);
/// Prints the one or the other.
Exit finish(const Options &options, const QJsonObject &json, const std::vector<QStringList> &rows);

/// What `work` finds of a live station in the data folder's history. Empty where that has nothing of it.
template <class T>
T readOfStation(const Context &context, const Target &target,
                const std::function<T(history::Reader &, const history::SeriesInfo &)> &work)
{
    const QString path =
        history::historyPath(context.options.dataFolder, target.host->config().settings.port.kind == Port::Demo);
    if (!QFileInfo::exists(path))
        return {};
    const auto find = [&](history::Reader &reader) {
        for (const history::SeriesInfo &station : reader.series()) {
            if (station.line == target.host->line().key && station.station == target.station) {
                if (T found = work(reader, station); found != T())
                    return found;
            }
        }
        return T();
    };
    return history::Reader::open(path)
        .and_then([&](history::Reader &&reader) { return reader.read([&] { return find(reader); }); })
        .value_or(T());
}

} // namespace rampsoak::cli
