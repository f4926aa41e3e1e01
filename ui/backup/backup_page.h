// Back up, compare and restore the selected station or the whole plant.
#pragma once

#include "common/job.h"
#include "plant/plant_backup.h"

#include <QRadioButton>

namespace rampsoak::ui {

class BackupPage : public QWidget
{
    Q_OBJECT

public:
    explicit BackupPage(Plant &plant);

private:
    void refresh();
    [[nodiscard]] std::vector<Target> targets() const;
    [[nodiscard]] Result<std::vector<Pairing>> pairingsIn(const QString &path) const;
    Work backUpAll();
    Work compare();
    Work restoreFromFile();

    Plant &m_plant;
    QRadioButton *m_all = new QRadioButton(tr("&All stations"));
    QRadioButton *m_one = new QRadioButton(tr("The &selected station"));
    QPushButton *m_backUp;
    QPushButton *m_compare;
    QPushButton *m_restore;
    Table *m_table;
    JobBar *m_bar = new JobBar;
};

} // namespace rampsoak::ui
