// The command line, run against a simulated line.
#pragma once

#include "support/programs.h"
#include "support/rig.h"

namespace rampsoak::testing {

/// rampsoak-cli against a P900X at 1 and an M2000 at 2, on a pseudo-terminal.
struct Cli : Rig {
    explicit Cli(Medium kind = Medium::Pty)
        : Rig(kind, {.settings = {153600}, .turnaround = 0ms, .speed = 20}), kiln(add(p900x(), 1)),
          oven(add(m2000(), 2))
    {}

    /// "@name" is a file in the test's folder.
    [[nodiscard]] QStringList words(const QString &command) const
    {
        return QProcess::splitCommand(command).replaceInStrings("@", folder.path() + '/') +
               QStringList{"--data-dir", folder.path()};
    }
    [[nodiscard]] Finished bare(const QString &command) const
    {
        return runProgram(built("rampsoak-cli"), words(command));
    }
    Finished operator()(const QString &command) const { return bare(command + " --port @tty --baud 153600"); }

    sim::Instrument &kiln;
    sim::Instrument &oven;
};

#define VERIFY_EXIT(code, part, ...)                                                                                   \
    do {                                                                                                               \
        const Finished &finished = __VA_ARGS__;                                                                        \
        QVERIFY2(finished.status == (code), qPrintable(finished.out + finished.err));                                  \
        VERIFY_HAS((code) == 0 || (code) == 3 ? finished.out : finished.err, part);                                    \
    } while (false)

} // namespace rampsoak::testing
