#include "backup/difference_view.h"

#include "profile/curve_plot.h"
#include "recipe/compile.h"

#include <QSplitter>

namespace rampsoak::ui {

namespace {

constexpr qsizetype kProblemsThatFit = 3;

/// The group that holds the segment, or else the one that it ends. Empty where an edited file leaves segments out.
Group groupAt(const Values &values, int segment)
{
    for (int number = 1; number <= values.model().segmentCount(); ++number) {
        if (!segmentIn(values, number))
            return {};
    }
    const std::vector<Group> groups = groupsIn(memoryIn(values));
    const auto found = std::ranges::find_if(
        groups, [&](const Group &group) { return segment >= group.first && segment <= group.last() + 1; });
    return found == groups.end() ? Group() : *found;
}

void draw(QCPGraph *graph, const SavedStation &saved, int segment, const QString &side)
{
    const Values &values = saved.snapshot.values;
    const Group group = groupAt(values, segment);
    const Recipe recipe = toRecipe(group.segments, values.model(), values.timeUnit());
    CurvePlot::setCurve(graph, group.segments.empty() ? std::vector<Point>() : recipe.curve(),
                        fill("%1, %2", side, group.text()));
}

} // namespace

DifferenceView::DifferenceView()
    : m_table(new Table({tr("Name"), tr("Meaning")})), m_plot(new CurvePlot),
      m_first(m_plot->addCurve({Ink::Faint, Qt::DashLine, 2, QCPScatterStyle::ssCircle})),
      m_second(m_plot->addCurve({Ink::Sv, Qt::SolidLine, 2}))
{
    m_table->setObjectName("differences");
    m_table->setAccessibleName(tr("Differences"));
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_table->setAllColumnsShowFocus(false);
    m_plot->setObjectName("differenceCurves");
    // The plot is too small to have a corner that no curve crosses.
    m_plot->plotLayout()->addElement(1, 0, m_plot->legend);
    m_plot->plotLayout()->setRowStretchFactor(1, 0.001);
    m_plot->plotLayout()->setRowSpacing(0);
    auto *curves = new QVBoxLayout(m_curves);
    curves->setContentsMargins({});
    curves->addWidget(m_caption->wrapped());
    curves->addWidget(m_plot, 1);
    auto *splitter = new QSplitter;
    splitter->addWidget(m_table);
    splitter->addWidget(m_curves);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({600, 380});
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_heading->wrapped());
    layout->addWidget(m_problems->wrapped());
    layout->addWidget(splitter, 1);
    QHBoxLayout *foot = row({m_advice->wrapped(), m_tickAll, m_restore});
    foot->setStretch(0, 1);
    layout->addLayout(foot);
    connect(m_table, &QTreeWidget::itemChanged, this, &DifferenceView::showTicked);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentChanged, this, &DifferenceView::showCurves);
    clear();
}

void DifferenceView::clear()
{
    m_matrix = {};
    m_table->clear();
    m_table->setPlaceholder(tr("Choose a backup and compare it, to see here what differs."));
    m_table->setHeaderHidden(true);
    for (QWidget *part :
         std::initializer_list<QWidget *>{m_heading, m_problems, m_curves, m_advice, m_tickAll, m_restore})
        part->hide();
}

void DifferenceView::hideIfLive()
{
    if (isLive())
        clear();
}

QString DifferenceView::renew(const std::vector<Comparison> &fresh)
{
    std::vector<Comparison> all = m_comparisons;
    for (const Comparison &one : fresh)
        std::ranges::replace_if(all, [&](const Comparison &old) { return old.label.isAt(one.label); }, one);
    return present(all, m_sides);
}

QString DifferenceView::present(std::vector<Comparison> comparisons, const Sides &sides)
{
    const bool withBus = std::ranges::any_of(
        comparisons, [&](const Comparison &one) { return one.label.bus != comparisons.front().label.bus; });
    clear();
    m_comparisons = std::move(comparisons);
    m_sides = sides;
    m_matrix = matrixOf(m_comparisons, sides.hasReference);
    QStringList headings{tr("Name"), tr("Meaning")};
    if (sides.hasReference)
        headings << tr("Reference");
    for (const std::size_t column : m_matrix.columns)
        headings << m_comparisons[column].label.title(withBus);
    m_table->setColumnCount(static_cast<int>(headings.size()) + 1); // The last takes what room is left.
    m_table->setHeaderLabels(headings + QStringList(QString()));
    m_table->setHeaderHidden(m_matrix.rows.empty());
    for (const Matrix::Row &line : m_matrix.rows)
        m_table->addRow(
            QStringList{line.parameter->name, line.parameter->title, line.reference}.mid(0, firstStationColumn()) +
            line.cells);
    addTicks();
    m_table->fitColumns();
    m_table->setColumnWidth(m_table->columnCount() - 1, 1);

    QStringList problems;
    std::size_t count = 0;
    for (const Comparison &one : m_comparisons) {
        count += one.differences.size() + (one.mismatch.isEmpty() ? 0 : 1);
        if (one.error || !one.mismatch.isEmpty())
            problems << flagged(fill("%1: %2", one.label.title(withBus), one.error ? one.error->what : one.mismatch));
    }
    while (problems.size() > kProblemsThatFit)
        m_table->addRow({problems.takeLast()})->setFirstColumnSpanned(true);
    m_problems->setText(problems.join('\n'));
    m_problems->setVisible(!problems.isEmpty());
    const auto agreeing =
        std::ranges::count_if(m_comparisons, [](const Comparison &one) { return !one.differs() && !one.error; });
    m_table->setPlaceholder(agreeing > 0 ? tr("No differences.") : QString());
    m_heading->setText(
        fill(tr("%1 → %2. Stations that agree: %3 of %4."), sides.first, sides.second, agreeing, m_comparisons.size()));
    m_heading->show();
    showCurves();
    return count == 0 ? tr("No differences.") : fill(tr("Differences: %1."), count);
}

