#include "core/drawing/showing_order.h"

#include "core/model/parents.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace kerfplan {

std::vector<ShownLayout> showingOrderOf(const Job& job, std::span<const Layout> layouts)
{
    std::map<int, std::pair<int, Length>> firstCut; // by the parent's stock row
    for (int index = 0; index < std::ssize(layouts); ++index) {
        for (const Piece& piece : layouts[index].pieces) {
            if (job.parts[piece.part].parent && !job.stock[layouts[index].stock].parent)
                firstCut.try_emplace(stockOfParent(job, piece.part), index, piece.at[0]);
        }
    }
    std::vector<ShownLayout> shown;
    shown.reserve(layouts.size());
    for (int index = 0; index < std::ssize(layouts); ++index) {
        const auto parent = firstCut.find(layouts[index].stock);
        shown.push_back(parent == firstCut.end() ? ShownLayout{index}
                                                 : ShownLayout{index, parent->second.first, parent->second.second});
    }
    std::ranges::stable_sort(shown, {}, [](const ShownLayout& one) {
        return std::tuple(one.under < 0 ? one.layout : one.under, one.under >= 0, one.start);
    });
    return shown;
}

} // namespace kerfplan
