#pragma once

#include "core/model/plan.h"

#include <map>
#include <memory>

namespace kerfplan {

/// How to solve.
struct Settings {
    std::string method = "auto";
    double seconds = 10;
    std::optional<Count> iterations; ///< with one thread, the same seed and iterations give the same plan
    std::uint64_t seed = 1;
    int threads = 0; ///< 0: one per core
    bool polish = true; ///< work on the ties once the objective is proven optimal
    std::map<std::string, double> parameters; ///< the method's own; those left out take their defaults
    bool operator==(const Settings&) const = default;
};

/// One point of a convergence curve.
struct Sample {
    Count iteration = 0;
    double seconds = 0;
    std::optional<double> current;
    std::optional<double> best;
    std::optional<double> bound;
    std::optional<double> temperature;
    bool operator==(const Sample&) const = default;
};

/// One press of Solve. It keeps the job as it was then, so its plan stays whole when the job changes.
struct Run {
    std::string name;
    std::string created; ///< ISO 8601, UTC
    std::string uid; ///< unique across projects; the rack knows a plan by it
    std::shared_ptr<const Job> job;
    Settings settings;
    Plan plan;
    std::vector<Sample> curve;
    bool edited = false; ///< changed by hand
};

/// What a .kerfplan file holds.
struct Project {
    Job job;
    std::vector<Run> runs;
    std::optional<std::size_t> chosen; ///< the run whose plan is the plan
};

} // namespace kerfplan
