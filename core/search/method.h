#pragma once

#include "core/search/search.h"

namespace kerfplan {

/// A number that the user may set. A switch is a whole number from 0 to 1.
struct Parameter {
    std::string key; ///< for --set
    std::string label; ///< translated
    double standard = 0;
    double least = 0;
    double most = 1e9;
    bool whole = false;
};

/// One row of the table of methods.
struct Method {
    std::string name; ///< for --method
    std::string title; ///< translated
    std::string summary; ///< translated, one sentence with the paper
    std::vector<Parameter> parameters;
    /// The kind, goal or rule that the method cannot honour, as a translated sentence. None: it takes the job.
    std::function<std::optional<std::string>(const Job&)> refusal;
    /// Blocks until it is done or the search is finished.
    std::function<void(Search&)> solve;
    /// For a method that proves little itself: a solver that the planner runs briefly beforehand, for its bound alone.
    /// The method sees nothing of that run.
    std::function<void(Search&)> bounder;
};

} // namespace kerfplan
