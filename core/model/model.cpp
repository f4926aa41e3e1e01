#include "model/model.h"

#include <algorithm>

namespace rampsoak {

namespace {

/// The manuals print "SV 01" and "PV 2" with a space.
QString nameKey(const QString &name)
{
    return name.toUpper().remove(' ');
}

} // namespace

Result<> Model::setParameters(std::vector<Parameter> parameters)
{
    m_parameters = std::move(parameters);
    std::ranges::stable_sort(m_parameters, {}, &Parameter::address);
    for (const Parameter &parameter : m_parameters) {
        if (!m_byAddress.emplace(parameter.address, &parameter).second)
            return fail(ErrorKind::Input, fill(Tr::tr("%1 and %2 both have address %3."), at(parameter.address)->name,
                                               parameter.name, parameter.address));
        if (parameter.role != Role::None && !m_byRole.emplace(parameter.role, &parameter).second)
            return fail(ErrorKind::Input,
                        fill(Tr::tr("%1 and %2 have the same role."), find(parameter.role)->name, parameter.name));
        for (const QString &alias : QStringList(parameter.name) + parameter.aliases) {
            if (find(alias) != nullptr)
                return fail(ErrorKind::Input, fill(Tr::tr("The name %1 is used twice."), alias));
            m_byName.insert(nameKey(alias), &parameter);
        }
    }
    return {};
}

const Parameter *Model::find(const QString &wanted) const
{
    return m_byName.value(nameKey(wanted));
}

const Parameter *Model::find(Role role) const
{
    const auto found = m_byRole.find(role);
    return found == m_byRole.end() ? nullptr : found->second;
}

const Parameter *Model::at(int address) const
{
    const auto found = m_byAddress.find(address);
    return found == m_byAddress.end() ? nullptr : found->second;
}

Result<const Parameter *> Model::lookUp(const QString &wanted) const
{
    if (const Parameter *parameter = find(wanted))
        return parameter;
    for (const PanelItem &item : panelOnly) {
        if (nameKey(item.name) == nameKey(wanted))
            return fail(ErrorKind::Input,
                        fill(Tr::tr("%1 (%2) has no register on the %3."), item.name, item.title, name),
                        fill(Tr::tr("It is on the controller's panel only, in level %1."), item.level));
    }
    QStringList names;
    for (const Parameter &parameter : m_parameters)
        names << parameter.name;
    for (const Parameter &parameter : m_parameters)
        names << parameter.aliases;
    return fail(ErrorKind::Input, fill(Tr::tr("The %1 has no parameter %2."), name, quoted(wanted)),
                fill(Tr::tr("The nearest name is %1."), find(nearest(wanted, names))->name));
}

bool Model::allowsRead(int address, int count) const
{
    if (address < 0 || count < 1 || count > maxRead)
        return false;
    const bool touchesSegment = std::any_of(m_byAddress.lower_bound(address), m_byAddress.lower_bound(address + count),
                                            [](const auto &entry) { return entry.second->segment > 0; });
    return !touchesSegment || count <= maxSegmentRead;
}

const std::vector<Role> &requiredRoles()
{
    static const std::vector roles{Role::Pv,       Role::Sv,      Role::Mv,        Role::Mode,         Role::ManualLock,
                                   Role::AutoTune, Role::Run,     Role::StartMode, Role::FirstSegment, Role::Segment,
                                   Role::WaitBand, Role::Repeats, Role::EndMode,   Role::LowLimit,     Role::HighLimit};
    return roles;
}

} // namespace rampsoak
