#include "simulator/rules.h"

namespace rampsoak::sim {

QString BrokenRule::text() const
{
    const QStringList texts{"less than 150 ms after the last write",
                            "wrote a value that was already there",
                            "wrote a segment while the program was running",
                            "wrote the output in automatic mode",
                            "asked for manual mode while it is forbidden",
                            "started a program that was running",
                            "wrote an unlisted address",
                            "wrote a read-only or unknown register",
                            "wrote a value out of range",
                            "changed a setting of the link",
                            "asked for too many registers",
                            "used a function other than 03, 06 and 16",
                            "sent a broadcast"};
    return fill("station %1: %2 (%3)", station, texts.at(static_cast<int>(rule)), detail);
}

std::vector<BrokenRule> rulesBrokenBy(const Instrument &instrument, int address, Raw raw)
{
    const Store &store = instrument.store();
    const Parameter *parameter = instrument.model().at(address);
    if (parameter == nullptr)
        return {{Rule::UnlistedAddress, instrument.station(), QString::number(address)}};

    std::vector<BrokenRule> broken;
    const auto breaks = [&](Rule rule, bool condition) {
        if (condition)
            broken.push_back({rule, instrument.station(), fill("%1 = %2", parameter->name, raw)});
    };
    const Role role = parameter->role;
    const bool running = store.whole(Role::Run) != 0;
    // These are commands or move by themselves, so a client cannot know that they hold the value.
    const bool moves = role == Role::Run || role == Role::Segment || role == Role::Countdown;
    breaks(Rule::SameValue, !moves && store.raw(*parameter) == raw);
    breaks(Rule::SegmentWhileRunning, parameter->segment > 0 && running);
    breaks(Rule::OutputInAutomatic, (role == Role::Mv || role == Role::Mv1) && store.whole(Role::Mode) != 0);
    breaks(Rule::ManualForbidden, role == Role::Mode && raw == 0 && store.whole(Role::ManualLock) != 0);
    breaks(Rule::StartWhileRunning, role == Role::Run && raw == 1 && running);
    breaks(Rule::NotWritable, parameter->readOnly || parameter->confidence == Confidence::Unknown);
    breaks(Rule::OutOfRange, !store.encode(*parameter, double(raw) / store.scale(*parameter)));
    breaks(Rule::CutsLink, parameter->isLinkSetting());
    return broken;
}

} // namespace rampsoak::sim
