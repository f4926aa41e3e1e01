// The profile editor: a curve and a table in step, checked as you type against the selected station or a model.
#pragma once

#include "live/job.h"
#include "live/station_reader.h"
#include "profile/recipe_files.h"
#include "station/programs.h"

#include <QCheckBox>
#include <QComboBox>

namespace rampsoak::ui {

class CurveEditor;
class StepTable;

class EditorPage : public QWidget
{
    Q_OBJECT

public:
    EditorPage(Plant &plant, Document &document);

    /// Asks first if that would lose unsaved work.
    void open(const Recipe &recipe) { m_files.replaceWith(recipe); }
    void open(const QString &path) { m_files.openPath(path); }

    /// For the demo plant, so that the page is not empty at a first visit. It replaces nothing.
    void showExample();

Q_SIGNALS:
    void firingWanted(const rampsoak::Recipe &recipe);

private:
    Task<> changeSettings();
    QLayout *makeCommands();
    QLayout *makeStepCommands();
    QLayout *makeFoot(QWidget *notes);
    void check();
    [[nodiscard]] std::optional<double> presentPv() const;
    void showPreview();
    /// Nothing unless the selected station's furnace has been learned, and the recipe fits that station.
    [[nodiscard]] std::optional<furnace::Scenario> scenario() const;
    void showPrediction();
    void slowDown();
    void showTotals();
    [[nodiscard]] TemperatureUnit stationUnit() const;
    [[nodiscard]] Destination destination() const;
    Task<> readStation(Target target, Progress progress);
    Task<> compare(bool fromLibrary);
    Task<> paste(QString text);

    Plant &m_plant;
    Document &m_document;
    JobBar *m_bar = new JobBar;
    RecipeFiles m_files;
    CurveEditor *m_curve;
    StepTable *m_table;
    QComboBox *m_against = new QComboBox;
    QCheckBox *m_asRun = new QCheckBox(tr("Dra&w it as run"));
    Label *m_totals = new Label;
    Label *m_settings = new Label({}, Ink::Faint);
    Table *m_findings = new Table({tr("Checks")});
    Label *m_predicted = new Label;
    QPushButton *m_slow = nullptr;
    QPushButton *m_save = nullptr;
    QPushButton *m_download = nullptr;
    QPushButton *m_fire = nullptr;
    std::optional<Programs> m_station;
    std::optional<Recipe> m_compared;
    std::shared_ptr<const KnownFurnace> m_furnace;
    double m_waitingMinutes = 0; ///< As predicted, where that can be trusted.
    Compiled m_compiled;
    Preview m_preview;
    std::optional<double> m_previewPv;
    std::vector<Finding> m_listed; ///< The findings, with the warnings of the preview.
    StationReader m_reader;
};

} // namespace rampsoak::ui
