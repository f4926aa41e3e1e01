// Lists what is recording on this computer, and opens or stops one of them.
#pragma once

#include "engine/visit.h"
#include "live/plant.h"
#include "widgets/job_bar.h"

#include <QDialog>

namespace rampsoak::ui {

class EnginesDialog : public QDialog
{
    Q_OBJECT

public:
    EnginesDialog(Plant &plant, QWidget *parent);

Q_SIGNALS:
    void chosen(const rampsoak::engine::Sighting &found);

private:
    struct Entry {
        qint64 process = 0;
        Result<engine::Sighting> found;
    };

    Task<> refresh();
    [[nodiscard]] const Entry *selected() const;
    void showDetails();
    void openChosen();
    Task<Result<>> stop(qint64 process);
    Task<> stopChosen();

    Plant &m_plant;
    qint64 m_own;                 ///< The process of the engine that the window is on.
    std::vector<Entry> m_entries; ///< By row.
    Table *m_table = new Table({tr("Engine"), tr("Plant")}, tr("No engine is running, so nothing is being recorded."));
    Label *m_details = new Label;
    JobBar *m_bar = new JobBar;
    QPushButton *m_open = button(tr("&Open its plant"), "openEngine", [this] { openChosen(); });
    QPushButton *m_stop = button(tr("&Stop it…"), "stopEngine", [this] { stopChosen(); });
    QTimer m_timer;
};

} // namespace rampsoak::ui
