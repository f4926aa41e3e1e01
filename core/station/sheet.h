// The rows of a table that sets stations of any families side by side, grouped by purpose. No I/O.
#pragma once

#include "model/model.h"

namespace rampsoak {

/// It has a parameter or a panel-only item, of the first model that has it.
struct SheetRow {
    ModelPtr model;
    const Parameter *parameter = nullptr;
    const PanelItem *panelOnly = nullptr;

    [[nodiscard]] const QString &name() const { return parameter != nullptr ? parameter->name : panelOnly->name; }
    [[nodiscard]] const QString &title() const { return parameter != nullptr ? parameter->title : panelOnly->title; }
    [[nodiscard]] const QString &help() const { return parameter != nullptr ? parameter->help : panelOnly->help; }
    /// The same parameter in another family, under whichever name. Null if it has none.
    [[nodiscard]] const Parameter *in(const Model &other) const;
    [[nodiscard]] bool isPanelOnlyIn(const Model &other) const;
    /// Whether each word is in its name, an alias, its title or its help.
    [[nodiscard]] bool matches(const QString &search) const;
    bool operator==(const SheetRow &) const = default;
};

struct SheetGroup {
    QString title;
    std::vector<SheetRow> rows;
    bool operator==(const SheetGroup &) const = default;
};

std::vector<SheetGroup> layOutSheet(const std::vector<ModelPtr> &models, bool withSegments);

/// "inferred, option: heat/cool"
QString remarksOn(const Parameter &parameter);

} // namespace rampsoak
