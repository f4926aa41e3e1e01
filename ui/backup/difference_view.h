// A matrix of differences, with the programs of one station's two sides as overlaid curves.
#pragma once

#include "backup/comparison.h"
#include "widgets/widgets.h"

class QCPGraph;

namespace rampsoak::ui {

class CurvePlot;

class DifferenceView : public QWidget
{
    Q_OBJECT

public:
    struct Sides {
        QString first;
        QString second;
        bool isLive = false;       ///< The second is the controllers as they were read.
        bool hasReference = false; ///< All were compared with one station.
    };

    struct Ticked {
        StationLabel station;
        SavedStation saved;
        std::set<QString> names;
    };

    DifferenceView();

    /// Yields a summary.
    QString present(std::vector<Comparison> comparisons, const Sides &sides);
    /// After a write, which may have outdated what the controllers were read to hold.
    void hideIfLive();
    [[nodiscard]] bool isLive() const { return m_sides.isLive; }
    /// Presents the last comparisons again, with these in place of those of the same stations.
    QString renew(const std::vector<Comparison> &fresh);
    void allowRestore(bool isAllowed);

Q_SIGNALS:
    /// For each station, the ticked settings as the first side has them.
    void restoreWanted(const std::vector<rampsoak::ui::DifferenceView::Ticked> &ticked);

private:
    void clear();
    void showCurves();
    void addTicks();
    void tickAll(bool on);
    void showTicked();
    [[nodiscard]] std::vector<Ticked> ticked() const;
    [[nodiscard]] int firstStationColumn() const { return m_sides.hasReference ? 3 : 2; }

    std::vector<Comparison> m_comparisons;
    Matrix m_matrix;
    Sides m_sides;
    Label *m_heading = new Label;
    Label *m_problems = new Label({}, Ink::Trouble);
    Label *m_advice = new Label;
    QPushButton *m_tickAll = button(tr("Tick &all"), "tickDifferences", [this] { tickAll(ticked().empty()); });
    QPushButton *m_restore =
        button(tr("&Restore the ticked…"), "restoreTicked", [this] { Q_EMIT restoreWanted(ticked()); });
    bool m_mayRestore = false;
    Table *m_table;
    QWidget *m_curves = new QWidget;
    Label *m_caption = new Label({}, Ink::Faint);
    CurvePlot *m_plot;
    QCPGraph *m_first;
    QCPGraph *m_second;
};

} // namespace rampsoak::ui
