// Settings that are typed as NAME=VALUE, and kept as the members of a flat JSON object.
#pragma once

#include "base/error.h"

#include <QJsonObject>

namespace rampsoak {

/// Each value takes the type that its member has. Names match in any case. For a number, "off" is 0.
Result<QJsonObject> withChanges(QJsonObject settings, const QStringList &changes);
/// A name and its value for each member.
std::vector<QStringList> settingRows(const QJsonObject &settings);

} // namespace rampsoak
