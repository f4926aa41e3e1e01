#include "base/text.h"

#include <algorithm>
#include <vector>

namespace rampsoak {

namespace {
constexpr qsizetype kLongestQuote = 60;
}

QString plainNumber(double value, int maxDecimals)
{
    QString text = QString::number(value, 'f', maxDecimals);
    if (text.contains('.')) {
        while (text.endsWith('0'))
            text.chop(1);
        if (text.endsWith('.'))
            text.chop(1);
    }
    return text == "-0" ? "0" : text;
}

// QString::arg() gives its values to the placeholders that are there, so a pattern without %2 would get it for %3.
QString detail::filled(const QString &pattern, std::initializer_list<QString> values)
{
    QString text;
    for (qsizetype index = 0; index < pattern.size(); ++index) {
        const int number = pattern[index] == '%' && index + 1 < pattern.size() ? pattern[index + 1].unicode() - '0' : 0;
        const bool isPlaceholder = number >= 1 && number <= 9;
        if (isPlaceholder && number <= std::ssize(values)) {
            text += std::data(values)[number - 1];
            ++index;
            continue;
        }
        if (isPlaceholder)
            qWarning("No value for %%%d in: %s", number, qPrintable(pattern));
        text += pattern[index];
    }
    return text;
}

QString quoted(const QString &text)
{
    QString shown = text.left(kLongestQuote);
    for (QChar &c : shown) {
        if (c.category() == QChar::Other_Control)
            c = ' ';
    }
    return '"' + shown + (text.size() > kLongestQuote ? "…\"" : "\"");
}

int editDistance(const QString &from, const QString &to)
{
    const QString a = from.left(kLongestQuote).toUpper();
    const QString b = to.left(kLongestQuote).toUpper();
    std::vector cost(a.size() + 1, std::vector<int>(b.size() + 1));
    for (int i = 0; i <= a.size(); ++i) {
        for (int j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            const int change = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            cost[i][j] = std::min({change, cost[i - 1][j] + 1, cost[i][j - 1] + 1});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a.size()][b.size()];
}

QString nearest(const QString &word, const QStringList &candidates)
{
    const auto rank = [&](const QString &candidate) {
        const bool sameStart = candidate.startsWith(word.left(1), Qt::CaseInsensitive);
        return (2 * editDistance(word, candidate)) + (sameStart ? 0 : 1);
    };
    const auto best = std::ranges::min_element(candidates, {}, rank);
    return best == candidates.end() ? QString() : *best;
}

} // namespace rampsoak
