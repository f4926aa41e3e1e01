// Finds the stations on a line, and the baud rate and format that they are set to. It only reads.
#pragma once

#include "bus/device.h"

namespace rampsoak {

struct ScanOptions {
    std::vector<int> stations;          ///< Empty for all.
    std::vector<LineSettings> settings; ///< To try, the likeliest first.
    bool slow = false;                  ///< Wait the whole timeout at every address.
    RelayFactory relays;                ///< For a port that another program holds.
};

struct Found {
    int station = 0;
    ModelPtr model; ///< Null for an unknown device.
    LineSettings line;
    QString problem; ///< If something is there that could not be identified.
};

using FoundSink = std::function<void(const Found &)>;
using LinkMaker = std::function<LinkFactory(const BusSettings &)>;

/// Lets the calls that are under way return, so that a bus is not destroyed from inside one of its own.
Task<> nextTurn(Clock &clock);

/// Every combination of what is not given. Behind a gateway the settings are the gateway's, so there is one.
std::vector<LineSettings> settingsToTry(const Port &port, std::optional<int> baud, std::optional<LineFormat> format);

/// Scans an open bus at its own settings. `sink` hears of each station as it is found.
Task<Result<std::vector<Found>>> scanBus(Bus &bus, Catalog catalog, ScanOptions options, FoundSink sink,
                                         Progress progress);

/// Opens the port at each of the settings in turn, and ends with the first at which something answers.
Task<Result<std::vector<Found>>> scanPort(Clock &clock, BusSettings settings, LinkMaker links, Catalog catalog,
                                          ScanOptions options, FoundSink sink, Progress progress);

} // namespace rampsoak
