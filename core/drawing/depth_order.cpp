#include "core/drawing/depth_order.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace kerfplan {
namespace {

/// A box in a space that is mirrored and stretched until the eye looks from (1, 1, 1).
struct SeenBox {
    std::array<double, 3> low;
    std::array<double, 3> high;
    int index;
};

bool isCoveredBy(const SeenBox& back, const SeenBox& front)
{
    // Sliding `back` towards the eye, it meets `front` from `enters` to `leaves`.
    double enters = 0;
    double leaves = HUGE_VAL;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        enters = std::max(enters, front.low[axis] - back.high[axis]);
        leaves = std::min(leaves, front.high[axis] - back.low[axis]);
    }
    return enters < leaves;
}

/// For boxes that no plane divides. Three can cover each other in a ring; then the one covering fewest goes first.
void orderInterlocked(std::span<SeenBox> boxes)
{
    std::ranges::sort(boxes, {}, [](const SeenBox& box) { return box.low[0] + box.low[1] + box.low[2]; });
    constexpr std::size_t mostCompared = 3000; // beyond this, boxes are too small on screen for a slip to show
    if (boxes.size() > mostCompared)
        return;
    std::vector<std::ptrdiff_t> covered;
    for (const SeenBox& front : boxes) {
        covered.push_back(std::ranges::count_if(
            boxes, [&](const SeenBox& back) { return &back != &front && isCoveredBy(back, front); }));
    }
    for (std::size_t next = 0; next < boxes.size(); ++next) {
        const auto fewest = std::min_element(covered.begin() + next, covered.end());
        std::swap(boxes[next], boxes[fewest - covered.begin()]);
        std::swap(covered[next], *fewest);
        for (std::size_t later = next + 1; later < boxes.size(); ++later)
            covered[later] -= isCoveredBy(boxes[next], boxes[later]) ? 1 : 0;
    }
}

/// Sorts the boxes along an axis that has gaps between them, and adds the groups between those gaps to `pending`.
bool divideAtGaps(std::span<SeenBox> boxes, std::vector<std::span<SeenBox>>& pending)
{
    for (std::size_t axis = 0; axis < 3; ++axis) {
        std::ranges::sort(boxes, {}, [&](const SeenBox& box) { return box.low[axis]; });
        std::size_t start = 0;
        double reach = boxes[0].high[axis];
        for (std::size_t next = 1; next < boxes.size(); ++next) {
            if (boxes[next].low[axis] >= reach) {
                pending.push_back(boxes.subspan(start, next - start));
                start = next;
            }
            reach = std::max(reach, boxes[next].high[axis]);
        }
        if (start > 0) {
            pending.push_back(boxes.subspan(start));
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<int> backToFront(const std::vector<Panel>& boxes, const std::array<double, 3>& towardsEye)
{
    std::vector<SeenBox> seen(boxes.size());
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        seen[index].index = static_cast<int>(index);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const double stretch = std::copysign(1 / std::max(std::abs(towardsEye[axis]), 1e-6), towardsEye[axis]);
            const double from = static_cast<double>(boxes[index].at[axis].nm) * stretch;
            const double to = static_cast<double>((boxes[index].at[axis] + boxes[index].size[axis]).nm) * stretch;
            std::tie(seen[index].low[axis], seen[index].high[axis]) = std::minmax(from, to);
        }
    }
    std::vector<std::span<SeenBox>> pending{seen};
    while (!pending.empty()) {
        const std::span<SeenBox> group = pending.back();
        pending.pop_back();
        if (group.size() > 1 && !divideAtGaps(group, pending))
            orderInterlocked(group);
    }
    std::vector<int> order(seen.size());
    std::ranges::transform(seen, order.begin(), &SeenBox::index);
    return order;
}

} // namespace kerfplan
