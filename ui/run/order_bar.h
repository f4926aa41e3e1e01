// The next firing of the selected station: its recipe, its batch and its operator.
#pragma once

#include "live/job.h"
#include "live/station_reader.h"
#include "station/programs.h"

#include <QComboBox>
#include <QLineEdit>

namespace rampsoak::ui {

class OrderBar : public QWidget
{
    Q_OBJECT

public:
    OrderBar(Plant &plant, JobBar &bar);

    /// For a recipe that is in no file.
    void offer(const Recipe &recipe);
    /// Once a firing has begun, so that its batch is not given to the next.
    void clear();
    /// Asks, and starts what is ordered, or plans its start.
    Work start(Target target, bool isLater);
    /// From the present PV. It has no curve unless something that fits the station is chosen.
    [[nodiscard]] Preview preview() const;
    /// For a prediction. Nothing until the station has been read.
    [[nodiscard]] std::optional<furnace::Scenario> scenario() const;
    /// Whether the user has chosen what to fire on this station, since its last firing.
    [[nodiscard]] bool isChosen() const { return m_wish.isChosen; }

Q_SIGNALS:
    void changed();

private:
    /// By the line's key and the station's number.
    using Place = std::pair<QString, int>;
    struct Wish {
        std::optional<Recipe> recipe; ///< Nothing for the group that the controller has selected.
        QString path;                 ///< That it was chosen by.
        bool isReadAgain = false;     ///< At the start, as its file may have been edited since.
        bool isChosen = false;
    };
    /// What was chosen for a station that is no longer selected.
    struct Parked {
        Wish wish;
        QString batch;
    };

    void turnToSelected();
    void dropFired();
    Task<> listLibrary();
    Task<> readStation(Target target, Progress progress);
    Task<> choose(int index);
    void showChoices();
    void showEvent(QShowEvent *event) override;

    Plant &m_plant;
    JobBar &m_bar;
    std::optional<Programs> m_station;
    std::vector<std::pair<QString, QString>> m_library; ///< Names and paths.
    Wish m_wish;
    Place m_place;
    std::map<Place, Parked> m_parked;
    QComboBox *m_choice = new QComboBox;
    QLineEdit *m_batch = new QLineEdit;
    QLineEdit *m_operator = new QLineEdit;
    StationReader m_reader;
};

} // namespace rampsoak::ui
