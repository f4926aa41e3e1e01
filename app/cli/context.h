// What a command works with: the buses and stations that the options choose, and the results gathered from them.
#pragma once

#include "console.h"
#include "engine/visit.h"
#include "options.h"
#include "plant/bus_host.h"

namespace rampsoak::cli {

enum class Intent : std::uint8_t { Read, Write };

/// With its station, where it has one.
QString textOf(const history::Notice &notice);

class Context
{
public:
    Context(Options given, Catalog models, Progress shown);

    const Options options;
    const Catalog catalog;
    const Progress progress;

    /// Finds out what the user may do, at the engines that the options choose, or else by the data folder.
    Task<Result<>> signIn();
    [[nodiscard]] const Identity &identity() const { return m_identity; }
    /// The data folders by whose users that is.
    [[nodiscard]] const QStringList &signedInAt() const { return m_signedInAt; }
    /// As they were when first asked for. A sign-in belongs to these very connections.
    Task<std::vector<engine::Surveyed>> engines();
    /// Those that record into the data folder.
    Task<std::vector<engine::VisitPtr>> enginesOfFolder();
    /// Into the history's log, under the user's name. A failure is warned of.
    void log(const QStringList &texts) const;

    /// The chosen buses, with the options laid over their settings. Opens nothing.
    [[nodiscard]] Result<Workspace> workspace() const;
    /// The whole of --workspace, for a command that changes it.
    [[nodiscard]] Result<Workspace> workspaceAsSaved();
    /// Where an engine has the workspace, the engine makes the change and saves it.
    Task<Result<>> save(Workspace changed);
    /// For a command that may write to the history.
    void warnOfShare() const;
    Result<std::vector<std::shared_ptr<BusHost>>> hosts();
    /// A write never goes to all of a workspace's stations by default.
    Result<std::vector<Target>> targets(Intent intent);

    /// The same choice, as the index of each station's bus and its number.
    [[nodiscard]] Result<std::vector<std::pair<std::size_t, int>>> places(const std::vector<BusConfig> &buses,
                                                                          Intent intent) const;

    /// "3", or "Kilns/3" where there are several buses.
    [[nodiscard]] QString key(const Target &target) const;

    void succeed(const Target &target, const QJsonObject &json);
    /// Reports the error, once only if it is the whole bus's.
    void failAt(const Target &target, const Error &error);
    /// Prints the gathered JSON if that was asked for.
    [[nodiscard]] Exit finish() const;

private:
    Task<Result<>> signInAsUser();
    [[nodiscard]] bool concerns(const engine::Sighting &found) const;

    Identity m_identity;
    QStringList m_signedInAt;
    std::optional<std::vector<engine::Surveyed>> m_engines;
    std::vector<std::shared_ptr<BusHost>> m_hosts;
    Workspace m_asSaved;
    QJsonObject m_json;
    QStringList m_reported;
    Exit m_exit = Exit::Done;
};

} // namespace rampsoak::cli
