#pragma once

#include "core/model/length.h"

#include <vector>

/// Which pieces can be parted by edge-to-edge cuts.
namespace kerfplan::separation {

/// A piece or offcut with one kerf added beyond its high corner.
struct Box {
    Size low;
    Size high;
    int index = 0;
};

using Group = std::vector<Box>;

/// The groups of two or more that are left when every possible cut has been made.
std::vector<Group> knots(Group boxes, int axes);

/// Some pairs of indices that overlap, and at least one if any do.
std::vector<std::pair<int, int>> overlaps(Group knot, int axes);

/// The widest that every cut across `axis` leaves a group, one kerf included.
Length widestStrip(const Group& boxes, int axis);

/// Whether `stages` rounds of parallel cuts free every box. The first round divides `firstAxis`, or any if that is -1.
bool freedInStages(const Group& boxes, int axes, int firstAxis, int stages);

} // namespace kerfplan::separation
