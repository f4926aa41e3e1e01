#include "widgets/widgets.h"

#include "base/text.h"
#include "widgets/icons.h"

#include <QApplication>
#include <QDateTime>
#include <QHeaderView>
#include <QPainter>
#include <QRegularExpression>

namespace rampsoak::ui {

namespace {

/// The ink is kept, not its colour, so that old rows follow a change of theme.
constexpr int kInkRole = Qt::UserRole + 100;

} // namespace

void RoomyRows::initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const
{
    QStyledItemDelegate::initStyleOption(option, index);
    if (const QVariant ink = index.data(kInkRole); ink.isValid())
        option->palette.setColor(QPalette::Text, colour(static_cast<Ink>(ink.toInt())));
}

QSize RoomyRows::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    return {QStyledItemDelegate::sizeHint(option, index).width(), option.fontMetrics.height() + m_padding};
}

Label::Label(const QString &text, std::optional<Ink> ink) : QLabel(text), m_ink(ink)
{
    setTextFormat(Qt::PlainText);
    setForegroundRole(QPalette::WindowText);
}

void Label::setInk(std::optional<Ink> ink)
{
    if (std::exchange(m_ink, ink) != ink)
        update();
}

Label *Label::scaled(double factor, bool bold)
{
    QFont larger = font();
    larger.setPointSizeF(larger.pointSizeF() * factor);
    larger.setBold(bold);
    setFont(larger);
    return this;
}

Label *Label::wrapped()
{
    setWordWrap(true);
    return this;
}

Label *Label::elided()
{
    m_isElided = true;
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return this;
}

void Label::paintEvent(QPaintEvent *event)
{
    const QColor wanted = m_ink ? colour(*m_ink) : QApplication::palette().color(QPalette::WindowText);
    if (palette().color(QPalette::Active, QPalette::WindowText) != wanted) {
        QPalette inked;
        inked.setColor(QPalette::Active, QPalette::WindowText, wanted);
        inked.setColor(QPalette::Inactive, QPalette::WindowText, wanted);
        setPalette(inked);
    }
    const QString fitting =
        m_isElided ? fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()) : text();
    if (m_isElided)
        setToolTip(fitting == text() ? QString() : tipFor(text()));
    if (fitting == text())
        QLabel::paintEvent(event);
    else
        QPainter(this).drawText(contentsRect(), int(alignment()), fitting);
}

namespace {

class WrappingRows final : public RoomyRows
{
public:
    explicit WrappingRows(QTreeView *view) : RoomyRows(view), m_view(*view) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        constexpr int kPadding = 6;
        const int last = m_view.header()->count() - 1;
        const bool spans = m_view.isFirstColumnSpanned(index.row(), index.parent());
        const int left = spans ? 0 : m_view.columnViewportPosition(last);
        const int width =
            spans || index.column() == last ? m_view.viewport()->width() - left - (2 * kPadding) : QWIDGETSIZE_MAX;
        const QRect text = option.fontMetrics.boundingRect({0, 0, std::max(width, 100), QWIDGETSIZE_MAX},
                                                           Qt::TextWordWrap, index.data().toString());
        QSize size = RoomyRows::sizeHint(option, index);
        size.setHeight(std::max(size.height(), text.height() + kPadding));
        return size;
    }

private:
    const QTreeView &m_view;
};

} // namespace

Table::Table(const QStringList &headings, QString placeholder) : m_placeholder(std::move(placeholder))
{
    setHeaderLabels(headings);
    setAccessibleName(headings.join(", ")); // Unless it is given a better one.
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setItemDelegate(new RoomyRows(this));
    header()->setSectionsMovable(false);
    header()->setMinimumSectionSize(1);
    header()->resizeSection(columnCount() - 1, 1); // It takes what room is left.
}

void Table::setPlaceholder(const QString &text)
{
    m_placeholder = text;
    viewport()->update();
}

void Table::alignRight(const std::vector<int> &columns)
{
    m_rightAligned = columns;
    for (const int column : columns)
        headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
}

QTreeWidgetItem *Table::addRow(const QStringList &cells, QTreeWidgetItem *parent)
{
    auto *item = new QTreeWidgetItem(cells);
    for (const int column : m_rightAligned)
        item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    (parent != nullptr ? parent : invisibleRootItem())->addChild(item);
    return item;
}

void Table::setRows(const std::vector<QStringList> &rows)
{
    while (topLevelItemCount() > std::ssize(rows))
        delete takeTopLevelItem(topLevelItemCount() - 1);
    for (int index = 0; index < std::ssize(rows); ++index) {
        QTreeWidgetItem *item = index < topLevelItemCount() ? topLevelItem(index) : addRow({});
        for (int column = 0; column < columnCount(); ++column)
            item->setText(column, rows[index].value(column));
    }
}

void Table::fitColumns()
{
    const int padding = letterWidth(*this) * 2;
    for (int column = 0; column + 1 < columnCount(); ++column)
        setColumnWidth(column, std::max(sizeHintForColumn(column), header()->sectionSizeHint(column)) + padding);
}

