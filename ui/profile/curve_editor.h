// The edited recipe's curve: drag a point to move it, and double-click to add one.
#pragma once

#include "profile/curve_plot.h"
#include "profile/document.h"
#include "profile/prediction_curves.h"
#include "recipe/compile.h"

namespace rampsoak::ui {

class CurveEditor : public CurvePlot
{
    Q_OBJECT

public:
    explicit CurveEditor(Document &document);

    /// These take effect at the next refresh().
    void setOverlays(const std::optional<Recipe> &compared, const std::vector<Point> &asRun);
    void setPrediction(const furnace::Prediction &prediction) const { m_predicted.show(prediction); }
    void setFindings(const std::vector<Finding> &findings);
    void refresh();
    /// -1 for none.
    void markStep(int index);

Q_SIGNALS:
    void stepChosen(int index);

private:
    struct Drag {
        std::size_t point = 0;
        QPointF pressedAt;
        Recipe before;
        int gesture = 0;
    };

    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;

    [[nodiscard]] std::optional<std::size_t> pointNear(QPointF pixel) const;
    /// Snaps the time since `begin`, and the temperature, to round numbers; with Shift, to tenths.
    [[nodiscard]] Point snappedAt(const QMouseEvent &event, double begin) const;
    void showReadout(std::optional<std::size_t> point);

    Document &m_document;
    QCPGraph *m_compared = addCurve({Ink::Faint, Qt::DashLine, 2});
    QCPGraph *m_asRun = addCurve({Ink::Sv, Qt::DotLine, 1});
    QCPGraph *m_marked = addCurve({Ink::Sv, Qt::SolidLine, 5});
    QCPGraph *m_curve = addCurve({Ink::Sv, Qt::SolidLine, 2, QCPScatterStyle::ssDisc});
    QCPGraph *m_cooling = addCurve({Ink::Faint, Qt::DashLine, 2, QCPScatterStyle::ssDisc});
    PredictionCurves m_predicted{*this};
    QCPGraph *m_faulty = addCurve({Ink::Trouble, Qt::NoPen, 1, QCPScatterStyle::ssTriangle, 18});
    QCPItemText *m_readout;
    std::optional<Drag> m_drag;
    int m_markedStep = -1;
};

} // namespace rampsoak::ui
