#include "core/cuts/cut_list.h"

#include "core/cuts/cut_tree.h"
#include "core/cuts/remnant.h"
#include "core/model/rules.h"

#include <algorithm>
#include <tuple>

namespace kerfplan {
namespace {

/// Offcuts must be this much better to be worth more work at the saw.
constexpr double offcutMargin = 1.1;

/// Each stage costs a pass over the pieces, so a tree with more than this is not built again in other styles.
constexpr int deepTree = 40;

struct Merit {
    int extraStages = 0;
    double offcuts = 0; ///< Σ measure², so that one big offcut beats two small ones
    std::size_t work = 0; ///< cuts and turns
    double remnants = 0; ///< as `offcuts`, with the scrap
    Length length;
    int stages = 0;

    bool betterThan(const Merit& other) const
    {
        if (extraStages != other.extraStages)
            return extraStages < other.extraStages;
        if (std::max(offcuts, other.offcuts) > offcutMargin * std::min(offcuts, other.offcuts))
            return offcuts > other.offcuts;
        return std::tuple(work, -remnants, length, stages)
            < std::tuple(other.work, -other.remnants, other.length, other.stages);
    }
};

bool limitsStages(const Job& job)
{
    return job.stages && job.cuts == Cuts::Guillotine && job.kind != Kind::Linear;
}

Merit meritOf(const Job& job, const CutList& list)
{
    Merit merit{.extraStages = limitsStages(job) ? std::max(0, list.stages - *job.stages) : 0,
                .work = list.cuts.size() + list.turns,
                .length = list.length,
                .stages = list.stages};
    for (const Panel& remnant : list.remnants) {
        const double measure = measureOf(job, remnant.size);
        merit.remnants += measure * measure;
        if (isOffcutSize(job, remnant.size))
            merit.offcuts += measure * measure;
    }
    return merit;
}

bool mayComeFirst(const Job& job, int axis)
{
    if (!limitsStages(job) || job.kind != Kind::Sheet || job.firstCut == FirstCut::Any)
        return true;
    return axis == (job.firstCut == FirstCut::Length ? 1 : 0);
}

} // namespace

std::optional<CutList> cutListOf(const Job& job, const Layout& layout)
{
    const Panel usable = usablePanel(job, job.stock[layout.stock]);
    if (layout.pieces.empty())
        return CutList{.remnants = {usable}};
    if (!std::ranges::all_of(layout.pieces, [&](const Piece& piece) { return holds(usable, {piece.at, piece.size}); }))
        return std::nullopt;

    std::optional<CutList> best;
    Merit bestMerit;
    for (const bool shareTrimCuts : {false, true}) {
        for (int axis = job.axes() - 1; axis >= 0; --axis) {
            if (!mayComeFirst(job, axis) || (shareTrimCuts && job.kind == Kind::Linear))
                continue;
            if (best && best->stages > deepTree && bestMerit.extraStages == 0)
                return best;
            std::optional<CutList> list = cutTreeOf(job, layout, {axis, shareTrimCuts});
            if (!list)
                return std::nullopt; // no cut spoils another, so every style would get stuck
            const Merit merit = meritOf(job, *list);
            if (!best || merit.betterThan(bestMerit)) {
                best = std::move(list);
                bestMerit = merit;
            }
        }
    }
    return best;
}

bool isCutEdgeToEdge(const Job& job)
{
    return job.kind == Kind::Linear || job.cuts == Cuts::Guillotine;
}

CutList sawCutsOf(const Job& job, const Layout& layout)
{
    return isCutEdgeToEdge(job) ? cutListOf(job, layout).value_or(CutList()) : CutList();
}

std::array<Panel, 2> sidesOf(const Job& job, const Cut& cut)
{
    Panel off = cut.panel;
    off.size[cut.axis] = cut.fence;
    Panel rest = cut.panel;
    rest.at[cut.axis] = cut.position + job.kerf;
    rest.size[cut.axis] = std::max(Length(), cut.panel.at[cut.axis] + cut.panel.size[cut.axis] - rest.at[cut.axis]);
    return {off, rest};
}

Length lengthOf(const Cut& cut)
{
    return std::max(cut.panel.size[(cut.axis + 1) % 3], cut.panel.size[(cut.axis + 2) % 3]);
}

} // namespace kerfplan
