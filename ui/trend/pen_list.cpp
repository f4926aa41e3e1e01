#include "trend/pen_list.h"

#include <QHeaderView>

namespace rampsoak::ui {

using namespace history;

namespace {

constexpr std::array kAllChannels{Pv, Sv, Mv, Pv2, Mv1};

} // namespace

PenList::PenList() : Table({tr("Pens"), "PV", "SV", "MV", "PV2", "MV1"}, tr("Nothing has been recorded yet."))
{
    setObjectName("pens");
    setAccessibleName(tr("Pens"));
    setSelectionBehavior(SelectItems);
    setAllColumnsShowFocus(false);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionsClickable(true);
    header()->setToolTip(tr("Click a heading for that value of every station."));
    for (const Channel channel : kAllChannels) {
        setColumnWidth(channel + 1, fontMetrics().horizontalAdvance(channelName(channel)) + 10);
        setColumnHidden(channel + 1, channel > Mv);
    }
    connect(header(), &QHeaderView::sectionClicked, this, &PenList::tickColumn);
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem *item, int column) {
        const std::pair pen(m_series.at(indexOfTopLevelItem(item)).id, static_cast<Channel>(column - 1));
        if (m_ticked.erase(pen) == 0)
            m_ticked.insert(pen);
        m_isChosen = true;
        Q_EMIT pensChanged();
    });
}

void PenList::setSeries(const std::vector<SeriesInfo> &series)
{
    std::vector<SeriesInfo> recorded = series;
    std::erase_if(recorded, [](const SeriesInfo &one) { return one.channels == 0; });
    for (SeriesInfo &one : recorded)
        one.writes = 0;
    if (std::exchange(m_series, recorded) != recorded)
        tickSuggested();
}

void PenList::suggest(const QString &line, int station)
{
    m_suggested = {line, station};
    tickSuggested();
}

void PenList::forgetChoice()
{
    m_isChosen = false;
    setSeries({});
}

void PenList::tickSuggested()
{
    if (!m_isChosen && !m_series.empty()) {
        const auto found = std::find_if(m_series.rbegin(), m_series.rend(), [this](const SeriesInfo &one) {
            return std::pair(one.line, one.station) == m_suggested;
        });
        m_ticked.clear();
        for (const Channel channel : kAllChannels) {
            if (found != m_series.rend() || m_suggested.second == 0)
                m_ticked.emplace(found != m_series.rend() ? found->id : m_series.front().id, channel);
        }
    }
    showTicks();
}

void PenList::tickColumn(int column)
{
    const auto channel = static_cast<Channel>(column - 1);
    if (column == 0)
        return;
    const bool hasAll =
        std::ranges::all_of(m_series, [&](const SeriesInfo &one) { return m_ticked.contains({one.id, channel}); });
    for (const SeriesInfo &one : m_series) {
        if (hasAll)
            m_ticked.erase({one.id, channel});
        else
            m_ticked.emplace(one.id, channel);
    }
    m_isChosen = true;
    showTicks();
}

void PenList::showTicks()
{
    QSignalBlocker blocker(this);
    std::vector<QStringList> rows;
    std::ranges::transform(m_series, std::back_inserter(rows),
                           [](const SeriesInfo &one) { return QStringList(one.title()); });
    setRows(rows);
    for (int index = 0; index < std::ssize(m_series); ++index) {
        const SeriesInfo &one = m_series[index];
        topLevelItem(index)->setToolTip(
            0, tipFor(fill(tr("%1: station %2 on %3, in %4"), one.title(), one.station, one.bus, toString(one.unit))));
        for (const Channel channel : kAllChannels) {
            topLevelItem(index)->setData(
                channel + 1, Qt::CheckStateRole,
                one.has(channel) ? QVariant(m_ticked.contains({one.id, channel}) ? Qt::Checked : Qt::Unchecked)
                                 : QVariant());
            if (one.has(channel))
                showColumn(channel + 1);
        }
    }
    blocker.unblock();
    Q_EMIT pensChanged();
}

std::vector<Pen> PenList::pens() const
{
    std::vector<Pen> pens;
    for (const SeriesInfo &one : m_series) {
        for (const Channel channel : kAllChannels) {
            if (one.has(channel) && m_ticked.contains({one.id, channel}))
                pens.push_back({one, channel});
        }
    }
    return pens;
}

} // namespace rampsoak::ui
