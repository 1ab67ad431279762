#include "core/papers/lai/cutting_order.h"

#include "core/model/rules.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::papers::lai {
namespace {

Length shortestSide(const Job& job)
{
    Length shortest{unlimited};
    for (const Part& part : job.parts)
        shortest = std::min(shortest, *std::min_element(part.size.begin(), part.size.begin() + job.axes()));
    return shortest;
}

} // namespace

Placer::Placer(const Job& job)
    : m_spaces({{}, usableSize(job.stock.front())}, job.axes(), job.kerf, shortestSide(job))
{
    for (const Part& part : job.parts)
        m_ways.push_back(orientationsOf(job, part));
    for (int axis = 0; axis < job.axes(); ++axis)
        m_corner[axis] = job.stock.front().edgeTrim[axis].low;
}

const std::vector<Piece>& Placer::place(const CuttingOrder& order)
{
    m_spaces.clear();
    m_pieces.clear();
    for (const Waiting& waiting : order) {
        const std::vector<Size>& ways = m_ways[waiting.part];
        const Space* space = m_spaces.nearest(ways);
        if (!space)
            continue;
        std::size_t way = waiting.way;
        while (!fitsInside(ways[way], space->size()))
            way = (way + 1) % ways.size();
        const Size at = space->low;
        m_spaces.take(at, ways[way]);
        m_pieces.push_back({waiting.part, {m_corner[0] + at[0], m_corner[1] + at[1], m_corner[2] + at[2]}, ways[way]});
    }
    return m_pieces;
}

std::size_t swapWindow(std::size_t pieces, double alpha, double temperature)
{
    const double window = std::ceil(alpha * static_cast<double>(pieces) * std::exp(-1 / temperature));
    return std::min(pieces, std::max<std::size_t>(2, static_cast<std::size_t>(window)));
}

double lundyMeesTemperature(double start, double end, Count steps, Count step)
{
    // The closed form of T ← T / (1 + βT).
    const double beta = (start - end) / (static_cast<double>(steps) * start * end);
    return start / (1 + static_cast<double>(step) * beta * start);
}

} // namespace kerfplan::papers::lai
