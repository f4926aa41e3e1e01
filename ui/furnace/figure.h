// A small plot under a title, with a caption that says what to make of it.
#pragma once

#include "widgets/widgets.h"

#include <QFrame>

class QCustomPlot;

namespace rampsoak::ui {

class Figure : public QFrame
{
public:
    struct Line {
        QString name;
        Ink ink = Ink::Pv;
        Qt::PenStyle style = Qt::SolidLine;
        bool hasDots = false;
        QList<double> x;
        QList<double> y;
    };

    /// `buttons` stand beside the title.
    Figure(const QString &title, const char *name, const std::vector<QWidget *> &buttons = {});

    void draw(std::vector<Line> lines, const QString &xLabel, const QString &yLabel);
    void setCaption(const QString &text, bool needsCare = false);
    /// For an axis that counts things: each has its own name, at 0, 1 and so on.
    void nameTicks(const QStringList &names);

private:
    void restyle();
    void changeEvent(QEvent *event) override;

    QCustomPlot *m_plot;
    Label *m_caption = new Label;
    std::vector<Line> m_lines;
};

} // namespace rampsoak::ui
