#pragma once

#include "core/planner/planner.h"
#include "tests/support/jobs.h"

namespace kerfplan::test {

/// Solves on one thread, with a budget of iterations and no clock to speak of.
inline Outcome solveBy(const std::string& method, const Job& job, Count iterations,
                       std::map<std::string, double> parameters = {}, std::uint64_t seed = 1)
{
    return solve(job,
                 {.method = method,
                  .seconds = 500,
                  .iterations = iterations,
                  .seed = seed,
                  .threads = 1,
                  .parameters = std::move(parameters)});
}

/// The first of the fibre company's orders in Umetani, Yagiura and Ibaraki (2003).
inline Job fibreOrder(double roll)
{
    return makeJob(mm(roll),
                   {{mm(520), 91}, {mm(1000), 11}, {mm(1066), 18}, {mm(1120), 9}, {mm(1150), 64}, {mm(1250), 5}});
}

} // namespace kerfplan::test
