#include "core/packing/bound/free_fit.h"

#include "core/packing/model/tuning.h"

#include <algorithm>
#include <ranges>

namespace kerfplan::packing {

FreeFit::FreeFit(const Instance& instance, std::span<const PartCount> contents)
    : m_axes(instance.axes)
{
    for (const auto& [item, pieces] : contents | std::views::reverse) {
        for (Count piece = 0; piece < pieces && m_count <= mostPieces; ++piece, ++m_count) {
            if (m_count < mostPieces)
                m_items[m_count] = &instance.items[item];
        }
    }
}

bool FreeFit::mayFit(const Vec& room)
{
    m_room = room;
    m_stepsLeft = tuning.freeFitSteps;
    return m_count > mostPieces || chooseWays(0);
}

bool FreeFit::chooseWays(int piece)
{
    if (piece == m_count)
        return separate();
    if (--m_stepsLeft < 0)
        return true;
    m_work += piece;
    return std::ranges::any_of(m_items[piece]->ways, [&](const Vec& way) {
        m_sizes[piece] = way;
        bool possible = fits(way, m_room);
        for (int other = 0; other < piece && possible; ++other)
            possible = decisionsFor(other, piece).count > 0;
        return possible && chooseWays(piece + 1);
    });
}

bool FreeFit::overlap(int one, int other) const
{
    bool shared = true;
    for (int axis = 0; axis < m_axes; ++axis) {
        const std::int64_t shift = m_orders[axis].before[other] - m_orders[axis].before[one];
        shared &= shift < m_sizes[one][axis];
        shared &= -shift < m_sizes[other][axis];
    }
    return shared;
}

FreeFit::Decisions FreeFit::decisionsFor(int one, int other) const
{
    Decisions decisions;
    for (int axis = 0; axis < m_axes; ++axis) {
        const Order& order = m_orders[axis];
        const auto add = [&](int first, int second) {
            const std::int64_t slack =
                m_room[axis] - order.before[first] - m_sizes[first][axis] - m_sizes[second][axis] - order.after[second];
            if (slack >= 0)
                decisions.all[decisions.count++] = {static_cast<double>(slack) / static_cast<double>(m_room[axis]),
                                                    axis, first, second};
        };
        add(one, other);
        if (!order.empty) // or it would only mirror the bin
            add(other, one);
    }
    return decisions;
}

/// Takes the overlapping pair that has the fewest ways out. Leaves the orders as it found them.
bool FreeFit::separate()
{
    if (--m_stepsLeft < 0)
        return true;
    m_work += m_count * (m_count - 1) / 2;
    std::optional<Decisions> fewest;
    for (int other = 1; other < m_count; ++other) {
        for (int one = 0; one < other; ++one) {
            if (!overlap(one, other))
                continue;
            const Decisions decisions = decisionsFor(one, other);
            if (decisions.count == 0)
                return false;
            if (!fewest || decisions.count < fewest->count)
                fewest = decisions;
        }
    }
    if (!fewest)
        return true;
    for (std::span open = std::span(fewest->all).first(fewest->count); !open.empty(); open = open.subspan(1)) {
        std::iter_swap(open.begin(), std::ranges::max_element(open, {}, &Decision::slack));
        const auto& [slack, axis, first, second] = open.front();
        Order& order = m_orders[axis];
        const Order saved = order;
        order.empty = false;
        order.followers[first] |= 1U << second;
        pushOn(axis, second, order.before[first] + m_sizes[first][axis]);
        pushBack(axis, first, order.after[second] + m_sizes[second][axis]);
        const bool separated = separate();
        order = saved;
        if (separated)
            return true;
    }
    return false;
}

void FreeFit::pushOn(int axis, int piece, std::int64_t before)
{
    Order& order = m_orders[axis];
    if (before <= order.before[piece])
        return;
    order.before[piece] = before;
    for (int other = 0; other < m_count; ++other) {
        if ((order.followers[piece] >> other & 1) != 0)
            pushOn(axis, other, before + m_sizes[piece][axis]);
    }
}

void FreeFit::pushBack(int axis, int piece, std::int64_t after)
{
    Order& order = m_orders[axis];
    if (after <= order.after[piece])
        return;
    order.after[piece] = after;
    for (int other = 0; other < m_count; ++other) {
        if ((order.followers[other] >> piece & 1) != 0)
            pushBack(axis, other, after + m_sizes[piece][axis]);
    }
}

} // namespace kerfplan::packing
