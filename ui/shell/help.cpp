#include "shell/help.h"

#include "base/text.h"
#include "widgets/widgets.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDir>
#include <QMainWindow>
#include <QMenu>
#include <QShortcut>
#include <QVBoxLayout>

namespace rampsoak::ui {

namespace {

QDialog *makeSheet(QMainWindow *window, const QString &title, QWidget *content)
{
    auto *dialog = new QDialog(window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto *layout = new QVBoxLayout(dialog);
    layout->addWidget(content, 1);
    layout->addWidget(buttons);
    return dialog;
}

} // namespace

QString untriedNotice()
{
    return Tr::tr("Rampsoak follows the controllers' manuals and is tested against a simulator. It has not been "
                  "tried on a real controller: check your first writes on the panel.");
}

void showAbout(QMainWindow *window, const QString &dataFolder)
{
    auto *content = new QWidget;
    auto *icon = new Label;
    icon->setPixmap(QApplication::windowIcon().pixmap(56));
    auto *layout = new QVBoxLayout(content);
    layout->setSpacing(10);
    layout->addLayout(
        row({icon, (new Label("Rampsoak " + QCoreApplication::applicationVersion()))->scaled(1.6, true), nullptr}));
    for (const QString &text :
         {untriedNotice(), Tr::tr("Free software under the GNU General Public License, version 3, with no warranty."),
          fill(Tr::tr("It uses Qt %1, QCustomPlot, QCoro, QuaZip, cminpack and libmosquitto. Its icons are Lucide's, "
                      "under the "
                      "ISC licence. The Chinese texts are model-made."),
               QString(qVersion())),
          fill(Tr::tr("Your history, backups and settings are in %1."),
               QDir::toNativeSeparators(QDir(dataFolder).absolutePath())),
          Tr::tr("The manual is in the docs folder beside the README; the Debian package has it in "
                 "/usr/share/doc/rampsoak.")}) {
        Label *label = (new Label(text))->wrapped();
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        layout->addWidget(label);
    }
    QDialog *dialog = makeSheet(window, Tr::tr("About Rampsoak"), content);
    dialog->resize(letterWidth(*dialog) * 72, dialog->layout()->totalHeightForWidth(letterWidth(*dialog) * 72));
    dialog->open();
}

void showShortcuts(QMainWindow *window)
{
    auto *table = new Table({Tr::tr("Keys"), Tr::tr("Command")});
    table->setObjectName("shortcuts");
    table->setAccessibleName(Tr::tr("Keyboard shortcuts"));
    const auto add = [table](const QKeySequence &keys, const QString &text) {
        if (!keys.isEmpty() && !text.isEmpty())
            table->addRow({keys.toString(QKeySequence::NativeText), withoutAccelerator(text)});
    };
    for (const QAction *action : window->findChildren<QAction *>()) {
        // Only the recipe editor has commands that are in no menu.
        const bool isOfEditor = qobject_cast<QMenu *>(action->parent()) == nullptr && !action->text().isEmpty();
        add(action->shortcut(),
            isOfEditor ? fill(Tr::tr("%1: %2"), Tr::tr("Recipe"), action->iconText()) : action->text());
    }
    for (const QShortcut *shortcut : window->findChildren<QShortcut *>())
        add(shortcut->key(), shortcut->whatsThis());
    table->addRow({Tr::tr("Alt+letter"), Tr::tr("The button or field with that letter underlined")});
    table->fitColumns();
    QDialog *dialog = makeSheet(window, Tr::tr("Keyboard shortcuts"), table);
    dialog->resize(letterWidth(*dialog) * 72, dialog->fontMetrics().height() * 34);
    dialog->open();
}

} // namespace rampsoak::ui
