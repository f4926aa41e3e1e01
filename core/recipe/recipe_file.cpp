#include "recipe/recipe_file.h"

#include "base/text_file.h"
#include "recipe/recipe_csv.h"
#include "recipe/recipe_json.h"
#include "recipe/table_layout.h"

#include <QFileInfo>
#include <QStringDecoder>

#include <algorithm>

namespace rampsoak {

namespace {

/// How much of a table is understood. Nothing but headings and units is taken from it, so they can tell the code page.
int understanding(const QString &text)
{
    const Result<std::optional<TableLayout>> table = findTable(text);
    if (!table)
        return 1;
    if (!*table)
        return 0;
    const Result<Imported> imported = parseRecipeTable(text);
    const bool reads = imported || imported.error().kind != ErrorKind::Input;
    const bool hasUnit = imported && imported->recipe.unit;
    return (4 * static_cast<int>(table->value_or(TableLayout()).columns.size())) + (reads ? 2 : 0) + (hasUnit ? 1 : 0);
}

/// Of the code pages in which Excel saves, the one in which the table makes most sense.
Result<QString> decodeTable(const QByteArray &bytes)
{
    Result<QString> best = decodeText(bytes);
    if (best || bytes.trimmed().startsWith('{') || bytes.contains('\0'))
        return best;
    int most = -1;
    for (const char *name : {"windows-1252", "Big5", "GB18030"}) {
        QStringDecoder decoder(name);
        const Result<QString> text = decoder.isValid() ? decodeText(QString(decoder(bytes)).toUtf8()) : best;
        if (const int score = text ? understanding(*text) : -1; score > most) {
            most = score;
            best = text;
        }
    }
    return best;
}

} // namespace

Result<Imported> parseRecipe(const QString &text, const ImportOptions &options)
{
    if (text.size() > kRecipeFormat.maxBytes)
        return fail(ErrorKind::Input, Tr::tr("It is larger than the limit of 1 MiB."));
    return text.trimmed().startsWith('{') ? parseRecipeJson(text, options) : parseRecipeTable(text, options);
}

Result<Imported> readRecipeFile(const QString &path, const ImportOptions &options)
{
    RS_LET(bytes, readFile(path, kRecipeFormat.maxBytes));
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is a workbook, which cannot be read."), path),
                    Tr::tr("Save its sheet as CSV, or copy the cells and paste them into the editor."));
    RS_LET(text, within(path, decodeTable(bytes)));
    RS_LET(imported, within(path, parseRecipe(text, options)));
    if (imported.recipe.name.isEmpty())
        imported.recipe.name = QFileInfo(path).completeBaseName();
    return imported;
}

Result<RecipeFormat> formatForName(const QString &path)
{
    const std::vector<std::pair<QString, RecipeFormat>> endings{
        {".kiln.json", RecipeFormat::Kiln}, {".json", RecipeFormat::Recipe}, {".tsv", RecipeFormat::Tsv}};
    for (const auto &[ending, format] : endings) {
        if (path.endsWith(ending, Qt::CaseInsensitive))
            return format;
    }
    if (QStringList{"xlsx", "xls", "ods", "pdf"}.contains(QFileInfo(path).suffix().toLower()))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not of a format in which recipes are saved."), path),
                    Tr::tr("End the name in .json, .csv, .tsv or .kiln.json."));
    return RecipeFormat::Csv;
}

Result<QStringList> saveRecipeFile(const QString &path, const Recipe &recipe, RecipeFormat format)
{
    QStringList remarks;
    Result<QByteArray> bytes = formatRecipeJson(recipe);
    if (format == RecipeFormat::Kiln) {
        bytes = formatKilnProfile(recipe);
        if (std::ranges::any_of(recipe.steps, [](const Step &step) { return step.outputLimit != Step().outputLimit; }))
            remarks << Tr::tr("A kiln-controller profile holds no output limits.");
    } else if (format != RecipeFormat::Recipe) {
        bytes = formatRecipeCsv(recipe, format == RecipeFormat::Tsv ? '\t' : ',');
        if (recipe.unit)
            remarks << fill(Tr::tr("The table holds no unit: use it only for stations that work in %1."),
                            recipe.unitText());
        if (recipe.startTemperature() != 0)
            remarks << fill(
                Tr::tr("The table holds no start, so its first step will run from 0 and not from %1 %2. Give "
                       "the start again when you read it."),
                recipe.startTemperature(), recipe.unitText());
    }
    RS_LET(content, bytes);
    RS_TRY(saveFile(path, content));
    return remarks;
}

} // namespace rampsoak
