#pragma once

#include "core/packing/fill/strip_knapsack.h"
#include "core/search/random.h"
#include "core/search/search.h"

namespace kerfplan::packing {

/// Fills a sheet that is cut in two or three stages strip by strip, guided by the best strip of every thickness.
class StripFiller {
public:
    static bool suits(const Instance& instance, int type);

    /// The first round of cuts divides `axis`.
    StripFiller(const Instance& instance, int type, int axis, Search& search);

    /// Prices every thickness for this pool, which is copied. Returns the worth of the best row of strips, which
    /// together may hold more than the pool.
    double price(const Pool& pool);

    /// By item: the pieces in that row.
    std::vector<double> piecesOfBestRow();

    /// A layout that keeps to the pool. `noise` is a share of the worth of the panel left. It takes a fraction of
    /// the time that price() does.
    Pattern dive(double noise, Random& random);

private:
    struct Strips {
        std::vector<std::pair<std::int64_t, double>> worths; ///< with their thickness, thinnest first
        std::vector<double> rows; ///< by height: the most that strips side by side are worth
    };

    int m_type;
    std::int64_t m_height;
    Search& m_search;
    StripKnapsack m_knapsack;
    std::vector<double> m_values;
    std::vector<Count> m_left;
    Strips m_strips;
};

} // namespace kerfplan::packing
