// Keeps SQLite's locks safe from the rest of the process.
//
// SQLite uses POSIX locks, and a process loses all of those on a file when it closes any descriptor of that file. A
// file dialog does that to each file that it lists. Another program would then take itself for the history's last user
// and delete the write-ahead log, with every later sample in it.
#pragma once

namespace rampsoak::history {

/// On Linux, SQLite takes open file description locks from now on. Those belong to one descriptor, and other programs
/// meet them as they do POSIX locks. Windows' locks belong to a handle anyway. Call it before a database is opened.
void protectFileLocks();

} // namespace rampsoak::history
