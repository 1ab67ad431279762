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
    /// The rules and costs that it handles. It is not offered a job with any other.
    Features handles;
    /// The kind, goal or size that the method cannot take, as a translated sentence. Ask refusalOf().
    std::function<std::optional<std::string>(const Job&)> refusal;
    /// Blocks until it is done or the search is finished.
    std::function<void(Search&)> solve;
    /// For a method that proves little itself: a solver that the planner runs briefly beforehand, for its bound alone.
    /// The method sees nothing of that run.
    std::function<void(Search&)> bounder;
    /// Whether solve() goes on from the search's best plan, so that it can be given its time in several turns.
    bool resumes = false;
};

/// Why the method cannot take the job, as a translated sentence that names the kind, goal, rule or size in the way.
std::optional<std::string> refusalOf(const Method& method, const Job& job);

Features allFeatures();

} // namespace kerfplan
