#include "widgets/flat_style.h"

#include "widgets/theme.h"

#include <QApplication>
#include <QPainter>
#include <QStyleOption>
#include <QWidget>

namespace rampsoak::ui {

namespace {

constexpr double kCornerRadius = 4;

QColor themed(QPalette::ColorRole role)
{
    return QApplication::palette().color(role);
}

bool isPrimary(const QStyleOption &option, const QWidget *widget)
{
    return widget != nullptr && widget->property(FlatStyle::kPrimary).toBool() &&
           option.state.testFlag(QStyle::State_Enabled);
}

void drawBox(QPainter &painter, const QRect &rect, const QPen &edge, const QBrush &inside,
             double radius = kCornerRadius)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge);
    painter.setBrush(inside);
    painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

void drawButton(QPainter &painter, const QStyleOption &option, const QWidget *widget)
{
    const QStyle::State state = option.state;
    const auto *push = qstyleoption_cast<const QStyleOptionButton *>(&option);
    const bool isDown = state.testAnyFlags(QStyle::State_On | QStyle::State_Sunken);
    const bool isPointedAt = state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled);
    const bool isMarked = state.testFlag(QStyle::State_HasFocus) || state.testFlag(QStyle::State_On) ||
                          (push != nullptr && push->features.testFlag(QStyleOptionButton::DefaultButton));
    if (isPrimary(option, widget))
        drawBox(painter, option.rect, themed(QPalette::Text),
                isDown || isPointedAt ? colour(Ink::Faint) : themed(QPalette::Text));
    else if (!state.testFlag(QStyle::State_Enabled))
        drawBox(painter, option.rect, colour(Ink::Grid), Qt::NoBrush);
    else
        drawBox(painter, option.rect, isMarked ? colour(Ink::Faint) : themed(QPalette::Mid),
                isDown        ? themed(QPalette::Highlight)
                : isPointedAt ? colour(Ink::Grid)
                              : themed(QPalette::Button));
}

void drawTab(QPainter &painter, const QStyleOption &option)
{
    const QRect rect = option.rect;
    if (option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled))
        drawBox(painter, rect.adjusted(1, 2, -1, -3), Qt::NoPen, colour(Ink::Grid));
    if (option.state.testFlag(QStyle::State_Selected))
        painter.fillRect(QRect(rect.left() + 4, rect.bottom() - 1, rect.width() - 8, 2), themed(QPalette::Text));
}

void drawBar(QPainter &painter, const QStyleOptionProgressBar &bar)
{
    QRect done = bar.rect;
    done.setWidth(qRound(double(done.width()) * (bar.progress - bar.minimum) / (bar.maximum - bar.minimum)));
    if (done.width() > 0)
        drawBox(painter, done, Qt::NoPen, colour(Ink::Faint), 2);
}

} // namespace

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                              const QWidget *widget) const
{
    const QRect rect = option->rect;
    switch (element) {
    case PE_PanelButtonCommand:
        drawButton(*painter, *option, widget);
        return;
    case PE_Frame:
    case PE_FrameGroupBox:
        drawBox(*painter, rect, colour(Ink::Grid), Qt::NoBrush, 0);
        return;
    case PE_FrameTabWidget:
        painter->fillRect(QRect(rect.left(), rect.top() + 1, rect.width(), 1), colour(Ink::Grid));
        return;
    case PE_FrameTabBarBase:
        return;
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
    // Fusion works out an outline from the window's colour, which on dark greys leaves an unticked box invisible.
    const bool isBox = element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck;
    if ((isBox || element == PE_IndicatorRadioButton) && option->state.testFlag(State_Enabled))
        drawBox(*painter, rect, themed(QPalette::PlaceholderText), Qt::NoBrush, isBox ? 1 : rect.width() / 2.0);
    if (element == PE_FrameLineEdit && !option->state.testFlag(State_HasFocus)) // And an empty field.
        drawBox(*painter, rect, themed(QPalette::Mid), Qt::NoBrush, 2);
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                            const QWidget *widget) const
{
    const QRect rect = option->rect;
    const auto *push = qstyleoption_cast<const QStyleOptionButton *>(option);
    const auto *bar = qstyleoption_cast<const QStyleOptionProgressBar *>(option);
    if (element == CE_TabBarTabShape) {
        drawTab(*painter, *option);
    } else if (element == CE_HeaderSection || element == CE_HeaderEmptyArea) {
        painter->fillRect(rect, themed(QPalette::AlternateBase));
        painter->fillRect(QRect(rect.left(), rect.bottom(), rect.width(), 1), colour(Ink::Grid));
        painter->fillRect(QRect(rect.right(), rect.top() + 4, element == CE_HeaderSection ? 1 : 0, rect.height() - 8),
                          colour(Ink::Grid));
    } else if (element == CE_ProgressBarGroove) {
        drawBox(*painter, rect, Qt::NoPen, colour(Ink::Grid), 2);
    } else if (element == CE_ProgressBarContents && bar != nullptr && bar->maximum > bar->minimum) {
        drawBar(*painter, *bar);
    } else if (element == CE_PushButtonLabel && push != nullptr && isPrimary(*option, widget)) {
        QStyleOptionButton inverted = *push;
        inverted.palette.setColor(QPalette::ButtonText, colour(Ink::Ground));
        QProxyStyle::drawControl(element, &inverted, painter, widget);
    } else if (element != CE_Splitter) {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption *option, const QSize &size,
                                  const QWidget *widget) const
{
    const QSize usual = QProxyStyle::sizeFromContents(type, option, size, widget);
    if (type == CT_PushButton)
        return {std::max(usual.width(), size.width() + 22), usual.height() + 2};
    return type == CT_LineEdit || type == CT_ComboBox || type == CT_SpinBox ? usual + QSize(0, 3) : usual;
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption *option, const QWidget *widget) const
{
    switch (metric) {
    case PM_SplitterWidth:
        return 6;
    case PM_TabBarTabVSpace:
        return 14;
    case PM_TabBarTabShiftVertical:
        return 0;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                         QStyleHintReturn *data) const
{
    // A list drops below its box, where a long one can scroll. The desktop's icons would be a second set.
    if (hint == SH_ComboBox_Popup || hint == SH_DialogButtonBox_ButtonsHaveIcons)
        return 0;
    return QProxyStyle::styleHint(hint, option, widget, data);
}

} // namespace rampsoak::ui
