// The broker's password, which stays out of the workspace because that file is shared and copied.
#pragma once

#include "base/error.h"

namespace rampsoak::publish {

/// From RAMPSOAK_MQTT_PASSWORD, or else the file mqtt-password in the data folder. Empty if there is neither.
Result<QString> readPassword(const QString &dataFolder);

/// Only its owner can read the file. An empty password removes it.
Result<> savePassword(const QString &dataFolder, const QString &password);

} // namespace rampsoak::publish
