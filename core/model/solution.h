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
    bool breaksRule = false; ///< the state that `current` stands for is no valid plan
    std::optional<double> fine; ///< the best objective less what is left of the emptiest stock, which moves more often
    bool operator==(const Sample&) const = default;
};

/// One press of Solve. It keeps the job as it was then, so its plan stays whole when the job changes.
struct Solution {
    std::string name;
    std::string created; ///< ISO 8601, UTC
    std::string uid; ///< unique across projects; the rack knows a plan by it
    std::shared_ptr<const Job> job;
    Settings settings;
    Plan plan;
    std::vector<Sample> curve;
    bool edited = false; ///< changed by hand
};

/// A layout as it stood when it was printed.
struct PrintedLayout {
    int number = 0;
    Count count = 0;
    Count done = 0;
    int lastPiece = 0; ///< pieces with higher numbers are new since
    int lastOffcut = 0;
    std::string digest; ///< of its stock, machine and pieces
    bool operator==(const PrintedLayout&) const = default;
};

/// Something that went to the shop floor. Undo does not take it back.
struct Printout {
    enum class What { CutList, Labels, SawFile };
    What what = What::CutList;
    int revision = 1; ///< rises whenever the plan differs from the one printed last
    std::string printed; ///< ISO 8601, UTC
    std::string planKey;
    std::vector<PrintedLayout> layouts;
    bool operator==(const Printout&) const = default;
};

/// What a .kerfplan file holds.
struct Project {
    Job job;
    std::vector<Solution> solutions;
    std::optional<std::size_t> chosen; ///< the solution whose plan is the plan
    std::vector<Printout> printouts; ///< oldest first
    int lastPartKey = 0; ///< the highest Part::key that a plan has shown. Undo does not lower it
    int lastLayout = 0; ///< the highest layout number that no new layout may take. Undo does not lower it
};

} // namespace kerfplan
