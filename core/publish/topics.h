// The topics of one computer, in which users' names are text and never syntax.
#pragma once

#include "publish/broker.h"

namespace rampsoak::publish {

/// Added to the broker's topic, so that no filter below that topic matches simulated data.
inline constexpr QLatin1String kDemoSuffix("-demo");

/// Whether it is free of the characters for which a broker may close the connection.
bool isMqttText(const QString &text);

/// Any name as one level of a topic. Different names give different levels.
QString topicLevel(const QString &name);

class Topics
{
public:
    Topics(const Broker &broker, bool ofDemo);

    [[nodiscard]] const QString &site() const { return m_site; }
    [[nodiscard]] bool isDemo() const { return m_isDemo; }
    /// The same at each connection, so that a broker drops a dead one, and sends its will, before it takes the next.
    [[nodiscard]] QString clientId() const;
    [[nodiscard]] QString ofSite(const QString &leaf) const;
    [[nodiscard]] QString ofStation(const QString &bus, int station, const QString &leaf) const;

private:
    QString m_root;
    QString m_site;
    bool m_isDemo;
};

} // namespace rampsoak::publish
