// Fusion with flat buttons, tabs, headings and bars, so that what stands out on a page is its readings.
#pragma once

#include <QProxyStyle>

namespace rampsoak::ui {

class FlatStyle final : public QProxyStyle
{
public:
    /// A button with this property is the one that its page is there for.
    static constexpr auto kPrimary = "primary";

    FlatStyle() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override;
    void drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                     const QWidget *widget) const override;
    [[nodiscard]] QSize sizeFromContents(ContentsType type, const QStyleOption *option, const QSize &size,
                                         const QWidget *widget) const override;
    [[nodiscard]] int pixelMetric(PixelMetric metric, const QStyleOption *option, const QWidget *widget) const override;
    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *data) const override;
};

} // namespace rampsoak::ui
