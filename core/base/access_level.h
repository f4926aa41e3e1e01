// Who is at work, and what they may do.
#pragma once

#include "base/error.h"

namespace rampsoak {

enum class AccessLevel : std::uint8_t {
    Viewer,   ///< Watches, and may stop a firing.
    Operator, ///< Runs saved recipes, holds, extends and acknowledges.
    Engineer, ///< Edits recipes and parameters, restores, and sets things up.
};

/// For scripts and files: never translated.
QStringList levelKeys();
QString keyOf(AccessLevel level);
QString levelText(AccessLevel level);

/// Where no users are set up, everybody has the default one.
struct Identity {
    QString name; ///< Empty where nobody is signed in.
    AccessLevel level = AccessLevel::Engineer;
    QStringList tickets; ///< By which engines know of the sign-in.

    [[nodiscard]] Result<> require(AccessLevel needed) const;
    /// For the audit trail: the name, or else the system's user.
    [[nodiscard]] QString actor() const;
    bool operator==(const Identity &) const = default;
};

} // namespace rampsoak
