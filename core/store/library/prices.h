#pragma once

#include "core/store/library/library.h"

namespace kerfplan {

/// A row of a job for which the library has another price.
struct PriceChange {
    enum class Of { Stock, Tape };
    Of of = Of::Stock;
    int row = 0;
    std::optional<double> before;
    double after = 0;
    bool operator==(const PriceChange&) const = default;
};

/// Stock is known by its material and size. A job without prices is offered them only if all its stock has one.
std::vector<PriceChange> newerPrices(const Library& library, const Job& job);

Job withPrices(Job job, std::span<const PriceChange> changes);

/// The row's name, with a stock's material and size.
std::string rowNameOf(const Job& job, const PriceChange& change);

struct PriceListCounts {
    int added = 0;
    int repriced = 0;
    int unchanged = 0;
    bool operator==(const PriceListCounts&) const = default;
};

/// Takes in a supplier's list, given as a job's stock and materials. A size that the section has gets the new price
/// and keeps all else. A material's record only gains what it lacked.
PriceListCounts addPriceList(Job& section, const Job& list);

} // namespace kerfplan
