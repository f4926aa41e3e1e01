// The plant's backups: taking, scheduling and comparing them, and putting them back.
#pragma once

#include "backup/backup_list.h"
#include "backup/difference_view.h"
#include "backup/timeline_view.h"
#include "backup/unfinished_banner.h"

#include <QTabWidget>

namespace rampsoak::ui {

class BackupPage : public QWidget
{
    Q_OBJECT

public:
    explicit BackupPage(Plant &plant);

    /// Lists the file beside the kept backups, and selects it.
    void open(const QString &path);

Q_SIGNALS:
    /// Which stations are half restored; empty once none is.
    void unfinishedChanged(const QString &text);

private:
    QPushButton *command(const QString &text, const char *name, const QString &source,
                         const std::function<Work()> &work);
    QPushButton *makeMore(QWidget &tab);
    QWidget *makeListTab();
    void refresh();
    void showEvent(QShowEvent *event) override;
    [[nodiscard]] Result<Backup> chosen() const;

    Work takeBackup();
    Work openFile();
    Work schedule();
    Work compare();
    Work compareWithOne();
    Result<QString> showDifferences(std::vector<Comparison> comparisons, const DifferenceView::Sides &sides);
    Work restore();
    Work restoreTicked(std::vector<DifferenceView::Ticked> ticked);
    void restoreAsBefore(const StationLabel &label, const QDateTime &created);
    Work checklist();
    Work editDetails();
    Work markReference();
    Work saveCopy();

    Plant &m_plant;
    JobBar *m_bar = new JobBar;
    QTabWidget *m_tabs = new QTabWidget;
    BackupList *m_list;
    DifferenceView *m_differences = new DifferenceView;
    TimelineView *m_timeline;
    RestoreView *m_restores;
    UnfinishedBanner *m_banner;
    Label *m_schedule = new Label({}, Ink::Faint);
    std::map<QString, QPushButton *> m_buttons;
    std::map<QString, QAction *> m_rare;
    bool m_hasSnapshots = false;
};

} // namespace rampsoak::ui
