// A small picture that explains a setting: where an alarm is on, or what the correction by points adds.
#pragma once

#include "model/alarm_band.h"
#include "model/correction.h"

#include <QWidget>
#include <variant>

namespace rampsoak::ui {

class Diagram : public QWidget
{
    Q_OBJECT

public:
    Diagram();

    /// It hides itself for a parameter that has no picture. Yields the picture in words.
    QString explain(const Values &values, const Parameter &parameter, const QString &unit);
    void clear();

private:
    void paintEvent(QPaintEvent *event) override;
    void drawBand(QPainter &painter, const AlarmBand &band) const;
    void drawCorrection(QPainter &painter, const Correction &correction) const;
    [[nodiscard]] QString bandText(const AlarmBand &band) const;
    [[nodiscard]] QString correctionText(const Correction &correction) const;

    std::variant<std::monostate, AlarmBand, Correction> m_subject;
    double m_sv = 0;
    QString m_unit;
};

} // namespace rampsoak::ui
