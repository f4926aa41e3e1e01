// Questions and file pickers that are awaited, so that no event loop is nested.
#pragma once

#include "base/task.h"

#include <QStringList>

class QWidget;

namespace rampsoak::ui {

struct Question {
    QString title;
    QStringList paragraphs;
    QStringList answers; ///< Each says what it does. Cancel is added, and is the default.
    QStringList headings;
    std::vector<QStringList> rows; ///< Details, as a table.
};

/// Yields the index of the answer, or -1 for Cancel.
Pending<int> ask(QWidget *parent, const Question &question);

/// These yield an empty path if the user cancels.
Pending<QString> pickFileToOpen(QWidget *parent, const QString &title, const QString &filter);
Pending<QString> pickFileToSave(QWidget *parent, const QString &title, const QString &filter,
                                const QString &suggestion);

} // namespace rampsoak::ui
