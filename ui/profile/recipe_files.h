// The editor's commands on whole recipes: new, open, save, export and print.
#pragma once

#include "base/task.h"
#include "live/plant.h"
#include "profile/document.h"
#include "widgets/job_bar.h"

namespace rampsoak::ui {

struct PickedRecipe {
    Recipe recipe;
    QString path; ///< Empty unless it is a file in our own format, which may be saved over.
    bool isImport = false;
};

/// Another's table is previewed first. Nothing for an empty path, if the user cancels, or after an error, which goes to
/// the bar.
Task<std::optional<PickedRecipe>> readRecipeAsking(JobBar &bar, QString path);
Pending<QString> pickRecipeFile(JobBar &bar, const QString &title);

class RecipeFiles
{
    Q_DECLARE_TR_FUNCTIONS(RecipeFiles)

public:
    /// Outcomes are shown in `bar`, whose window is the dialogs' parent.
    RecipeFiles(Document &document, JobBar &bar, Plant &plant);

    /// Asks first if that would lose unsaved work.
    Task<> replaceWith(Recipe recipe, QString path = {}, bool modified = false);
    Task<> open(bool fromLibrary);
    Task<> openPath(QString path);
    /// For comparing. Nothing if the user cancels.
    Task<std::optional<Recipe>> pickAnother(bool fromLibrary);
    /// Yields whether it was saved.
    Task<bool> save(bool askName);
    Task<> exportAs(QString filter, QString suffix);
    void print();

private:
    Pending<QString> pick(bool fromLibrary, const QString &title);
    [[nodiscard]] QString suggestion(const QString &suffix) const;

    Document &m_document;
    JobBar &m_bar;
    Plant &m_plant;
};

} // namespace rampsoak::ui
