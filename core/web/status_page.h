// Serves the status page on a thread of its own, as the data folder's settings say. It has no way to write to a
// controller or to acknowledge. For the main thread.
#pragma once

#include "web/page_content.h"

#include <QThread>

namespace rampsoak::web {

class StatusPage
{
public:
    /// `interval` is that between the polls of a station.
    StatusPage(QString dataFolder, Duration interval, history::NoticeSink notices);
    ~StatusPage();
    Q_DISABLE_COPY_MOVE(StatusPage)

    /// Call it often. No thread runs, and `stations` is not called, until the page is set up.
    void tick(const std::function<std::vector<StationView>()> &stations);

private:
    class Server;

    QString m_dataFolder;
    Duration m_interval;
    history::NoticeSink m_notices;
    std::atomic_bool m_isBehind = false; ///< The thread has not taken the last stations yet.
    QThread m_thread;
    QObject m_context;
    std::unique_ptr<Server> m_server; ///< Made, used and destroyed on the thread.
};

} // namespace rampsoak::web
