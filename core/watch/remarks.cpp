#include "watch/remarks.h"

namespace rampsoak::history {

std::vector<Remark> RemarkWatch::update(const Status &before, const Status &now, bool isInRun, TemperatureUnit unit)
{
    std::vector<Remark> remarks;
    const bool running = now.values.isRunning() == true;
    const int segment = now.values.raw(Role::Segment).value_or(0);
    if (running != (before.values.isRunning() == true))
        remarks.push_back(
            {running ? Tr::tr("The program started.") : Tr::tr("The program ended or was stopped."), true});
    else if (running && segment > 0 && segment != before.values.raw(Role::Segment))
        remarks.push_back({fill(Tr::tr("Segment %1 began."), segment), true});

    if (now.program == ProgramState::Paused && !std::exchange(m_isPauseTold, true))
        remarks.push_back({Tr::tr("The program is paused."), true});
    else if (now.program == ProgramState::Running && std::exchange(m_isPauseTold, false))
        remarks.push_back({Tr::tr("The program is running again."), true});
    m_isPauseTold = m_isPauseTold && running;

    if (now.holding == Holding::Yes && !isInRun && !std::exchange(m_isHoldTold, true))
        remarks.push_back({fill(Tr::tr("The controller is holding %1 after its program (END 1)."),
                                now.values.text(now.values.model()[Role::Sv], unit))});
    m_isHoldTold = m_isHoldTold && now.isHolding();
    if (now.modeText() != before.modeText())
        remarks.push_back({fill(Tr::tr("The mode is now %1."), now.modeText())});
    if (now.alarms() != before.alarms())
        remarks.push_back({fill(Tr::tr("The controller's own alarms are now: %1."), now.alarmText())});
    return remarks;
}

} // namespace rampsoak::history
