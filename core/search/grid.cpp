#include "core/search/grid.h"

#include "core/model/rules.h"

#include <algorithm>
#include <numeric>

namespace kerfplan {

Grid::Grid(const Job& job)
    : m_kerf(job.kerf)
{
    // The stock takes no part in the divisor: what is left of it past the last whole cell can hold nothing.
    for (const Part& part : job.parts) {
        for (int axis = 0; axis < job.axes(); ++axis)
            m_step.nm = std::gcd(m_step.nm, (part.size[axis] + m_kerf).nm);
    }
    m_step.nm = std::max<std::int64_t>(1, m_step.nm);
}

std::int64_t Grid::room(const Stock& stock, int axis) const
{
    return std::max<std::int64_t>(0, cells(usableSize(stock)[axis]));
}

Layout barLayout(const Job& job, int stock, int machine, Count count, const std::vector<PartCount>& contents)
{
    Layout layout{.stock = stock, .machine = machine, .count = count};
    Length at = job.stock[stock].edgeTrim[0].low;
    for (const auto& [part, pieces] : contents) {
        for (Count piece = 0; piece < pieces; ++piece) {
            layout.pieces.push_back({.part = part, .at = {at}, .size = job.parts[part].size});
            at += job.parts[part].size[0] + job.kerf;
        }
    }
    return layout;
}

} // namespace kerfplan
