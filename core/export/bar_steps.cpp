#include "core/export/bar_steps.h"

#include "core/export/wording.h"
#include "core/model/rules.h"

#include <algorithm>
#include <numeric>

namespace kerfplan {
namespace {

/// Takes off what lies from `from` to `to`, where the next piece starts.
void addGap(const Job& job, const Layout& layout, Length from, Length to, std::vector<BarStep>& steps)
{
    const auto addWaste = [&](Length end) {
        if (end <= from)
            return;
        const bool isDefect = std::ranges::any_of(job.stock[layout.stock].defects, [&](const Defect& defect) {
            return defect.at[0] < end && defect.at[0] + defect.size[0] > from;
        });
        steps.push_back({.stop = readable(std::max(Length(), end - from - job.kerf), job.unit), .isDefect = isDefect});
    };
    std::vector<int> offcuts;
    for (int index = 0; index < std::ssize(layout.offcuts); ++index) {
        if (const Length at = layout.offcuts[index].at[0]; at >= from && at < to)
            offcuts.push_back(index);
    }
    std::ranges::sort(offcuts, {}, [&](int index) { return layout.offcuts[index].at[0]; });
    for (const int index : offcuts) {
        const Offcut& offcut = layout.offcuts[index];
        addWaste(offcut.at[0]);
        steps.push_back({.stop = offcut.size[0], .offcut = index});
        from = offcut.at[0] + offcut.size[0] + job.kerf;
    }
    addWaste(to);
}

} // namespace

std::vector<BarStep> barStepsOf(const Job& job, const Layout& layout)
{
    std::vector<int> along(layout.pieces.size());
    std::iota(along.begin(), along.end(), 0);
    std::ranges::sort(along, {}, [&](int index) { return layout.pieces[index].at[0]; });
    const Length depth = materialOf(job, job.stock[layout.stock].material).thickness.value_or(Length());
    constexpr Length negligible{10'000}; // a solver's grid leaves this much between mitres

    std::vector<BarStep> steps;
    const Piece* before = nullptr;
    for (const int index : along) {
        const Piece& piece = layout.pieces[index];
        const Length free = before
            ? before->at[0] + before->size[0] + leastGap(before->ends[1], piece.ends[0], depth, job.kerf)
            : Length();
        const bool mitred = before && (before->ends[1] != 0 || piece.ends[0] != 0);
        if (piece.at[0] > free + (mitred ? job.kerf + negligible : Length()))
            addGap(job, layout, free, piece.at[0], steps);
        if (before && steps.back().piece >= 0 && before->part == piece.part && before->ends == piece.ends)
            ++steps.back().times;
        else
            steps.push_back({.stop = piece.size[0], .piece = index});
        before = &piece;
    }
    const auto last = std::ranges::max_element(layout.offcuts, {}, &Offcut::at);
    if (before && last != layout.offcuts.end() && last->at[0] > before->at[0]) {
        const Length end = last->at[0] + last->size[0];
        const Length gap = leastGap(before->ends[1], 0, depth, job.kerf);
        addGap(job, layout, std::min(last->at[0], before->at[0] + before->size[0] + gap), end, steps);
        steps.back().times = end < job.stock[layout.stock].size[0] ? 1 : 0;
    }
    return steps;
}

} // namespace kerfplan
