#pragma once

#include "core/planner/curve_recorder.h"
#include "core/planner/planner.h"
#include "core/planner/split.h"
#include "core/search/method.h"

namespace kerfplan {

/// One solve of a valid job: a search per subjob on worker threads, watched from the calling thread.
class SolveRun {
public:
    SolveRun(const Job& job, Split split, const Method& method, Settings settings, const SolveOptions& options);

    Outcome run();

private:
    void work(int workers);
    void solveSubjob(std::size_t index, const Settings& settings);
    bool vet(const Job& job, const std::vector<Layout>& layouts);
    void note(std::string message);

    /// Brings m_plan up to the searches' best.
    void collect();
    double seconds() const;

    const Job& m_job;
    const Split m_split;
    const Method& m_method;
    const Settings m_settings;
    const SolveOptions& m_options;
    const std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    CurveRecorder m_recorder;
    std::atomic<std::size_t> m_nextSubjob = 0;

    std::mutex m_mutex; ///< guards the next two
    std::vector<std::unique_ptr<Search>> m_searches; ///< by subjob; null until started
    std::vector<std::string> m_messages;

    std::shared_ptr<const Plan> m_plan;
    std::pair<Count, double> m_collected{-1, 0}; ///< the improvements and bound that m_plan shows
};

} // namespace kerfplan
