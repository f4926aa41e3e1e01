// The selected station's firing by the clock: what was recorded, and what is still to come. With no firing to show, it
// has the next one, the last one, or the live trend.
#pragma once

#include "live/last_run.h"
#include "live/plant.h"
#include "profile/prediction_curves.h"
#include "recipe/preview.h"
#include "trend/trend_view.h"

#include <QStackedLayout>

class QCPGraph;

namespace rampsoak::ui {

class CurvePlot;

class FiringView : public QWidget
{
    Q_OBJECT

public:
    explicit FiringView(Plant &plant);

    /// SV as it would run if it were started now. Unless the user has asked for it, the last firing goes before it.
    void setNext(const std::vector<Point> &curve, furnace::Prediction prediction, bool isAskedFor);
    /// The live trend of that many seconds, whatever runs; 0 for the firing.
    void setSpan(int seconds);
    /// Null unless the history has a run of the station.
    [[nodiscard]] const LastRun *lastRun() const { return m_last ? &*m_last : nullptr; }
    /// Null unless that is the one that is running, or was when the station was last read.
    [[nodiscard]] const LastRun *currentRun() const;
    [[nodiscard]] HistoryClient &history() { return m_history.value(); }
    void load();

Q_SIGNALS:
    void loaded();

private:
    void forget();
    void redraw();
    void drawRun(const LastRun &last, const LiveStation &station);
    void drawNext();
    void showEvent(QShowEvent *event) override;

    Plant &m_plant;
    std::optional<HistoryClient> m_history;
    std::optional<LastRun> m_last;
    int m_serial = 0; ///< Changes with the station, so that a late answer about another is dropped.
    bool m_isLoading = false;
    std::vector<Point> m_next;
    furnace::Prediction m_nextPrediction;
    bool m_isNextAskedFor = false;
    int m_span = 0;
    QStackedLayout *m_stack = new QStackedLayout(this);
    TrendView *m_trend = new TrendView;
    CurvePlot *m_plot;
    QCPGraph *m_sv;
    QCPGraph *m_ahead;
    QCPGraph *m_pv;
    QCPGraph *m_now;
    PredictionCurves m_predicted;
    QTimer m_timer;
};

} // namespace rampsoak::ui
