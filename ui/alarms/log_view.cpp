#include "alarms/log_view.h"

namespace rampsoak::ui {

using namespace history;

namespace {

constexpr int kMostShown = 500;

} // namespace

LogView::LogView(Plant &plant) : m_plant(plant), m_history(plant.dataFolder())
{
    m_search->setObjectName("logSearch");
    m_search->setAccessibleName(tr("Search the log"));
    m_search->setPlaceholderText(tr("Search the log"));
    m_search->setClearButtonEnabled(true);
    m_search->setMaxLength(200);
    m_search->setFixedWidth(letterWidth(*this) * 34);
    m_kind->setObjectName("logKind");
    m_kind->setAccessibleName(tr("Kind"));
    m_kind->addItems({tr("Everything"), tr("Alarms"), tr("Writes"), tr("Notes"), tr("Programs")});
    m_events->setObjectName("log");
    m_writes->setObjectName("writeCounts");

    m_writes->setToolTip(tr("Registers that Rampsoak has written, ever. Writes wear a controller's memory."));
    QHBoxLayout *tables = row({m_events, m_writes});
    tables->setStretch(0, 4);
    tables->setStretch(1, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row({m_search, m_kind, m_ofStation, nullptr, m_count}));
    layout->addLayout(tables, 1);
    connect(m_search, &QLineEdit::textChanged, this, &LogView::refresh);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &LogView::refresh);
    connect(m_ofStation, &QCheckBox::toggled, this, &LogView::refresh);
}

void LogView::refresh()
{
    m_isWanted = m_isBusy;
    if (!isVisible() || std::exchange(m_isBusy, true))
        return;
    const LogQuery query{.kind = m_kind->currentIndex() > 0
                                     ? std::optional(static_cast<EventKind>(m_kind->currentIndex() - 1))
                                     : std::nullopt,
                         .text = m_search->text().trimmed(),
                         .most = kMostShown};
    const bool isOfStation = m_ofStation->isChecked() && m_plant.selectedStation() != nullptr;
    const auto search = [query, isOfStation, line = isOfStation ? m_plant.selectedBus()->line : QString(),
                         station = m_plant.selection().station](Reader &reader) {
        const std::vector<SeriesInfo> series = reader.series();
        LogQuery narrowed = query;
        Found found;
        if (isOfStation)
            narrowed.series.emplace();
        for (const SeriesInfo &one : series) {
            if (isOfStation && one.line == line && one.station == station)
                narrowed.series->push_back(one.id);
            if (one.writes > 0)
                found.writes.push_back({QString::number(one.writes), one.title()});
        }
        for (const Event &event : searchLog(reader.database(), narrowed)) {
            QString text = event.fullText();
            if (event.acknowledged) // Beside the time of its onset, the name would tell of a wrong time.
                text += ' ' + fill(tr("Acknowledged by %1 at %2."), event.user,
                                   dateText(reader.timeline().dateOf(*event.acknowledged)));
            found.events.push_back({dateText(reader.timeline().dateOf(event.time)), sourceOf(event, series),
                                    event.kindText(), event.acknowledged ? QString() : event.user, text.simplified()});
        }
        return found;
    };
    m_history.read(m_plant.showsDemo(), search, [this](const Result<Found> &found) {
        m_isBusy = false;
        m_events->setPlaceholder(found ? tr("Nothing in the log fits.") : found.error().text());
        m_events->setRows(found.value_or(Found()).events);
        m_writes->setRows(found.value_or(Found()).writes);
        for (int index = 0; index < m_events->topLevelItemCount(); ++index)
            m_events->topLevelItem(index)->setToolTip(4, tipFor(m_events->topLevelItem(index)->text(4)));
        m_events->fitColumns();
        m_writes->fitColumns();
        m_count->setText(m_events->topLevelItemCount() >= kMostShown ? fill(tr("The newest %1 that fit"), kMostShown)
                                                                     : QString());
        if (m_isWanted)
            refresh();
    });
}

} // namespace rampsoak::ui
