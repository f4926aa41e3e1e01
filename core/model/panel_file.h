// Reads the "panel" member of a model file.
#pragma once

#include "base/json_file.h"
#include "model/model.h"

namespace rampsoak {

/// The model's parameters, segments, alarms and panel-only items must be in place.
PanelDesign readPanel(const JsonNode &node, const Model &model);

/// The parameter that the node names. Null, with the problem remembered, if there is none.
const Parameter *parameterNamedBy(const JsonNode &node, const Model &model);

/// A model file's text in the user's language. What has no translation, as in a user's own model, stays as it is.
inline QString modelText(const QString &english)
{
    return QCoreApplication::translate("models", english.toUtf8().constData());
}

} // namespace rampsoak
