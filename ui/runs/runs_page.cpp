#include "runs/runs_page.h"

#include "access/sign_in.h"
#include "profile/curve_plot.h"
#include "report/station_furnace.h"
#include "runs/letterhead_dialog.h"

namespace rampsoak::ui {

using namespace history;

RunsPage::RunsPage(Plant &plant)
    : m_plant(plant), m_history(plant.dataFolder()), m_list(new Table(RunListing::headings())), m_plot(new CurvePlot)
{
    m_search->setObjectName("runSearch");
    m_search->setAccessibleName(tr("Search the runs"));
    m_search->setPlaceholderText(tr("Find a batch, recipe, operator or station"));
    m_search->setClearButtonEnabled(true);
    m_search->setMaxLength(200);
    m_search->setFixedWidth(letterWidth(*this) * 44);
    m_list->setObjectName("runs");
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_plot->setObjectName("runOverlay");
    m_plot->setAccessibleName(tr("The chosen runs, from their starts"));
    m_planned = m_plot->addCurve({Ink::Sv, Qt::DashLine});
    for (const Qt::PenStyle line : {Qt::SolidLine, Qt::DashLine, Qt::DotLine}) {
        for (const Ink ink : {Ink::Caution, Ink::Faint})
            m_others.push_back(m_plot->addCurve({ink, line}));
    }
    m_pv = m_plot->addCurve({Ink::Pv});
    auto *upper = new QSplitter;
    upper->addWidget(m_list);
    upper->addWidget(m_plot);
    upper->setSizes({790, 330});
    auto *both = new QSplitter(Qt::Vertical);
    both->addWidget(upper);
    both->addWidget(m_details);
    both->setChildrenCollapsible(false);
    both->setSizes({280, 220});
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(row({m_search, new Label(tr("Ctrl+click more runs to lay them over the first."), Ink::Faint),
                           nullptr, button(tr("Letter&head…"), "letterhead", [this] {
                               whenAllowed(m_plant, this, AccessLevel::Engineer, [this] {
                                   follow(changeLetterhead(*m_bar, m_plant.dataFolder()), m_plant, *m_bar, tr("Runs"));
                               });
                           })}));
    layout->addWidget(both, 1);
    layout->addWidget(m_bar);

    m_timer.callOnTimeout(this, &RunsPage::list);
    m_timer.start(2s);
    connect(m_search, &QLineEdit::textChanged, this, &RunsPage::list);
    connect(&plant, &Plant::selectionChanged, this, &RunsPage::list);
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, [this] {
        m_followsNewest = false;
        m_chosen.clear();
        for (QTreeWidgetItem *item : m_list->selectedItems())
            m_chosen.push_back(m_runs.at(m_list->indexOfTopLevelItem(item)).id);
        load();
    });
}

void RunsPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    m_followsNewest = m_followsNewest || !event->spontaneous();
    list();
}

void RunsPage::list()
{
    if (m_ofDemo != m_plant.showsDemo()) {
        showList({});
        showChosen({});
        m_ofDemo = m_plant.showsDemo();
        m_lister = std::make_shared<RunLister>();
    }
    if (!isVisible() || std::exchange(m_isListing, true))
        return;
    m_history.run(
        m_ofDemo,
        [lister = m_lister, text = m_search->text().trimmed()](Reader &reader) { return lister->list(reader, text); },
        [this, ofDemo = m_ofDemo](const Result<RunListing> &listing) {
            m_isListing = false;
            m_list->setPlaceholder(
                !listing ? listing.error().text()
                : m_search->text().isEmpty()
                    ? tr("A run is recorded by itself whenever a program runs on a connected station.")
                    : tr("No run fits."));
            if (ofDemo == m_ofDemo)
                showList(listing.value_or(RunListing()));
        });
}

