// Signing in, and asking for it at the moment that it is needed.
#pragma once

#include "live/plant.h"

class QWidget;

namespace rampsoak::ui {

/// Yields whether somebody has signed in. `needs` is the level that the dialog says it takes.
Pending<bool> askToSignIn(Plant &plant, QWidget *parent, AccessLevel needs = AccessLevel::Viewer);

/// At once where the user may already. Otherwise it asks for a sign-in first.
Task<Result<>> ensureLevel(Plant &plant, QWidget *parent, AccessLevel needs);
/// As that, and then does it.
Task<> whenAllowed(Plant &plant, QWidget *parent, AccessLevel needs, std::function<void()> work);

} // namespace rampsoak::ui
