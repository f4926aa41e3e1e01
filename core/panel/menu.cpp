#include "panel/menu.h"

#include "model/alarm_band.h"

#include <algorithm>

namespace rampsoak {

namespace {

constexpr int kSegmentsInJump = 10;
constexpr int kWindows = 3;

bool isManual(const Status &station)
{
    return station.values.raw(Role::Mode) == 0;
}

bool appliesTo(PanelCommand command, const Status &station)
{
    const bool running = station.values.isRunning() == true;
    switch (command) {
    case PanelCommand::Start:
        return !running;
    case PanelCommand::Pause:
        return running && station.program != ProgramState::Paused;
    case PanelCommand::Resume:
        return running && station.program != ProgramState::Running;
    case PanelCommand::ShowOutput:
        return station.program == ProgramState::FixedSetpoint;
    default:
        return running;
    }
}

} // namespace

Menu::Menu(ModelPtr model, TemperatureUnit unit)
    : m_model(std::move(model)), m_design(m_model->panel.value()), m_unit(unit)
{}

const MenuItem *Menu::item() const
{
    return m_index < 0 ? nullptr : &levelDesign().items.at(m_index);
}

const Parameter *Menu::shownParameter(const Status &station) const
{
    if (m_editor)
        return &m_editor->parameter();
    if (item() != nullptr)
        return item()->parameter;
    const bool output = isManual(station) || (m_showsOutput && appliesTo(PanelCommand::ShowOutput, station));
    return &(*m_model)[output ? Role::Mv : Role::Sv];
}

std::set<int> Menu::addressesWanted() const
{
    std::set<int> addresses = addressesOf(*m_model, {Role::Decimals, Role::LowLimit, Role::HighLimit});
    for (const AlarmChannel &alarm : m_model->alarms) {
        if (alarm.lamp == nullptr)
            addresses.merge(alarmAddresses(alarm));
    }
    for (const MenuItem &other : levelDesign().items) {
        if (other.onlyWhileZero != nullptr)
            addresses.insert(other.onlyWhileZero->address);
    }
    if (const Parameter *parameter = item() != nullptr ? item()->parameter : nullptr) {
        addresses.merge(addressesToCheck(*m_model, *parameter));
        if (const Parameter *input = m_model->find(parameter->sensor))
            addresses.insert(input->address);
    }
    return addresses;
}

void Menu::goHome()
{
    enter(1);
}

void Menu::enter(int level)
{
    m_level = level;
    m_index = level == 1 ? -1 : 0;
    m_editor.reset();
    m_showsOutput = false;
}

void Menu::next(const Values &values)
{
    const auto isHidden = [&] {
        return item()->onlyWhileZero != nullptr && values.raw(*item()->onlyWhileZero).value_or(0) != 0;
    };
    do {
        if (++m_index == std::ssize(levelDesign().items)) {
            enter(levelDesign().afterLast);
            return;
        }
    } while (isHidden());
}

/// Up through 1, 11, 21…, and down through …30, 20, 10, as the manuals list them.
void Menu::jumpTen(int direction)
{
    const int count = m_model->segmentCount();
    const int now = item()->parameter->segment;
    int segment = now + (direction * kSegmentsInJump);
    if (segment < 1)
        segment = count;
    else if (segment > count)
        segment = ((now - 1) % kSegmentsInJump) + 1;
    const std::vector<MenuItem> &items = levelDesign().items;
    const auto found = std::ranges::find(items, m_model->segments.at(segment - 1).target, &MenuItem::parameter);
    if (found != items.end())
        m_index = static_cast<int>(found - items.begin());
}

void Menu::beginEdit(const Status &station)
{
    if (item() == nullptr)
        m_showsOutput = false;
    const Parameter *parameter = shownParameter(station);
    if (parameter == nullptr || parameter->readOnly)
        return;
    // The scale and the range must be known, or the digits would mean something else.
    if (std::ranges::all_of(addressesToCheck(*m_model, *parameter),
                            [&](int address) { return station.values.registers().contains(address); }))
        m_editor.emplace(station.values, *parameter, m_unit);
}

std::optional<PanelCommand> Menu::commandFor(Gesture gesture, const Status &station) const
{
    if (isManual(station) && (gesture == Gesture::Up || gesture == Gesture::Down)) // They set the output then.
        return std::nullopt;
    for (const auto &[command, wanted] : m_design.commands) {
        if (wanted == gesture && appliesTo(command, station))
            return command;
    }
    return std::nullopt;
}

std::optional<PanelRequest> Menu::use(KeyUse key, const Status &station)
{
    const Gesture gesture = key.gesture;
    if (key.isRepeat && !m_editor)
        return std::nullopt;
    if (gesture == Gesture::UpDown) {
        goHome();
    } else if (gesture == Gesture::Mode) {
        goHome();
        return PanelRequest{PanelRequest::Write, &(*m_model)[Role::Mode], isManual(station) ? 1.0 : 0.0};
    } else if (levelDesign().exits.contains(gesture) && (item() != nullptr || !commandFor(gesture, station))) {
        enter(levelDesign().exits.at(gesture));
    } else if (m_editor) {
        return useInEdit(gesture);
    } else if (gesture == Gesture::Set) {
        next(station.values);
    } else if (gesture == Gesture::Shift) {
        beginEdit(station);
    } else if (item() == nullptr) {
        return useOnMain(gesture, station);
    } else if ((gesture == Gesture::Up || gesture == Gesture::Down) && item()->parameter != nullptr &&
               item()->parameter->segment > 0) {
        jumpTen(gesture == Gesture::Up ? 1 : -1);
    }
    return std::nullopt;
}

std::optional<PanelRequest> Menu::useInEdit(Gesture gesture)
{
    DigitEditor &editor = m_editor.value();
    if (gesture == Gesture::Shift)
        editor.shift();
    else if (gesture == Gesture::Up || gesture == Gesture::Down)
        editor.step(gesture == Gesture::Up ? 1 : -1);
    if (gesture != Gesture::Set)
        return std::nullopt;
    const PanelRequest request{editor.parameter().role == Role::Segment ? PanelRequest::Jump : PanelRequest::Write,
                               &editor.parameter(), editor.value()};
    const bool isChanged = editor.isChanged();
    m_editor.reset();
    return isChanged ? std::optional(request) : std::nullopt;
}

std::optional<PanelRequest> Menu::useOnMain(Gesture gesture, const Status &station)
{
    const std::optional<PanelCommand> command = commandFor(gesture, station);
    if (!command) {
        if (isManual(station) && (gesture == Gesture::Up || gesture == Gesture::Down))
            beginEdit(station);
        return m_editor ? useInEdit(gesture) : std::nullopt;
    }
    switch (*command) {
    case PanelCommand::Start:
        return PanelRequest{PanelRequest::Start};
    case PanelCommand::Pause:
        return PanelRequest{PanelRequest::Pause};
    case PanelCommand::Resume:
        return PanelRequest{PanelRequest::Resume};
    case PanelCommand::Skip:
        return PanelRequest{PanelRequest::Jump, nullptr, station.values.value(Role::Segment).value_or(0) + 1};
    case PanelCommand::Stop:
        return PanelRequest{PanelRequest::Stop};
    case PanelCommand::ShowOutput:
        m_showsOutput = !m_showsOutput;
        break;
    case PanelCommand::NextWindow:
        m_window = (m_window + 1) % kWindows;
        break;
    }
    return std::nullopt;
}

/// The output, or during a program the segment or the countdown, each behind its letter.
QString Menu::windowText(const Status &station) const
{
    const int window = station.values.isRunning() == true ? m_window : 0;
    const std::optional<double> value =
        station.values.value(std::array{Role::Mv, Role::Segment, Role::Countdown}.at(window));
    return QString("Pnt").at(window) +
           (value ? QString::number(qRound(*value)) : "---").rightJustified(kPanelDigits - 1);
}

PanelDisplay Menu::display(const Status &station) const
{
    const Values &values = station.values;
    const Parameter *parameter = shownParameter(station);
    PanelDisplay shown{.lower = parameter != nullptr ? panelText(values, *parameter) : "- -",
                       .window = m_design.hasOutputWindow ? windowText(station) : QString()};
    if (m_editor) {
        shown.lower = m_editor->text();
        shown.blinking = m_editor->blinking();
    }
    const PvState pv = station.pvState();
    shown.isFault = item() == nullptr && pv != PvState::InRange;
    shown.upper = item() != nullptr ? item()->spelling
                                    : QStringList{panelText(values, (*m_model)[Role::Pv]), m_design.overRange,
                                                  m_design.underRange, m_design.sensorFault}
                                          .at(static_cast<int>(pv));
    return shown;
}

} // namespace rampsoak
