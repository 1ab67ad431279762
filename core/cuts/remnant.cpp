#include "core/cuts/remnant.h"

#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan {
namespace {

Panel insideOf(const Job& job, const Size& size, const std::array<EdgeTrim, 3>& trim)
{
    Panel panel;
    for (int axis = 0; axis < job.axes(); ++axis)
        panel = panel.between(axis, trim[axis].low, size[axis] - trim[axis].high);
    return panel;
}

} // namespace

Panel usablePanel(const Job& job, const Stock& stock)
{
    return insideOf(job, stock.size, stock.edgeTrim);
}

Panel usablePanel(const Job& job, const Layout& layout)
{
    const Stock& stock = job.stock[layout.stock];
    if (layout.pieces.size() == 1 && isWholeSheet(job, stock, layout.pieces[0].size))
        return {.size = stock.size};
    return insideOf(job, stock.size, edgeTrimOf(job, stock, machinesOf(job)[layout.machine]));
}

bool holds(const Panel& outer, const Panel& inner)
{
    for (int axis = 0; axis < 3; ++axis) {
        if (inner.at[axis] < outer.at[axis] || inner.end(axis) > outer.end(axis))
            return false;
    }
    return true;
}

bool overlaps(const Job& job, const Panel& first, const Panel& second)
{
    for (int axis = 0; axis < job.axes(); ++axis) {
        if (first.at[axis] >= second.end(axis) || second.at[axis] >= first.end(axis))
            return false;
    }
    return true;
}

const Defect* defectIn(const Job& job, const Stock& stock, const Panel& panel)
{
    const auto found = std::ranges::find_if(stock.defects, [&](const Defect& defect) {
        return overlaps(job, panel, {defect.at, defect.size});
    });
    return found == stock.defects.end() ? nullptr : &*found;
}

bool isOffcutSize(const Job& job, const std::optional<Size>& least, Size size)
{
    if (!least)
        return false;
    Size sides = *least;
    std::ranges::sort(size);
    std::ranges::sort(sides);
    return size[size.size() - job.axes()] > Length() && fitsInside(sides, size);
}

} // namespace kerfplan
