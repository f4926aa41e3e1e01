// Small widgets that every page uses. None of them takes a user's text for rich text.
#pragma once

#include "widgets/theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QTreeWidget>

#include <functional>
#include <optional>

namespace rampsoak::ui {

class Label : public QLabel
{
public:
    explicit Label(const QString &text = {}, std::optional<Ink> ink = {});

    /// Nothing for the ordinary text colour. It follows the theme.
    void setInk(std::optional<Ink> ink);
    Label *scaled(double factor, bool bold = false);
    Label *wrapped();
    /// It takes no room of its own, and ends in an ellipsis where it gets too little. Its tooltip then has the whole.
    Label *elided();

private:
    void paintEvent(QPaintEvent *event) override;

    std::optional<Ink> m_ink;
    bool m_isElided = false;
};

class RoomyRows : public QStyledItemDelegate
{
public:
    explicit RoomyRows(QObject *parent, int padding = 6) : QStyledItemDelegate(parent), m_padding(padding) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override;

private:
    int m_padding;
};

/// For the paint event of a view that is empty.
void drawPlaceholder(QWidget &viewport, const QString &text);

/// A table of plain rows that says what to do while it is empty.
class Table : public QTreeWidget
{
public:
    explicit Table(const QStringList &headings, QString placeholder = {});

    void setPlaceholder(const QString &text);
    void setRowPadding(int pixels) { setItemDelegate(new RoomyRows(this, pixels)); }
    void alignRight(const std::vector<int> &columns);
    QTreeWidgetItem *addRow(const QStringList &cells, QTreeWidgetItem *parent = nullptr);
    /// Changes the rows in place, so that selection and scrolling stay.
    void setRows(const std::vector<QStringList> &rows);
    void fitColumns();
    /// For a short table whose texts must be read whole: its rows grow to hold them, and the last column wraps.
    void wrapRows();

private:
    void resizeEvent(QResizeEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

    QString m_placeholder;
    std::vector<int> m_rightAligned;
};

QLineEdit *textField(const QString &text, const char *name, const QString &placeholder = {});
QLineEdit *secretField(const char *name, const QString &placeholder = {});
/// `name` is for tests and assistive tools.
QPushButton *button(const QString &text, const char *name, const std::function<void()> &clicked);
QPushButton *withIcon(QPushButton *button, const QString &icon);
/// With an icon alone. The text is its tooltip and its name for a screen reader.
QToolButton *iconButton(const QString &icon, const QString &text, const char *name);
/// It follows the command's text and whether that is enabled.
QPushButton *buttonFor(QAction *command);
/// A surface that sets its content off from the page.
QFrame *panelOf(QLayout *content);
/// A label whose &-letter leads to the field.
Label *labelFor(const QString &text, QWidget *field);
/// A null widget stands for stretch.
QHBoxLayout *row(const std::vector<QWidget *> &widgets);
/// Nothing for the ordinary text colour.
void setRowInk(QTreeWidgetItem *item, std::optional<Ink> ink);

/// Marks a text as abnormal without relying on colour.
QString flagged(const QString &text);
QStringList flaggedEach(const QStringList &texts);

/// A command's name alone, with no &-letter and no ellipsis.
QString withoutAccelerator(QString text);

/// A tooltip that wraps, and shows a user's text as it was typed.
QString tipFor(const QString &text);

/// Of a Latin letter. A Chinese font's own average is twice that, though its texts are no longer.
int letterWidth(const QWidget &widget);

/// When something that takes this long ends if it begins now: "at 14:32", or "on Tue 22 Dec at 03:10".
QString endText(double minutes);
/// The same in brief: "14:32", "Tue 03:10", or from a week on "29 Dec 03:10".
QString clockText(const QDateTime &time);

} // namespace rampsoak::ui
