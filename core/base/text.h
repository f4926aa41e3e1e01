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
} // namespace detail

/// Fills %1, %2… in one pass, so that a "%2" in a user's text stays as typed.
template <class... Args>
QString fill(const QString &pattern, const Args &...args)
{
    return pattern.arg(detail::asText(args)...);
}

/// A user's text in quotes, cut short and without control characters, for use in a message.
QString quoted(const QString &text);

/// Letters to insert, delete, change or swap to get from one word to the other, ignoring case.
int editDistance(const QString &from, const QString &to);

/// The candidate that `word` is most likely a misspelling of.
QString nearest(const QString &word, const QStringList &candidates);

} // namespace rampsoak
