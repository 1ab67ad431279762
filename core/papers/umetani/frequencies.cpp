#include "core/papers/umetani/frequencies.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::papers::umetani {
namespace {

/// The paper's ε.
constexpr double flatGradient = 0.01;

/// Nearly parallel patterns converge very slowly.
constexpr int mostSweeps = 300;

void runPattern(const Cutting& pattern, double times, std::vector<double>& missing)
{
    for (const auto& [part, pieces] : pattern.contents)
        missing[part] -= times * static_cast<double>(pieces);
}

} // namespace

void fitFrequencies(PatternSet& set, std::span<const double> demand)
{
    std::vector<double> missing(demand.begin(), demand.end());
    set.frequencies.assign(set.patterns.size(), 0);
    bool settled = false;
    for (int sweep = 0; sweep < mostSweeps && !settled; ++sweep) {
        settled = true;
        for (std::size_t index = 0; index < set.patterns.size(); ++index) {
            double pull = 0; // minus half the gradient
            double squares = 0;
            for (const auto& [part, pieces] : set.patterns[index].contents) {
                pull += missing[part] * static_cast<double>(pieces);
                squares += static_cast<double>(pieces * pieces);
            }
            double& frequency = set.frequencies[index];
            if (std::abs(2 * pull) < flatGradient || (pull < 0 && frequency == 0))
                continue;
            const double change = std::max(-frequency, pull / squares);
            frequency += change;
            runPattern(set.patterns[index], change, missing);
            settled = false;
        }
    }
    missing.assign(demand.begin(), demand.end());
    for (std::size_t index = 0; index < set.patterns.size(); ++index) {
        set.frequencies[index] = std::round(set.frequencies[index]);
        runPattern(set.patterns[index], set.frequencies[index], missing);
    }
    set.deviation = 0;
    for (const double miss : missing)
        set.deviation += miss * miss;
}

std::vector<double> residualDemand(const PatternSet& set, std::span<const double> demand,
                                   std::optional<std::size_t> leftOut)
{
    std::vector<double> missing(demand.begin(), demand.end());
    for (std::size_t index = 0; index < set.patterns.size(); ++index) {
        if (index != leftOut)
            runPattern(set.patterns[index], set.frequencies[index], missing);
    }
    for (double& miss : missing)
        miss = std::max(0.0, miss);
    return missing;
}

} // namespace kerfplan::papers::umetani
