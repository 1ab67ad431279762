#pragma once

#include "core/model/plan.h"

/// How a layout is cut, derived from its pieces alone, so that a hand-edited layout gets its cuts too.
namespace kerfplan {

/// What lies on the saw: the stock, or something cut from it. Measured from the untrimmed stock's low corner.
struct Panel {
    Size at{};
    Size size{};
    bool operator==(const Panel&) const = default;
};

struct Cut {
    enum class Role {
        EdgeTrim, ///< takes the edge trim off the stock
        Divide, ///< has pieces on both sides
        Trim, ///< has pieces on one side only
    };
    Role role = Role::Divide;
    int stage = 0; ///< its round of parallel cuts, from 1; 0 for edge trim. Trim cuts may come after the job's last
    int axis = 0; ///< the axis that it divides: a cut along a sheet's length divides axis 1
    Length position; ///< the blade takes from here to here + kerf. It may overhang the panel
    Length fence; ///< from the panel's low edge to the blade: the size of what comes off
    Panel panel; ///< as it is just before this cut
    std::vector<int> frees; ///< the layout's pieces that this cut finishes: none, one or two
    bool turn = false; ///< the panel is turned before this cut
};

struct CutList {
    std::vector<Cut> cuts; ///< in saw order: all of a panel's parallel cuts, then each strip in turn. Cut 1 is cuts[0]
    std::vector<Panel> remnants; ///< what holds no piece, after the kerf that frees it and without the edge trim
    Length length; ///< of all cuts of one run; in a block, each counts the longer side of its face; zero for bars
    int turns = 0;
    int stages = 0; ///< rounds that the job's `stages` counts
};

/// Keeps to the job's `stages` and `first_cut` where the layout allows it, and prefers big offcuts, then few cuts and
/// turns. On a bar or roll the cuts are the knives, in order. None if the layout cannot be cut edge to edge, or if
/// pieces collide or leave the usable stock. Takes about n log n for each stage.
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
