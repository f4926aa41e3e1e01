// Slows down the guessing of passwords. The count is kept in the data folder, so a new command does not reset it.
#pragma once

#include "access/user_list.h"
#include "base/clock.h"

namespace rampsoak::access {

inline constexpr int kFreeGuesses = 3;
inline constexpr Duration kFirstGuessWait = 5s;
inline constexpr Duration kLongestGuessWait = 5min;

/// After kFreeGuesses wrong passwords in a row, that user is refused for a time that doubles with each further one.
/// It takes about a tenth of a second, and is for any thread.
Result<User> checkPassword(const QString &dataFolder, const QString &name, const QString &password, UtcTime now);

} // namespace rampsoak::access
