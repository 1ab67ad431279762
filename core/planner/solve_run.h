#pragma once

#include "core/check/plan_check.h"
#include "core/planner/curve_recorder.h"
#include "core/planner/planner.h"
#include "core/planner/split.h"
#include "core/planner/stopwatch.h"
#include "core/search/method.h"

namespace kerfplan {

/// One solve of a valid job: a search per subjob on worker threads, watched from the calling thread.
class SolveRun {
public:
    SolveRun(const Job& job, const Method& method, Settings settings, const SolveOptions& options);

    Outcome run();

private:
    /// The work on one subjob.
    struct Share {
        std::unique_ptr<Search> search; ///< null until it starts
        std::optional<double> outsideBound; ///< from the method's bounder
        bool failed = false;
    };

    int cores() const;
    void work(int workers);
    std::optional<double> outsideBoundFor(const Job& job, const Settings& settings) const;
    void solveSubjob(std::size_t index, Settings settings);
    double stronger(double bound, std::optional<double> other) const;

    /// False, with a message, if there are any.
    bool accepts(const std::vector<Violation>& violations);
    void note(std::string message);

    /// Brings m_plan up to the searches' best.
    void collect();
    void reportProgress();
    Outcome outcome() const;

    const Stopwatch m_clock;
    const Job& m_job;
    const Split m_split;
    const Method& m_method;
    const Settings m_settings;
    const SolveOptions& m_options;
    const bool m_hasStart; ///< the options hold a start plan, and it keeps to the rules

    std::stop_source m_stop; ///< by the caller, or because watching the searches failed
    CurveRecorder m_recorder;
    std::atomic<std::size_t> m_nextSubjob = 0;

    std::mutex m_mutex; ///< guards the next two
    std::vector<Share> m_shares; ///< by subjob
    std::vector<std::string> m_messages;

    std::shared_ptr<const Plan> m_plan;
    std::pair<Count, double> m_collected{-1, 0}; ///< the improvements and bound that m_plan shows
};

} // namespace kerfplan
