// What has been learned of the selected station's furnace: the fit, its fastest rates, a tuning, and its power.
#pragma once

#include "furnace/figure.h"
#include "live/job.h"
#include "live/station_reader.h"
#include "report/station_furnace.h"

#include <QStackedLayout>

namespace rampsoak::ui {

class FurnacePage : public QWidget
{
    Q_OBJECT

public:
    explicit FurnacePage(Plant &plant);
    ~FurnacePage() override { m_readingPowers.cancel(); }

Q_SIGNALS:
    /// For the selected station. Nothing has been written.
    void stagingWanted(const rampsoak::ControlSettings &settings);

private:
    void refresh();
    void showFurnace();
    void showFit(const furnace::Furnace &learned);
    void showRates(const furnace::Furnace &learned);
    void showAdvice();
    void loadPowers(const furnace::Furnace &learned);
    void showPowers(const std::vector<history::RunPower> &powers);
    Task<> readStation(Target target, Progress progress);
    [[nodiscard]] history::FurnaceFiles filesOf(const Target &target) const;
    void launch(Work (FurnacePage::*action)(Target));
    Work learnAgain(Target target);
    Work changeRating(Target target);
    Work stageAdvice(Target target);

    Plant &m_plant;
    std::optional<HistoryClient> m_history;
    JobBar *m_bar = new JobBar;
    Label *m_summary = new Label;
    Label *m_empty = new Label({}, Ink::Faint);
    QPushButton *m_learn;
    QPushButton *m_rate;
    QPushButton *m_stage;
    QPushButton *m_goBack;
    Figure *m_fit;
    Figure *m_rates;
    Figure *m_advice;
    Figure *m_powers;
    QStackedLayout *m_stack = new QStackedLayout;
    std::shared_ptr<const KnownFurnace> m_shown;
    std::optional<ControlSettings> m_settings; ///< As the station has them now.
    std::optional<ControlSettings> m_advised;
    Progress m_readingPowers;
    StationReader m_reader;
};

} // namespace rampsoak::ui
