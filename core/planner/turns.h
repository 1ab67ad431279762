#pragma once

#include "core/model/solution.h"

#include <functional>
#include <mutex>

namespace kerfplan {

/// One call of the solver on one subjob.
struct Turn {
    std::size_t subjob = 0;
    double seconds = 0;
    int threads = 1;
    bool firstPlanOnly = false;
    unsigned repeat = 0; ///< the turns that it has had to search in
};

/// Shares the threads and the time between subjobs. Where there are more of them than threads, each first gets a plan,
/// then a short turn that settles the easy ones, and the rest of the time goes by what can still be gained.
/// Any thread may call it.
class Turns {
public:
    /// The distance between a subjob's plan and its bound. Infinite while it has no complete plan.
    using Gain = std::function<double(std::size_t subjob)>;

    /// A solver that does not resume gets one turn to search in.
    Turns(std::size_t subjobs, const Settings& settings, bool resumes, Gain gain);

    /// The threads that take turns.
    int workers() const { return m_workers; }

    /// None: this worker may end. `now` is in seconds since the solve began.
    std::optional<Turn> next(double now, bool stopped);

    /// `settled`: more time would gain it nothing.
    void end(const Turn& turn, bool settled);

private:
    struct State {
        bool begun = false;
        bool running = false;
        bool settled = false;
        unsigned turns = 0; ///< to search in, the running one included
        double due = 0; ///< when the running one ends
    };

    Turn begin(Turn turn, double now);
    std::vector<double> weights(const std::vector<std::size_t>& waiting) const;

    std::mutex m_mutex;
    std::vector<State> m_states;
    Gain m_gain;
    double m_seconds;
    int m_threads;
    int m_workers;
    unsigned m_mostTurns;
};

} // namespace kerfplan
