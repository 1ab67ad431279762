#include "core/cuts/strips.h"

#include <algorithm>

namespace kerfplan {
namespace {

/// With more stages left than this, a block's axes are chosen without looking ahead, which is exponential.
constexpr int mostStagesAhead = 10;

bool fitsStages(const Job& job, const Layout& layout, std::span<const Strip> strips, int axis, int stagesLeft)
{
    return std::ranges::all_of(strips, [&](const Strip& strip) {
        for (int next = 0; next < job.axes() && stagesLeft > 0 && strip.pieces.size() > 1; ++next) {
            if (next == axis)
                continue;
            const std::vector<Strip> inner = stripsOf(job, layout, strip.pieces, next);
            if (inner.size() > 1 && fitsStages(job, layout, inner, next, stagesLeft - 1))
                return true;
        }
        return strip.pieces.size() == 1;
    });
}

} // namespace

void Strip::join(const Strip& next)
{
    pieces = {pieces.data(), pieces.size() + next.pieces.size()};
    for (std::size_t axis = 0; axis < low.size(); ++axis) {
        low[axis] = std::min(low[axis], next.low[axis]);
        high[axis] = std::max(high[axis], next.high[axis]);
    }
}

std::vector<Strip> stripsOf(const Job& job, const Layout& layout, std::span<int> pieces, int axis)
{
    std::ranges::sort(pieces, {}, [&](int piece) { return layout.pieces[piece].at[axis].nm; });
    std::vector<Strip> strips;
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        const Piece& piece = layout.pieces[pieces[index]];
        const Strip own{pieces.subspan(index, 1),
                        piece.at,
                        {piece.at[0] + piece.size[0], piece.at[1] + piece.size[1], piece.at[2] + piece.size[2]}};
        if (strips.empty() || piece.at[axis] >= strips.back().high[axis] + job.kerf)
            strips.push_back(own);
        else
            strips.back().join(own);
    }
    return strips;
}

bool hasCut(std::span<const Strip> strips, const Panel& panel, int axis)
{
    return strips.size() > 1 || strips[0].high[axis] - strips[0].low[axis] < panel.size[axis];
}

int nextBlockAxis(const Job& job, const Layout& layout, std::span<int> pieces, const Panel& panel, int lastAxis,
                  int stagesLeft)
{
    int best = -1;
    std::pair<bool, double> bestRank;
    for (int axis = 0; axis < job.axes(); ++axis) {
        if (axis == lastAxis)
            continue;
        const std::vector<Strip> strips = stripsOf(job, layout, pieces, axis);
        if (!hasCut(strips, panel, axis))
            continue;
        const Length trim = panel.size[axis] - (strips.back().high[axis] - strips.front().low[axis]);
        const std::pair rank(stagesLeft > mostStagesAhead || fitsStages(job, layout, strips, axis, stagesLeft),
                             static_cast<double>(trim.nm) / static_cast<double>(panel.size[axis].nm));
        if (best < 0 || rank > bestRank) {
            best = axis;
            bestRank = rank;
        }
    }
    return best;
}

} // namespace kerfplan
