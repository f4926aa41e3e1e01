// One message, before a channel gives it its form.
#pragma once

#include "watch/alarm_priority.h"

#include <QJsonArray>

namespace rampsoak::alerts {

struct Alert {
    enum Kind : std::uint8_t { Alarms, Reminder, Finished, Cool, Test, Cleared, Started };

    Kind kind = Alarms;
    AlarmPriority priority = AlarmPriority::Medium;
    QString title;
    QStringList lines;
    QJsonArray items; ///< The same for programs.
    bool isSimulated = false;
    qint64 run = 0; ///< That a certificate would be of.
    QByteArray certificate;

    [[nodiscard]] QString fileName() const { return QString("run-%1.pdf").arg(run); }
};

} // namespace rampsoak::alerts
