// Passwords and random tokens, by libsodium. For any thread.
#pragma once

#include "base/error.h"

namespace rampsoak::access {

/// Argon2id with a salt of its own. It takes about a tenth of a second.
Result<QString> hashOf(const QString &password);
bool isPasswordOf(const QString &hash, const QString &password);

/// 128 bits, as 32 hexadecimal digits.
QString randomToken();
/// The time that it takes does not tell where they differ.
bool isSameToken(const QString &first, const QString &second);

} // namespace rampsoak::access
