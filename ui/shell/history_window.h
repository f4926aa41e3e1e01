// A window on the history that another program is writing, such as the recording service. It opens no port.
#pragma once

#include "alarms/open_alarms.h"

#include <QMainWindow>

namespace rampsoak::ui {

class HistoryWindow : public QMainWindow
{
    Q_OBJECT

public:
    /// Fails where the folder has no history, or none that this user may open.
    static Result<std::unique_ptr<HistoryWindow>> open(const QString &dataFolder);
    ~HistoryWindow() override;

private:
    explicit HistoryWindow(const QString &dataFolder);
    void closeEvent(QCloseEvent *event) override;

    Plant m_plant;
    OpenAlarms m_alarms{m_plant};
};

} // namespace rampsoak::ui
