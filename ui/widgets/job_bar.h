// The strip on a page where its work shows progress, can be cancelled, and leaves its result or its error.
#pragma once

#include "base/progress.h"
#include "widgets/widgets.h"

#include <QFrame>
#include <QProgressBar>
#include <QTimer>

class QDialog;

namespace rampsoak::ui {

class JobBar : public QFrame
{
    Q_OBJECT

public:
    JobBar();

    /// The progress may be reported from any thread.
    Progress begin(const QString &text);
    /// Whatever ends it, the work is then no longer shown as running.
    void end();
    /// While the dialog is open, running work is shown as waiting for the user.
    void waitFor(QDialog &dialog);
    /// A result goes by itself after a minute, unless results are kept. An error stays. Both bear their time.
    void showResult(const QString &text);
    void showError(const Error &error);
    void keepResults() { m_keepsResults = true; }
    /// Hides what is shown, unless work is running.
    void dismiss();
    void cancel() { m_progress.cancel(); }

    [[nodiscard]] bool isRunning() const { return m_running; }
    [[nodiscard]] QString text() const { return m_label->text(); }

Q_SIGNALS:
    /// `isOfState` says that it tells how things stood, and so may stop being true.
    void outcomeShown(bool isOfState);

private:
    void display(const QString &text, std::optional<Ink> ink);

    Label *m_time = new Label({}, Ink::Faint);
    Label *m_label = new Label;
    QProgressBar *m_bar = new QProgressBar;
    QPushButton *m_cancel;
    QPushButton *m_dismiss;
    Progress m_progress;
    QString m_title;
    int m_serial = 0;
    bool m_running = false;
    bool m_hasOutcome = false;
    bool m_keepsResults = false;
    QTimer m_expiry;
};

/// The error with what to do about it in the window.
QString explain(const Error &error);

} // namespace rampsoak::ui
