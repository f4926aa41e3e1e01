// The messages between an engine and the programs that visit it. Each is a line of JSON. No I/O. Work on a station
// does not go this way, but over the socket of its line.
#pragma once

#include "access/gate.h"
#include "base/language.h"
#include "plant/bus_host.h"

#include <variant>

namespace rampsoak::engine {

inline constexpr int kEngineProtocol = 3;
/// A change carries two workspaces.
inline constexpr qsizetype kLargestEngineMessage = 2 * kWorkspaceFormat.maxBytes;

/// The first request. The engine answers with its state.
struct Greet {
};
/// The visitor is a window, and gets all news from now on.
struct Watch {
    Language language = Language::English;
};
/// For an engine that a window has just started.
struct Start {
    Workspace workspace;
    QString path;
};
struct Amend {
    Workspace base;
    Workspace wanted;
};
struct KeepIn {
    QString path;
};
struct ReloadModels {
};
struct CheckDrift {
};
/// The engine takes the port back by itself from a visitor that ends or hangs.
struct Borrow {
    QString bus;
};
struct GiveBack {
    QString bus;
    std::vector<WriteRecord> writes;
};
struct Stop {
};
struct Ping {
};
/// It lasts as long as the connection. A failure signs nobody out.
struct SignIn {
    QString name;
    QString password;
};
struct SignOut {
};
/// The engine sends it, as its user and its network are those that count.
struct TestAlerts {
};
using Wish = std::variant<Greet, Watch, Start, Amend, KeepIn, ReloadModels, CheckDrift, Borrow, GiveBack, Stop, Ping,
                          SignIn, SignOut, TestAlerts>;

struct Asked {
    int id = 0;
    Wish wish;
};

QJsonObject askedJson(const Asked &asked);
/// Refuses another version.
Result<Asked> askedIn(const QJsonObject &json, const Catalog &catalog);

struct EngineState {
    Workspace workspace;
    QString path; ///< Empty where changes are not saved.
    QString dataFolder;
    QString models;           ///< As modelsStamp().
    QString plant;            ///< As plantKeyOf(). Empty while another engine has that plant.
    QStringList lines;        ///< The claims of its real buses.
    bool isWaiting = false;   ///< Another program has one of those lines.
    bool isForWindow = false; ///< A window has started it. Otherwise it is a `record`, as the service is.
    int windows = 0;
    QStringList firing; ///< The real stations that run a program.
    QStringList alarms; ///< Those of the real stations that are on.
    UtcTime since;
    QStringList starts; ///< Those that are planned for the real stations.
};
struct Reported {
    QString bus;
    Port port;
    BusReport report;
};
/// A history::Notice.
struct Told {
    history::Notice::Kind kind = history::Notice::Plain;
    QString source; ///< A station's title, or empty.
    QString text;
};
Told toldOf(const history::Notice &notice);
struct BackedUp {
};
/// To each request, after any news that it has caused.
struct Answer {
    int id = 0;
    Result<> outcome;
};
/// The engine's last message.
struct Farewell {
    QString refusal; ///< Empty where the engine is ending in order.
};
/// A visitor is told its standing at first, and whenever that changes.
using News = std::variant<EngineState, Reported, Told, BackedUp, Answer, Farewell, access::Standing>;

QJsonObject newsJson(const News &news);
Result<News> newsIn(const QJsonObject &json, const Catalog &catalog);
/// Whether the message can be read only with the engine's catalog.
bool needsCatalog(const QJsonObject &news);

} // namespace rampsoak::engine
