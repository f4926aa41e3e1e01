#include "run/run_page.h"

#include "live/furnace_keeper.h"
#include "panel/panel_view.h"
#include "run/planned_banner.h"
#include "runs/run_details.h"

namespace rampsoak::ui {

namespace {

constexpr qsizetype kWarningsShown = 4;

} // namespace

RunPage::RunPage(Plant &plant)
    : m_plant(plant), m_readouts(new Readouts(plant)), m_view(new FiringView(plant)),
      m_order(new OrderBar(plant, *m_bar)), m_controls(new Controls(plant, *m_bar))
{
    auto *firing = new QVBoxLayout;
    firing->setContentsMargins(0, 0, 0, 6);
    firing->setSpacing(2);
    firing->addWidget(m_readouts);
    firing->addWidget(m_view, 1);
    firing->addLayout(makeRunLine());

    // The buttons come last, so that no message moves them.
    auto *left = new QVBoxLayout;
    left->setSpacing(8);
    left->addWidget(new PlannedBanner(plant, *m_stopBar));
    left->addWidget(panelOf(firing), 1);
    left->addWidget(m_bar);
    left->addWidget(m_stopBar);
    left->addWidget(m_controls);
    QHBoxLayout *warnings = row({m_warning->wrapped(), m_slow});
    warnings->setStretch(0, 1);
    left->addWidget(m_predicted->elided());
    left->addLayout(warnings);
    left->addWidget(m_order);
    left->addLayout(makeButtons());
    auto *layout = new QHBoxLayout(this);
    layout->setSpacing(12);
    layout->addLayout(left, 76);
    layout->addWidget(new PanelView(plant, *m_bar, *m_stopBar), 24);
    m_controls->hide();
    m_warning->hide();
    m_predicted->hide();
    m_slow->hide();
    m_slow->setToolTip(tr("Slows those ramps to what the furnace can do, for this firing only."));

    connect(&plant, &Plant::updated, this, &RunPage::refresh);
    connect(&plant, &Plant::selectionChanged, this, [this] {
        m_wasRunning.reset();
        m_neededControls.reset();
    });
    connect(m_order, &OrderBar::changed, this, &RunPage::showNext);
    connect(m_order, &OrderBar::changed, this, &RunPage::showRun);
    connect(m_view, &FiringView::loaded, this, [this] {
        showRun();
        showNext();
    });
}

QLayout *RunPage::makeRunLine()
{
    const std::vector<std::pair<QString, int>> spans{{tr("Plot: the firing"), 0},
                                                     {tr("Plot: last 2 min"), 120},
                                                     {tr("Plot: last 10 min"), 600},
                                                     {tr("Plot: last hour"), 3600}};
    for (const auto &[text, seconds] : spans)
        m_span->addItem(text, seconds);
    m_span->setObjectName("runSpan");
    m_span->setToolTip(tr("Where there is no firing, the plot has the last 10 min."));
    m_span->setAccessibleName(tr("What the plot shows"));
    connect(m_span, &QComboBox::currentIndexChanged, this, [this] { m_view->setSpan(m_span->currentData().toInt()); });
    m_run->setObjectName("runLine");
    m_labels = withIcon(button(tr("Labels…"), "labels", [this] { actOnRun(changeLabels); }), "tag");
    m_certificate =
        withIcon(button(tr("&Certificate…"), "certificate", [this] { actOnRun(saveCertificate); }), "file-badge");
    QHBoxLayout *line = row({m_verdict->scaled(1, true), m_run->elided(), m_labels, m_certificate, m_span});
    line->setStretch(1, 1);
    line->setSpacing(8);
    line->setContentsMargins(14, 0, 8, 0);
    return line;
}

QLayout *RunPage::makeButtons()
{
    m_byHand = withIcon(button(tr("B&y hand"), "byHand", [] {}), "wrench");
    m_byHand->setCheckable(true);
    m_byHand->setToolTip(tr("Shows the fixed setpoint, the manual output and the auto-tune."));
    connect(m_byHand, &QPushButton::toggled, m_controls, &QWidget::setVisible);
    return row({new RunButtons(
                    m_plant, *m_bar, *m_stopBar, [this](const Target &target) { return m_order->start(target, false); },
                    [this](const Target &target) { return m_order->start(target, true); }),
                nullptr, m_byHand});
}

void RunPage::offer(const Recipe &recipe)
{
    m_order->offer(recipe);
    if (m_wasRunning == true)
        m_bar->showError({ErrorKind::Running, tr("A program is running, so this recipe cannot be started now.")});
}

void RunPage::refresh()
{
    if (const Status *status = m_plant.selectedStatus()) {
        const bool isRunning = status->values.isRunning() == true;
        if (std::exchange(m_wasRunning, isRunning) == false && isRunning)
            m_order->clear();
        m_order->setHidden(isRunning);
        // They come out by themselves where they are what steers the furnace.
        const bool needsControls = status->program == ProgramState::FixedSetpoint || status->isHolding() ||
                                   status->values.raw(Role::Mode) == 0 ||
                                   status->values.raw(Role::AutoTune).value_or(0) != 0;
        if (std::exchange(m_neededControls, needsControls) != needsControls)
            m_byHand->setChecked(needsControls);
    }
    if (isVisible())
        m_readouts->refresh(m_view->lastRun(), m_nextMinutes);
}

void RunPage::showRun()
{
    // While a new firing is not in the history yet, the last one must not pass for it.
    const LastRun *last = m_view->lastRun();
    const Status *status = m_plant.selectedStatus();
    const bool isRunning = status == nullptr ? m_wasRunning.value_or(m_view->currentRun() != nullptr)
                                             : m_wasRunning == true && !status->isHolding();
    const LastRun *shown = isRunning ? m_view->currentRun() : last;
    m_labels->setVisible(shown != nullptr);
    m_certificate->setVisible(shown != nullptr && !isRunning);
    // A running firing has no verdict yet, unless it has failed already.
    m_verdict->setVisible(shown != nullptr && shown->verdict &&
                          (isRunning || shown->run.ending == history::Ending::Running
                               ? shown->verdict == history::Verdict::Fail
                               : !m_order->isChosen()));
    m_verdict->setToolTip(shown != nullptr ? tipFor(shown->reasons) : QString());
    m_run->setText(shown == nullptr ? QString()
                   : isRunning      ? runLine(shown->run)
                                    : fill(tr("Last firing: %1"), runLine(shown->run)));
    if (shown != nullptr && shown->verdict)
        showVerdict(*m_verdict, *shown->verdict, verdictText(*shown->verdict));
}

void RunPage::showNext()
{
    const Preview preview = m_wasRunning == false ? m_order->preview() : Preview();
    const LiveBus *bus = m_plant.selectedBus();
    const bool isChosen = m_order->isChosen();
    const std::shared_ptr<const KnownFurnace> known =
        isChosen && !preview.curve.empty() ? selectedFurnace(m_plant) : nullptr;
    const std::optional<furnace::Scenario> scenario = known ? m_order->scenario() : std::nullopt;
    const furnace::Prediction prediction =
        scenario ? predict(known->furnace.value(), *scenario) : furnace::Prediction();
    const double waiting = prediction.isTrusted() && !prediction.stuckIn ? prediction.waitingMinutes : 0;
    m_view->setNext(preview.curve, prediction, isChosen);
    m_nextMinutes = isChosen && !preview.curve.empty() && bus != nullptr
                        ? std::optional((preview.curve.back().minutes + waiting) / bus->speed())
                        : std::nullopt;
    QStringList warnings =
        preview.warnings + prediction.doubts + (scenario ? warningsOn(prediction, *scenario) : QStringList());
    if (warnings.size() > kWarningsShown)
        warnings = warnings.first(kWarningsShown - 1)
                   << fill(tr("And %1 more, which Start lists."), warnings.size() - kWarningsShown + 1);
    m_warning->setText(flaggedEach(warnings).join('\n'));
    m_warning->setVisible(isChosen && !warnings.isEmpty());
    m_predicted->setText(scenario ? summaryOf(prediction, *scenario, known->rating) : QString());
    m_predicted->setVisible(scenario.has_value());
    m_slow->setVisible(scenario && hasTooFastRamp(prediction, scenario->recipe));
}

void RunPage::slowDown()
{
    const std::shared_ptr<const KnownFurnace> known = selectedFurnace(m_plant);
    const std::optional<furnace::Scenario> scenario = m_order->scenario();
    if (!known || !scenario)
        return;
    Recipe slowed = slowedFor(known->furnace.value(), *scenario);
    if (slowed == scenario->recipe) {
        m_bar->showError(
            {ErrorKind::State, tr("No rate is slow enough: the furnace is not expected to get there at all.")});
        return;
    }
    slowed.name = fill(tr("%1 (slowed)"), slowed.name).trimmed(); // The certificate must not pass it for the saved one.
    m_order->offer(slowed);
}

Task<> RunPage::actOnRun(Work (*action)(Plant &, JobBar &, HistoryClient &, RunAt))
{
    const LastRun *last = m_view->lastRun();
    const std::optional<Target> target = m_plant.selectedTarget();
    if (last == nullptr || !target || m_bar->isRunning())
        co_return;
    const RunAt run{m_plant.showsDemo(), last->run.id};
    co_await follow(action(m_plant, *m_bar, m_view->history(), run), m_plant, *m_bar, target->title());
    m_view->load();
}

} // namespace rampsoak::ui
