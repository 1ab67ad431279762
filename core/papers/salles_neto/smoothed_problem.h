#pragma once

#include "core/papers/common/bars.h"
#include "core/search/grid.h"

namespace kerfplan::papers::salles {

/// The smooth stand-in for "this pattern is used": k x² / (1 + k x²).
double smoothedSetup(double frequency, double k);

/// The paper's P2 for a set of patterns: least stock + `setupWeight` · setups, with fractional frequencies.
class SmoothedProblem {
public:
    SmoothedProblem(const Bars& bars, std::span<const Pattern> patterns, double setupWeight);

    /// Five rounds of the augmented Lagrangian with ρ = k = 10, 100 and so on, each minimised by NLopt's L-BFGS.
    std::vector<double> minimise(std::vector<double> start);

    /// The runs past which a pattern makes nothing that is still wanted.
    double mostRuns(std::size_t pattern) const;

    /// BRURED: rounds up, then takes back every run that the demand can spare. None if some part is in no used pattern.
    std::optional<std::vector<Count>> round(std::span<const double> frequencies) const;

private:
    double lagrangian(const double* frequencies, double* gradient);

    const Bars& m_bars;
    std::vector<std::vector<PartCount>> m_columns;
    double m_setupWeight;
    double m_rho = 0; ///< also k
    std::vector<double> m_multipliers; ///< by part
    std::vector<double> m_nextMultipliers; ///< the estimate at the last point evaluated
};

} // namespace kerfplan::papers::salles
