#pragma once

#include "core/planner/curve_recorder.h"
#include "core/planner/planner.h"
#include "core/planner/split.h"
#include "core/planner/stopwatch.h"
#include "core/planner/turns.h"
#include "core/search/method.h"

namespace kerfplan {

/// One solve of a valid job: a search for each subjob on worker threads, joined into one plan on the calling thread.
class Coordinator {
public:
    /// `start` is a plan of this job that keeps its rules, if there is one.
    Coordinator(std::shared_ptr<const Job> job, const Method& method, Settings settings, const SolveOptions& options,
                const std::optional<Plan>& start);

    Outcome solve();

private:
    struct Subsearch {
        std::unique_ptr<Search> search;
        std::atomic<double> outsideBound; ///< from the method's bounder
        std::atomic<double> checkSeconds = 0; ///< what the check of its latest plan took
        bool failed = false; ///< read only once the workers have ended
    };

    void prepare(std::size_t index, const std::optional<Plan>& start);
    std::optional<std::string> vet(std::size_t index, const std::vector<Layout>& layouts);
    double secondsToFinish() const;
    void work();
    void take(const Turn& turn);
    void runBounder(const Turn& turn);
    double gainOf(std::size_t index) const;
    double boundOf(std::size_t index) const;
    void note(const std::string& message);

    /// Brings m_plan up to the searches' best.
    void collect();
    void collectLayouts(std::optional<double> bound);
    void reportProgress();
    Outcome outcome() const;

    const Stopwatch m_clock;
    const std::shared_ptr<const Job> m_job;
    const Split m_split;
    const Method& m_method;
    const Settings m_settings;
    const SolveOptions& m_options;

    std::stop_source m_stop; ///< by the caller, or because watching the searches failed
    CurveRecorder m_recorder;
    std::vector<Subsearch> m_subsearches; ///< by subjob
    Turns m_turns;
    std::atomic<double> m_checkSeconds = 0; ///< the sum over the subsearches

    std::mutex m_mutex; ///< guards the messages
    std::vector<std::string> m_messages;

    std::shared_ptr<const Plan> m_plan;
    std::shared_ptr<const Job> m_planJob;
    Count m_planImprovements = -1; ///< those that m_plan's layouts show
    std::pair<Count, double> m_collected{-1, 0}; ///< the improvements and bound that were last collected
};

} // namespace kerfplan
