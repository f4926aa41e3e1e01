// The alerts that some recipients have and others still wait for. The bookmark has moved past them, so a file of their
// own keeps them across a restart.
#pragma once

#include "alerts/alert.h"
#include "alerts/envelope.h"

namespace rampsoak::alerts {

struct Deferred {
    Alert alert; ///< With no certificate, and with a run only where it is to have one.
    Envelope envelope;
    UtcTime until;
};

/// Oldest first. Empty where there is no sound file.
std::vector<Deferred> readDeferred(const QString &path);
/// With none, there is no file.
Result<> saveDeferred(const QString &path, const std::vector<Deferred> &all);

} // namespace rampsoak::alerts
