#include "core/cuts/remnant.h"

#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan {

Panel usablePanel(const Job& job, const Stock& stock)
{
    Panel panel;
    for (int axis = 0; axis < job.axes(); ++axis) {
        panel.at[axis] = stock.edgeTrim[axis].low;
        panel.size[axis] = usableSize(stock)[axis];
    }
    return panel;
}

bool holds(const Panel& outer, const Panel& inner)
{
    for (std::size_t axis = 0; axis < outer.at.size(); ++axis) {
        if (inner.at[axis] < outer.at[axis] || inner.at[axis] + inner.size[axis] > outer.at[axis] + outer.size[axis])
            return false;
    }
    return true;
}

bool isOffcutSize(const Job& job, Size size)
{
    if (!job.minOffcut)
        return false;
    Size least = *job.minOffcut;
    std::ranges::sort(size);
    std::ranges::sort(least);
    return size[size.size() - job.axes()] > Length() && fitsInside(least, size);
}

} // namespace kerfplan
