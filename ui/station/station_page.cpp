#include "station/station_page.h"

#include "panel/panel_view.h"
#include "station/controls.h"
#include "station/readouts.h"

namespace rampsoak::ui {

namespace {

constexpr qint64 kRedrawMilliseconds = 400;

} // namespace

StationPage::StationPage(Plant &plant) : m_plant(plant)
{
    const std::vector<std::pair<QString, int>> spans{
        {tr("Last 2 min"), 120}, {tr("Last 10 min"), 600}, {tr("Last hour"), 3600}};
    for (const auto &[text, seconds] : spans)
        m_span->addItem(text, seconds);
    m_span->setAccessibleName(tr("Span of the trend"));

    auto *bar = new JobBar;
    auto *stopBar = new JobBar;
    auto *panel = new PanelView(plant, *bar, *stopBar);
    QHBoxLayout *below = row({new Controls(plant, *bar), m_span});
    below->setStretch(0, 1);
    below->setAlignment(m_span, Qt::AlignTop);
    auto *right = new QVBoxLayout;
    right->addWidget(new Readouts(plant));
    right->addWidget(m_trend, 1);
    right->addLayout(below);
    right->addWidget(bar); // Not below the panel, whose keys must stay where they are.
    right->addWidget(stopBar);
    auto *layout = new QHBoxLayout(this);
    layout->setSpacing(10);
    right->setSpacing(6);
    layout->addWidget(panel, 32);
    layout->addLayout(right, 68);

    connect(m_span, &QComboBox::currentIndexChanged, this, &StationPage::drawTrend);
    connect(&plant, &Plant::updated, this, [this] {
        if (isVisible() && (!m_sinceDrawn.isValid() || m_sinceDrawn.hasExpired(kRedrawMilliseconds)))
            drawTrend();
    });
    connect(&plant, &Plant::selectionChanged, this, [this, bar, stopBar] {
        bar->dismiss();
        stopBar->dismiss();
        m_sinceDrawn.invalidate();
    });
}

void StationPage::drawTrend()
{
    m_sinceDrawn.start();
    if (const LiveStation *station = m_plant.selectedStation()) {
        const history::Instant now = QDateTime::currentMSecsSinceEpoch();
        m_trend->draw(station->trend, {now - (m_span->currentData().toInt() * history::kSecond), now},
                      toString(m_plant.selectedUnit()));
    }
}

} // namespace rampsoak::ui
