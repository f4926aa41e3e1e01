#include "profile/step_model.h"

#include "recipe/edits.h"
#include "recipe/quantities.h"
#include "widgets/widgets.h"

namespace rampsoak::ui {

namespace {

Result<> checkUnit(const Recipe &recipe, std::optional<TemperatureUnit> typed)
{
    if (typed && recipe.unit && typed != recipe.unit)
        return fail(ErrorKind::Input, fill(StepModel::tr("The recipe is in %1."), recipe.unitText()));
    return {};
}

Result<> typeRate(Recipe &recipe, std::size_t index, const QString &text)
{
    RS_LET(rate, parseRate(text, recipe.steps[index].kind == StepKind::RampPerMinute));
    RS_TRY(checkUnit(recipe, rate.unit));
    if (recipe.steps[index].target == recipe.from(index))
        return fail(ErrorKind::Input, StepModel::tr("A level step has no rate."),
                    StepModel::tr("Give it another target first."));
    if (std::abs(rate.perHour.value_or(1)) < Recipe::kSlowestRate)
        return fail(ErrorKind::Input, StepModel::tr("At a rate of 0, the target is never reached."));
    if (rate.perHour)
        setRate(recipe, index, *rate.perHour, rate.givenPerMinute ? StepKind::RampPerMinute : StepKind::RampPerHour);
    else
        setKind(recipe, index, StepKind::Jump);
    return {};
}

} // namespace

StepModel::StepModel(Document &document, QObject *parent)
    : QAbstractTableModel(parent), m_document(document), m_shown(document.recipe())
{
    connect(&document, &Document::changed, this, &StepModel::follow);
}

/// Rows come and go at the end, so that the view keeps its current cell.
void StepModel::follow()
{
    const int before = rowCount({});
    const int after = static_cast<int>(m_document.recipe().steps.size());
    const std::vector<Step> &steps = m_document.recipe().steps;
    if (after > before) {
        beginInsertRows({}, before, after - 1);
        m_shown.steps.insert(m_shown.steps.end(), steps.begin() + before, steps.end());
        endInsertRows();
    } else if (after < before) {
        beginRemoveRows({}, after, before - 1);
        m_shown.steps.resize(steps.size());
        endRemoveRows();
    }
    m_shown = m_document.recipe();
    if (after > 0)
        Q_EMIT dataChanged(index(0, 0), index(after - 1, ColumnCount - 1));
}

void StepModel::setFindings(const std::vector<Finding> &findings)
{
    m_marks.clear();
    for (const Finding &finding : findings) {
        if (finding.step && finding.severity != Finding::Note) {
            Finding::Severity &worst = m_marks[static_cast<int>(*finding.step)];
            worst = std::max(worst, finding.severity);
        }
    }
    if (rowCount({}) > 0)
        Q_EMIT headerDataChanged(Qt::Vertical, 0, rowCount({}) - 1);
}

int StepModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_shown.steps.size());
}

int StepModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString StepModel::editText(const QModelIndex &index) const
{
    const Step &step = m_shown.steps.at(index.row());
    const double rate =
        std::abs(m_shown.rateOf(index.row()).value_or(0)) / (step.kind == StepKind::RampPerMinute ? 60 : 1);
    const std::array<double, ColumnCount> numbers{double(step.kind), step.target, step.minutes, rate, step.outputLimit};
    return plainNumber(numbers.at(index.column()), 2);
}

QVariant StepModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid())
        return {};
    const Step &step = m_shown.steps.at(index.row());
    const int column = index.column();
    const bool workedOut = column == Elapsed || (column == Rate && !step.isByRate()) ||
                           (column == Target && step.kind == StepKind::Soak) ||
                           (column == Time && (step.isByRate() || step.kind == StepKind::Jump));
    switch (role) {
    case Qt::DisplayRole:
        return stepCells(m_shown, index.row()).at(column + 1);
    case Qt::EditRole:
        return editText(index);
    case Qt::TextAlignmentRole:
        return int(Qt::AlignVCenter | (column == Kind ? Qt::AlignLeft : Qt::AlignRight));
    case Qt::ForegroundRole:
        return workedOut ? QVariant(colour(Ink::Faint)) : QVariant();
    default:
        return {};
    }
}

QVariant StepModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    const auto mark = orientation == Qt::Vertical ? m_marks.find(section) : m_marks.end();
    if (role == Qt::ForegroundRole && mark != m_marks.end())
        return colour(mark->second == Finding::Error ? Ink::Trouble : Ink::Caution);
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Horizontal)
        return stepHeadings().value(section + 1);
    return mark != m_marks.end() ? flagged(QString::number(section + 1)) : QString::number(section + 1);
}

Qt::ItemFlags StepModel::flags(const QModelIndex &index) const
{
    const bool coolsFreely = index.isValid() && m_shown.steps.at(index.row()).kind == StepKind::FreeCooling;
    return QAbstractTableModel::flags(index).setFlag(
        Qt::ItemIsEditable, index.isValid() && index.column() < (coolsFreely ? Time : Elapsed));
}

Result<> StepModel::type(Recipe &recipe, const QModelIndex &index, const QString &text) const
{
    const auto row = static_cast<std::size_t>(index.row());
    if (index.column() == Kind) {
        setKind(recipe, row, static_cast<StepKind>(std::clamp(text.toInt(), 0, int(StepKind::FreeCooling))));
    } else if (index.column() == Target) {
        RS_LET(target, parseTemperature(text));
        RS_TRY(checkUnit(recipe, target.unit));
        setTarget(recipe, row, target.value);
    } else if (index.column() == Time) {
        Result<double> minutes = parseMinutes(text, {});
        if (!minutes && minutes.error().kind == ErrorKind::WhichTimes)
            minutes.error().advice = tr("Type it like 1 h 30, or 90.");
        RS_LET(time, minutes);
        setMinutes(recipe, row, time);
    } else if (index.column() == Rate) {
        RS_TRY(typeRate(recipe, row, text));
    } else {
        RS_LET(limit, parsePercent(text));
        recipe.steps[row].outputLimit = limit;
    }
    return {};
}

bool StepModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    if (value.toString() == editText(index)) // Tabbing through a cell must not round it, or change the step's kind.
        return true;
    Recipe edited = m_shown;
    const Result<> typed = within(fill(tr("Step %1"), index.row() + 1), type(edited, index, value.toString()));
    if (typed)
        m_document.edit(fill(tr("change step %1"), index.row() + 1), [&](Recipe &recipe) { recipe = edited; });
    else
        Q_EMIT refused(typed.error());
    return typed.has_value();
}

} // namespace rampsoak::ui