void Table::wrapRows()
{
    setUniformRowHeights(false);
    setWordWrap(true);
    setVerticalScrollMode(ScrollPerPixel);
    setItemDelegate(new WrappingRows(this));
}

void Table::resizeEvent(QResizeEvent *event)
{
    QTreeWidget::resizeEvent(event);
    if (!uniformRowHeights())
        scheduleDelayedItemsLayout();
}

void Table::paintEvent(QPaintEvent *event)
{
    QTreeWidget::paintEvent(event);
    if (topLevelItemCount() == 0)
        drawPlaceholder(*viewport(), m_placeholder);
}

void drawPlaceholder(QWidget &viewport, const QString &text)
{
    QPainter painter(&viewport);
    painter.setPen(colour(Ink::Faint));
    painter.drawText(viewport.rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

QPushButton *button(const QString &text, const char *name, const std::function<void()> &clicked)
{
    auto *made = new QPushButton(text);
    made->setObjectName(name);
    made->setAutoDefault(false);
    QObject::connect(made, &QPushButton::clicked, made, clicked);
    return made;
}

QLineEdit *textField(const QString &text, const char *name, const QString &placeholder)
{
    auto *made = new QLineEdit(text);
    made->setObjectName(name);
    made->setPlaceholderText(placeholder);
    return made;
}

QLineEdit *secretField(const char *name, const QString &placeholder)
{
    QLineEdit *made = textField({}, name, placeholder);
    made->setEchoMode(QLineEdit::Password);
    return made;
}

QPushButton *withIcon(QPushButton *button, const QString &icon)
{
    button->setIcon(lineIcon(icon));
    button->setIconSize({20, 16}); // The room to spare sets it off from the text.
    return button;
}

QToolButton *iconButton(const QString &icon, const QString &text, const char *name)
{
    auto *made = new QToolButton;
    made->setObjectName(name);
    made->setIcon(lineIcon(icon));
    made->setAutoRaise(true);
    made->setToolTip(text);
    made->setAccessibleName(text);
    return made;
}

QPushButton *buttonFor(QAction *command)
{
    QPushButton *made = button({}, qPrintable(command->objectName() + "Button"), [command] { command->trigger(); });
    const auto follow = [made, command] {
        made->setText(withoutAccelerator(command->text()) + (command->text().contains("…") ? "…" : ""));
        made->setEnabled(command->isEnabled());
    };
    follow();
    QObject::connect(command, &QAction::changed, made, follow);
    return made;
}

QFrame *panelOf(QLayout *content)
{
    auto *frame = new QFrame;
    frame->setFrameShape(QFrame::StyledPanel);
    frame->setBackgroundRole(QPalette::Base);
    frame->setAutoFillBackground(true);
    frame->setLayout(content);
    return frame;
}

QHBoxLayout *row(const std::vector<QWidget *> &widgets)
{
    auto *layout = new QHBoxLayout;
    for (QWidget *widget : widgets) {
        if (widget != nullptr)
            layout->addWidget(widget);
        else
            layout->addStretch();
    }
    return layout;
}

void setRowInk(QTreeWidgetItem *item, std::optional<Ink> ink)
{
    for (int column = 0; column < item->columnCount(); ++column)
        item->setData(column, kInkRole, ink ? QVariant(static_cast<int>(*ink)) : QVariant());
}

QString flagged(const QString &text)
{
    return "⚠ " + text;
}

QString tipFor(const QString &text)
{
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped() + "</p>";
}

Label *labelFor(const QString &text, QWidget *field)
{
    auto *label = new Label(text);
    label->setBuddy(field);
    return label;
}

QString endText(double minutes)
{
    const QDateTime end = QDateTime::currentDateTime().addSecs(std::llround(60 * minutes));
    if (end.date() == QDate::currentDate())
        return fill(Tr::tr("at %1"), end.toString("HH:mm"));
    return fill(Tr::tr("on %1 at %2"), QLocale().toString(end.date(), Tr::tr("ddd d MMM")), end.toString("HH:mm"));
}

QString clockText(const QDateTime &time)
{
    const qint64 days = std::abs(QDate::currentDate().daysTo(time.date()));
    const QString day = days == 0 ? QString() : QLocale().toString(time.date(), days < 7 ? "ddd" : Tr::tr("d MMM"));
    return (day + time.toString(" HH:mm")).trimmed();
}

int letterWidth(const QWidget &widget)
{
    const QString letters = "abcdefghijklmnopqrstuvwxyz";
    return qRound(widget.fontMetrics().horizontalAdvance(letters) / double(letters.size()));
}

QStringList flaggedEach(const QStringList &texts)
{
    QStringList marked;
    std::ranges::transform(texts, std::back_inserter(marked), flagged);
    return marked;
}

QString withoutAccelerator(QString text)
{
    static const QRegularExpression marks(R"(\(&\w\)|&|…)");
    return text.remove(marks);
}

} // namespace rampsoak::ui
