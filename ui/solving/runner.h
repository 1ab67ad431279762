#pragma once

#include "core/planner/planner.h"

#include <QObject>
#include <QTimer>

#include <deque>
#include <mutex>
#include <thread>

namespace kerfplan {

/// Runs solvers one after another on a background thread. That thread never touches Qt: it leaves its news under a
/// lock, and a timer fetches it. So all signals and callbacks come on the runner's own thread.
class Runner final : public QObject {
    Q_OBJECT
public:
    struct Work {
        QString title;
        std::shared_ptr<const Job> job;
        double seconds = 0; ///< the most that it takes
        std::function<Outcome(const SolveOptions&)> solve; ///< called in the background
        std::function<void(Outcome)> deliver;
    };

    explicit Runner(QObject* parent = nullptr);

    void enqueue(Work work);

    /// Drops the queue and asks the solver to stop. Its best plan is still delivered.
    void stop();
    /// The same, but returns only when that is done.
    void stopAndWait();
    /// Stops, and delivers nothing.
    void abandon();

    bool isBusy() const { return m_current.has_value(); }
    /// Only while busy.
    const Work& current() const { return *m_current; }
    std::size_t waiting() const { return m_queue.size(); }

signals:
    void started();
    void progressed(const kerfplan::Progress& progress);
    /// For each plan that the solver reported, also those that came too fast for progressed().
    void passed(const kerfplan::Progress& progress);
    /// The last work has been delivered or abandoned.
    void idle();

private:
    void startNext();
    void fetchNews();

    std::deque<Work> m_queue;
    std::optional<Work> m_current;
    QTimer m_poll;

    std::mutex m_mutex;
    std::deque<Progress> m_progress; ///< one for each new plan since the last fetch; only the last has its curve
    std::optional<Outcome> m_outcome;
    std::jthread m_thread; ///< last, so that it is stopped and joined before the rest goes
};

} // namespace kerfplan
