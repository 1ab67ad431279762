#pragma once

#include "core/model/plan.h"

namespace kerfplan {

/// The coarsest whole-number grid that holds a job exactly. One kerf is added to every part and to the usable stock,
/// so pieces that merely touch on the grid are a kerf apart, and none is charged at an edge.
class Grid {
public:
    explicit Grid(const Job& job);

    Length step() const { return m_step; }

    /// The cells that a part's length takes, its kerf included.
    std::int64_t cells(Length partLength) const { return (partLength + m_kerf).nm / m_step.nm; }

    /// The cells that a stock offers along an axis.
    std::int64_t room(const Stock& stock, int axis) const;

    /// Where a cell begins on the untrimmed stock.
    Length position(const Stock& stock, int axis, std::int64_t cell) const
    {
        return stock.edgeTrim[axis].low + m_step * cell;
    }

    /// The inverse of cells().
    Length partLength(std::int64_t cells) const { return m_step * cells - m_kerf; }

private:
    Length m_kerf;
    Length m_step;
};

/// So many pieces of one part.
struct PartCount {
    int part = 0;
    Count pieces = 0;
    auto operator<=>(const PartCount&) const = default;
};

/// A bar or roll with these pieces end to end, a kerf apart.
Layout barLayout(const Job& job, int stock, int machine, Count count, const std::vector<PartCount>& contents);

} // namespace kerfplan
