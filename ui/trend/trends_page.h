// Live and past values of any stations in one plot, with notes and export.
#pragma once

#include "live/history_client.h"
#include "live/job.h"
#include "trend/legend.h"
#include "trend/pen_list.h"
#include "trend/pen_table.h"

#include <QComboBox>
#include <QDateTimeEdit>
#include <QTimer>

namespace rampsoak::ui {

class HistoryPlot;

class TrendsPage : public QWidget
{
    Q_OBJECT

public:
    /// With `fullScreen`, it has a button for that.
    explicit TrendsPage(Plant &plant, QAction *fullScreen = nullptr);

    /// With the plot and its legend alone.
    void setBare(bool isBare);

private:
    /// One request at a time. What is asked meanwhile comes after it, once.
    struct Turn {
        bool isBusy = false;
        bool isWanted = false;
    };

    QLayout *makeTools(QAction *fullScreen);
    QWidget *makeExport();
    void followSelection();
    void tick();
    void setSpan(history::Instant span);
    void goTo(const QDateTime &start);
    void load();
    void readValues();
    void describeMarks();
    Task<> addNote();
    void showEvent(QShowEvent *event) override;

    Plant &m_plant;
    HistoryClient m_history;
    HistoryClient m_exports; ///< Apart, so that the plot goes on meanwhile.
    bool m_ofDemo = false;
    Turn m_loading;
    Turn m_reading;
    PenList *m_pens = new PenList;
    HistoryPlot *m_plot;
    Legend *m_legend = new Legend;
    QPushButton *m_full = nullptr;
    PenTable *m_values = new PenTable;
    Label *m_marks = new Label({}, Ink::Faint);
    QPushButton *m_live = button(tr("Li&ve"), "live", [this] { tick(); });
    QComboBox *m_span = new QComboBox;
    QDateTimeEdit *m_start = new QDateTimeEdit;
    JobBar *m_bar = new JobBar;
    QTimer m_timer;
};

} // namespace rampsoak::ui
