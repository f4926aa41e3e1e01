#include "shell/page_heading.h"

#include "simulator/demo_plant.h"

namespace rampsoak::ui {

PageHeading::PageHeading(Plant &plant, QAction *sideList) : m_plant(plant)
{
    QToolButton *fold = iconButton("panel-left", withoutAccelerator(sideList->text()), "foldSideList");
    m_problem->setObjectName("problem");
    m_title->scaled(1.5, true)->setMinimumWidth(1);
    m_station->setObjectName("chosenStation");
    m_station->setToolTip(tr("The station that this page works with, where it needs one."));
    m_station->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_station->setMinimumContentsLength(22);
    m_station->setMaxVisibleItems(20);
    QHBoxLayout *line = row({fold, m_title, m_details->elided(), m_stationLabel, m_station, m_badge->scaled(1, true)});
    line->setSpacing(10);
    line->setStretch(2, 1);
    line->addStrut(m_station->sizeHint().height());
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 10, 0);
    layout->setSpacing(2);
    layout->addLayout(line);
    layout->addWidget(m_problem->wrapped());

    connect(fold, &QToolButton::clicked, sideList, &QAction::trigger);
    connect(&plant, &Plant::structureChanged, this, &PageHeading::listStations);
    connect(&plant, &Plant::updated, this, &PageHeading::refresh);
    connect(m_station, &QComboBox::activated, this, [this](int index) { m_plant.select(m_places.at(index)); });
}

void PageHeading::setPage(Page page)
{
    m_page = page;
    refresh();
}

void PageHeading::listStations()
{
    m_station->clear();
    m_places.clear();
    for (int bus = 0; bus < m_plant.busCount(); ++bus) {
        const BusConfig &config = m_plant.bus(bus).config;
        for (const StationConfig &station : config.stations) {
            m_places.push_back({bus, station.station});
            m_station->addItem(StationLabel{config.name, station.station, station.name}.title(m_plant.busCount() > 1));
        }
    }
}

QString PageHeading::problem() const
{
    const LiveStation *station = m_plant.selectedStation();
    if (m_plant.selectedBus() == nullptr || infoOf(m_page).scope == Scope::Plant)
        return {};
    if (station == nullptr || m_page == Page::Bus)
        return m_plant.selectedBus()->problem;
    const StationState &state = station->state;
    if (state.status)
        return state.problem.isEmpty() && m_page != Page::Run ? state.status->pvWarning() : state.problem;
    // One lost poll shows as a gap. A line that came and went with it would make the page jump.
    if (state.presence == Presence::Live && station->lastGood && state.time - station->lastGood->time < 2s)
        return {};
    if (state.problem.isEmpty() || !station->lastGood)
        return state.problem;
    return state.problem + ' ' +
           fill(tr("The last reading was at %1."),
                toDateTime(station->lastGood->time).toLocalTime().toString("yyyy-MM-dd HH:mm:ss"));
}

QStringList PageHeading::details() const
{
    const LiveBus *bus = m_plant.selectedBus();
    const LiveStation *station = m_plant.selectedStation();
    const Scope scope = infoOf(m_page).scope;
    if (bus == nullptr)
        return {tr("No controller"), tr("Add a bus or the demo plant to fire a recipe.")};
    if (scope == Scope::Station && station != nullptr) {
        const int number = m_plant.selection().station;
        return {stationTitle(bus->config.station(number).name, number),
                station->state.model ? station->state.model->name : tr("model not known yet"), bus->config.name};
    }
    if (scope != Scope::Plant)
        return {bus->config.name, bus->config.settings.port.text(), bus->config.settings.line.text(),
                bus->healthText()};
    if (bus->isSimulated() && m_plant.workspace().hasRealBus() &&
        (m_page == Page::Trends || m_page == Page::Alarms || m_page == Page::Runs))
        return {tr("Plant"), tr("This is the demo's history. Select a real station for yours.")};
    return {tr("Plant")};
}

void PageHeading::refresh()
{
    const QStringList texts = details();
    m_title->setText(texts.front());
    m_details->setText(texts.mid(1).join("  ·  "));

    const bool hasTwoHistories = m_plant.workspace().hasRealBus() && m_plant.workspace().hasDemo();
    const bool needsStation = !m_places.empty() && infoOf(m_page).scope == Scope::Plant && m_page != Page::Overview &&
                              (m_page != Page::Runs || hasTwoHistories);
    const auto chosen = std::ranges::find(m_places, m_plant.selection());
    if (const int index = chosen == m_places.end() ? -1 : static_cast<int>(chosen - m_places.begin());
        index != m_station->currentIndex())
        m_station->setCurrentIndex(index);
    m_station->setVisible(needsStation);
    m_stationLabel->setVisible(needsStation);

    QStringList badges;
    if (m_plant.showsDemo() && (m_page != Page::Overview || !hasTwoHistories))
        badges << fill(tr("SIMULATED, %1× speed"), sim::kDemoSpeed);
    if (const LiveStation *station = m_plant.selectedStation();
        station != nullptr && station->watched.start && infoOf(m_page).scope == Scope::Station && m_page != Page::Run)
        badges << fill(tr("START PLANNED: %1"), clockText(toDateTime(station->watched.start->at)));
    if (m_plant.isMonitorOnly())
        badges << tr("MONITOR ONLY");
    m_badge->setText(badges.join("   "));
    const QString text = problem();
    m_problem->setText(flagged(text));
    m_problem->setVisible(!text.isEmpty());
}

} // namespace rampsoak::ui
