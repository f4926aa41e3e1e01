#include "history/file_locks.h"

#include <QtGlobal>

#ifdef Q_OS_LINUX
#include <sqlite3.h>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdarg>
#include <map>
#include <mutex>
#include <set>

namespace rampsoak::history {

namespace {

/// SQLite counts on all of its descriptors of a file sharing one set of locks, so all go through one copy.
class LockDescriptors
{
public:
    static LockDescriptors &instance()
    {
        static auto *const descriptors = new LockDescriptors; // A database may be closed while the program ends.
        return *descriptors;
    }

    /// Negative if there is none to be had.
    int sharedBy(int descriptor)
    {
        struct stat64 status{};
        if (::fstat64(descriptor, &status) != 0)
            return -1;
        const std::scoped_lock lock(m_mutex);
        File &file = m_files[{status.st_dev, status.st_ino}];
        if (file.copy < 0)
            file.copy = ::fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
        file.users.insert(descriptor);
        return file.copy;
    }

    void release(int descriptor)
    {
        const std::scoped_lock lock(m_mutex);
        for (auto file = m_files.begin(); file != m_files.end(); ++file) {
            if (file->second.users.erase(descriptor) > 0 && file->second.users.empty()) {
                ::close(file->second.copy);
                m_files.erase(file);
                return;
            }
        }
    }

private:
    struct File {
        int copy = -1;
        std::set<int> users;
    };

    std::mutex m_mutex;
    std::map<std::pair<dev_t, ino64_t>, File> m_files;
};

// NOLINTNEXTLINE(cert-dcl50-cpp): SQLite calls it as it would fcntl()
int controlFile(int descriptor, int command, ...)
{
    std::va_list arguments;
    va_start(arguments, command);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    if (command != F_SETLK64 && command != F_SETLKW64 && command != F_GETLK64)
        return ::fcntl64(descriptor, command, argument);
    auto *lock = static_cast<struct flock64 *>(argument);
    lock->l_pid = 0;
    const int shared = LockDescriptors::instance().sharedBy(descriptor);
    return ::fcntl64(shared,
                     command == F_GETLK64   ? F_OFD_GETLK
                     : command == F_SETLK64 ? F_OFD_SETLK
                                            : F_OFD_SETLKW,
                     lock);
}

int closeFile(int descriptor)
{
    LockDescriptors::instance().release(descriptor);
    return ::close(descriptor);
}

} // namespace

void protectFileLocks()
{
    static std::once_flag done;
    std::call_once(done, [] {
        sqlite3_vfs *files = sqlite3_vfs_find("unix");
        files->xSetSystemCall(files, "fcntl", reinterpret_cast<sqlite3_syscall_ptr>(&controlFile));
        files->xSetSystemCall(files, "close", reinterpret_cast<sqlite3_syscall_ptr>(&closeFile));
    });
}

} // namespace rampsoak::history
#else
void rampsoak::history::protectFileLocks() {}
#endif
