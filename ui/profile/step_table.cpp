#include "profile/step_table.h"

#include "import/html_table.h"
#include "import/recipe_file.h"
#include "recipe/edits.h"
#include "recipe/recipe_json.h"
#include "widgets/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMimeData>
#include <QPainter>
#include <QStyledItemDelegate>

namespace rampsoak::ui {

namespace {

constexpr auto kStepsType = "application/x-rampsoak-steps";

class KindDelegate final : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                          const QModelIndex & /*index*/) const override
    {
        auto *kinds = new QComboBox(parent);
        for (int kind = 0; kind <= int(StepKind::FreeCooling); ++kind)
            kinds->addItem(kindText(static_cast<StepKind>(kind)));
        auto *self = const_cast<KindDelegate *>(this); // The signal is not const, and Qt's method is.
        connect(kinds, &QComboBox::activated, self, [self, kinds] { Q_EMIT self->commitData(kinds); });
        return kinds;
    }
    void setEditorData(QWidget *editor, const QModelIndex &index) const override
    {
        qobject_cast<QComboBox *>(editor)->setCurrentIndex(index.data(Qt::EditRole).toInt());
    }
    void setModelData(QWidget *editor, QAbstractItemModel *model, const QModelIndex &index) const override
    {
        model->setData(index, qobject_cast<QComboBox *>(editor)->currentIndex());
    }
};

} // namespace

