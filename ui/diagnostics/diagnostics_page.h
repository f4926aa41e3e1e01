// The selected bus's errors and response times, what they suggest, and its frames.
#pragma once

#include "live/job.h"

#include <QCheckBox>
#include <QElapsedTimer>

namespace rampsoak::ui {

class ResponseChart;

class DiagnosticsPage : public QWidget
{
    Q_OBJECT

public:
    /// Each of the commands gets a button.
    DiagnosticsPage(Plant &plant, const std::vector<QAction *> &commands);

private:
    void refresh();
    void showCounts(const LiveBus &bus);
    void showFrames(const LiveBus &bus);
    void restartFrames();
    Task<> saveLog();

    Plant &m_plant;
    Table *m_counts;
    ResponseChart *m_chart;
    Label *m_hints = new Label;
    Table *m_frames;
    QCheckBox *m_hold = new QCheckBox(tr("&Hold"));
    QCheckBox *m_troubleOnly = new QCheckBox(tr("&Trouble only"));
    JobBar *m_bar = new JobBar;
    qint64 m_shownUpTo = 0;
    QElapsedTimer m_sinceShown;
};

} // namespace rampsoak::ui
