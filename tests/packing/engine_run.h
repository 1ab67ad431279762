#pragma once

#include "core/search/search.h"

namespace kerfplan::test {

/// What the sheet engine alone made of a job, with no planner to filter or finish it.
struct EngineRun {
    std::vector<Layout> layouts;
    Score score;
    double bound = 0;
    Count iterations = 0;
    std::string faults; ///< each rule that any of its best plans broke, and a bound that one beat
};

EngineRun runEngine(const Job& job, const Settings& settings);

} // namespace kerfplan::test
