#include "core/packing/fill/contact.h"

#include "core/search/vector_math.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

using Lanes = Surroundings::Lanes;

constexpr std::array<std::array<int, 2>, 3> otherAxes{{{1, 2}, {0, 2}, {0, 1}}};

/// By value, unlike std::min and std::max, which lets the compiler use vector instructions.
[[gnu::always_inline]] inline float lesser(float one, float other)
{
    return one < other ? one : other;
}

[[gnu::always_inline]] inline float positive(float number)
{
    return number > 0 ? number : 0;
}

[[gnu::always_inline]] inline Lanes snugnessOf(const Surroundings::View& view, const Surroundings::Sizes& sizes)
{
    const float perGap = 1 / view.nearness;
    Lanes surface{};
    Lanes touching{};
    for (int axis = 0; axis < view.axes; ++axis) {
        const Lanes& length = sizes[axis];
        const Lanes& u = sizes[otherAxes[axis][0]];
        const Lanes& v = sizes[otherAxes[axis][1]];
        for (int lane = 0; lane < Surroundings::lanes; ++lane)
            surface[lane] += 2 * u[lane] * v[lane];
        for (const Surroundings::Face face : view.faces[2 * axis]) {
            const float closeness = positive(1 - face.gap * perGap);
            for (int lane = 0; lane < Surroundings::lanes; ++lane) {
                const float alongU = lesser(u[lane], face.to[0]) - face.from[0];
                const float alongV = lesser(v[lane], face.to[1]) - face.from[1];
                // An edge that is flush with the neighbour's leaves an even floor, and counts as a rim of more contact.
                const float rimU = positive(view.nearness - std::abs(u[lane] - face.to[0]));
                const float rimV = positive(view.nearness - std::abs(v[lane] - face.to[1]));
                const float area = closeness * (alongU * alongV + rimU * alongV + rimV * alongU);
                touching[lane] += lesser(alongU, alongV) > 0 ? area : 0;
            }
        }
        for (const Surroundings::Face face : view.faces[2 * axis + 1]) {
            for (int lane = 0; lane < Surroundings::lanes; ++lane) {
                const float alongU = lesser(u[lane], face.to[0]) - face.from[0];
                const float alongV = lesser(v[lane], face.to[1]) - face.from[1];
                const float closeness = 1 - (face.gap - length[lane]) * perGap;
                const float area = alongU * alongV * closeness;
                touching[lane] += lesser(lesser(alongU, alongV), closeness) > 0 ? area : 0;
            }
        }
    }
    for (int lane = 0; lane < Surroundings::lanes; ++lane)
        touching[lane] = lesser(touching[lane] / (surface[lane] + 1e-9F), 1);
    return touching;
}

#ifdef KERFPLAN_X86_VECTORS
[[gnu::target("avx2")]] Lanes snugnessOf256(const Surroundings::View& view, const Surroundings::Sizes& sizes)
{
    return snugnessOf(view, sizes);
}
#endif

} // namespace

Surroundings::Surroundings(int axes, double nearness)
    : m_view{axes, static_cast<float>(nearness)}
{
}

void Surroundings::survey(const Box& space, const Box& walls, std::span<const Box> placed)
{
    std::array<bool, 3> fromHigh{};
    Box around = space;
    for (int axis = 0; axis < 3; ++axis) {
        fromHigh[axis] = walls.high[axis] - space.high[axis] < space.low[axis] - walls.low[axis];
        around.low[axis] -= static_cast<std::int64_t>(m_view.nearness);
        around.high[axis] += static_cast<std::int64_t>(m_view.nearness);
    }
    // From where to where a box reaches on an axis, measured from the corner.
    const auto spanOf = [&](const Box& box, int axis) {
        const std::int64_t corner = fromHigh[axis] ? space.high[axis] : space.low[axis];
        const auto low = static_cast<float>(box.low[axis] - corner);
        const auto high = static_cast<float>(box.high[axis] - corner);
        return std::array{fromHigh[axis] ? -high : low, fromHigh[axis] ? -low : high};
    };
    const Vec size = space.size();
    for (int side = 0; side < 2 * m_view.axes; ++side) {
        constexpr float endless = std::numeric_limits<float>::max();
        const float gap = std::abs(spanOf(walls, side / 2)[side % 2]);
        m_view.faces[side].clear();
        if (gap < static_cast<float>(side % 2 * size[side / 2]) + m_view.nearness)
            m_view.faces[side].push_back({gap, {}, {endless, endless}});
    }
    for (const Box& box : placed) {
        if (!box.meets(around))
            continue;
        const std::array spans{spanOf(box, 0), spanOf(box, 1), spanOf(box, 2)};
        int sides = 0;
        int side = 0;
        for (int axis = 0; axis < 3; ++axis) {
            const auto near = static_cast<int>(spans[axis][1] <= 0);
            const auto far = static_cast<int>(spans[axis][0] >= static_cast<float>(size[axis]));
            sides += near + far;
            side += near * 2 * axis + far * (2 * axis + 1);
        }
        if (sides != 1)
            continue;
        const auto& u = spans[otherAxes[side / 2][0]];
        const auto& v = spans[otherAxes[side / 2][1]];
        m_view.faces[side].push_back(
            {std::abs(spans[side / 2][1 - side % 2]), {std::max(0.0F, u[0]), std::max(0.0F, v[0])}, {u[1], v[1]}});
    }
}

Lanes Surroundings::snugness(const Sizes& sizes) const
{
#ifdef KERFPLAN_X86_VECTORS
    if (__builtin_cpu_supports("avx2"))
        return snugnessOf256(m_view, sizes);
#endif
    return snugnessOf(m_view, sizes);
}

} // namespace kerfplan::packing
