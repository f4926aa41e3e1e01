// Every parameter of one or many stations, or of a backup: finding, comparing, staging and writing.
#pragma once

#include "live/job.h"
#include "parameters/help_pane.h"
#include "parameters/parameter_table.h"
#include "recipe/control_settings.h"

#include <QCheckBox>
#include <QElapsedTimer>
#include <QLineEdit>
#include <QMenu>

namespace rampsoak::ui {

class ParametersPage : public QWidget
{
    Q_OBJECT

public:
    explicit ParametersPage(Plant &plant);

    [[nodiscard]] int stagedCount() const { return m_columns->editCount(false) + m_columns->editCount(true); }
    /// For the selected station, as soon as that has been read.
    void stageTuning(const ControlSettings &settings);

private:
    void stageWaiting();
    QLayout *makeTools();
    QLayout *makeActions();
    void fillStationMenu();
    void poll();
    void showState();
    void explainDenial();
    void copyToOthers();
    void dropEdit();
    Task<> discard();
    Task<> openBackup(bool thenAnother);
    Work saveBackup();
    Work exportTable();

    Plant &m_plant;
    Columns *m_columns;
    ParameterModel *m_model;
    ParameterTable *m_table;
    HelpPane *m_help = new HelpPane;
    JobBar *m_bar = new JobBar;
    QLineEdit *m_search = new QLineEdit;
    QCheckBox *m_onlyDifferences = new QCheckBox(tr("Only &differences"));
    QMenu *m_stations = new QMenu(this);
    Label *m_staged = new Label;
    Label *m_legend = new Label(tr("† inferred register"), Ink::Faint);
    QPushButton *m_copy = nullptr;
    QPushButton *m_drop = nullptr;
    QPushButton *m_discard = nullptr;
    QPushButton *m_saveBackup = nullptr;
    QPushButton *m_write = nullptr;
    QPushButton *m_export = nullptr;
    QElapsedTimer m_sincePolled;
    std::optional<ControlSettings> m_toStage;
};

} // namespace rampsoak::ui
