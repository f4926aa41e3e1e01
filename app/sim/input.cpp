#include "input.h"

#include <array>

#ifdef Q_OS_WIN
#include <QTimer>

#include <mutex>
#include <thread>

#include <qt_windows.h>
#else
#include <QSocketNotifier>

#include <csignal>

#include <unistd.h>
#endif

namespace rampsoak::sim {

namespace {

using Buffer = std::array<char, 1024>;

/// Takes bytes as they come, and passes on whole lines.
auto splitterFor(std::function<void(const QString &)> onLine)
{
    return [onLine = std::move(onLine), typed = QByteArray()](const QByteArray &bytes) mutable {
        typed += bytes;
        for (qsizetype end = typed.indexOf('\n'); end >= 0; end = typed.indexOf('\n')) {
            const QString line = typed.left(end).trimmed();
            typed.remove(0, end + 1);
            if (!line.isEmpty())
                onLine(line);
        }
    };
}

} // namespace

#ifdef Q_OS_WIN
// A notifier takes only sockets here, so a thread waits. It cannot be woken, and so shares nothing that can end before
// it.
std::unique_ptr<QObject> watchInput(std::function<void(const QString &)> onLine)
{
    struct Inbox {
        std::mutex mutex;
        QByteArray bytes;
    };
    const auto inbox = std::make_shared<Inbox>();
    std::thread([inbox] {
        Buffer buffer{};
        DWORD size = 0;
        while (ReadFile(GetStdHandle(STD_INPUT_HANDLE), buffer.data(), DWORD(buffer.size()), &size, nullptr) &&
               size > 0) {
            const std::scoped_lock lock(inbox->mutex);
            inbox->bytes.append(buffer.data(), size);
        }
    }).detach();

    auto timer = std::make_unique<QTimer>();
    timer->callOnTimeout([inbox, split = splitterFor(std::move(onLine))]() mutable {
        const std::scoped_lock lock(inbox->mutex);
        split(std::exchange(inbox->bytes, {}));
    });
    timer->start(std::chrono::milliseconds(50));
    return timer;
}
#else
std::unique_ptr<QObject> watchInput(std::function<void(const QString &)> onLine)
{
    std::ignore = std::signal(SIGTTIN, SIG_IGN); // In the background, reading the terminal fails and does not stop us.
    auto notifier = std::make_unique<QSocketNotifier>(STDIN_FILENO, QSocketNotifier::Read);
    QObject::connect(notifier.get(), &QSocketNotifier::activated, notifier.get(),
                     [input = notifier.get(), split = splitterFor(std::move(onLine))]() mutable {
                         Buffer buffer{};
                         const qsizetype size = ::read(STDIN_FILENO, buffer.data(), buffer.size());
                         input->setEnabled(size > 0);
                         split({buffer.data(), std::max<qsizetype>(size, 0)});
                     });
    return notifier;
}
#endif

} // namespace rampsoak::sim
