// The people who may sign in, and their passwords.
#pragma once

#include "live/job.h"

namespace rampsoak::ui {

/// For an engineer, or for anybody while no users are set up.
Work changeUsers(Plant &plant, QWidget *parent);
/// For whoever is signed in. It asks for the old one too.
Work changeOwnPassword(Plant &plant, QWidget *parent);

} // namespace rampsoak::ui
