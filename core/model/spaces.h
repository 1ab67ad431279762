#pragma once

#include "core/model/boxes.h"
#include "core/model/plan.h"

#include <span>

/// The maximal empty spaces of a stock, with the kerf allowed for.
namespace kerfplan {

using Space = BoxOf<Length>;

/// The square of the anchor vector, which runs from the origin to a space's low corner. In nm².
double anchorSquared(const Space& space);

/// The empty spaces of one stock, as pieces are taken out of it.
class EmptySpaces {
public:
    /// Spaces with a side shorter than `leastSide` are not kept.
    EmptySpaces(const Space& whole, int axes, Length kerf = {}, Length leastSide = {1});

    /// Takes this box, and a kerf all round it, out of the spaces.
    void take(const Size& at, const Size& size);

    /// Forgets spaces that are of no use, and with them all that they would have been split into.
    template <typename Predicate>
    void dropIf(Predicate useless)
    {
        std::erase_if(m_spaces, useless);
    }
    /// Makes the whole stock empty again.
    void clear() { m_spaces.assign(1, m_whole); }

    const std::vector<Space>& all() const { return m_spaces; }

    /// Of the spaces that hold one of these sizes, that with the shortest anchor vector. Null if there is none.
    const Space* nearest(std::span<const Size> sizes) const;

private:
    Space m_whole;
    int m_axes;
    Length m_kerf;
    Length m_leastSide;
    std::vector<Space> m_spaces;
};

/// Where a further piece could lie on the usable stock, a kerf from these.
std::vector<Space> emptySpacesOf(const Job& job, const Stock& stock, std::span<const Piece> pieces);

} // namespace kerfplan
