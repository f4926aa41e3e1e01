#include "console.h"

#include "base/signals.h"

#include <QJsonDocument>
#include <QRegularExpression>

#include <csignal>
#include <iostream>
#include <mutex>
#include <set>

#ifdef Q_OS_WIN
#include <io.h>
#include <qt_windows.h>
#else
#include <termios.h>
#include <unistd.h>
#endif

namespace rampsoak::cli {

namespace {

/// Progress comes from the buses' threads.
struct Terminal {
    std::mutex mutex;
    bool progressShown = false;
    QString lastStep;
    Progress progress;
};

Terminal &terminal()
{
    static Terminal instance;
    return instance;
}

void put(std::ostream &stream, QString text)
{
    // Names come from files, and must not steer the terminal.
    static const QRegularExpression control(R"([\x00-\x08\x0B-\x1F\x7F-\x9F])");
    const std::scoped_lock lock(terminal().mutex);
    if (std::exchange(terminal().progressShown, false))
        std::cerr << "\r\x1b[K" << std::flush;
    stream << text.replace(control, "?").toStdString() << std::flush;
}

/// In a terminal's cells, of which a Chinese character takes two.
qsizetype widthOf(const QString &text)
{
    return text.size() + std::ranges::count_if(text, [](QChar letter) {
               const char16_t code = letter.unicode();
               return (code >= 0x2E80 && code <= 0xD7A3) || (code >= 0xF900 && code <= 0xFAFF) ||
                      (code >= 0xFF01 && code <= 0xFF60);
           });
}

void showStep(const QString &step, int done, int total)
{
    const std::scoped_lock lock(terminal().mutex);
    if (isatty(2) != 0) {
        std::cerr << "\r\x1b[K" << fill("%1… %2 %", step, 100 * done / std::max(total, 1)).toStdString() << std::flush;
        terminal().progressShown = true;
    } else if (std::exchange(terminal().lastStep, step) != step) {
        std::cerr << step.toStdString() << "…\n";
    }
}

QString flagFor(ErrorKind kind)
{
    switch (kind) {
    case ErrorKind::Access:
        return QCoreApplication::arguments().filter(QRegularExpression("^--user(=|$)")).isEmpty()
                   ? Tr::tr("Sign in with --user NAME.")
                   : QString();
    case ErrorKind::Inferred:
        return Tr::tr("Confirm it with \"map check\", or compare its value with the panel and add --trust-inferred.");
    case ErrorKind::Running:
        return Tr::tr("Stop it with \"program stop\"; \"run\", \"program write\" and \"restore\" also take --stop.");
    case ErrorKind::TimeUnit:
        return Tr::tr("Then add --time-unit s or --time-unit min.");
    case ErrorKind::Damage:
        return Tr::tr("Choose another place with --first-segment, or add --yes to accept that.");
    case ErrorKind::Rounding:
        return Tr::tr("Add --yes to accept that.");
    case ErrorKind::Trial:
        return Tr::tr("\"trial --undo\" puts its old settings back, and \"trial --forget\" leaves it as it is.");
    case ErrorKind::PauseUnknown:
        return Tr::tr("Look at the PRO lamp on the panel, and add --yes to send the toggle anyway.");
    default:
        return {};
    }
}

void showTyping(bool isShown)
{
#ifdef Q_OS_WIN
    DWORD mode = 0;
    if (GetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), &mode) != 0)
        SetConsoleMode(GetStdHandle(STD_INPUT_HANDLE), isShown ? mode | ENABLE_ECHO_INPUT : mode & ~ENABLE_ECHO_INPUT);
#else
    termios mode{};
    if (tcgetattr(0, &mode) != 0)
        return;
    mode.c_lflag = isShown ? mode.c_lflag | ECHO : mode.c_lflag & ~tcflag_t(ECHO);
    tcsetattr(0, TCSANOW, &mode);
#endif
}

extern "C" void endAtSecret(int signal)
{
    showTyping(true);
    std::ignore = std::signal(signal, SIG_DFL);
    std::ignore = std::raise(signal);
}

void interrupt()
{
    terminal().progress.cancel(); // Only sets an atomic flag.
}

} // namespace

void print(const QString &text)
{
    put(std::cout, text.endsWith('\n') ? text : text + '\n');
}

void printJson(const QJsonObject &json)
{
    put(std::cout, QJsonDocument(json).toJson());
}

void printTable(const std::vector<QStringList> &rows)
{
    std::map<qsizetype, qsizetype> widths;
    for (const QStringList &row : rows) {
        for (qsizetype column = 0; column + 1 < row.size(); ++column)
            widths[column] = std::max(widths[column], widthOf(row[column]));
    }
    for (const QStringList &row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column)
            line += column + 1 < row.size() ? row[column] + QString(widths[column] + 2 - widthOf(row[column]), ' ')
                                            : row[column];
        while (line.endsWith(' '))
            line.chop(1);
        print(line);
    }
}

void note(const QString &text)
{
    put(std::cerr, text + '\n');
}

void warn(const QString &subject, const QString &text)
{
    note(fill(Tr::tr("%1: Warning: %2"), subject, text));
}

Exit report(const Error &error, const QString &bus)
{
    note(fill("rampsoak-cli: %1%2 %3", bus.isEmpty() ? QString() : bus + ": ", error.text(), flagFor(error.kind))
             .trimmed());
    const std::set ofInput{ErrorKind::Input, ErrorKind::Inferred, ErrorKind::WhichUnit, ErrorKind::WhichTimes};
    return ofInput.contains(error.kind) ? Exit::BadInput : Exit::Failed;
}

Progress consoleProgress(bool showSteps)
{
    terminal().progress = showSteps || isatty(2) != 0 ? Progress(showStep) : Progress();
    onEndRequest(interrupt);
    return terminal().progress;
}

bool canAsk(bool yes)
{
    return !yes && isatty(0) != 0;
}

Result<> confirm(const QString &question, bool yes)
{
    if (yes)
        return {};
    if (isatty(0) == 0)
        return fail(ErrorKind::Input, Tr::tr("Nothing was written: there is no terminal to confirm on."),
                    Tr::tr("Add --yes."));
    if (!QStringList{"y", "yes"}.contains(readAnswer(question + " [y/N] ").value_or(QString()).toLower()))
        return fail(ErrorKind::Cancelled, Tr::tr("Nothing was written."));
    return {};
}

Result<QString> readSecret(const QString &prompt)
{
    const bool isAsked = isatty(0) != 0;
    std::ignore = std::signal(SIGINT, endAtSecret);
    showTyping(false);
    put(std::cerr, isAsked ? prompt + ' ' : QString());
    std::string line;
    const bool isRead = static_cast<bool>(std::getline(std::cin, line));
    showTyping(true);
    onEndRequest(interrupt);
    put(std::cerr, isAsked ? "\n" : "");
    if (!isRead)
        return fail(ErrorKind::Input, fill(Tr::tr("Standard input has no line for: %1"), prompt));
    QString secret = QString::fromStdString(line);
    return secret.remove(QChar::ByteOrderMark).remove('\r');
}

std::optional<QString> readAnswer(const QString &prompt)
{
    put(std::cerr, prompt);
    // Nothing is under way, so Ctrl+C may simply end the program.
    std::ignore = std::signal(SIGINT, SIG_DFL);
    std::string answer;
    const bool isRead = static_cast<bool>(std::getline(std::cin, answer));
    onEndRequest(interrupt);
    return isRead ? std::optional(QString::fromStdString(answer).trimmed()) : std::nullopt;
}

} // namespace rampsoak::cli
