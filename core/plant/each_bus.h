// Reading many stations: the buses side by side, and the stations of each in turn. For the main thread.
#pragma once

#include "plant/bus_host.h"

namespace rampsoak {

/// For each bus, the positions of its stations among the targets.
inline std::vector<std::vector<std::size_t>> byBus(const std::vector<Target> &targets)
{
    std::vector<std::vector<std::size_t>> buses;
    for (std::size_t index = 0; index < targets.size(); ++index) {
        const auto bus = std::ranges::find(buses, targets[index].host,
                                           [&](const auto &known) { return targets[known.front()].host; });
        (bus == buses.end() ? buses.emplace_back() : *bus).push_back(index);
    }
    return buses;
}

template <class T>
using StationWork = std::function<Pending<Result<T>>(BusHost &host, int station, std::size_t index, Progress progress)>;

namespace detail {
template <class T>
struct Round {
    std::vector<std::pair<std::weak_ptr<BusHost>, int>> places;
    StationWork<T> work;
    Progress progress;
    std::vector<Result<T>> results;
    int done = 0;
};

template <class T>
Task<> goRound(Round<T> &round, std::vector<std::size_t> indices)
{
    for (const std::size_t index : indices) {
        std::shared_ptr<BusHost> host = round.places[index].first.lock();
        const Progress part = round.progress.part(round.done, static_cast<int>(round.places.size()));
        if (!host || !part.step(fill(Tr::tr("Reading station %1"), round.places[index].second), 0, 1))
            break;
        const Pending<Result<T>> pending = round.work(*host, round.places[index].second, index, part);
        host.reset();
        round.results[index] = co_await pending;
        ++round.done;
    }
}
} // namespace detail

/// Yields a result for each target, and fails only if it is cancelled. It keeps no bus open that its owner lets go of.
template <class T>
Task<Result<std::vector<Result<T>>>> onEachBus(std::vector<Target> targets, StationWork<T> work, Progress progress)
{
    const Result<T> cancelled = fail(ErrorKind::Cancelled, Tr::tr("Cancelled."));
    detail::Round<T> round{{}, work, progress, std::vector(targets.size(), cancelled)};
    for (const Target &target : targets)
        round.places.emplace_back(target.host, target.station);
    std::vector<Task<>> buses;
    for (const std::vector<std::size_t> &indices : byBus(targets))
        buses.push_back(detail::goRound(round, indices));
    targets.clear();
    for (Task<> &bus : buses)
        co_await std::move(bus);
    for (const Result<T> &result : round.results) {
        if (!result && result.error().kind == ErrorKind::Cancelled)
            co_return fail(result.error());
    }
    co_return round.results;
}

} // namespace rampsoak
