// Runs restores, and shows how the last one came out for each station.
#pragma once

#include "backup/plant_restore.h"
#include "backup/restore_dialog.h"
#include "live/job.h"

namespace rampsoak::ui {

class RestoreView : public QWidget
{
    Q_OBJECT

public:
    RestoreView(Plant &plant, JobBar &bar);

    /// Asks for the stations and settings first.
    Work restoreFrom(Backup backup, std::optional<Target> first);
    /// The restore of this plant that broke off, or else the last.
    Work undo();
    /// Shows the plan, and carries it out if the user agrees.
    Work run(RestoreOrder order);
    /// Whether the last report has anything that the user must read.
    [[nodiscard]] bool hasRemarks() const { return m_hasRemarks; }

Q_SIGNALS:
    void reported();

private:
    Work runOnce(RestoreOrder order, QString changed);
    void present(const RestoreReport &report);

    Plant &m_plant;
    JobBar &m_bar;
    Table *m_table;
    Label *m_detail = new Label;
    bool m_hasRemarks = false;
};

} // namespace rampsoak::ui
