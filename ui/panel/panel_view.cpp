#include "panel/panel_view.h"

#include "panel/explanation.h"
#include "parameters/link_dialog.h"
#include "run/run_actions.h"
#include "run/set_value.h"

namespace rampsoak::ui {

namespace {

constexpr Duration kReadPeriod = 3s;

QString bannerFor(const StationState &state)
{
    if (state.status)
        return state.presence == Presence::Live ? state.status->pvWarning() : PanelView::tr("unknown device");
    return state.presence == Presence::Offline ? PanelView::tr("offline") : PanelView::tr("no reading");
}

/// A key and its effect stay on one line.
QString keysText(QStringList keys)
{
    return keys.replaceInStrings(" ", QChar(QChar::Nbsp)).replaceInStrings("/", "/\u2060").join("    ");
}

} // namespace

PanelView::PanelView(Plant &plant, JobBar &bar, JobBar &stopBar) : m_plant(plant), m_bar(bar), m_stopBar(stopBar)
{
    m_text->setObjectName("panelText");
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(m_replica);
    layout->addWidget(m_title->scaled(1, true)->wrapped());
    layout->addWidget(m_text->wrapped());
    layout->addWidget(m_keys->scaled(0.92)->wrapped());
    layout->addStretch();
    // The keys must not move under the pointer as the text changes, so the text has no say in the size.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    setMinimumSize(250, 340);

    m_idle.setSingleShot(true);
    m_idle.callOnTimeout(this, [this] { use({Gesture::UpDown}); });
    connect(m_replica, &Replica::used, this, &PanelView::use);
    connect(&plant, &Plant::updated, this, &PanelView::refresh);
    connect(&plant, &Plant::selectionChanged, this, &PanelView::forget);
    connect(&plant, &Plant::written, this, [this] { m_asked.clear(); });
}

void PanelView::resizeEvent(QResizeEvent *event)
{
    constexpr int kLinesOfText = 9;
    m_replica->setFixedHeight(
        std::clamp(height() - (kLinesOfText * fontMetrics().height()), 200, std::max(200, width())));
    QWidget::resizeEvent(event);
}

void PanelView::forget()
{
    m_reading.cancel();
    m_menu.reset();
    m_extra.clear();
    m_asked.clear();
}

std::optional<Status> PanelView::station() const
{
    const Status *polled = m_plant.selectedStatus();
    if (polled == nullptr || !m_menu || polled->values.sharedModel() != m_menu->model())
        return std::nullopt;
    Status status = *polled;
    // The poller keeps segments and settings that it read long ago.
    const std::set<int> fresh = statusAddresses(status.values.model());
    for (const int address : m_menu->addressesWanted()) {
        if (!fresh.contains(address) && !contextAddresses(status.values.model()).contains(address))
            status.values.forget(address);
    }
    status.values.merge(m_extra);
    return status;
}

void PanelView::refresh()
{
    const LiveStation *live = m_plant.selectedStation();
    const ModelPtr model = live != nullptr ? live->state.model : nullptr;
    if (!isVisible() || (m_menu && (m_menu->model() != model || live->state.presence == Presence::Offline)))
        forget();
    if (!isVisible() || live == nullptr)
        return;
    if (!m_menu && model && model->panel)
        m_menu.emplace(model, m_plant.selectedUnit());

    FaceState face{.banner = bannerFor(live->state)};
    Explanation explanation{tr("No reading"), tr("No value is shown until the station answers.")};
    if (const std::optional<Status> status = station(); status && m_menu) {
        readIfDue();
        face.display = m_menu->display(*status);
        face.output = status->values.value(Role::Mv);
        for (const LampDesign &lamp : m_menu->design().lamps)
            face.lamps.push_back(lampOf(lamp, *status));
        explanation = explain(*m_menu, *status);
    } else if (model && !model->panel) {
        explanation = {tr("No replica"), fill(tr("The model file of the %1 describes no panel."), model->name)};
    }
    m_replica->setFace(model, face);
    m_replica->setVisible(model && model->panel);
    m_replica->setAccessibleDescription(explanation.title + ". " + explanation.text);
    m_title->setText(explanation.title);
    m_text->setText(explanation.text);
    m_keys->setText(keysText(explanation.keys));
}

void PanelView::readIfDue()
{
    const std::optional<Target> target = m_plant.selectedTarget();
    std::set<int> wanted = m_menu.value().addressesWanted();
    for (const int polled : statusAddresses(*m_menu.value().model()))
        wanted.erase(polled);
    const TimePoint now = std::chrono::steady_clock::now();
    if (!target || (wanted == m_asked && now < m_nextRead))
        return;
    std::erase_if(m_extra, [&](const auto &entry) { return !wanted.contains(entry.first); });
    m_asked = wanted;
    m_nextRead = TimePoint::max();
    std::exchange(m_reading, {}).cancel();
    read(target->call(readValues, wanted, ReadOptions{Priority::Bulk}, m_reading), m_reading);
}

Task<> PanelView::read(Pending<Result<Values>> pending, Progress progress)
{
    const Result<Values> values = co_await pending;
    if (progress.isCancelled())
        co_return;
    m_extra = values ? values->registers() : Registers();
    m_nextRead = std::chrono::steady_clock::now() + kReadPeriod;
    refresh();
}

void PanelView::use(KeyUse key)
{
    const std::optional<Status> status = station();
    const std::optional<Target> target = m_plant.selectedTarget();
    if (!m_menu || !status || !target)
        return;
    if (m_menu->design().idleSeconds > 0)
        m_idle.start(std::chrono::seconds(m_menu->design().idleSeconds));
    const std::optional<PanelRequest> request = m_menu->use(key, *status);
    refresh();
    if (!request)
        return;
    const bool isStop = request->kind == PanelRequest::Stop;
    const AccessLevel ofKey = request->kind == PanelRequest::Write ? AccessLevel::Engineer : AccessLevel::Operator;
    const AccessLevel needs = isStop ? AccessLevel::Viewer : ofKey;
    JobBar &bar = isStop ? m_stopBar : m_bar;
    m_bar.dismiss();
    m_stopBar.dismiss();
    if (m_plant.isMonitorOnly())
        bar.showError(monitorOnlyError());
    else if (isStop ? m_stopBar.isRunning() : !m_plant.mayWrite(AccessLevel::Viewer))
        m_stopBar.showError({ErrorKind::State, tr("Other work is writing, so this key did nothing.")});
    else if (const Result<> allowed = m_plant.identity().require(needs); !allowed)
        bar.showError(allowed.error());
    else if (request->parameter != nullptr && request->parameter->isLinkSetting())
        openLinkDialog(m_plant, this, request->parameter, request->value);
    else
        follow(carryOut(*request, *target), m_plant, bar, target->title());
}

Work PanelView::carryOut(const PanelRequest &request, const Target &target)
{
    switch (request.kind) {
    case PanelRequest::Start:
        return askToStart(m_plant, m_bar, target);
    case PanelRequest::Pause:
    case PanelRequest::Resume:
        return askToPause(m_plant, m_bar, target, request.kind == PanelRequest::Pause);
    case PanelRequest::Jump:
        return askToJump(m_plant, m_bar, target, qRound(request.value));
    case PanelRequest::Stop:
        return askToStop(m_plant, m_stopBar, target);
    case PanelRequest::Write:
        break;
    }
    return setValue(m_plant, m_bar, target, request.parameter->name, plainNumber(request.value));
}

} // namespace rampsoak::ui
