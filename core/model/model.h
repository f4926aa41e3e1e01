// One controller family: its registers, its program memory and its limits on the wire.
#pragma once

#include "base/line.h"
#include "model/panel.h"

#include <QHash>
#include <QJsonObject>

#include <memory>

namespace rampsoak {

struct SegmentSlot {
    const Parameter *target = nullptr;
    const Parameter *time = nullptr;
    const Parameter *output = nullptr;
};

struct AlarmChannel {
    const Parameter *value = nullptr;
    const Parameter *mode = nullptr;
    const Parameter *hysteresis = nullptr;
    const Parameter *lamp = nullptr; ///< Null where no register reports the alarm.
};

struct CorrectionPoint {
    const Parameter *reading = nullptr;
    const Parameter *added = nullptr;
};

struct ParameterGroup {
    QString title;
    std::vector<const Parameter *> parameters;
    QString english; ///< The title before translation.
};

/// How to tell a family by reading, as none has a model register.
struct Signature {
    int address = 0;
    bool holdsStation = false; ///< Otherwise it reads 0.
    std::vector<const Parameter *> plausible;
};

/// Built by parseModel() and constant afterwards. Pointers to its parameters last as long as it does.
class Model
{
public:
    Model() = default;
    ~Model() = default;
    Q_DISABLE_COPY_MOVE(Model)

    QString id;
    QString name;
    int highestStation = kHighestStation;
    std::vector<int> baudRates;
    std::vector<LineFormat> formats;
    int maxRead = 1;
    int maxSegmentRead = 1; ///< For a read that touches a segment.
    int segmentSpacing = 0; ///< Between segment registers that longer reads may reach, if a probe shows how; or 0.
    int maxWrite = 1;
    Signature signature;
    std::vector<SegmentSlot> segments;
    std::vector<AlarmChannel> alarms;
    std::vector<PanelItem> panelOnly;
    std::vector<CorrectionPoint> correction;
    std::vector<ParameterGroup> groups; ///< By purpose. Every parameter but the segments is in one.
    std::optional<PanelDesign> panel;
    QJsonObject source; ///< What it was built from, for a correction to start with.

    /// Fails on a name, address or role that is used twice.
    Result<> setParameters(std::vector<Parameter> parameters);

    /// In order of address.
    [[nodiscard]] const std::vector<Parameter> &parameters() const { return m_parameters; }
    /// By name or alias, in any case.
    [[nodiscard]] const Parameter *find(const QString &wanted) const;
    [[nodiscard]] const Parameter *find(Role role) const;
    [[nodiscard]] const Parameter *at(int address) const;
    /// For the roles that every model has; see requiredRoles().
    [[nodiscard]] const Parameter &operator[](Role role) const { return *m_byRole.at(role); }
    /// As find(), with an error that offers the nearest name.
    [[nodiscard]] Result<const Parameter *> lookUp(const QString &wanted) const;

    [[nodiscard]] int segmentCount() const { return static_cast<int>(segments.size()); }
    /// Whether one request may read `count` registers from `address`.
    [[nodiscard]] bool allowsRead(int address, int count) const;

private:
    std::vector<Parameter> m_parameters;
    QHash<QString, const Parameter *> m_byName;
    std::map<Role, const Parameter *> m_byRole;
    std::map<int, const Parameter *> m_byAddress;
};

using ModelPtr = std::shared_ptr<const Model>;

const std::vector<Role> &requiredRoles();

} // namespace rampsoak
