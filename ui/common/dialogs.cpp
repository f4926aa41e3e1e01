#include "common/dialogs.h"

#include "common/widgets.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QScreen>

namespace rampsoak::ui {

namespace {

Pending<QString> openPicker(QFileDialog *dialog)
{
    return openFor<QString>(dialog, [dialog](int result) {
        return result == QDialog::Accepted ? dialog->selectedFiles().value(0) : QString();
    });
}

} // namespace

Form::Form(QWidget *parent, const QString &title, const QString &accept) : QDialog(parent->window())
{
    setWindowTitle(title);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    m_accept->setObjectName("ok");
    if (!accept.isEmpty())
        m_accept->setText(accept);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(m_body, 1);
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void Form::explain(const QString &text)
{
    if (!text.isEmpty())
        m_body->addWidget((new Label(text, Ink::Faint))->wrapped());
}

void Form::fit(int width, int height)
{
    const int wide = std::min(letterWidth(*this) * width, screen()->availableSize().width() - 40);
    resize(wide, height > 0 ? std::min(fontMetrics().height() * height, screen()->availableSize().height() - 80)
                            : layout()->totalHeightForWidth(wide));
}

void Form::allow(bool accepting)
{
    m_accept->setEnabled(accepting);
}

Pending<int> ask(QWidget *parent, const Question &question)
{
    constexpr int kFirstAnswer = 100; // Clear of QDialog's own codes.
    auto *dialog = new QDialog(parent->window());
    dialog->setObjectName("question");
    dialog->setWindowTitle("Rampsoak");
    auto *layout = new QVBoxLayout(dialog);
    layout->setContentsMargins(18, 16, 18, 14);
    layout->setSpacing(10);
    layout->addWidget((new Label(question.title))->scaled(1.15, true)->wrapped());
    for (const QString &paragraph : question.paragraphs)
        layout->addWidget(
            (new Label(paragraph, paragraph.startsWith(flagged({})) ? std::optional(Ink::Trouble) : std::nullopt))
                ->wrapped());
    int width = letterWidth(*dialog) * 76;
    if (!question.rows.empty()) {
        auto *table = new Table(question.headings);
        table->setRows(question.rows);
        for (int index = 0; index < table->topLevelItemCount(); ++index)
            table->topLevelItem(index)->setFirstColumnSpanned(question.rows[index].size() == 1);
        table->fitColumns();
        table->header()->setStretchLastSection(false);
        table->resizeColumnToContents(table->columnCount() - 1);
        width = std::clamp(table->header()->length() + 80, width * 3 / 2,
                           std::max(width * 3 / 2, parent->screen()->availableSize().width() - 80));
        table->header()->setStretchLastSection(true);
        table->setMinimumHeight(table->sizeHintForRow(0) * (3 + std::min(10, table->topLevelItemCount())));
        layout->addWidget(table, 1);
    }

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    for (int index = 0; index < question.answers.size(); ++index) {
        buttons->addButton(button(question.answers[index], qPrintable("answer" + QString::number(index)),
                                  [dialog, index] { dialog->done(kFirstAnswer + index); }),
                           QDialogButtonBox::ActionRole);
    }
    layout->addWidget(buttons);
    buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setFocus();
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);

    dialog->resize(width, layout->totalMinimumHeightForWidth(width));

    return openFor<int>(dialog, [](int result) { return std::max(-1, result - kFirstAnswer); });
}

Pending<QString> pickFileToOpen(QWidget *parent, const QString &title, const QString &filter)
{
    auto *dialog = new QFileDialog(parent->window(), title, {}, filter + ";;" + QFileDialog::tr("All files (*)"));
    dialog->setFileMode(QFileDialog::ExistingFile);
    return openPicker(dialog);
}

Pending<QString> pickFolder(QWidget *parent, const QString &title, const QString &start)
{
    auto *dialog = new QFileDialog(parent->window(), title, start);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    return openPicker(dialog);
}

Pending<QString> pickFileToSave(QWidget *parent, const QString &title, const QString &filter, const QString &suggestion)
{
    auto *dialog = new QFileDialog(parent->window(), title, {}, filter);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->selectFile(suggestion);
    return openPicker(dialog);
}

} // namespace rampsoak::ui
