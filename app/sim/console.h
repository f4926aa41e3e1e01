// The simulator's commands, a line each, for breaking things while a client runs.
#pragma once

#include "simulator/server.h"

namespace rampsoak::sim {

class Console
{
public:
    using Plug = std::function<Result<std::unique_ptr<Server>>()>;

    Console(Line &line, Plug plug) : m_line(line), m_plug(std::move(plug)) {}

    /// Yields the answer to show.
    Result<QString> execute(const QString &command);
    static QString help();

private:
    Result<QString> onInstrument(const QStringList &words);

    Line &m_line;
    Plug m_plug;
    std::unique_ptr<Server> m_server;
};

} // namespace rampsoak::sim