void DifferenceView::addTicks()
{
    const QSignalBlocker blocker(m_table);
    for (int line = 0; line < std::ssize(m_matrix.rows); ++line) {
        const Matrix::Row &differing = m_matrix.rows[line];
        for (int column = 0; column < differing.cells.size(); ++column) {
            if (!differing.cells[column].isEmpty() && isRestorable(*differing.parameter))
                m_table->topLevelItem(line)->setCheckState(firstStationColumn() + column, Qt::Unchecked);
        }
    }
    for (QWidget *part : std::initializer_list<QWidget *>{m_advice, m_tickAll, m_restore})
        part->setVisible(!m_matrix.rows.empty());
    showTicked();
}

void DifferenceView::tickAll(bool on)
{
    QSignalBlocker blocker(m_table);
    for (int line = 0; line < std::ssize(m_matrix.rows); ++line) {
        QTreeWidgetItem *item = m_table->topLevelItem(line);
        for (int column = firstStationColumn(); column < item->columnCount(); ++column) {
            if (item->data(column, Qt::CheckStateRole).isValid())
                item->setCheckState(column, on ? Qt::Checked : Qt::Unchecked);
        }
    }
    blocker.unblock();
    showTicked();
}

std::vector<DifferenceView::Ticked> DifferenceView::ticked() const
{
    std::vector<Ticked> all;
    for (int column = 0; column < std::ssize(m_matrix.columns); ++column) {
        const Comparison &one = m_comparisons[m_matrix.columns[column]];
        std::set<QString> names;
        for (int line = 0; line < std::ssize(m_matrix.rows); ++line) {
            if (m_table->topLevelItem(line)->checkState(firstStationColumn() + column) == Qt::Checked)
                names.insert(m_matrix.rows[line].parameter->name);
        }
        if (!names.empty() && one.first)
            all.push_back({one.label, *one.first, names});
    }
    return all;
}

void DifferenceView::allowRestore(bool isAllowed)
{
    if (std::exchange(m_mayRestore, isAllowed) != isAllowed)
        showTicked();
}

void DifferenceView::showTicked()
{
    if (m_restore->isHidden())
        return;
    const std::vector<Ticked> all = ticked();
    const bool mixesPrograms = std::ranges::any_of(all, [this](const Ticked &one) {
        const Comparison &compared = *std::ranges::find_if(m_comparisons, [&](const Comparison &other) {
            return other.label.bus == one.station.bus && other.label.station == one.station.station;
        });
        const auto hasSegment = [&](bool isTicked) {
            return std::ranges::any_of(compared.differences, [&](const Difference &part) {
                return part.parameter->segment > 0 && one.names.contains(part.parameter->name) == isTicked;
            });
        };
        return hasSegment(true) && hasSegment(false);
    });
    m_restore->setEnabled(m_mayRestore && !all.empty());
    m_tickAll->setText(all.empty() ? tr("Tick &all") : tr("Untick &all"));
    m_advice->setInk(mixesPrograms ? Ink::Caution : Ink::Faint);
    m_advice->setText(mixesPrograms
                          ? flagged(tr("Only some of a station's differing segments are ticked, so a program may end "
                                       "up as neither side has it."))
                          : fill(tr("Tick differences to set them in the controller as in: %1."), m_sides.first));
}

/// Of the cell that is chosen, or else of the first difference in any program.
void DifferenceView::showCurves()
{
    const QModelIndex current = m_table->currentIndex();
    const qsizetype chosen = current.column() - firstStationColumn();
    const auto differsInProgram = [&](const Matrix::Row &line) {
        return line.parameter->segment > 0 && (chosen < 0 || !line.cells.value(chosen).isEmpty());
    };
    auto line = std::ranges::find_if(m_matrix.rows, differsInProgram);
    if (current.isValid() && current.row() < std::ssize(m_matrix.rows) &&
        differsInProgram(m_matrix.rows[current.row()]))
        line = m_matrix.rows.begin() + current.row();
    if (line == m_matrix.rows.end())
        return;
    const qsizetype column =
        chosen >= 0 ? chosen : std::ranges::find_if_not(line->cells, &QString::isEmpty) - line->cells.begin();
    const Comparison &one = m_comparisons[m_matrix.columns[column]];
    if (!one.first || !one.second)
        return;
    m_caption->setText(fill(tr("%1: the program at segment %2"), one.label.title(false), line->parameter->segment));
    draw(m_first, *one.first, line->parameter->segment, m_sides.first);
    draw(m_second, *one.second, line->parameter->segment, m_sides.second);
    m_plot->fit(toString(one.second->unit));
    m_curves->show();
}

} // namespace rampsoak::ui
