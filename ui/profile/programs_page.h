// A recipe beside the selected controller's memory: open, download, upload and run.
#pragma once

#include "common/job.h"
#include "common/station_reader.h"
#include "profile/recipe_view.h"
#include "station/programs.h"

#include <QSpinBox>

namespace rampsoak::ui {

class ProgramsPage : public QWidget
{
    Q_OBJECT

public:
    explicit ProgramsPage(Plant &plant);

private:
    QWidget *makeRecipeBox();
    QWidget *makeMemoryBox();
    void refresh();
    void setRecipe(const Recipe &recipe, const QString &name);
    void showRecipe();
    void load(const QString &path);
    Task<> open();
    Task<> save();
    Task<> readMemory(Target target, Progress progress);
    void showMemory();
    void upload();
    Work downloadTo(Target target);

    Plant &m_plant;
    Recipe m_recipe;
    std::optional<Programs> m_programs;
    Label *m_name = new Label;
    RecipeView *m_view = new RecipeView;
    QSpinBox *m_firstSegment = new QSpinBox;
    QPushButton *m_download = nullptr;
    QPushButton *m_save = nullptr;
    QPushButton *m_upload = nullptr;
    Table *m_groups;
    JobBar *m_bar = new JobBar;
    StationReader m_reader;
};

} // namespace rampsoak::ui
