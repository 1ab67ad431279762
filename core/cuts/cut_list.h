#pragma once

#include "core/cuts/remnant.h"

/// What the operator does: a layout's steps, with the edge trims taken off as a saw takes them.
namespace kerfplan {

struct Cut {
    enum class Role {
        EdgeTrim, ///< takes the edge trim off the stock
        Divide, ///< has pieces on both sides
        Trim, ///< has pieces on one side only, or frees an offcut
    };
    Role role = Role::Divide;
    int stage = 0; ///< its round of parallel cuts, from 1; 0 for edge trim. Trim cuts may come after the job's last
    int axis = 0; ///< the axis that it divides: a cut along a sheet's length divides axis 1
    Length position; ///< the blade takes from here to here + kerf. It may overhang the panel
    Length fence; ///< from the panel's low edge to the blade: the size of what comes off
    Panel panel; ///< as it lies just before this cut, with whatever edge trim is still on it
    std::vector<int> frees; ///< the layout's pieces that this cut finishes: none, one or two
    bool turn = false; ///< the panel is turned before this cut
    double angle =
        0; ///< bars: degrees from square, as in Piece::ends, of the end that the cut leaves on what comes off
};

struct CutList {
    std::vector<Cut> cuts; ///< in saw order: all of a panel's parallel cuts, then each strip in turn. Cut 1 is cuts[0]
    Length length; ///< of all cuts of one run; in a block, each counts the longer side of its face; zero for bars
    int turns = 0;
    int stages = 0; ///< rounds that the job's `stages` counts
};

/// Follows the layout's steps, or those of sawingOf() if it has none that free its pieces. The near edge is trimmed
/// just before the first cut that is measured from it: one edge of the sheet, then the end of each strip. A far trim
/// falls off with the scrap, and gets a cut only where a piece or an offcut touches it. On a bar or roll the cuts are
/// the knives, in order. None if the layout cannot be cut edge to edge, or if pieces collide or leave the usable stock.
std::optional<CutList> cutListOf(const Job& job, const Layout& layout);

/// Whether the job's layouts are cut edge to edge, as a bar always is.
bool isCutEdgeToEdge(const Job& job);

/// The cuts that the operator is given: none where the job's cuts are free, even if this layout would allow them.
CutList sawCutsOf(const Job& job, const Layout& layout);

/// What the cut parts its panel into: what comes off, and the rest. A side that the blade takes whole has no size left.
std::array<Panel, 2> sidesOf(const Job& job, const Cut& cut);

/// How far the blade travels in this cut.
Length lengthOf(const Cut& cut);

} // namespace kerfplan
