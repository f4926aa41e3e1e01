#include "run/firing_view.h"

#include "profile/curve_plot.h"
#include "trend/plot_style.h"

namespace rampsoak::ui {

using namespace history;

namespace {

constexpr int kUsualTrendSeconds = 600;

/// From the program's minutes to the clock's.
std::vector<Point> byTheClock(std::vector<Point> curve, double from, double pace)
{
    for (Point &point : curve)
        point.minutes = from + (point.minutes / pace);
    return curve;
}

} // namespace

FiringView::FiringView(Plant &plant)
    : m_plant(plant), m_history(std::in_place, plant.dataFolder()), m_plot(new CurvePlot),
      m_sv(m_plot->addCurve({Ink::Sv})), m_ahead(m_plot->addCurve({Ink::Sv, Qt::DashLine, 2})),
      m_pv(m_plot->addCurve({Ink::Pv, Qt::SolidLine, 2})),
      m_now(m_plot->addCurve({Ink::Pv, Qt::NoPen, 1, QCPScatterStyle::ssCircle, 11})), m_predicted(*m_plot)
{
    m_plot->setObjectName("runCurve");
    m_plot->setAccessibleName(tr("The firing's curve, with PV over it"));
    m_plot->putLegendBelow();
    m_stack->addWidget(m_plot);
    m_stack->addWidget(m_trend);
    m_timer.callOnTimeout(this, &FiringView::load);
    m_timer.start(1s);
    connect(&plant, &Plant::selectionChanged, this, &FiringView::forget);
    connect(&plant, &Plant::dataFolderChanged, this, [this] {
        m_history.emplace(m_plant.dataFolder());
        forget();
    });
}

void FiringView::forget()
{
    ++m_serial;
    m_isLoading = false;
    m_last.reset();
    redraw();
    load();
    Q_EMIT loaded();
}

void FiringView::showEvent(QShowEvent *event)
{
    QWidget::showEvent(event);
    forget();
}

void FiringView::setNext(const std::vector<Point> &curve, furnace::Prediction prediction, bool isAskedFor)
{
    m_next = curve;
    m_nextPrediction = std::move(prediction);
    if (std::exchange(m_isNextAskedFor, isAskedFor) != isAskedFor)
        redraw();
}

void FiringView::setSpan(int seconds)
{
    m_span = seconds;
    redraw();
}

const LastRun *FiringView::currentRun() const
{
    const LiveStation *station = m_plant.selectedStation();
    if (!m_last || m_last->isOver() || station == nullptr || !station->lastGood ||
        station->lastGood->status.value().values.isRunning() != true)
        return nullptr;
    // While contact is lost, its run goes unseen and so counts as unknown.
    return m_last->run.ending == Ending::Running || !station->state.status ? &*m_last : nullptr;
}

void FiringView::load()
{
    const LiveBus *bus = m_plant.selectedBus();
    if (!isVisible() || m_plant.selectedStation() == nullptr || std::exchange(m_isLoading, true))
        return;
    const RunPlace place{bus->line, m_plant.selection().station, m_plant.selectedUnit(), std::max(100, width())};
    history().run(
        bus->isSimulated(), [place, before = m_last](Reader &reader) { return loadLastRun(reader, place, before); },
        [this, serial = m_serial](const Result<std::optional<LastRun>> &last) {
            if (serial != m_serial)
                return;
            m_isLoading = false;
            m_last = last.value_or(std::nullopt); // The recorder tells of a history that fails.
            Q_EMIT loaded();
            redraw();
        });
}

void FiringView::redraw()
{
    const LiveStation *station = m_plant.selectedStation();
    if (!isVisible() || station == nullptr)
        return;
    const Status *read = station->lastGood ? &station->lastGood->status.value() : nullptr;
    const bool isIdle = read == nullptr || read->values.isRunning() != true;
    const bool isFixed = read != nullptr && read->program == ProgramState::FixedSetpoint;
    const bool showsNext = isIdle && !m_next.empty() && (m_isNextAskedFor || (!m_last && !isFixed));
    const bool showsRun = m_last && !showsNext && !isFixed && (isIdle || read->isHolding() || currentRun() != nullptr);
    const bool showsTrend = m_span > 0 || (!showsNext && !showsRun);
    m_stack->setCurrentIndex(showsTrend ? 1 : 0);
    if (showsTrend) {
        const Instant now = QDateTime::currentMSecsSinceEpoch();
        m_trend->draw(station->trend, {now - ((m_span > 0 ? m_span : kUsualTrendSeconds) * kSecond), now},
                      toString(m_plant.selectedUnit()));
    } else if (showsNext) {
        drawNext();
    } else if (m_last) {
        drawRun(*m_last, *station);
    }
}

void FiringView::drawRun(const LastRun &last, const LiveStation &station)
{
    const bool isCurrent = currentRun() != nullptr;
    const std::optional<Status> &status = station.state.status;
    const std::optional<RunProgress> &progress = station.watched.progress;
    const Recipe &segments = last.run.program.course.segments;
    const double now = last.minutesTo(last.now);
    std::vector<Point> ahead;
    std::vector<Point> here;
    if (isCurrent && status && progress && progress->index < std::ssize(segments.steps)) {
        const double sv = status->values.value(Role::Sv).value_or(NAN);
        ahead =
            byTheClock(curveAhead(segments, progress->index, sv, progress->segmentMinutesLeft, progress->repeatsLeft),
                       now, progress->pace);
        here.push_back({now, status->values.value(Role::Pv).value_or(NAN)});
    } else if (isCurrent) { // It has nothing to draw, but the gap up to the present belongs in view.
        here.push_back({now, NAN});
    }
    CurvePlot::setCurve(m_sv, last.sv, "SV");
    CurvePlot::setCurve(m_pv, last.pv, isCurrent ? "PV" : fill(tr("PV of run %1, which is over"), last.run.id));
    CurvePlot::setCurve(m_now, here, ahead.empty() ? QString() : tr("now"));
    const std::optional<history::Outlook> &outlook = station.insight->outlook;
    if (outlook && progress && !ahead.empty() && outlook->step == progress->step) {
        const double made = double(last.started.msecsTo(outlook->made)) / kMinute;
        m_predicted.show(outlook->prediction, made, progress->pace);
        if (const std::vector<Point> waited = outlook->prediction.trustedSv(); !waited.empty())
            ahead = byTheClock(waited, made, progress->pace);
    } else {
        m_predicted.show({});
    }
    CurvePlot::setCurve(m_ahead, ahead, tr("SV to come"));
    showOutages(*m_plot, last.outages);
    m_plot->useClock(last.started);
    m_plot->fit(toString(m_plant.selectedUnit()));
}

void FiringView::drawNext()
{
    const Status *status = m_plant.selectedStatus();
    const std::optional<double> pv = status != nullptr ? status->values.value(Role::Pv) : std::nullopt;
    CurvePlot::setCurve(m_sv, {});
    CurvePlot::setCurve(m_pv, {});
    const std::vector<Point> waited = m_nextPrediction.trustedSv();
    CurvePlot::setCurve(m_ahead, byTheClock(waited.empty() ? m_next : waited, 0, m_plant.selectedBus()->speed()),
                        tr("SV, if it is started now"));
    CurvePlot::setCurve(m_now, pv ? std::vector<Point>{{0, *pv}} : std::vector<Point>(), Tr::tr("PV now"));
    m_predicted.show(m_nextPrediction, 0, m_plant.selectedBus()->speed());
    showOutages(*m_plot, {});
    m_plot->useClock(QDateTime::currentDateTime());
    m_plot->fit(toString(m_plant.selectedUnit()));
}

} // namespace rampsoak::ui
