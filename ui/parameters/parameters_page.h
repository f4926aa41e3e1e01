// The selected station's parameters by menu level, with their help, and a field to change one.
#pragma once

#include "common/job.h"
#include "common/station_reader.h"
#include "station/settings.h"

#include <QComboBox>
#include <QLineEdit>

namespace rampsoak::ui {

class ParametersPage : public QWidget
{
    Q_OBJECT

public:
    explicit ParametersPage(Plant &plant);

private:
    Task<> read(Target target, Progress progress);
    void showAll();
    void filter();
    void showChosen();
    void refresh();
    void write();
    [[nodiscard]] const Parameter *chosen() const;
    [[nodiscard]] TemperatureUnit unit() const;

    Plant &m_plant;
    std::optional<Values> m_values;
    QLineEdit *m_filter = new QLineEdit;
    Label *m_readAt = new Label({}, Ink::Faint);
    Table *m_table;
    Label *m_help = new Label;
    Label *m_allowed = new Label({}, Ink::Faint);
    QLineEdit *m_number = new QLineEdit;
    QComboBox *m_choice = new QComboBox;
    QPushButton *m_write;
    JobBar *m_bar = new JobBar;
    StationReader m_reader;
};

} // namespace rampsoak::ui
