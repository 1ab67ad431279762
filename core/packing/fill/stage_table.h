#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

/// The most valuable guillotine layout of a sheet if every item could be used without limit, by dynamic programming
/// over rounds of cuts (Gilmore and Gomory 1965) on raster points (Scheithauer and Terno 1996).
class StageTable {
public:
    /// Past `mostPoints` raster points on an axis only some are used, and the result is no longer exact.
    StageTable(const Instance& instance, int type, const Pool& pool, std::size_t mostPoints);

    /// For its layouts. Its bound holds under any rule but fronts.
    static constexpr Features features =
        metOnSubmit | Features{Feature::MinPieces, Feature::MaxPieces, Feature::Stages};

    struct Result {
        Pattern pattern; ///< cut down to the pool and the machine's most pieces
        std::optional<double> bound; ///< no guillotine layout within the stages is worth more
    };

    /// The pool may hold no item that the constructor's did not.
    Result solve(const Pool& pool);

    /// The most that each panel is worth, however many rounds of cuts it takes.
    struct Panels {
        std::array<std::vector<int>, 2> points; ///< by axis
        std::vector<double> worths; ///< by point on axis 0, then on axis 1
        std::vector<Count> pieces; ///< by item, in the best layout of the whole sheet
    };

    /// None where that cannot be told exactly.
    std::optional<Panels> panels(const Pool& pool);

    /// Whether it has every raster point.
    bool complete() const { return m_exact; }

    /// False for blocks, and where the grid is too fine.
    bool usable() const { return !m_points[0].empty() && !m_points[1].empty(); }

private:
    /// Values by raster point on both axes; the axis that the round divides comes first.
    using Table = std::vector<double>;

    /// The last raster point not beyond this length.
    int pointAt(int axis, std::int64_t length) const { return m_pointAt[axis][length]; }
    std::size_t cell(int axis, const std::array<int, 2>& point) const;
    void fillSingles(const Pool& pool, int axis);
    bool addRound(int axis);
    bool fillRounds(const Pool& pool, int firstAxis, int stages);
    void listWays(const Pool& pool);
    std::array<int, 2> wholeSheet() const;
    void unwind(std::size_t round, int axis, std::array<int, 2> point, Vec at, std::vector<Placement>& pieces) const;

    const Instance& m_instance;
    int m_type;
    bool m_exact = true;
    std::array<std::vector<int>, 2> m_points;
    std::array<std::vector<int>, 2> m_pointAt;
    std::vector<Table> m_rounds; ///< the first holds single pieces
    std::size_t m_roundsFilled = 0;
    std::vector<Placement> m_ways; ///< by falling value
    Table m_slabs;
};

} // namespace kerfplan::packing