StepTable::StepTable(Document &document) : m_document(document), m_model(new StepModel(document, this))
{
    setObjectName("steps");
    setAccessibleName(tr("The recipe's steps"));
    setModel(m_model);
    setItemDelegateForColumn(StepModel::Kind, new KindDelegate(this));
    setSelectionBehavior(SelectRows);
    setSelectionMode(ContiguousSelection);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setWordWrap(false);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    verticalHeader()->setHighlightSections(false);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    verticalHeader()->setMinimumWidth(fontMetrics().horizontalAdvance("⚠ 88") + 10);
    const QStringList widest{
        kindText(StepKind::RampPerMinute), "1888.8 °C", "1888.8 min", "-888.8 °C/h", "Output", "88 h 88 min"};
    for (int column = 0; column < widest.size(); ++column)
        setColumnWidth(column, fontMetrics().horizontalAdvance(widest[column]) + 10);
    setMinimumWidth(horizontalHeader()->length() + verticalHeader()->minimumWidth() + 20);
    const auto widen = [this] { // A number that is cut off could be taken for another.
        for (int column = 0; column < StepModel::Elapsed; ++column)
            setColumnWidth(column, std::max(columnWidth(column), sizeHintForColumn(column)));
    };
    connect(m_model, &StepModel::dataChanged, this, widen);
    connect(m_model, &StepModel::rowsInserted, this, widen);
    connect(m_model, &StepModel::modelReset, this, widen);

    const auto command = [this](const QString &text, const char *name, const QKeySequence &key,
                                const std::function<void()> &run) {
        QAction *action = addAction(text, key, this, run);
        action->setObjectName(name);
        action->setShortcutContext(Qt::WidgetShortcut);
        action->setToolTip(fill("%1 (%2)", text, key.toString(QKeySequence::NativeText)));
    };
    command(tr("Add step"), "addStep", Qt::Key_Insert, [this] { add(); });
    command(tr("Delete"), "deleteStep", QKeySequence::Delete, [this] { remove(); });
    command(tr("Up"), "stepUp", Qt::ALT | Qt::Key_Up, [this] { move(true); });
    command(tr("Down"), "stepDown", Qt::ALT | Qt::Key_Down, [this] { move(false); });
    command(tr("Cut"), "cutSteps", QKeySequence::Cut, [this] {
        copy();
        remove();
    });
    command(tr("Copy"), "copySteps", QKeySequence::Copy, [this] { copy(); });
    command(tr("Paste"), "pasteSteps", QKeySequence::Paste, [this] { paste(); });
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

std::pair<int, int> StepTable::selected() const
{
    const QModelIndexList rows = selectionModel()->selectedRows();
    return {rows.isEmpty() ? m_model->rowCount({}) : std::ranges::min(rows, {}, &QModelIndex::row).row(),
            static_cast<int>(rows.size())};
}

void StepTable::selectSteps(int first, int count)
{
    const int last = std::min(first + count, m_model->rowCount({})) - 1;
    first = std::min(first, last);
    if (first < 0)
        return;
    const int column = currentIndex().isValid() ? currentIndex().column() : StepModel::Target;
    selectionModel()->setCurrentIndex(m_model->index(first, column), QItemSelectionModel::NoUpdate);
    selectionModel()->select({m_model->index(first, 0), m_model->index(last, 0)},
                             QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    setFocus();
}

void StepTable::add()
{
    const int place = selected().first + selected().second;
    m_document.edit(tr("add a step"),
                    [place](Recipe &recipe) { insertSteps(recipe, place, {stepToAdd(recipe, place)}); });
    selectSteps(place);
    const bool isSoak = m_document.recipe().steps.at(currentIndex().row()).kind == StepKind::Soak;
    setCurrentIndex(currentIndex().siblingAtColumn(isSoak ? StepModel::Time : StepModel::Target));
}

void StepTable::remove()
{
    const std::pair<int, int> rows = selected();
    m_document.edit(tr("delete steps"), [rows](Recipe &recipe) { removeSteps(recipe, rows.first, rows.second); });
    if (rows.second > 0)
        selectSteps(rows.first);
}

void StepTable::move(bool up)
{
    const std::pair<int, int> rows = selected();
    if (rows.second == 0)
        return;
    m_document.edit(tr("move steps"), [=](Recipe &recipe) { moveSteps(recipe, rows.first, rows.second, up); });
    selectSteps(std::clamp(rows.first + (up ? -1 : 1), 0, m_model->rowCount({}) - rows.second), rows.second);
}

void StepTable::copy()
{
    const auto [first, count] = selected();
    if (count == 0)
        return;
    Recipe part = m_document.recipe();
    part.start = part.from(first);
    part.steps = {part.steps.begin() + first, part.steps.begin() + first + count};
    auto *content = new QMimeData;
    content->setData(kStepsType, formatRecipeJson(part));
    content->setText(formatRecipeCsv(part, '\t'));
    QApplication::clipboard()->setMimeData(content);
}

void StepTable::paste()
{
    const QMimeData *content = QApplication::clipboard()->mimeData();
    if (content == nullptr)
        return;
    // A browser's plain text has lost the empty and the merged cells that its HTML still has.
    const bool isWebTable = tables::hasHtmlTable(content->html()) && content->html().size() < kRecipeFormat.maxBytes;
    if (const Result<Imported> ours = parseRecipeJson(content->data(kStepsType)))
        insert(ours->recipe);
    else
        Q_EMIT textPasted(isWebTable ? content->html() : content->text());
}

void StepTable::insert(const Recipe &other, bool replaces)
{
    const int place = replaces ? 0 : selected().first + selected().second;
    m_document.edit(tr("paste steps"), [&](Recipe &recipe) {
        if (replaces)
            recipe.steps.clear();
        if (recipe.steps.empty() && (other.unit || other.start)) {
            recipe = recipe.unit && other.unit ? inUnit(recipe, *other.unit) : recipe; // For its tolerance.
            recipe.unit = other.unit ? other.unit : recipe.unit;
            recipe.start = other.start;
        }
        std::vector<Step> added = (recipe.unit ? inUnit(other, *recipe.unit) : other).steps;
        for (Step &step : added)
            step.line = 0;
        recipe.unit = recipe.unit ? recipe.unit : other.unit;
        insertSteps(recipe, place, added);
    });
    selectSteps(place, static_cast<int>(other.steps.size()));
}

void StepTable::keyPressEvent(QKeyEvent *event)
{
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && state() != EditingState)
        edit(currentIndex());
    else
        QTableView::keyPressEvent(event);
}

void StepTable::paintEvent(QPaintEvent *event)
{
    QTableView::paintEvent(event);
    if (m_model->rowCount({}) > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(colour(Ink::Faint));
    painter.drawText(
        viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
        tr("Add a step, double-click in the plot, paste a table from a spreadsheet, or start from the library."));
}

} // namespace rampsoak::ui
