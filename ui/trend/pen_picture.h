// Draws a plot's lines on another thread. Until that is done, the last picture is stretched to the present axes, so a
// frame costs the same however many lines there are.
#pragma once

#include <qcustomplot.h>

namespace rampsoak::ui {

class PenPicture : public QCPLayerable
{
public:
    explicit PenPicture(QCustomPlot *plot);

    /// While it is on, it stands in for the plot's graphs. Call it again whenever their data or their pens change.
    void takeOver(bool isOn);

private:
    /// What a picture depends on.
    struct View {
        int serial = 0;
        QRect area;
        double pixelRatio = 1;
        QCPRange time;
        QCPRange temperature;

        bool operator==(const View &) const = default;
    };

    void render(const View &view);
    void draw(QCPPainter *painter) override;
    [[nodiscard]] QRect clipRect() const override { return mParentPlot->axisRect()->rect(); }
    void applyDefaultAntialiasingHint(QCPPainter *painter) const override { painter->setAntialiasing(false); }

    int m_serial = 0;
    bool m_isRendering = false;
    View m_drawn;
    QImage m_image;
};

} // namespace rampsoak::ui
