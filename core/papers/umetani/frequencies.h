#pragma once

#include "core/search/grid.h"

#include <span>

namespace kerfplan::papers::umetani {

struct Cutting {
    int stock = 0;
    std::vector<PartCount> contents; ///< by rising part
    bool operator==(const Cutting&) const = default;
};

/// The paper's Π with its rounded frequencies.
struct PatternSet {
    std::vector<Cutting> patterns;
    std::vector<double> frequencies; ///< whole numbers
    double deviation = 0;
};

/// Section 3: the frequencies of least squared deviation by the nonlinear Gauss–Seidel method, rounded to the nearest.
void fitFrequencies(PatternSet& set, std::span<const double> demand);

/// Equation 18: what is still missing of each part, were the pattern `leftOut` not run.
std::vector<double> residualDemand(const PatternSet& set, std::span<const double> demand,
                                   std::optional<std::size_t> leftOut = std::nullopt);

} // namespace kerfplan::papers::umetani
