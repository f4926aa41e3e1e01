// Makes a Windows console take the UTF-8 and the escape sequences that the programs write, for as long as they run.
#include <QtGlobal>

#ifdef Q_OS_WIN
#include <qt_windows.h>

namespace {

class ConsoleMode
{
public:
    ConsoleMode()
    {
        SetConsoleOutputCP(CP_UTF8);
        if (m_isConsole)
            SetConsoleMode(m_errors, m_mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
    // The console is the shell's, and outlives us.
    ~ConsoleMode()
    {
        SetConsoleOutputCP(m_codePage);
        if (m_isConsole)
            SetConsoleMode(m_errors, m_mode);
    }
    Q_DISABLE_COPY_MOVE(ConsoleMode)

private:
    UINT m_codePage = GetConsoleOutputCP();
    HANDLE m_errors = GetStdHandle(STD_ERROR_HANDLE);
    DWORD m_mode = 0;
    bool m_isConsole = GetConsoleMode(m_errors, &m_mode) != 0;
};

const ConsoleMode consoleMode;

} // namespace
#endif
