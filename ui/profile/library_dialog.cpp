#include "profile/library_dialog.h"

#include "import/library.h"
#include "import/recipe_file.h"
#include "profile/sheet.h"
#include "widgets/dialogs.h"
#include "widgets/widgets.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QTimer>

namespace rampsoak::ui {

namespace {

constexpr QSize kThumbnail(150, 56);
constexpr int kPathRole = Qt::UserRole;
constexpr int kSearchRole = Qt::UserRole + 1;

class LibraryDialog final : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(LibraryDialog)

public:
    LibraryDialog(QWidget *parent, QString dataFolder, bool mayChooseFolder)
        : QDialog(parent), m_dataFolder(std::move(dataFolder))
    {
        m_search->setObjectName("search");
        m_search->setPlaceholderText(tr("Search names and notes"));
        m_search->setClearButtonEnabled(true);
        m_list->setObjectName("library");
        m_list->setIconSize(kThumbnail);
        m_list->setUniformItemSizes(true);
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        auto *buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
        buttons->button(QDialogButtonBox::Open)->setObjectName("ok");
        auto *layout = new QVBoxLayout(this);
        QPushButton *folder = button(tr("&Folder…"), "folder", [this] { chooseFolder(); });
        folder->setEnabled(mayChooseFolder);
        layout->addLayout(row({m_search, folder}));
        layout->addWidget(m_list, 1);
        layout->addWidget(m_status->wrapped());
        layout->addWidget(buttons);
        resize(letterWidth(*this) * 125, fontMetrics().height() * 38);

        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(m_list, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
        connect(m_search, &QLineEdit::textChanged, this, [this] { filter(); });
        // A file at a time, so that a large or slow folder does not freeze the window.
        connect(&m_reader, &QTimer::timeout, this, [this] { readNext(); });
        restart();
    }

    [[nodiscard]] QString chosen() const
    {
        const QListWidgetItem *item = m_list->currentItem();
        return item != nullptr && !item->isHidden() ? item->data(kPathRole).toString() : QString();
    }

private:
    void restart()
    {
        m_list->clear();
        m_unread.clear();
        m_folder = libraryFolder(m_dataFolder);
        m_paths = libraryPaths(m_folder);
        m_reader.start();
    }

    void readNext()
    {
        if (m_paths.isEmpty()) {
            m_reader.stop();
            const QString unread =
                fill(tr("Not readable as recipes (%1): %2"), m_unread.size(), m_unread.mid(0, 4).join(", "));
            m_status->setText(fill(tr("The examples, and up to %1 recipes in %2"), kMostLibraryFiles, m_folder) +
                              (m_unread.isEmpty() ? "" : '\n' + unread));
            return;
        }
        const QString path = m_paths.takeFirst();
        const Result<RecipeSource> source = openRecipeFile(path);
        const ImportReading reading = source ? readRecipe(*source) : ImportReading{fail(source.error())};
        const bool isOpen = !reading.choices.empty();
        // One of its readings does for the picture. Opening it asks.
        Result<Imported> imported = isOpen ? Imported{reading.choices.front().recipe} : reading.outcome;
        if (isOpen)
            imported->recipe.name = source->name;
        if (!imported) {
            m_unread << QFileInfo(path).fileName();
            return;
        }
        const Recipe read = imported.value_or(Imported()).recipe;
        const Recipe recipe = path.startsWith(':') ? translatedExample(read) : read;
        const QString file = path.startsWith(':') ? tr("example") : QFileInfo(path).fileName();
        const QString facts =
            isOpen ? tr("Opening it asks how to read it")
                   : fill(tr("Up to %1 %2, %3"), recipe.peak(), recipe.unitText(), durationText(totalMinutes(recipe)));
        auto *item = new QListWidgetItem(thumbnailOf(recipe, kThumbnail, devicePixelRatioF()),
                                         fill("%1\n%2  ·  %3\n%4", recipe.name.simplified().left(200), facts, file,
                                              recipe.notes.simplified().left(200)));
        item->setData(kPathRole, path);
        item->setData(kSearchRole, fill("%1 %2 %3", recipe.name, recipe.notes, file));
        m_list->addItem(item);
        filter(m_list->count() - 1);
    }

    void filter(int firstRow = 0)
    {
        const QStringList words = m_search->text().split(' ', Qt::SkipEmptyParts);
        for (int index = firstRow; index < m_list->count(); ++index) {
            QListWidgetItem *item = m_list->item(index);
            item->setHidden(!std::ranges::all_of(words, [item](const QString &word) {
                return item->data(kSearchRole).toString().contains(word, Qt::CaseInsensitive);
            }));
        }
        for (int index = firstRow; index < m_list->count() && chosen().isEmpty(); ++index) {
            if (!m_list->item(index)->isHidden())
                m_list->setCurrentRow(index);
        }
    }

    void chooseFolder()
    {
        auto *picker = new QFileDialog(this, tr("The folder of recipes"), m_folder);
        picker->setFileMode(QFileDialog::Directory);
        picker->setAttribute(Qt::WA_DeleteOnClose);
        connect(picker, &QFileDialog::fileSelected, this, [this](const QString &folder) {
            setLibraryFolder(m_dataFolder, folder);
            restart();
        });
        picker->open();
    }

    QString m_dataFolder;
    QString m_folder;
    QStringList m_paths;
    QStringList m_unread;
    QTimer m_reader;
    QLineEdit *m_search = new QLineEdit;
    QListWidget *m_list = new QListWidget;
    Label *m_status = new Label({}, Ink::Faint);
};

} // namespace

Pending<QString> pickFromLibrary(QWidget *parent, const QString &title, const QString &dataFolder, bool mayChooseFolder)
{
    auto *dialog = new LibraryDialog(parent->window(), dataFolder, mayChooseFolder);
    dialog->setWindowTitle(title);
    return openFor<QString>(
        dialog, [dialog](int result) { return result == QDialog::Accepted ? dialog->chosen() : QString(); });
}

QString libraryFolder(const QString &dataFolder)
{
    const QString folder = libraryFolderOf(dataFolder);
    QDir().mkpath(folder);
    return folder;
}

QStringList libraryPaths(const QString &folder)
{
    return recipeFilesIn(folder) + recipeFilesIn(":/recipes");
}

Recipe translatedExample(Recipe recipe)
{
    for (QString *text : {&recipe.name, &recipe.notes})
        *text = QCoreApplication::translate("recipes", text->toUtf8().constData());
    return recipe;
}

} // namespace rampsoak::ui
