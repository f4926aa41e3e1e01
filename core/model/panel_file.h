// Reads the "panel" member of a model file.
#pragma once

#include "base/json_file.h"
#include "model/model.h"

namespace rampsoak {

/// The model's parameters, segments, alarms and panel-only items must be in place.
PanelDesign readPanel(const JsonNode &node, const Model &model);

/// The parameter that the node names. Null, with the problem remembered, if there is none.
const Parameter *parameterNamedBy(const JsonNode &node, const Model &model);

} // namespace rampsoak
