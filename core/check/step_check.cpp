#include "core/check/layout_report.h"

#include <algorithm>
#include <map>

namespace kerfplan {
namespace {

/// Panels: the high corner of each, by its low corner.
using Bench = std::map<Size, Size>;

struct ThinSide {
    std::size_t step = 0;
    Size low;
    Size high;
};

template <typename Placed>
Size highCornerOf(const Placed& placed)
{
    return {placed.at[0] + placed.size[0], placed.at[1] + placed.size[1], placed.at[2] + placed.size[2]};
}

/// False if the step has no panel, or misses it.
bool playStep(const LayoutReport& report, std::size_t number, Bench& bench, std::vector<ThinSide>& thin)
{
    const Step& step = report.layout.steps[number];
    const auto panel = bench.find(step.panel);
    if (panel == bench.end() || step.axis < 0 || step.axis >= report.job.axes())
        return false;
    const auto [low, high] = *panel;
    bench.erase(panel);
    Size beforeBlade = high;
    beforeBlade[step.axis] = step.at;
    Size behindBlade = low;
    behindBlade[step.axis] = step.at + report.job.kerf;
    for (const auto& [from, to] : {std::pair(low, beforeBlade), std::pair(behindBlade, high)}) {
        const Length span = to[step.axis] - from[step.axis];
        if (span > Length())
            bench[from] = to;
        if (span > Length() && span < report.machine().minWaste)
            thin.push_back({number, from, to});
    }
    return low[step.axis] < behindBlade[step.axis] && step.at < high[step.axis];
}

} // namespace

void checkSteps(LayoutReport& report)
{
    const Layout& layout = report.layout;
    const Machine& saw = report.machine();
    const bool credited = report.job.offcutCredit > 0 && !layout.offcuts.empty();
    if (layout.steps.empty() && !credited && saw.minutesPerCut == 0 && saw.minWaste == Length())
        return;

    const std::array<EdgeTrim, 3> trim = report.edgeTrim();
    const Size& size = report.stock().size;
    Bench bench{{{trim[0].low, trim[1].low, trim[2].low},
                 {size[0] - trim[0].high, size[1] - trim[1].high, size[2] - trim[2].high}}};
    std::vector<ThinSide> thin;
    for (std::size_t number = 0; number < layout.steps.size(); ++number) {
        if (!playStep(report, number, bench, thin))
            return report.add(translate("Check", "step %1 misses its panel.").with(number + 1));
    }

    std::vector<Offcut> wanted = credited ? layout.offcuts : std::vector<Offcut>();
    for (const Piece& piece : layout.pieces)
        wanted.push_back({piece.at, piece.size});
    const auto isFreed = [&](const Offcut& thing) {
        const auto panel = bench.find(thing.at);
        return panel != bench.end() && panel->second == highCornerOf(thing);
    };
    if (!std::ranges::all_of(wanted, isFreed)) {
        if (layout.steps.empty() && saw.minWaste > Length())
            return report.add(
                translate("Check", "it has no steps that avoid scrap thinner than the %1 of machine \"%2\".")
                    .with(report.text(saw.minWaste), saw.id));
        return report.add(translate("Check", "its steps do not free every piece and every offcut that earns credit."));
    }
    for (const ThinSide& side : thin) {
        const auto liesIn = [&](const Offcut& thing) {
            return fitsInside(side.low, thing.at) && fitsInside(highCornerOf(thing), side.high);
        };
        if (std::ranges::none_of(wanted, liesIn))
            return report.add(translate("Check", "step %1 leaves scrap thinner than the %2 of machine \"%3\".")
                                  .with(side.step + 1, report.text(saw.minWaste), saw.id));
    }
}

} // namespace kerfplan
