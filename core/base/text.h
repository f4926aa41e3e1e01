// Translated messages, and small helpers for the text that users type.
#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <concepts>

namespace rampsoak {

/// The translation context of all code that is not a QObject.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(rampsoak::Tr)
};

/// A number as files and messages spell it: a decimal point, no exponent, no trailing zeros.
QString plainNumber(double value, int maxDecimals = 4);

namespace detail {
inline QString asText(const QString &text)
{
    return text;
}
inline QString asText(double value)
{
    return plainNumber(value);
}
template <std::integral T>
QString asText(T value)
{
    return QString::number(value);
}
QString filled(const QString &pattern, std::initializer_list<QString> values);
} // namespace detail

/// Puts the first value for %1, the second for %2, and so on to %9. A pattern may leave any of them out, and a "%2" in
/// a user's text stays as typed.
template <class... Args>
QString fill(const QString &pattern, const Args &...args)
{
    static_assert(sizeof...(args) <= 9);
    return detail::filled(pattern, {detail::asText(args)...});
}

/// A user's text in quotes, cut short and without control characters, for use in a message.
QString quoted(const QString &text);

/// Letters to insert, delete, change or swap to get from one word to the other, ignoring case.
int editDistance(const QString &from, const QString &to);

/// The candidate that `word` is most likely a misspelling of.
QString nearest(const QString &word, const QStringList &candidates);

} // namespace rampsoak
