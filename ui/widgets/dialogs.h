// Questions and file pickers that are awaited, so that no event loop is nested.
#pragma once

#include "base/error.h"
#include "base/task.h"

#include <QDialog>
#include <QLineEdit>
#include <QVBoxLayout>

namespace rampsoak::ui {

/// Opens the dialog, yields what `outcome` makes of its result code, and deletes it.
template <class T>
Pending<T> openFor(QDialog *dialog, std::function<T(int)> outcome)
{
    const Pending<T> pending;
    // The slot is let go of at once, as what it holds may keep a bus open.
    QObject::connect(
        dialog, &QDialog::finished, dialog,
        [dialog, pending, outcome = std::move(outcome)](int result) mutable {
            dialog->deleteLater();
            pending.finish(std::exchange(outcome, nullptr)(result));
        },
        Qt::SingleShotConnection);
    dialog->open();
    return pending;
}

class Label;

/// A dialog of fields above OK and Cancel.
class Form : public QDialog
{
public:
    /// `accept` says what OK does.
    Form(QWidget *parent, const QString &title, const QString &accept = {});

    [[nodiscard]] QVBoxLayout &body() const { return *m_body; }
    void explain(const QString &text);
    /// In characters and lines. With no height, as high as it needs.
    void fit(int width, int height = 0);
    void allow(bool accepting);
    /// OK then closes it only if this succeeds, and otherwise shows the error above the buttons.
    void setCheck(std::function<Result<>()> check);
    /// An empty text hides it.
    void showProblem(const QString &text);
    void accept() override;

    Pending<bool> awaitAccepted()
    {
        return openFor<bool>(this, [](int code) { return code == Accepted; });
    }

    /// Opens it, and yields what `outcome` reads from its fields unless the user cancels.
    template <class T>
    Pending<std::optional<T>> await(std::function<T()> outcome)
    {
        return openFor<std::optional<T>>(
            this, [outcome](int code) { return code == Accepted ? std::optional(outcome()) : std::nullopt; });
    }

private:
    QVBoxLayout *m_body = new QVBoxLayout;
    QPushButton *m_accept;
    Label *m_problem;
    std::function<Result<>()> m_check;
};

/// A path, with a button to pick the file.
class FileField : public QWidget
{
public:
    FileField(const QString &path, const char *name, const QString &placeholder, const QString &filter);

    [[nodiscard]] QLineEdit *field() const { return m_field; }

private:
    Task<> choose(QString filter);

    QLineEdit *m_field;
};

struct Question {
    QString title;
    QStringList paragraphs;
    QStringList answers; ///< Each says what it does. Cancel is added, and is the default.
    QStringList headings;
    std::vector<QStringList> rows; ///< Details, as a table. A row of one cell spans it.
    QString changed;               ///< Why it is being asked again.
    std::function<QWidget *()> picture;
    QString check;   ///< Something that only the user can check. It must be ticked before the first answer.
    QString refusal; ///< In place of Cancel, where that word could be taken for the answer.
};

/// Yields the index of the answer, or -1 for Cancel.
Pending<int> ask(QWidget *parent, const Question &question);

/// These yield an empty path if the user cancels.
Pending<QString> pickFileToOpen(QWidget *parent, const QString &title, const QString &filter);
Pending<QString> pickFolder(QWidget *parent, const QString &title, const QString &start);
Pending<QString> pickFileToSave(QWidget *parent, const QString &title, const QString &filter,
                                const QString &suggestion);

} // namespace rampsoak::ui
