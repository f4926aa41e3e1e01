#include "import/library.h"

#include "import/recipe_file.h"

#include <QDir>
#include <QSettings>

namespace rampsoak {

namespace {

QSettings librarySettingsIn(const QString &dataFolder)
{
    return {dataFolder + "/window.ini", QSettings::IniFormat};
}

} // namespace

QString libraryFolderOf(const QString &dataFolder)
{
    return librarySettingsIn(dataFolder).value("library", dataFolder + "/recipes").toString();
}

void setLibraryFolder(const QString &dataFolder, const QString &folder)
{
    librarySettingsIn(dataFolder).setValue("library", folder);
}

QStringList recipeFilesIn(const QString &folder)
{
    QStringList paths;
    const QStringList patterns{"*.json", "*.csv", "*.tsv", "*.txt", "*.xlsx", "*.ods"};
    for (const QFileInfo &file :
         QDir(folder).entryInfoList(patterns, QDir::Files, QDir::Name | QDir::IgnoreCase).mid(0, kMostLibraryFiles))
        paths << file.filePath();
    return paths;
}

Result<> checkMayFire(const Identity &identity, const Recipe &recipe, const QStringList &dataFolders)
{
    if (identity.level != AccessLevel::Operator)
        return identity.require(AccessLevel::Operator);
    QStringList libraries;
    std::ranges::transform(dataFolders, std::back_inserter(libraries), libraryFolderOf);
    libraries.removeDuplicates();
    for (const QString &library : libraries) {
        for (const QString &path : recipeFilesIn(library)) {
            if (const Result<Imported> saved = readRecipeFile(path); saved && saved->recipe == recipe)
                return {};
        }
    }
    return fail(ErrorKind::Access,
                fill(Tr::tr("An operator may fire only a recipe that is saved in %1, just as it is there."),
                     libraries.join(", ")),
                Tr::tr("An engineer can save it there."));
}

} // namespace rampsoak
