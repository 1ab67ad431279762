#include "core/edit/bar.h"

#include "core/model/rules.h"
#include "core/rules/rulebook.h"

#include <algorithm>

namespace kerfplan::edit {
namespace {

Length gapBetween(const Job& job, const Layout& bar, const Ends& before, const Ends& after)
{
    if (before[1] == 0 && after[0] == 0)
        return job.kerf;
    const Length depth = materialOf(job, job.stock[bar.stock].material).thickness.value_or(Length());
    return leastGap(before[1], after[0], depth, job.kerf);
}

/// What two neighbours save depends only on the ends that meet, so the best ways are a shortest path. `turning` is the
/// one piece that may turn, or -1 for all.
void chooseWays(const Job& job, Layout& bar, int turning)
{
    struct Way {
        Ends ends;
        std::pair<Length, int> price; ///< the gaps so far, then the pieces turned
        std::size_t after = 0; ///< which way the piece before lies
    };
    std::vector<std::vector<Way>> ways(bar.pieces.size());
    for (int index = 0; index < std::ssize(ways); ++index) {
        const Piece& piece = bar.pieces[index];
        for (const Ends& ends :
             turning < 0 || turning == index ? waysToLie(job.parts[piece.part]) : std::vector{piece.ends}) {
            Way way{ends};
            for (std::size_t before = 0; index > 0 && before < ways[index - 1].size(); ++before) {
                const Way& earlier = ways[index - 1][before];
                const std::pair price(earlier.price.first + gapBetween(job, bar, earlier.ends, ends),
                                      earlier.price.second);
                if (before == 0 || price < way.price)
                    way = {ends, price, before};
            }
            way.price.second += ends == piece.ends ? 0 : 1;
            ways[index].push_back(way);
        }
    }
    if (ways.empty())
        return;
    auto chosen =
        static_cast<std::size_t>(std::ranges::min_element(ways.back(), {}, &Way::price) - ways.back().begin());
    for (std::size_t index = ways.size(); index-- > 0;) {
        bar.pieces[index].ends = ways[index][chosen].ends;
        chosen = ways[index][chosen].after;
    }
}

} // namespace

void closeUp(const Job& job, Layout& bar)
{
    const LayoutRules rules(job, bar.stock, bar.machine);
    std::vector<Defect> defects = job.stock[bar.stock].defects;
    std::ranges::sort(defects);
    const Piece* before = nullptr;
    for (Piece& piece : bar.pieces) {
        Length at = rules.roomFor(piece.part, 0).first;
        if (before)
            at = std::max(at, before->at[0] + before->size[0] + gapBetween(job, bar, before->ends, piece.ends));
        for (const Defect& defect : defects) {
            if (defect.at[0] < at + piece.size[0])
                at = std::max(at, defect.at[0] + defect.size[0]);
        }
        piece.at = {at};
        before = &piece;
    }
}

Length overhangOf(const Job& job, const Layout& bar)
{
    if (bar.pieces.empty())
        return {};
    const Piece& last = bar.pieces.back();
    return last.at[0] + last.size[0] - LayoutRules(job, bar.stock, bar.machine).roomFor(last.part, 0).second;
}

void nestEnds(const Job& job, Layout& bar)
{
    chooseWays(job, bar, -1);
}

void nestEndsOf(const Job& job, Layout& bar, int piece)
{
    chooseWays(job, bar, piece);
}

} // namespace kerfplan::edit
