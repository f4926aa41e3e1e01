#include "profile/recipe_files.h"

#include "access/sign_in.h"
#include "import/recipe_file.h"
#include "profile/import_dialog.h"
#include "profile/library_dialog.h"
#include "profile/sheet.h"
#include "widgets/dialogs.h"
#include "widgets/printing.h"

#include <QDir>
#include <QRegularExpression>

namespace rampsoak::ui {

namespace {

Drawing sheetOf(const Recipe &recipe)
{
    return [recipe](QPagedPaintDevice &paper) { return printSheet(paper, recipe); };
}

} // namespace

Task<std::optional<PickedRecipe>> readRecipeAsking(JobBar &bar, QString path)
{
    if (path.isEmpty())
        co_return std::nullopt;
    const Result<RecipeSource> source = openRecipeFile(path);
    if (!source) {
        bar.showError(source.error());
        co_return std::nullopt;
    }
    if (source->tables.empty()) {
        const ImportReading reading = readRecipe(*source);
        const Result<Imported> &ours = reading.outcome;
        if (ours && ours->isOurs && path.endsWith(".json", Qt::CaseInsensitive))
            co_return path.startsWith(':') ? PickedRecipe{translatedExample(ours->recipe)}
                                           : PickedRecipe{ours->recipe, path};
    }
    const std::optional<Previewed> imported =
        co_await previewImport(&bar, fill(RecipeFiles::tr("Import %1"), QFileInfo(path).fileName()), *source);
    if (!imported)
        co_return std::nullopt;
    co_return PickedRecipe{imported->recipe, {}, true};
}

Pending<QString> pickRecipeFile(JobBar &bar, const QString &title)
{
    return pickFileToOpen(
        &bar, title, RecipeFiles::tr("Recipes and tables (*.json *.csv *.CSV *.tsv *.txt *.xlsx *.ods *.md *.html)"));
}

RecipeFiles::RecipeFiles(Document &document, JobBar &bar, Plant &plant)
    : m_document(document), m_bar(bar), m_plant(plant)
{}

Task<> RecipeFiles::replaceWith(Recipe recipe, QString path, bool modified)
{
    if (m_document.isModified() && !m_document.recipe().steps.empty()) {
        const Question question{tr("Save the recipe in the editor first?"),
                                {tr("It has changes that are not saved.")},
                                {tr("Save"), tr("Discard them")}};
        const int answer = co_await ask(&m_bar, question);
        if (answer < 0)
            co_return;
        if (answer == 0) {
            if (!co_await save(false))
                co_return;
        }
    }
    m_bar.dismiss();
    m_document.load(recipe, path, modified);
}

Pending<QString> RecipeFiles::pick(bool fromLibrary, const QString &title)
{
    return fromLibrary
               ? pickFromLibrary(&m_bar, title, m_plant.homeFolder(), m_plant.identity().level == AccessLevel::Engineer)
               : pickRecipeFile(m_bar, title);
}

Task<> RecipeFiles::open(bool fromLibrary)
{
    const QString path = co_await pick(fromLibrary, tr("Open a recipe"));
    co_await openPath(path);
}

Task<> RecipeFiles::openPath(QString path)
{
    const std::optional<PickedRecipe> picked = co_await readRecipeAsking(m_bar, path);
    if (picked)
        co_await replaceWith(picked->recipe, picked->path, picked->isImport);
}

Task<std::optional<Recipe>> RecipeFiles::pickAnother(bool fromLibrary)
{
    const QString path = co_await pick(fromLibrary, tr("Compare with a recipe"));
    const std::optional<PickedRecipe> picked = co_await readRecipeAsking(m_bar, path);
    co_return picked ? std::optional(picked->recipe) : std::nullopt;
}

QString RecipeFiles::suggestion(const QString &suffix) const
{
    static const QRegularExpression unfit(R"([^\w -]+)", QRegularExpression::UseUnicodePropertiesOption);
    const QString name = m_document.recipe().name.left(80).replace(unfit, " ").simplified();
    return QDir(libraryFolder(m_plant.homeFolder()))
        .absoluteFilePath((name.isEmpty() ? "recipe" : name) + '.' + suffix);
}

Task<bool> RecipeFiles::save(bool askName)
{
    if (!co_await ensureLevel(m_plant, &m_bar, AccessLevel::Engineer))
        co_return false;
    QString path = m_document.path();
    if (askName || path.isEmpty())
        path = co_await pickFileToSave(&m_bar, tr("Save the recipe"), tr("Recipes (*.json)"), suggestion("json"));
    if (path.isEmpty())
        co_return false;
    Result<> saved = fail(ErrorKind::Input, fill(tr("%1 is not the name of a recipe file."), path),
                          tr("End it in .json, or use Export."));
    if (formatForName(path) == RecipeFormat::Recipe)
        saved = m_document.saveAs(path);
    if (saved)
        m_bar.showResult(fill(tr("Saved %1."), path));
    else
        m_bar.showError(saved.error());
    co_return saved.has_value();
}

Task<> RecipeFiles::exportAs(QString filter, QString suffix)
{
    // Any other format could be saved into the library.
    if (!co_await ensureLevel(m_plant, &m_bar, suffix == "pdf" ? AccessLevel::Viewer : AccessLevel::Engineer))
        co_return;
    const QString path = co_await pickFileToSave(&m_bar, tr("Export the recipe"), filter, suggestion(suffix));
    if (path.isEmpty())
        co_return;
    const Recipe &recipe = m_document.recipe();
    const Result<QStringList> saved =
        suffix == "pdf" ? savePdf(path, recipe.name, sheetOf(recipe)).map([] { return QStringList(); })
                        : saveRecipeFile(path, recipe, formatForName('.' + suffix).value_or(RecipeFormat::Csv));
    if (saved)
        m_bar.showResult((QStringList(fill(tr("Saved %1."), path)) + *saved).join(' '));
    else
        m_bar.showError(saved.error());
}

void RecipeFiles::print()
{
    ui::print(m_bar, sheetOf(m_document.recipe()));
}

} // namespace rampsoak::ui
