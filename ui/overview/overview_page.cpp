#include "overview/overview_page.h"

#include "overview/card_painter.h"

#include <QEvent>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace rampsoak::ui {

namespace {

constexpr double kAspect = 1.75;
constexpr double kWallAspect = 1.5;
// In lines of the window's text.
constexpr double kLeastHeight = 7.2;
constexpr double kMostHeight = 15;

} // namespace

class OverviewPage::Delegate final : public QStyledItemDelegate
{
public:
    explicit Delegate(OverviewPage &page) : QStyledItemDelegate(&page), m_page(page) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const Selection place = m_page.m_stations.at(index.row());
        const LiveBus &bus = m_page.m_plant.bus(place.bus);
        const Card card = cardOf(bus, place.station, m_page.m_plant.busCount() > 1);
        if (m_page.m_isWall)
            drawWallCard(*painter, option, card);
        else
            drawCard(*painter, option, card, bus.stations.at(place.station).trend);
    }
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem & /*option*/, const QModelIndex & /*index*/) const override
    {
        return m_page.m_cards->gridSize();
    }

private:
    OverviewPage &m_page;
};

OverviewPage::OverviewPage(Plant &plant, QAction *fullScreen)
    : m_plant(plant), m_wall(withIcon(button({}, "wall", [fullScreen] { fullScreen->trigger(); }), "maximize"))
{
    m_cards->setObjectName("cards");
    m_cards->setAccessibleName(tr("All stations"));
    m_cards->setFlow(QListView::LeftToRight);
    m_cards->setWrapping(true);
    m_cards->setResizeMode(QListView::Adjust);
    m_cards->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_cards->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_cards->setFrameShape(QFrame::NoFrame);
    m_cards->viewport()->setAutoFillBackground(false);
    m_cards->setItemDelegate(new Delegate(*this));
    m_cards->installEventFilter(this);
    m_summary->setObjectName("plantSummary");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 6, 4, 4);
    layout->setSpacing(2);
    QHBoxLayout *top = row({m_summary->elided(), m_clock->scaled(2.2, true), m_wall});
    top->setStretch(0, 1);
    top->setSpacing(12);
    top->setContentsMargins(6, 0, 6, 2);
    layout->addLayout(top);
    layout->addWidget(m_cards, 1);

    connect(&plant, &Plant::structureChanged, this, &OverviewPage::rebuild);
    connect(&plant, &Plant::selectionChanged, this, &OverviewPage::showSelection);
    setWall(false);
    m_timer.callOnTimeout(this, &OverviewPage::refresh);
    m_timer.start(1s);
    connect(m_cards, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            m_plant.select(m_stations.at(row));
    });
    connect(m_cards, &QListWidget::itemActivated, this, &OverviewPage::opened);
}

void OverviewPage::setWall(bool isWall)
{
    m_isWall = isWall;
    m_wall->setText(isWall ? tr("Leave (Esc)") : tr("&Wall view"));
    m_clock->setVisible(isWall);
    m_summary->setFont(font());
    m_summary->scaled(isWall ? 1.6 : 1);
    m_cards->setVerticalScrollBarPolicy(isWall ? Qt::ScrollBarAlwaysOff : Qt::ScrollBarAsNeeded);
    fitCards();
    refresh();
}

void OverviewPage::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    refresh();
}

bool OverviewPage::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::Resize)
        fitCards();
    return QWidget::eventFilter(watched, event);
}

void OverviewPage::rebuild()
{
    const QSignalBlocker blocker(m_cards);
    m_cards->clear();
    m_stations.clear();
    for (int bus = 0; bus < m_plant.busCount(); ++bus) {
        for (const auto &entry : m_plant.bus(bus).stations) {
            m_stations.push_back({bus, entry.first});
            m_cards->addItem(QString());
        }
    }
    fitCards();
    refresh();
}

void OverviewPage::showSelection()
{
    const QSignalBlocker blocker(m_cards);
    const auto found = std::ranges::find(m_stations, m_plant.selection());
    m_cards->setCurrentRow(found == m_stations.end() ? -1 : static_cast<int>(found - m_stations.begin()));
}

/// The number of columns that makes the largest cards. Where even the smallest do not all fit, they scroll.
void OverviewPage::fitCards()
{
    const int width = m_cards->width() - m_cards->verticalScrollBar()->sizeHint().width() - 2;
    const double least = (m_isWall ? 2 : kLeastHeight) * fontMetrics().height();
    const double most = m_isWall ? m_cards->height() : kMostHeight * fontMetrics().height();
    const double aspect = m_isWall ? kWallAspect : kAspect;
    const int mostColumns = std::max(1, int(width / (aspect * least)));
    QSize best(width / mostColumns, int(least));
    double bestHeight = least;
    for (int columns = 1; columns <= mostColumns; ++columns) {
        const int rows = std::max(1, (m_cards->count() + columns - 1) / columns);
        const double height = std::min({most, double(m_cards->height()) / rows, width / aspect / columns});
        if (height >= bestHeight) {
            bestHeight = height;
            best = {std::min(width / columns, int((m_isWall ? 2 : 1.3) * aspect * height)), int(height)};
        }
    }
    m_cards->setGridSize(best);
}

void OverviewPage::refresh()
{
    if (!isVisible())
        return;
    m_endings.refresh();
    m_clock->setText(m_isWall ? QTime::currentTime().toString("HH:mm:ss")
                              : QString()); // A wall that has frozen shows by it.
    int running = 0;
    int unread = 0;
    int planned = 0;
    QStringList troubled;
    for (int row = 0; row < m_cards->count(); ++row) {
        const Selection place = m_stations.at(row);
        const LiveBus &bus = m_plant.bus(place.bus);
        const Card card = cardOf(bus, place.station, m_plant.busCount() > 1);
        const std::optional<Status> &status = bus.stations.at(place.station).state.status;
        running += status && status->values.isRunning() == true && !status->isHolding() ? 1 : 0;
        planned += bus.stations.at(place.station).watched.start ? 1 : 0;
        unread += status ? 0 : 1;
        if (card.level == Card::Trouble)
            troubled << card.name;
        m_cards->item(row)->setText(card.summary());
        m_cards->item(row)->setToolTip(tipFor(card.summary()));
    }
    const QString counts = fill(unread == 0 ? tr("Stations: %1. Running a program: %2.")
                                : unread == m_cards->count()
                                    ? tr("Stations: %1. None has a reading.")
                                    : tr("Stations: %1. With no reading: %3. Of the others, running a program: %2."),
                                m_stations.size(), running, unread) +
                           (planned > 0 ? ' ' + fill(tr("With a planned start: %1."), planned) : QString());
    const QString text =
        troubled.isEmpty()
            ? counts
            : flagged(fill(tr("In trouble: %1 (%2)."), troubled.size(), troubled.join(", "))) + ' ' + counts;
    m_summary->setText(m_stations.empty() ? tr("No station yet. Add some in Plant ▸ Bus settings and scan.") : text);
    m_summary->setInk(troubled.isEmpty() ? Ink::Faint : Ink::Trouble);
    m_cards->viewport()->update();
}

} // namespace rampsoak::ui
