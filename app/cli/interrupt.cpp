#include "app/cli/interrupt.h"

#include <atomic>
#include <condition_variable>
#include <csignal>

namespace kerfplan::cli {
namespace {

std::atomic<bool> signalled = false;

void handleSignalsWith(void (*handler)(int))
{
    std::signal(SIGINT, handler);
    std::signal(SIGTERM, handler);
}

/// False if the wait was cut short.
bool rest(const std::stop_token& ending, std::chrono::milliseconds time)
{
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, ending, time, [] { return false; });
    return !ending.stop_requested();
}

} // namespace

Interrupt::Interrupt()
{
    // A handler may do no more than set a flag, so a thread passes it on.
    handleSignalsWith([](int) { signalled = true; });
    m_watcher = std::jthread([this](const std::stop_token& ending) {
        while (!signalled) {
            if (!rest(ending, std::chrono::milliseconds(25)))
                return;
        }
        stop();
        rest(ending, std::chrono::seconds(1));
        handleSignalsWith(SIG_DFL);
    });
}

Interrupt::~Interrupt()
{
    handleSignalsWith(SIG_DFL);
}

} // namespace kerfplan::cli
