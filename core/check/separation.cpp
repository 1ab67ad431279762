#include "core/check/separation.h"

#include <algorithm>

namespace kerfplan::separation {
namespace {

void sortAlong(Group& boxes, int axis)
{
    std::ranges::sort(boxes, {}, [axis](const Box& box) { return box.low[axis]; });
}

/// The groups left by every cut that divides `axis`.
std::vector<Group> split(Group boxes, int axis)
{
    sortAlong(boxes, axis);
    std::vector<Group> groups;
    Length reach;
    for (const Box& box : boxes) {
        if (groups.empty() || box.low[axis] >= reach) {
            groups.emplace_back();
            reach = box.high[axis];
        }
        groups.back().push_back(box);
        reach = std::max(reach, box.high[axis]);
    }
    return groups;
}

bool freedAfter(const Group& boxes, int axes, int lastAxis, int stages)
{
    if (boxes.size() <= 1)
        return true;
    for (int axis = 0; axis < axes && stages > 0; ++axis) {
        if (axis == lastAxis)
            continue;
        const std::vector<Group> groups = split(boxes, axis);
        const auto freed = [&](const Group& group) { return freedAfter(group, axes, axis, stages - 1); };
        if (groups.size() > 1 && std::ranges::all_of(groups, freed))
            return true;
    }
    return false;
}

} // namespace

std::vector<Group> knots(Group boxes, int axes)
{
    std::vector<Group> found;
    std::vector<Group> open;
    open.push_back(std::move(boxes));
    while (!open.empty()) {
        Group group = std::move(open.back());
        open.pop_back();
        if (group.size() < 2)
            continue;
        std::vector<Group> parts;
        for (int axis = 0; axis < axes && parts.size() < 2; ++axis)
            parts = split(group, axis);
        if (parts.size() < 2)
            found.push_back(std::move(group));
        else
            std::ranges::move(parts, std::back_inserter(open));
    }
    return found;
}

std::vector<std::pair<int, int>> overlaps(Group knot, int axes)
{
    sortAlong(knot, 0);
    std::vector<std::pair<int, int>> pairs;
    for (auto box = knot.begin(); box != knot.end(); ++box) {
        for (auto other = box + 1; other != knot.end() && other->low[0] < box->high[0]; ++other) {
            bool apart = false;
            for (int axis = 0; axis < axes; ++axis)
                apart |= other->low[axis] >= box->high[axis] || box->low[axis] >= other->high[axis];
            if (!apart) {
                pairs.emplace_back(std::minmax(box->index, other->index));
                break;
            }
        }
    }
    return pairs;
}

Length widestStrip(const Group& boxes, int axis)
{
    Length widest;
    for (const Group& strip : split(boxes, axis)) {
        for (const Box& box : strip)
            widest = std::max(widest, box.high[axis] - strip.front().low[axis]);
    }
    return widest;
}

bool freedInStages(const Group& boxes, int axes, int firstAxis, int stages)
{
    if (firstAxis < 0 || boxes.size() <= 1)
        return freedAfter(boxes, axes, -1, stages);
    // A prescribed first round counts even where it has no cut.
    return stages > 0 && std::ranges::all_of(split(boxes, firstAxis), [&](const Group& group) {
               return freedAfter(group, axes, firstAxis, stages - 1);
           });
}

} // namespace kerfplan::separation
