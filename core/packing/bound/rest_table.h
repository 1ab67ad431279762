#pragma once

#include "core/packing/fill/stage_table.h"

#include <functional>

namespace kerfplan::packing {

/// The most that guillotine cuts can add to a rectangle in the corner of a sheet (Viswanathan and Bagchi 1993). The
/// table knows no quantities; a charge on each piece of a scarce item stands in for them.
class RestTable {
public:
    /// Hears of each limit on the worth of a whole sheet, and returns whether to go on.
    using Watch = std::function<bool(double limit, Count work)>;

    /// None where the sheet has too many raster points, or the watch says so. `known`: the worth of some layout.
    static std::optional<RestTable> make(const Instance& instance, const Pool& pool, double known, const Watch& watch);

    /// What a piece of this item counts for.
    double charged(int item) const { return m_charged[item]; }

    /// With the charged values of the pieces in the rectangle, a limit on the worth of any layout that holds it.
    double around(std::int64_t length, std::int64_t width) const
    {
        return m_worths[m_rowOf[length] + m_columnOf[width]];
    }

private:
    bool fill(const StageTable::Panels& panels, const Vec& room, double refund, double limit, const Watch& watch);

    std::vector<double> m_charged;
    std::vector<int> m_rowOf; ///< by length: where the row of the first raster point that holds it begins
    std::vector<int> m_columnOf; ///< by width, likewise
    std::vector<double> m_worths;
};

} // namespace kerfplan::packing
