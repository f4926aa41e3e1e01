// Results go to standard output; progress, notes, questions and errors to standard error.
#pragma once

#include "base/progress.h"

#include <QJsonObject>

namespace rampsoak::cli {

enum class Exit : std::uint8_t { Done = 0, Failed = 1, BadInput = 2, Differences = 3 };

void print(const QString &text);
void printJson(const QJsonObject &json);
/// Columns as wide as their widest cell.
void printTable(const std::vector<QStringList> &rows);
void note(const QString &text);
/// "Kiln (station 2): Warning: …"
void warn(const QString &subject, const QString &text);
/// Says which flag lifts the error, where one does.
Exit report(const Error &error, const QString &bus = {});

/// One line that is rewritten on a terminal, and a line a step elsewhere. Ctrl+C cancels it; a second one kills.
Progress consoleProgress(bool showSteps);

/// Whether confirm() would put its question to somebody.
bool canAsk(bool yes);
/// Nothing at the end of the input.
std::optional<QString> readAnswer(const QString &prompt);
/// A line of standard input, which a terminal does not show. It is not trimmed.
Result<QString> readSecret(const QString &prompt);
/// Fails unless the user has given --yes, or agrees on a terminal.
Result<> confirm(const QString &question, bool yes);

} // namespace rampsoak::cli
