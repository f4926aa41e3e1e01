#include "station/cautions.h"

#include "bus/shown_state.h"
#include "recipe/program.h"
#include "station/status.h"

namespace rampsoak {

namespace {

constexpr qsizetype kMostSegmentsNamed = 8;

bool differs(const Values &before, const Values &after, Role role)
{
    return before.raw(role) != after.raw(role);
}

/// With END = 1, a controller whose last program ran to its end heats to whatever SV it is given.
QString heatCaution(const Values &before, const Values &after, const QString &sv)
{
    const bool raises = after.raw(Role::Sv) > before.raw(Role::Sv);
    const bool mayHold = after.raw(Role::EndMode).value_or(0) != 0;
    if (after.raw(Role::StartMode) == 0 || after.raw(Role::Sv).value_or(0) == 0 || after.isRunning() == true)
        return {};
    if (raises && mayHold && holdingIn(before) == Holding::Yes)
        return fill(
            Tr::tr("The furnace will heat to %1 at once: its program has ended, and the controller is holding SV "
                   "(END 1)."),
            sv);
    if ((raises && (mayHold || holdingIn(before) != Holding::No)) || (mayHold && differs(before, after, Role::EndMode)))
        return fill(
            Tr::tr("The furnace will heat to %1 at once if its last program ran to its end, as END 1 holds SV."), sv);
    return {};
}

QString powerCutCaution(const Values &before, const Values &after, TemperatureUnit unit)
{
    const Parameter *kept = after.model().find(Role::SvKept);
    if (kept == nullptr || before.raw(*kept) != 0)
        return {};
    const bool isSvWritten = differs(before, after, Role::Sv);
    if (isSvWritten && after.raw(*kept) == 0)
        return fill(
            Tr::tr("%1 is 0, so a power cut brings back the old SV, which may be %2 or an earlier one. Set %1 to 1 "
                   "along with SV to keep it."),
            kept->name, before.text(before.model()[Role::Sv], unit));
    if (!isSvWritten && after.raw(*kept) != 0 && after.raw(Role::StartMode) == 0)
        return fill(
            Tr::tr("An SV that was written while %1 was 0 may still be lost in a power cut. The next one is kept."),
            kept->name);
    return {};
}

QStringList limitCautions(const Values &before, const Values &after, TemperatureUnit unit)
{
    const Model &model = after.model();
    if (!differs(before, after, Role::LowLimit) && !differs(before, after, Role::HighLimit))
        return {};
    const double low = after.value(Role::LowLimit).value_or(-INFINITY);
    const double high = after.value(Role::HighLimit).value_or(INFINITY);
    const auto isOutside = [&](const Parameter &parameter) {
        const std::optional<double> value = after.value(parameter);
        return value && (*value < low || *value > high);
    };
    const QString limits = fill(Tr::tr("%1 to %2 %3"), low, high, toString(unit));
    QStringList texts;
    // Between programs SV rests at 0, whatever the limits.
    if (isOutside(model[Role::Sv]) && (after.raw(Role::Sv) != 0 || after.raw(Role::StartMode) == 0))
        texts << fill(
            Tr::tr("SV is %1, outside the new limits of %2. The controller may go on heating to it, or move it."),
            after.text(model[Role::Sv], unit), limits);
    QStringList segments;
    for (int number = 1; number <= model.segmentCount(); ++number) {
        const Parameter &target = *model.segments[number - 1].target;
        if (isOutside(target) && !segmentIn(after, number).value_or(Segment()).isSeparator())
            segments << fill("%1 (%2)", number, after.text(target, unit));
    }
    if (segments.size() > kMostSegmentsNamed)
        segments = segments.mid(0, kMostSegmentsNamed) << "…";
    if (!segments.isEmpty())
        texts << fill(
            Tr::tr("Stored segments are outside the new limits of %1, and may not run as they are written: %2."),
            limits, segments.join(", "));
    return texts;
}

} // namespace

std::set<int> addressesForCautions(const Model &model, const std::vector<const Parameter *> &changed)
{
    const auto changes = [&](Role role) { return std::ranges::count(changed, role, &Parameter::role) > 0; };
    const bool movesLimits = changes(Role::LowLimit) || changes(Role::HighLimit);
    std::set<int> addresses = stateAddresses(model);
    addresses.merge(addressesOf(model, {Role::TimeUnit}));
    if (movesLimits || changes(Role::Sv) || changes(Role::EndMode) || changes(Role::Countdown) || changes(Role::Mode) ||
        changes(Role::SvKept) || changes(Role::StartMode))
        addresses.merge(addressesOf(model, {Role::Sv, Role::Pv, Role::Mv, Role::StartMode, Role::EndMode,
                                            Role::Direction, Role::SvKept, Role::LowLimit, Role::HighLimit}));
    if (movesLimits)
        addresses.merge(segmentAddresses(model, 1, model.segmentCount()));
    return addresses;
}

std::vector<Caution> cautionsOn(const Values &before, const Values &after, TemperatureUnit unit)
{
    std::vector<Caution> cautions{{heatCaution(before, after, after.text(after.model()[Role::Sv], unit)), true},
                                  {powerCutCaution(before, after, unit)}};
    for (const QString &text : limitCautions(before, after, unit))
        cautions.push_back({text});
    std::erase_if(cautions, [](const Caution &caution) { return caution.text.isEmpty(); });
    return cautions;
}

} // namespace rampsoak
