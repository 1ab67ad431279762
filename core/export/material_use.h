#pragma once

#include "core/model/plan.h"

#include <span>

namespace kerfplan {

/// What a plan takes of one material, such as a section or a grade. Weights are none unless all its pieces have one.
struct MaterialUse {
    std::string material;
    Count stock = 0;
    Count pieces = 0;
    double stockMeasure = 0;
    double pieceMeasure = 0;
    std::optional<double> pieceKilograms;
    std::optional<double> trimKilograms;

    double yield() const { return stockMeasure > 0 ? pieceMeasure / stockMeasure : 0; }
    std::optional<double> stockKilograms() const;
};

/// In the order in which the plan first cuts them.
std::vector<MaterialUse> materialUsesOf(const Job& job, const Plan& plan);

MaterialUse totalUseOf(std::span<const MaterialUse> uses);

/// A bar's or roll's length less those of its pieces, mitred ones along their centre line.
Length meanTrimOf(const Job& job, const Layout& layout);

/// What that trim weighs in one run, if its pieces have a weight.
std::optional<double> trimKilogramsOf(const Job& job, const Layout& layout);

} // namespace kerfplan
