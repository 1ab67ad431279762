#pragma once

#include "core/model/score.h"
#include "core/model/solution.h"
#include "core/rules/rulebook.h"
#include "core/search/merging.h"

#include <algorithm>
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

struct ScoredPlan {
    std::vector<Layout> layouts; ///< realised only where the rules or prices need that
    Score score;
};

/// All that a solver knows of the world: its job and rules, its budget, and the place to hand in plans and bounds.
/// It is the one holder of the best plan. Every member but renew() may be called from any thread.
class Search {
public:
    struct Hooks {
        /// Called for each plan that would be the new best. Returns the first rule that it breaks, if any.
        std::function<std::optional<std::string>(const std::vector<Layout>&)> vet;
        /// Called for each improvement and each trace().
        std::function<void(const Sample&)> record;
        /// Hears of each rejected plan and beaten bound, which also go to reportOwnFault().
        std::function<void(const std::string&)> fault;
    };

    /// The job must outlive the search. The clock starts here.
    Search(const Job& job, Settings settings, std::stop_token stop = {}, Hooks hooks = {});

    const Job& job() const { return m_job; }
    const Rulebook& rules() const { return m_rules; }
    const Settings& settings() const { return m_settings; }
    double parameter(const std::string& key) const { return m_settings.parameters.at(key); }

    /// Ask at least every 20 ms. True once the user stops, the budget is spent, finish() was called, or the best plan
    /// is proven optimal and the ties are not wanted. A solver hands in a first plan even so.
    bool finished() const;

    /// For a search of its own that a solver runs within this one.
    std::stop_token stopToken() const { return m_stop; }

    /// Ends the search for all of its workers.
    void finish() { m_finished = true; }

    /// Ends the present budget after at most so many more seconds. A later call takes the place of this one.
    void endWithin(double moreSeconds) { m_deadline = std::min(m_settings.seconds, seconds() + moreSeconds); }

    /// Gives a search that no solver is working on a new budget. Its plan and bound stay.
    void renew(Settings settings);

    void count(Count iterations = 1) { m_iterations.fetch_add(iterations, std::memory_order_relaxed); }
    Count iterations() const { return m_iterations.load(std::memory_order_relaxed); }
    double seconds() const;

    /// With those of earlier budgets.
    Count allIterations() const { return m_earlierIterations + iterations(); }

    /// 0 to 1. Follows the iterations where they are limited, so that schedules built on it repeat.
    double spentShare() const;

    /// What becomes of the best plan when another scores the same.
    enum class Ties { Keep, Replace };

    /// Hands in a plan, complete or partial, that keeps every rule. True if it is the new best. Layouts without
    /// steps are realised where that bears on their price, equal ones are merged, and all are put in order where
    /// that has a price. A layout with steps counts as realised.
    bool offer(std::vector<Layout> layouts, Ties ties = Ties::Keep) { return offerBlind(std::move(layouts), {}, ties); }

    /// The same from a search that does not know these rules. Where the job has any of them, a plan that breaks a
    /// rule is turned down quietly.
    bool offerBlind(std::vector<Layout> layouts, Features blindTo, Ties ties = Ties::Keep);

    /// No complete plan has a better objective than this. The strongest bound so far is kept.
    void proveBound(double bound);

    void blame(Obstacle obstacle);

    /// A point for the live plot: the objective that the solver stands at, which may be worse than its best. Offer a
    /// better plan first: a state that beats the best plan is shown as one that breaks a rule.
    void trace(double current, std::optional<double> temperature = std::nullopt, bool breaksRule = false);

    /// Whether the best plan is complete and meets the bound.
    bool proven() const { return m_proven; }

    /// Grows with each new best plan: a cheap way to notice another worker's.
    Count improvements() const { return m_improvements; }

    /// Null until there is one.
    std::shared_ptr<const ScoredPlan> best() const;
    std::optional<Score> bestScore() const;
    std::vector<Layout> bestLayouts() const;
    double bound() const;
    std::optional<Obstacle> obstacle() const;

    /// Runs work(0) to work(threads − 1) side by side and waits. The first exception ends all and is rethrown.
    void inParallel(const std::function<void(int worker)>& work);

private:
    ScoredPlan arrange(std::vector<Layout> layouts) const;
    void reportFault(const std::string& message) const;
    void noteChange();
    void record(Sample sample) const;

    const Job& m_job;
    const Rulebook m_rules;
    Settings m_settings;
    std::stop_token m_stop;
    Hooks m_hooks;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    std::atomic<double> m_deadline = 0; ///< in seconds()
    std::atomic<Count> m_iterations = 0;
    std::atomic<Count> m_earlierIterations = 0;
    std::atomic<Count> m_improvements = 0;
    mutable std::atomic<bool> m_finished = false;
    std::atomic<bool> m_proven = false;

    mutable std::mutex m_mutex;
    std::shared_ptr<const ScoredPlan> m_best;
    std::optional<double> m_fine; ///< see Sample::fine
    double m_bound;
    std::optional<Obstacle> m_obstacle;
};

/// Whether the one objective is better than the other under the job's goal, by more than rounding.
bool beats(const Job& job, double objective, double other);

std::string beatenBoundMessage(double objective, double bound);
std::string rejectedPlanMessage(const std::string& violation);

} // namespace kerfplan
