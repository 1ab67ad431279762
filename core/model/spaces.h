#pragma once

#include "core/model/plan.h"

#include <span>

/// Maximal empty spaces, after Lai and Chan (1997). They may overlap one another.
namespace kerfplan {

struct Space {
    Size low{};
    Size high{};

    Size size() const { return {high[0] - low[0], high[1] - low[1], high[2] - low[2]}; }
    auto operator<=>(const Space&) const = default;
};

/// The square of the anchor vector, which runs from the origin to a space's low corner. In nm².
double anchorSquared(const Space& space);

/// The empty spaces of one stock, as pieces are taken out of it.
class EmptySpaces {
public:
    /// Spaces with a side shorter than `leastSide` are not kept.
    EmptySpaces(const Space& whole, int axes, Length kerf = {}, Length leastSide = {1});

    /// The difference process, which splits each space that the piece or its kerf touches into what lies on either
    /// side of it; then the elimination process, which drops thin spaces and those inside others.
    void take(const Size& at, const Size& size);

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
    std::vector<Space> m_split;
};

/// Where a further piece could lie on the usable stock, a kerf from these.
std::vector<Space> emptySpacesOf(const Job& job, const Stock& stock, std::span<const Piece> pieces);

} // namespace kerfplan
