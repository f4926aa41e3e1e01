// Where a family's doubtful registers are, and the model file that corrects it. docs/file-formats.md describes it.
#pragma once

#include "model/model.h"

namespace rampsoak {

struct MapEntry {
    int address = 0; ///< For a field of the segments, that of segment 1.
    int scale = 1;
    bool isConfirmed = false;
    bool operator==(const MapEntry &) const = default;
};

/// By parameter name.
using RegisterMap = std::map<QString, MapEntry>;

/// The registers that the manual does not settle, whether confirmed since or not. Segment 1 stands for all segments.
std::vector<const Parameter *> doubtfulParameters(const Model &model);
RegisterMap mapOf(const Model &model);

/// The same model with these registers in these places.
Result<ModelPtr> withMap(const Model &model, const RegisterMap &map);

/// For a model file that "corrects" another.
Result<RegisterMap> parseMap(const QJsonObject &json);
/// Saves it in `folder` as the correction of `model`, and yields the file's path.
Result<QString> saveMap(const QString &folder, const Model &model, const RegisterMap &map);

} // namespace rampsoak
