#pragma once

#include <stop_token>
#include <thread>

namespace kerfplan::cli {

/// While it lives, Ctrl-C or SIGTERM stops the solver, and the program goes on to keep the best plan.
/// Pressed again a second or more later, Ctrl-C ends the program.
class Interrupt {
public:
    Interrupt();
    ~Interrupt();

    std::stop_token token() const { return m_stop.get_token(); }
    void stop() { m_stop.request_stop(); }

private:
    std::stop_source m_stop;
    std::jthread m_watcher;
};

} // namespace kerfplan::cli
