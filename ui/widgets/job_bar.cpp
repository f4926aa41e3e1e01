#include "widgets/job_bar.h"

#include "plant/bus_host.h"

#include <QDialog>
#include <QPointer>

namespace rampsoak::ui {

JobBar::JobBar()
    : m_cancel(button(tr("Cancel"), "cancelJob", [this] { cancel(); })),
      m_dismiss(button(tr("Dismiss"), "dismiss", [this] { hide(); }))
{
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_label->wrapped()->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_bar->setFixedSize(180, 8);
    m_bar->setTextVisible(false);
    QHBoxLayout *layout = row({m_time, m_label, m_bar, m_cancel, m_dismiss});
    layout->setStretch(1, 1);
    m_expiry.setSingleShot(true);
    m_expiry.callOnTimeout(this, &JobBar::dismiss);
    layout->setContentsMargins(10, 4, 4, 4);
    setLayout(layout);
    hide();
}

Progress JobBar::begin(const QString &text)
{
    m_running = true;
    m_expiry.stop();
    m_title = text + "…";
    display(m_title, {});
    m_hasOutcome = false;
    m_bar->setRange(0, 0);
    m_progress = Progress([self = QPointer(this), serial = ++m_serial](const QString &step, int done, int total) {
        onMainThread([=] {
            if (self && self->m_serial == serial && self->m_running && !self->m_hasOutcome) {
                self->m_label->setText(step + "…");
                self->m_bar->setRange(0, std::max(total, 1));
                self->m_bar->setValue(std::min(done, total));
            }
        });
    });
    return m_progress;
}

void JobBar::end()
{
    m_running = false;
    display(text(), m_label->text().startsWith(flagged({})) ? std::optional(Ink::Trouble) : std::nullopt);
    setVisible(m_hasOutcome);
}

void JobBar::waitFor(QDialog &dialog)
{
    if (!m_running)
        return;
    display(tr("Waiting for your answer") + "…", {});
    m_bar->setRange(0, 1);
    m_bar->setValue(0);
    connect(&dialog, &QDialog::finished, this, [this] {
        m_label->setText(m_title);
        m_bar->setRange(0, 0);
    });
}

void JobBar::showResult(const QString &text)
{
    m_hasOutcome = true;
    display(text, {});
    if (!m_keepsResults)
        m_expiry.start(1min);
    Q_EMIT outcomeShown(true);
}

void JobBar::showError(const Error &error)
{
    m_hasOutcome = true;
    if (error.kind == ErrorKind::Cancelled)
        display(explain(error), {});
    else
        display(flagged(explain(error)), Ink::Trouble);
    m_expiry.stop();
    Q_EMIT outcomeShown(error.kind == ErrorKind::Running || (error.kind == ErrorKind::State && error.advice.isEmpty()));
}

void JobBar::dismiss()
{
    if (!m_running)
        hide();
}

void JobBar::display(const QString &text, std::optional<Ink> ink)
{
    m_label->setText(text);
    m_label->setInk(ink);
    m_time->setText(QTime::currentTime().toString("HH:mm"));
    m_time->setVisible(!m_running);
    m_bar->setVisible(m_running);
    m_cancel->setVisible(m_running);
    m_dismiss->setVisible(!m_running);
    show();
}

QString explain(const Error &error)
{
    if (error.kind == ErrorKind::Inferred)
        return error.text() + ' ' + JobBar::tr("Run Plant ▸ Check the register map.");
    if (error.kind == ErrorKind::Access && error.advice.isEmpty())
        return error.text() + ' ' + JobBar::tr("Sign in at the top right.");
    if (error.kind == ErrorKind::Trial)
        return error.text() + ' ' + JobBar::tr("See Plant ▸ Inspect the stations.");
    if (error.kind == ErrorKind::Running)
        return error.text() + ' ' + JobBar::tr("Stop it on the Run page first.");
    return error.text();
}

} // namespace rampsoak::ui
