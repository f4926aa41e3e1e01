#include "station/draft.h"

#include "model/limits.h"

#include <algorithm>

namespace rampsoak {

const Parameter *conflictOf(const Edit &edit, const Values &now, const Values &wanted)
{
    for (const auto &[address, raw] : edit.seen) {
        const Parameter &parameter = *now.model().at(address);
        // For a register that is not edited, `wanted` only repeats `now`.
        const bool isAsked = &parameter == edit.parameter && now.raw(parameter) == wanted.raw(parameter);
        if (now.raw(parameter).value_or(raw) != raw && !isAsked)
            return &parameter;
    }
    return nullptr;
}

Draft::Draft(Values read, TemperatureUnit unit) : m_read(std::move(read)), m_staged(m_read), m_unit(unit) {}

const Edit *Draft::editOf(const Parameter &parameter) const
{
    const auto found = std::ranges::find(m_edits, &parameter, &Edit::parameter);
    return found == m_edits.end() ? nullptr : &*found;
}

void Draft::project()
{
    std::ranges::sort(m_edits, {}, [](const Edit &edit) {
        return std::pair(stageOf(*edit.parameter, edit.value == 0 ? 0 : 1), edit.parameter->address);
    });
    m_staged = m_read;
    std::vector<Edit> differing;
    for (const Edit &edit : m_edits) {
        const Parameter &parameter = *edit.parameter;
        const Result<Raw> raw = toRaw(parameter.name, edit.value, m_staged.scale(parameter));
        if (raw)
            m_staged.set(parameter, *raw);
        if (!raw || *raw != m_read.raw(parameter))
            differing.push_back(edit);
    }
    m_edits = differing;
}

void Draft::confirmTimeUnit(std::optional<TimeUnit> unit)
{
    m_read.confirmTimeUnit(unit);
    m_staged.confirmTimeUnit(unit);
}

void Draft::update(const Registers &newer)
{
    for (const Edit &done : m_edits) { // What the user asked for is no surprise to the edits that depend on it.
        const auto found = newer.find(done.parameter->address);
        if (found == newer.end() || found->second != m_staged.raw(*done.parameter))
            continue;
        for (Edit &edit : m_edits) {
            if (edit.seen.contains(found->first))
                edit.seen[found->first] = found->second;
        }
    }
    m_read.merge(newer);
    project();
}

Result<> Draft::checkEditable(const Parameter &parameter) const
{
    RS_TRY(checkWritable(parameter, true));
    if (parameter.persistence == Persistence::Live)
        return fail(ErrorKind::Input,
                    fill(Tr::tr("%1 acts on the process at once, so it is not staged."), parameter.name),
                    Tr::tr("Use the Station or Programs page."));
    if (parameter.isLinkSetting())
        return fail(ErrorKind::Input,
                    fill(Tr::tr("Changing %1 cuts the link, so it is a step of its own."), parameter.name));
    for (const int address : addressesToShow(model(), parameter)) {
        if (!m_read.registers().contains(address))
            return fail(ErrorKind::Input, fill(Tr::tr("%1 has not been read."), model().at(address)->name));
    }
    return {};
}

Result<> Draft::stage(const Parameter &parameter, double value)
{
    RS_TRY(checkEditable(parameter));
    std::erase_if(m_edits, [&](const Edit &edit) { return edit.parameter == &parameter; });
    Edit &edit = m_edits.emplace_back(Edit{&parameter, value});
    for (const int address : addressesToShow(model(), parameter))
        edit.seen[address] = m_read.registers().at(address);
    project();
    return {};
}

Result<> Draft::copy(const Parameter &parameter, const Draft &source, const Parameter &original)
{
    RS_TRY(source.check(original));
    const std::optional<double> value = source.staged().value(original);
    if (!value)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 has not been read."), original.name));
    if (const Choice *choice = original.choice(int(*value)); choice != nullptr && original.hasFixedChoices()) {
        const Choice *same = parameter.choice(choice->label); // Families number them differently.
        if (same == nullptr)
            return fail(ErrorKind::Input, fill(Tr::tr("%1 has no choice \"%2\" on the %3."), parameter.name,
                                               choice->label, model().name));
        return stage(parameter, same->value);
    }
    const QString here = m_staged.unit(parameter, m_unit);
    const QString there = source.staged().unit(original, source.unit());
    if (here != there)
        return fail(ErrorKind::Input, fill(Tr::tr("%1 is in %2 there, not in %3."), parameter.name, here, there));
    if (m_staged.alarmKind(parameter) != source.staged().alarmKind(original))
        return fail(ErrorKind::Input, fill(Tr::tr("%1 means something else there."), parameter.name),
                    fill(Tr::tr("Copy %1 first."), original.alarmMode));
    return stage(parameter, *value);
}

void Draft::unstage(const Parameter &parameter)
{
    std::erase_if(m_edits, [&](const Edit &edit) { return edit.parameter == &parameter; });
    project();
}

void Draft::discard()
{
    m_edits.clear();
    project();
}

Result<> Draft::check(const Parameter &parameter) const
{
    if (const Edit *edit = editOf(parameter))
        RS_TRY(encodeEdit(m_staged, parameter, edit->value, m_unit));
    return {};
}

QString Draft::conflict(const Parameter &parameter) const
{
    const Edit *edit = editOf(parameter);
    const Parameter *changed = edit != nullptr ? conflictOf(*edit, m_read, m_staged) : nullptr;
    if (changed == nullptr)
        return {};
    Values then = m_read;
    then.merge(edit->seen);
    return fill(Tr::tr("%1 was changed in the controller meanwhile, from %2 to %3."), changed->name,
                then.text(*changed, m_unit), m_read.text(*changed, m_unit));
}

QString Draft::text(const Parameter &parameter) const
{
    const Edit *edit = editOf(parameter);
    if (edit != nullptr && !toRaw(parameter.name, edit->value, m_staged.scale(parameter)))
        return (plainNumber(edit->value) + ' ' + m_staged.unit(parameter, m_unit)).trimmed();
    return m_staged.text(parameter, m_unit);
}

QString Draft::meaning(const Parameter &parameter) const
{
    const Choice *choice = parameter.choice(m_staged.raw(parameter).value_or(-1));
    if (choice != nullptr && parameter.hasFixedChoices())
        return choice->label;
    return plainNumber(m_staged.value(parameter).value_or(NAN)) + m_staged.unit(parameter, m_unit);
}

} // namespace rampsoak
