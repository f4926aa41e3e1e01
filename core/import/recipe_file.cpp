#include "import/recipe_file.h"

#include "base/text_file.h"
#include "import/heading.h"
#include "import/text_tables.h"
#include "import/workbook.h"
#include "model/values.h"
#include "recipe/recipe_json.h"

#include <QFileInfo>
#include <QStringDecoder>

namespace rampsoak {

namespace {

/// How much of a text is understood. Its headings and units can tell the code page.
int understanding(const QString &text)
{
    constexpr qsizetype kLinesRead = 100;
    const Result<tables::Found> found = tables::tablesInText(text.section('\n', 0, kLinesRead));
    if (!found)
        return 0;
    const tables::Table &table = found->tables.front();
    int score = (found->quality == tables::Found::Headed ? 1000 : 0) + found->score;
    for (const QString &heading : table.headings)
        score += tables::headingOf(heading).units != Units() ? 2 : 0;
    // Windows-1252 takes any bytes at all, but makes signs of them that nobody writes.
    static const QRegularExpression noise("[\\x{80}-\\x{9f}¡¢£¤¥¦§¨©ª«¬®¯¸¿Ðð×÷Þþ\\x{e000}-\\x{f8ff}\\x{fffd}]");
    return score + (text.contains(noise) ? 0 : 1) +
           (text.contains(u'°') || text.contains(u'℃') || text.contains(u'℉') ? 1 : 0);
}

/// Of the code pages in which Excel saves, the one in which the table makes most sense.
Result<QString> decodeTable(const QByteArray &bytes)
{
    Result<QString> best = decodeText(bytes);
    if (best || bytes.trimmed().startsWith('{') || bytes.contains('\0'))
        return best;
    int most = -1;
    for (const char *name : {"windows-1252", "Big5", "GB18030", "Shift_JIS", "windows-1251"}) {
        QStringDecoder decoder(name);
        const Result<QString> text = decoder.isValid() ? decodeText(QString(decoder(bytes)).toUtf8()) : best;
        if (const int score = text ? understanding(*text) : -1; score > most) {
            most = score;
            best = text;
        }
    }
    return best;
}

/// The object, where the text is one with nothing but a code fence or comments around it.
std::optional<QString> jsonIn(const QString &text)
{
    static const QRegularExpression comments("^(?:\\s*(?://|#)[^\\n]*\\n)+");
    QString bare = tables::withoutFence(text);
    const QString lead = comments.match(bare.left(10'000)).captured();
    bare.replace(0, lead.size(), QString(lead.count('\n'), '\n')); // The lines keep their numbers.
    const auto isObject = [](const QString &whole) {
        return whole.trimmed().startsWith('{') && !whole.trimmed().startsWith("{{");
    };
    if (isObject(text))
        return text;
    return isObject(bare) ? std::optional(bare) : std::nullopt;
}

Failure tooLarge()
{
    return fail(ErrorKind::Input, Tr::tr("It is larger than the limit of 1 MiB."));
}

Result<RecipeSource> sourceIn(const QByteArray &bytes)
{
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        return fail(ErrorKind::Input,
                    Tr::tr("It is an old .xls workbook or one with a password, which cannot be read."),
                    Tr::tr("Save it as .xlsx with no password, or paste its cells into the editor."));
    if (bytes.startsWith("%PDF"))
        return fail(ErrorKind::Input, Tr::tr("It is a PDF file, which cannot be read."),
                    Tr::tr("Copy the schedule from it, and paste that into the editor."));
    if (bytes.startsWith("PK\x03\x04")) {
        RS_LET(sheets, tables::readWorkbook(bytes));
        RS_LET(found, tables::tablesInSheets(sheets));
        return RecipeSource{.tables = found.tables};
    }
    if (bytes.size() > kRecipeFormat.maxBytes)
        return tooLarge();
    RS_LET(text, decodeTable(bytes));
    return openRecipeText(text);
}

std::vector<std::vector<Cell>> ownRows(const Recipe &recipe)
{
    const bool hasStart = recipe.startTemperature() != 0;
    std::vector<std::vector<Cell>> rows{{"target", "minutes", "output_limit"}};
    for (const Step &step : recipe.steps)
        rows.push_back({step.target, step.minutes, step.outputLimit});
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (recipe.unit)
            rows[index].emplace_back(index == 0 ? QString("unit") : unitKey(*recipe.unit));
        if (hasStart)
            rows[index].push_back(index == 1 ? Cell(recipe.startTemperature()) : Cell(index == 0 ? "start" : ""));
    }
    return rows;
}

} // namespace

Result<RecipeSource> openRecipeText(const QString &text)
{
    if (text.size() > kRecipeFormat.maxBytes)
        return tooLarge();
    const QString lines = QString(text).replace("\r\n", "\n").replace('\r', '\n');
    if (const std::optional<QString> json = jsonIn(lines))
        return RecipeSource{.json = *json};
    RS_LET(found, tables::tablesInText(lines));
    return RecipeSource{.tables = found.tables};
}

Result<RecipeSource> openRecipeFile(const QString &path)
{
    RS_LET(bytes, readFile(path, tables::kLargestWorkbook));
    RS_LET(source, within(path, sourceIn(bytes)));
    source.name = QFileInfo(path).completeBaseName();
    return source;
}

Result<Imported> parseRecipe(const QString &text, const ImportOptions &options)
{
    RS_LET(source, openRecipeText(text));
    return readRecipe(source, options).inWords(options);
}

Result<Imported> readRecipeFile(const QString &path, const ImportOptions &options)
{
    RS_LET(source, openRecipeFile(path));
    return within(path, readRecipe(source, options).inWords(options));
}

QByteArray formatRecipeCsv(const Recipe &recipe, char separator)
{
    QString text;
    for (const std::vector<Cell> &row : ownRows(recipe)) {
        QStringList cells;
        for (const Cell &cell : row)
            cells << (std::holds_alternative<double>(cell) ? plainNumber(std::get<double>(cell), 6)
                                                           : std::get<QString>(cell));
        text += cells.join(QChar(separator)) + '\n';
    }
    return text.toUtf8();
}

Result<RecipeFormat> formatForName(const QString &path)
{
    const std::vector<std::pair<QString, RecipeFormat>> endings{{".kiln.json", RecipeFormat::Kiln},
                                                                {".json", RecipeFormat::Recipe},
                                                                {".tsv", RecipeFormat::Tsv},
                                                                {".xlsx", RecipeFormat::Xlsx}};
    for (const auto &[ending, format] : endings) {
        if (path.endsWith(ending, Qt::CaseInsensitive))
            return format;
    }
    if (QStringList{"xls", "ods", "pdf"}.contains(QFileInfo(path).suffix().toLower()))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is not of a format in which recipes are saved."), path),
                    Tr::tr("End the name in .json, .csv, .tsv, .xlsx or .kiln.json."));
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
    } else if (format == RecipeFormat::Xlsx) {
        bytes = tables::formatXlsx(ownRows(recipe));
    } else if (format != RecipeFormat::Recipe) {
        bytes = formatRecipeCsv(recipe, format == RecipeFormat::Tsv ? '\t' : ',');
    }
    if (format != RecipeFormat::Recipe && recipe.settings != WantedSettings())
        remarks << Tr::tr("This format holds no wait band, repeats or end action.");
    if (format != RecipeFormat::Recipe && recipe.coolsTo())
        remarks << Tr::tr("Its free cooling is saved as a jump.");
    RS_LET(content, bytes);
    RS_TRY(saveFile(path, content));
    return remarks;
}

} // namespace rampsoak
