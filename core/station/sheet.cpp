#include "station/sheet.h"

#include "model/values.h"

#include <algorithm>

namespace rampsoak {

namespace {

void addRow(std::vector<SheetGroup> &groups, const QString &title, const SheetRow &row)
{
    const auto isSame = [&](const SheetRow &other) {
        if (row.parameter != nullptr)
            return other.in(*row.model) == row.parameter;
        return other.model != row.model && other.name() == row.name() && other.isPanelOnlyIn(*row.model);
    };
    if (std::ranges::any_of(groups, [&](const SheetGroup &group) { return std::ranges::any_of(group.rows, isSame); }))
        return;
    const auto group = std::ranges::find(groups, title, &SheetGroup::title);
    (group != groups.end() ? *group : groups.emplace_back(SheetGroup{title})).rows.push_back(row);
}

} // namespace

const Parameter *SheetRow::in(const Model &other) const
{
    if (parameter == nullptr || &other == model.get())
        return parameter;
    for (const QString &alias : QStringList(parameter->name) + parameter->aliases) {
        if (const Parameter *found = other.find(alias))
            return found;
    }
    return nullptr;
}

bool SheetRow::isPanelOnlyIn(const Model &other) const
{
    return in(other) == nullptr && std::ranges::count(other.panelOnly, name(), &PanelItem::name) > 0;
}

bool SheetRow::matches(const QString &search) const
{
    const QString text =
        (QStringList{name(), title(), help()} + (parameter != nullptr ? parameter->aliases : QStringList())).join('\n');
    return std::ranges::all_of(search.simplified().split(' '),
                               [&](const QString &word) { return text.contains(word, Qt::CaseInsensitive); });
}

std::vector<SheetGroup> layOutSheet(const std::vector<ModelPtr> &models, bool withSegments)
{
    std::vector<SheetGroup> groups;
    for (const ModelPtr &model : models) {
        for (const ParameterGroup &group : model->groups) {
            for (const Parameter *parameter : group.parameters)
                addRow(groups, group.title, {model, parameter});
        }
    }
    for (const ModelPtr &model : withSegments ? models : std::vector<ModelPtr>()) {
        for (const SegmentSlot &slot : model->segments) {
            for (const Parameter *parameter : {slot.target, slot.time, slot.output})
                addRow(groups, Tr::tr("Segments"), {model, parameter});
        }
    }
    for (const ModelPtr &model : models) {
        for (const PanelItem &item : model->panelOnly)
            addRow(groups, Tr::tr("On the panel only"), {model, nullptr, &item});
    }
    return groups;
}

QString remarksOn(const Parameter &parameter)
{
    QStringList remarks{parameter.readOnly ? Tr::tr("read-only") : QString(), confidenceText(parameter),
                        parameter.option.isEmpty() ? QString() : fill(Tr::tr("option: %1"), parameter.option)};
    remarks.removeAll(QString());
    return remarks.join(", ");
}

} // namespace rampsoak
