#include "core/export/strokes.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace kerfplan {
namespace {

/// For each cut, the next one through what comes off and through the rest; -1 for none.
using NextCuts = std::vector<std::array<int, 2>>;

NextCuts nextCutsOf(const Job& job, std::span<const Cut> cuts)
{
    NextCuts next(cuts.size(), {-1, -1});
    std::map<std::pair<Size, Size>, int*> waiting;
    for (int index = 0; index < std::ssize(cuts); ++index) {
        if (const auto link = waiting.extract({cuts[index].panel.at, cuts[index].panel.size}))
            *link.mapped() = index;
        const std::array<Panel, 2> sides = sidesOf(job, cuts[index]);
        for (std::size_t side = 0; side < sides.size(); ++side)
            waiting[{sides[side].at, sides[side].size}] = &next[index][side];
    }
    return next;
}

/// For each cut, the one that frees its panel; -1 for the whole stock.
std::vector<int> makersOf(const NextCuts& next)
{
    std::vector<int> makers(next.size(), -1);
    for (int index = 0; index < std::ssize(next); ++index) {
        for (const int following : next[index]) {
            if (following >= 0)
                makers[following] = index;
        }
    }
    return makers;
}

/// A number for each cut, equal where the same cuts follow through a panel of the same size.
std::vector<int> shapesOf(std::span<const Cut> cuts, const NextCuts& next)
{
    std::vector<int> shapes(cuts.size());
    std::map<std::tuple<Size, int, Length, int, int>, int> known;
    const auto shapeOf = [&](int cut) { return cut < 0 ? -1 : shapes[cut]; };
    for (std::size_t index = cuts.size(); index-- > 0;) {
        const Cut& cut = cuts[index];
        const std::tuple key(cut.panel.size, cut.axis, cut.position - cut.panel.at[cut.axis], shapeOf(next[index][0]),
                             shapeOf(next[index][1]));
        shapes[index] = known.try_emplace(key, static_cast<int>(known.size())).first->second;
    }
    return shapes;
}

/// For each cut, the first of the parallel cuts that make its strip; -1 for a cut that does not begin a strip.
std::vector<int> roundsBefore(std::span<const Cut> cuts, const NextCuts& next)
{
    std::vector<int> round(cuts.size(), -1);
    std::vector<int> before(cuts.size(), -1);
    for (int index = 0; index < std::ssize(cuts); ++index) {
        const int own = round[index] < 0 ? index : round[index];
        for (const int following : next[index]) {
            if (following >= 0)
                (cuts[following].axis == cuts[index].axis ? round : before)[following] = own;
        }
    }
    return before;
}

} // namespace

std::vector<SawStroke> strokesOf(const Job& job, std::span<const Cut> cuts)
{
    const NextCuts next = nextCutsOf(job, cuts);
    const std::vector<int> shapes = shapesOf(cuts, next);
    const std::vector<int> rounds = roundsBefore(cuts, next);
    const std::vector<int> makers = makersOf(next);

    std::vector<SawStroke> strokes;
    std::vector<int> leader(cuts.size(), -1); // an earlier cut that this one is made with
    std::vector<std::size_t> strokeOf(cuts.size());
    std::map<std::pair<int, int>, int> firstLikeStrip;
    // A strip is begun only if it is the first of its kind. The others then mirror it, cut for cut.
    for (int index = 0; index < std::ssize(cuts); ++index) {
        if (leader[index] < 0 && rounds[index] >= 0) {
            int& first = firstLikeStrip.try_emplace({rounds[index], shapes[index]}, index).first->second;
            if (makers[index] > first) // this strip is not yet cut off when that one is begun
                first = index;
            leader[index] = first < index ? first : -1;
        }
        if (leader[index] < 0) {
            strokeOf[index] = strokes.size();
            strokes.push_back({index});
            continue;
        }
        strokeOf[index] = strokeOf[leader[index]];
        strokes[strokeOf[index]].push_back(index);
        for (std::size_t side = 0; side < next[index].size(); ++side) {
            if (const int following = next[index][side]; following >= 0 && next[leader[index]][side] < following)
                leader[following] = next[leader[index]][side];
        }
    }
    return strokes;
}

} // namespace kerfplan