void RunsPage::showList(const RunListing &listing)
{
    const auto isOpen = [this](const Run &run) {
        return run.ending >= Ending::Unknown && std::ranges::count(m_chosen, run.id) > 0;
    };
    const bool mayHaveGrown = std::ranges::any_of(m_runs, isOpen);
    const std::vector<qint64> before = m_chosen;
    const auto labelsIn = [this](const std::vector<Run> &runs) {
        const auto shown = std::ranges::find(runs, m_shown, &Run::id);
        return shown == runs.end() ? RunLabels() : shown->labels;
    };
    const bool isRelabelled = labelsIn(m_runs) != labelsIn(listing.runs);
    m_runs = listing.runs;
    std::erase_if(m_chosen, [this](qint64 id) { return std::ranges::count(m_runs, id, &Run::id) == 0; });
    if ((m_chosen.empty() || m_followsNewest) && !m_runs.empty())
        m_chosen = {m_runs.front().id};
    QSignalBlocker blocker(m_list);
    m_list->setRows(listing.rows);
    m_list->fitColumns();
    m_list->clearSelection();
    for (const qint64 id : m_chosen)
        m_list->topLevelItem(static_cast<int>(std::ranges::find(m_runs, id, &Run::id) - m_runs.begin()))
            ->setSelected(true);
    blocker.unblock();
    if (mayHaveGrown || isRelabelled || m_chosen != before)
        load();
}

void RunsPage::load()
{
    m_history.run(
        m_ofDemo,
        [chosen = m_chosen, most = m_others.size()](Reader &reader) -> Result<Shown> {
            if (chosen.empty())
                return Shown();
            RS_LET(report, reportOn(reader, chosen.front()));
            return reader.read([&] {
                Shown shown{report};
                const std::vector<SeriesInfo> series = reader.series();
                for (std::size_t index = 1; index < std::min(chosen.size(), most + 1); ++index) {
                    const Run other =
                        findRun(reader.database(), reader.timeline().now(), chosen[index]).value_or(Run());
                    const auto station = std::ranges::find(series, other.series, &SeriesInfo::id);
                    std::vector<Point> pv = curvesOf(reader, other).pv;
                    for (Point &point : pv)
                        point.temperature = convertTemperature(point.temperature, station->unit, report.station.unit);
                    shown.others.emplace_back(
                        fill(other.isStartSeen ? tr("run %1") : tr("run %1, from when first seen"), other.id), pv);
                }
                return shown;
            });
        },
        [this, chosen = m_chosen, ofDemo = m_ofDemo](const Result<Shown> &shown) {
            if (!shown)
                m_bar->showError(shown.error());
            if (chosen == m_chosen && ofDemo == m_ofDemo)
                showChosen(shown.value_or(Shown()));
        });
}

void RunsPage::showChosen(const Shown &shown)
{
    const RunReport report = shown.report.value_or(RunReport());
    CurvePlot::setCurve(m_planned, report.curves.planned, tr("planned"));
    CurvePlot::setCurve(m_pv, report.curves.pv, fill(tr("run %1"), report.run.id));
    for (std::size_t index = 0; index < m_others.size(); ++index)
        CurvePlot::setCurve(m_others[index],
                            index < shown.others.size() ? shown.others[index].second : std::vector<Point>(),
                            index < shown.others.size() ? shown.others[index].first : QString());
    m_plot->fit(toString(report.station.unit));
    m_details->showReport(shown.report ? &report : nullptr,
                          FurnaceFiles(m_plant.dataFolder(), report.station).rating().value_or(furnace::Rating()));
    m_shown = report.run.id;
}

Task<> RunsPage::actOnShown(Work (*action)(Plant &, JobBar &, HistoryClient &, RunAt))
{
    const RunAt run{m_ofDemo, m_shown};
    m_followsNewest = false;
    if (!m_bar->isRunning())
        co_await follow(action(m_plant, *m_bar, m_history, run), m_plant, *m_bar, tr("Runs"));
    list();
}

} // namespace rampsoak::ui
