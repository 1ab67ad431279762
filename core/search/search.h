#pragma once

#include "core/model/run.h"
#include "core/model/score.h"

#include <atomic>
#include <chrono>
#include <functional>
#include <mutex>
#include <stop_token>

namespace kerfplan {

/// Why a solver has no plan, or only a partial one.
struct Obstacle {
    std::string rule; ///< a translated sentence that names the rule in the way
    bool proven = false; ///< false: time ran out
};

/// All that a solver knows of the world: its job, its budget, and the place to hand in plans and bounds.
/// Every member may be called from any thread.
class Search {
public:
    struct Hooks {
        /// Called for each plan that would be the new best. Returning false turns it down.
        std::function<bool(const std::vector<Layout>&)> vet;
        /// Called for each improvement and each trace().
        std::function<void(const Sample&)> record;
    };

    /// The job must outlive the search. The clock starts here.
    Search(const Job& job, Settings settings, std::stop_token stop = {}, Hooks hooks = {});

    const Job& job() const { return m_job; }
    const Settings& settings() const { return m_settings; }
    double parameter(const std::string& key) const { return m_settings.parameters.at(key); }

    /// Ask at least every 20 ms. True once the user stops, the budget is spent, finish() was called, or the best plan
    /// is proven optimal and the ties are not wanted. A solver hands in a first plan even so.
    bool finished() const;

    /// Ends the search for all of its workers.
    void finish() { m_finished = true; }

    void count(Count iterations = 1) { m_iterations.fetch_add(iterations, std::memory_order_relaxed); }
    Count iterations() const { return m_iterations.load(std::memory_order_relaxed); }
    double seconds() const;

    /// 0 to 1. Follows the iterations where they are limited, so that schedules built on it repeat.
    double spentShare() const;

    /// What becomes of the best plan when another scores the same.
    enum class Ties { Keep, Replace };

    /// Hands in a plan, complete or partial. Equal layouts are merged. True if it is the new best.
    bool offer(std::vector<Layout> layouts, Ties ties = Ties::Keep);

    /// No complete plan has a better objective than this. The strongest bound so far is kept.
    void proveBound(double bound);

    void blame(Obstacle obstacle);

    /// A point for the live plot: the objective that the solver stands at, which may be worse than its best.
    void trace(double current, std::optional<double> temperature = std::nullopt);

    /// Whether the best plan is complete and meets the bound.
    bool proven() const { return m_proven; }

    /// Grows with each new best plan: a cheap way to notice another worker's.
    Count improvements() const { return m_improvements; }

    std::optional<Score> bestScore() const;
    std::vector<Layout> bestLayouts() const;
    double bound() const;
    std::optional<Obstacle> obstacle() const;

    /// Runs work(0) to work(threads − 1) side by side and waits. The first exception ends all and is rethrown.
    void inParallel(const std::function<void(int worker)>& work);

private:
    void noteChange();
    void record(std::optional<double> current, std::optional<double> temperature);

    const Job& m_job;
    Settings m_settings;
    std::stop_token m_stop;
    Hooks m_hooks;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    std::atomic<Count> m_iterations = 0;
    std::atomic<Count> m_improvements = 0;
    std::atomic<bool> m_finished = false;
    std::atomic<bool> m_proven = false;

    mutable std::mutex m_mutex;
    std::vector<Layout> m_best;
    std::optional<Score> m_score;
    double m_bound;
    std::optional<Obstacle> m_obstacle;
};

/// Adds up the counts of layouts with the same stock, machine and pieces, wherever those lie, and drops empty ones.
std::vector<Layout> mergeEqualLayouts(std::vector<Layout> layouts);

} // namespace kerfplan
