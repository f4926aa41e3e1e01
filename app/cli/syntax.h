// The arguments and options that each command takes.
#pragma once

#include <QStringList>

#include <vector>

namespace rampsoak::cli {

struct Syntax {
    QString command;
    QString usage;
    qsizetype leastArguments = 0;
    qsizetype mostArguments = 0;
    QStringList options;
};

const std::vector<Syntax> &syntaxes();

} // namespace rampsoak::cli
