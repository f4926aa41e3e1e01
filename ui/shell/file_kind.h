// Tells what a file that is dropped on the window, or named at its start, is meant as.
#pragma once

#include <QString>

#include <cstdint>

namespace rampsoak::ui {

enum class FileKind : std::uint8_t { Workspace, Backup, Recipe };

/// It only glances at the file, so that a damaged one still goes to the reader that can say what is wrong with it.
FileKind kindOfFile(const QString &path);

} // namespace rampsoak::ui
