// The recorded runs: choosing one, laying others over it, and saving its report.
#pragma once

#include "live/history_client.h"
#include "live/job.h"
#include "runs/run_details.h"
#include "runs/run_listing.h"
#include "runs/run_papers.h"

#include <QTimer>

class QCPGraph;

namespace rampsoak::ui {

class CurvePlot;

class RunsPage : public QWidget
{
    Q_OBJECT

public:
    explicit RunsPage(Plant &plant);

private:
    struct Shown {
        std::optional<history::RunReport> report;
        std::vector<std::pair<QString, std::vector<Point>>> others;
    };

    void list();
    void showList(const RunListing &listing);
    void load();
    void showChosen(const Shown &shown);
    /// For the run that the details show.
    Task<> actOnShown(Work (*action)(Plant &, JobBar &, HistoryClient &, RunAt));
    void showEvent(QShowEvent *event) override;

    Plant &m_plant;
    HistoryClient m_history;
    bool m_ofDemo = false;
    bool m_isListing = false;
    std::shared_ptr<RunLister> m_lister = std::make_shared<RunLister>();
    std::vector<history::Run> m_runs; ///< By row.
    std::vector<qint64> m_chosen;     ///< The first is judged, and the others are laid over it.
    bool m_followsNewest = true;      ///< Until the user picks one.
    qint64 m_shown = 0;
    QLineEdit *m_search = new QLineEdit;
    Table *m_list;
    CurvePlot *m_plot;
    std::vector<QCPGraph *> m_others;
    QCPGraph *m_planned = nullptr;
    QCPGraph *m_pv = nullptr;
    RunDetails *m_details = new RunDetails(
        {withIcon(button(tr("La&bels…"), "labels", [this] { actOnShown(changeLabels); }), "tag"),
         withIcon(button(tr("Ce&rtificate…"), "report", [this] { actOnShown(saveCertificate); }), "file-badge")});
    JobBar *m_bar = new JobBar;
    QTimer m_timer;
};

} // namespace rampsoak::ui
