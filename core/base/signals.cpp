#include "base/signals.h"

#include <atomic>
#include <csignal>
#include <tuple>

namespace rampsoak {

namespace {

std::atomic<void (*)()> endHandler = nullptr;

extern "C" void requestEnd(int signal)
{
    std::ignore = std::signal(signal, SIG_DFL);
    endHandler.load()();
}

} // namespace

void onEndRequest(void (*handler)())
{
    endHandler = handler;
    std::ignore = std::signal(SIGINT, requestEnd);
    std::ignore = std::signal(SIGTERM, requestEnd);
#ifdef SIGBREAK
    std::ignore = std::signal(SIGBREAK, requestEnd);
#endif
#ifdef SIGHUP
    if (std::signal(SIGHUP, requestEnd) == SIG_IGN)
        std::ignore = std::signal(SIGHUP, SIG_IGN);
#endif
}

} // namespace rampsoak
