#pragma once

#include "core/model/plan.h"

#include <span>

namespace kerfplan {

/// How plans rank: first by what they leave uncut, then by the objective, then by the ties.
struct Score {
    double missingValue = 0;
    Count missingPieces = 0;
    double objective = 0;
    bool maximise = false;
    /// Lower is better in each, in order: cost, deviation, material, setups, and minus Σ runs · remnant².
    std::array<double, 5> ties{};

    bool complete() const { return missingPieces == 0; }
    bool betterThan(const Score& other) const;
};

Score scoreOf(const Job& job, std::span<const Layout> layouts);

/// The biggest remnant that one cut beyond all the pieces frees, as a share of the stock.
double remnantShare(const Job& job, const Layout& layout);

/// A bound that needs no search: no plan of this job beats it.
double trivialBound(const Job& job);

} // namespace kerfplan
