#include "widgets/dialogs.h"

#include "widgets/job_bar.h"

#include <QCheckBox>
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

Table *tableOf(const Question &question)
{
    constexpr int kMostWrappedRows = 500; // Each one is measured.
    auto *table = new Table(question.headings);
    table->setRows(question.rows);
    for (int index = 0; index < table->topLevelItemCount(); ++index) {
        QTreeWidgetItem *item = table->topLevelItem(index);
        item->setFirstColumnSpanned(question.rows[index].size() == 1);
        if (item->text(0).startsWith(flagged({})))
            setRowInk(item, Ink::Trouble);
    }
    table->fitColumns();
    table->header()->setStretchLastSection(false);
    table->resizeColumnToContents(table->columnCount() - 1);
    table->setMinimumHeight(table->sizeHintForRow(0) *
                            (3 + std::min(question.picture ? 6 : 10, table->topLevelItemCount())));
    if (table->topLevelItemCount() <= kMostWrappedRows)
        table->wrapRows();
    return table;
}

QCheckBox *gateFor(QPushButton &answer, const QString &text)
{
    auto *box = new QCheckBox(text);
    box->setObjectName("checked");
    answer.setEnabled(false);
    QObject::connect(box, &QCheckBox::toggled, &answer, &QPushButton::setEnabled);
    return box;
}

} // namespace

Form::Form(QWidget *parent, const QString &title, const QString &accept)
    : QDialog(parent->window()), m_problem(new Label({}, Ink::Trouble))
{
    setWindowTitle(title);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_accept = buttons->button(QDialogButtonBox::Ok);
    m_accept->setObjectName("ok");
    if (!accept.isEmpty())
        m_accept->setText(accept);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(m_body, 1);
    layout->addWidget(m_problem->wrapped());
    m_problem->hide();
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

FileField::FileField(const QString &path, const char *name, const QString &placeholder, const QString &filter)
    : m_field(textField(path, name, placeholder))
{
    QPushButton *pick = button(Tr::tr("Choose…"), "chooseFile", [this, filter] { choose(filter); });
    pick->setAutoDefault(false);
    setLayout(row({m_field, pick}));
    layout()->setContentsMargins({});
    setFocusProxy(m_field);
}

Task<> FileField::choose(QString filter)
{
    const QString path = co_await pickFileToOpen(this, Tr::tr("Open"), filter);
    if (!path.isEmpty())
        m_field->setText(path);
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

void Form::setCheck(std::function<Result<>()> check)
{
    m_check = std::move(check);
}

void Form::showProblem(const QString &text)
{
    m_problem->setText(flagged(text));
    m_problem->setVisible(!text.isEmpty());
    if (isVisible())
        resize(width(), std::max(height(), layout()->totalHeightForWidth(width())));
}

void Form::accept()
{
    if (const Result<> checked = m_check ? m_check() : Result<>())
        QDialog::accept();
    else
        showProblem(checked.error().text());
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
    if (!question.changed.isEmpty())
        layout->addWidget((new Label(flagged(question.changed), Ink::Trouble))->scaled(1, true)->wrapped());
    layout->addWidget((new Label(question.title))->scaled(1.15, true)->wrapped());
    for (const QString &paragraph : question.paragraphs) {
        if (!paragraph.isEmpty())
            layout->addWidget(
                (new Label(paragraph, paragraph.startsWith(flagged({})) ? std::optional(Ink::Trouble) : std::nullopt))
                    ->wrapped());
    }
    int width = letterWidth(*dialog) * (question.picture ? 100 : 76);
    auto *details = new QHBoxLayout;
    if (!question.rows.empty()) {
        Table *table = tableOf(question);
        const int needed = table->header()->length() + 80;
        width = std::clamp(question.picture ? 2 * needed : needed, letterWidth(*dialog) * 114,
                           std::max(letterWidth(*dialog) * 114, parent->screen()->availableSize().width() - 80));
        table->header()->setStretchLastSection(true);
        details->addWidget(table, 1);
    }
    if (question.picture)
        details->addWidget(question.picture(), 1);
    layout->addLayout(details, 1);

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    for (int index = 0; index < question.answers.size(); ++index) {
        QPushButton *answer = button(question.answers[index], qPrintable("answer" + QString::number(index)),
                                     [dialog, index] { dialog->done(kFirstAnswer + index); });
        buttons->addButton(answer, QDialogButtonBox::ActionRole);
        if (index == 0 && !question.check.isEmpty())
            layout->addWidget(gateFor(*answer, question.check));
    }
    layout->addWidget(buttons);
    if (!question.refusal.isEmpty())
        buttons->button(QDialogButtonBox::Cancel)->setText(question.refusal);
    buttons->button(QDialogButtonBox::Cancel)->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setFocus();
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);

    dialog->resize(width, layout->totalMinimumHeightForWidth(width));

    if (auto *bar = qobject_cast<JobBar *>(parent))
        bar->waitFor(*dialog);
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
