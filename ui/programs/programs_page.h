// The selected controller's programs: its memory, the settings that they share, and the one that runs.
#pragma once

#include "live/job.h"
#include "live/station_reader.h"
#include "programs/group_view.h"
#include "programs/memory_map.h"

#include <QElapsedTimer>

namespace rampsoak::ui {

class ProgramsPage : public QWidget
{
    Q_OBJECT

public:
    explicit ProgramsPage(Plant &plant);

Q_SIGNALS:
    void uploaded(const rampsoak::Recipe &recipe);

private:
    QLayout *makeGroups();
    void launch(Work (ProgramsPage::*action)(Target));
    void refresh();
    void redraw();
    Task<> readMemory(Target target, Progress progress);
    void showMemory(const QString &whenEmpty);
    [[nodiscard]] std::optional<Group> chosen() const;
    void upload();
    Work select(Target target);
    Work remove(Target target);
    Work changeSettings(Target target);

    Plant &m_plant;
    std::optional<Programs> m_programs;
    GroupView *m_view = new GroupView(m_plant);
    MemoryMap *m_map = new MemoryMap;
    Table *m_groups;
    Label *m_settings = new Label({}, Ink::Faint);
    QPushButton *m_select = nullptr;
    QPushButton *m_upload = nullptr;
    QPushButton *m_delete = nullptr;
    QPushButton *m_change = nullptr;
    JobBar *m_bar = new JobBar;
    QElapsedTimer m_sinceDrawn;
    StationReader m_reader;
};

} // namespace rampsoak::ui
