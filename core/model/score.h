#pragma once

#include "core/model/plan.h"

#include <span>

namespace kerfplan {

/// How plans rank: first by what they leave uncut, then by the objective, then by the ties.
struct Score {
    /// Most important first. From Cost on they are the ties.
    enum Measure : std::size_t {
        Breach,
        MissingValue,
        MissingPieces,
        Objective,
        Cost,
        Deviation,
        Material,
        Setups,
        SpreadTrim, ///< minus Σ runs · remnant²
        MeasureCount
    };

    double missingValue = 0;
    double missingPieces = 0;
    double objective = 0;
    bool maximise = false;
    std::array<double, MeasureCount - Cost> ties{}; ///< lower is better in each
    double breach = 0; ///< in a search: how far the limits that layouts share are passed. 0 in a valid plan

    double operator[](std::size_t measure) const { return fieldOf(*this, measure); }
    double& operator[](std::size_t measure) { return fieldOf(*this, measure); }

    bool complete() const { return breach == 0 && missingPieces == 0; }
    bool betterThan(const Score& other) const;

private:
    template <typename Self>
    static auto fieldOf(Self& self, std::size_t measure) -> decltype((self.breach))
    {
        if (measure >= Cost)
            return self.ties[measure - Cost];
        if (measure >= MissingPieces)
            return measure == Objective ? self.objective : self.missingPieces;
        return measure == Breach ? self.breach : self.missingValue;
    }
};

/// The first measure in which two scores differ by more than rounding, or MeasureCount.
std::size_t firstDifference(const Score& first, const Score& second);

Score scoreOf(const Job& job, std::span<const Layout> layouts);

/// The biggest remnant that one cut beyond all the pieces frees, as a share of the stock.
double remnantShare(const Job& job, const Layout& layout);

/// A bound that needs no search: no plan of this job beats it.
double trivialBound(const Job& job);

} // namespace kerfplan
