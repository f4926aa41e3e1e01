// What a station is doing and when it will finish, in the trade's words.
#pragma once

#include "history/recorder.h"
#include "report/outlook.h"

#include <QDateTime>

namespace rampsoak {

struct FiringWords {
    QString doing; ///< "Soaking at 650.0 °C"
    QString icon;
    bool needsCare = false;
    QString caution; ///< A few words on a soak off its tolerance, an overdue step, or a run that did not pass.
    QString step;    ///< "Step 2 of 3"
    /// By the clock, with its repeats. Nothing unless a program runs and has been read.
    std::optional<QDateTime> finish;
    QString finishCaption;     ///< Says how far that time can be relied on.
    bool isFinishSure = false; ///< It is counted down, and the clock is running.
    QStringList remarks;       ///< Sentences on what may delay it, and on what follows.
};

FiringWords wordsOn(const Status &status, const history::Watched &watched,
                    const std::optional<history::Outlook> &outlook, TemperatureUnit unit);
/// A few words for each alarm that is on: the controller's own, and those of our rules.
QStringList alarmLabels(const std::optional<Status> &status, const history::Watched &watched);
/// For the question before a firing, from the subjects of the alarms that are on.
QStringList warningsOfAlarms(const QStringList &subjects);

} // namespace rampsoak
