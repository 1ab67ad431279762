#include "core/edit/snapping.h"

#include "core/edit/bar.h"
#include "core/edit/fronts.h"
#include "core/edit/plan_edit.h"
#include "core/model/rules.h"
#include "core/model/spaces.h"
#include "core/rules/rulebook.h"

#include <algorithm>
#include <cstdlib>

namespace kerfplan::edit {
namespace {

/// A piece or a defect that is in the way.
struct Obstacle {
    Size at{};
    Size size{};
    Length gap; ///< to be kept from it
    bool linesUp = false; ///< pieces snap into line with its edges
};

/// A piece with the rest of its front. Places are those of the piece itself.
class Mover {
public:
    Mover(const Job& job, const Layout& layout, const Piece& piece)
        : m_axes(job.axes())
    {
        Piece atOrigin = piece;
        atOrigin.at = {};
        m_members = frontAround(job, atOrigin);
        const LayoutRules rules(job, layout.stock, layout.machine);
        for (int axis = 0; axis < m_axes; ++axis) {
            m_most[axis] = job.stock[layout.stock].size[axis];
            for (const Piece& member : m_members) {
                const auto [low, high] = rules.roomFor(member.part, axis);
                m_least[axis] = std::max(m_least[axis], low - member.at[axis]);
                m_most[axis] = std::min(m_most[axis], high - member.at[axis] - member.size[axis]);
                m_outline.low[axis] = std::min(m_outline.low[axis], member.at[axis]);
                m_outline.high[axis] = std::max(m_outline.high[axis], member.at[axis] + member.size[axis]);
            }
        }
    }

    /// Round the whole front, with the piece at the origin.
    const Space& outline() const { return m_outline; }

    /// Where that outline may lie.
    Space room() const
    {
        Space room;
        for (int axis = 0; axis < m_axes; ++axis) {
            room.low[axis] = m_least[axis] + m_outline.low[axis];
            room.high[axis] = m_most[axis] + m_outline.high[axis];
        }
        return room;
    }

    Size pushedOn(Size at) const
    {
        for (int axis = 0; axis < 3; ++axis)
            at[axis] = std::max(m_least[axis], std::min(at[axis], m_most[axis]));
        return at;
    }

    /// Whether it comes nearer than the obstacle's gap, and `reach` more.
    bool touches(const Size& at, const Obstacle& obstacle, Length reach = {}) const
    {
        const Length gap = obstacle.gap + reach;
        return std::ranges::any_of(m_members, [&](const Piece& member) {
            for (int axis = 0; axis < m_axes; ++axis) {
                const Length low = at[axis] + member.at[axis];
                if (low >= obstacle.at[axis] + obstacle.size[axis] + gap
                    || obstacle.at[axis] >= low + member.size[axis] + gap)
                    return false;
            }
            return true;
        });
    }

    /// Rising, each once.
    std::vector<Length> stopsAlong(int axis, std::span<const Obstacle> obstacles) const
    {
        std::vector<Length> stops{m_least[axis], std::max(m_least[axis], m_most[axis])};
        const auto add = [&](Length stop) {
            if (m_least[axis] < stop && stop < m_most[axis])
                stops.push_back(stop);
        };
        for (const Obstacle& obstacle : obstacles) {
            const Length low = obstacle.at[axis];
            const Length high = low + obstacle.size[axis];
            add(high + obstacle.gap - m_outline.low[axis]);
            add(low - obstacle.gap - m_outline.high[axis]);
            if (obstacle.linesUp) {
                add(low - m_outline.low[axis]);
                add(high - m_outline.high[axis]);
            }
        }
        std::ranges::sort(stops);
        stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
        return stops;
    }

private:
    int m_axes;
    std::vector<Piece> m_members;
    Size m_least{};
    Size m_most{};
    Space m_outline;
};

std::vector<Obstacle> obstaclesOf(const Job& job, const Layout& layout, int moving)
{
    const std::vector<int> front = moving < 0 ? std::vector<int>() : frontOf(job, layout, moving);
    std::vector<Obstacle> obstacles;
    for (int index = 0; index < std::ssize(layout.pieces); ++index) {
        if (!std::ranges::binary_search(front, index))
            obstacles.push_back({layout.pieces[index].at, layout.pieces[index].size, job.kerf, true});
    }
    for (const Defect& defect : job.stock[layout.stock].defects)
        obstacles.push_back({defect.at, defect.size});
    return obstacles;
}

Length roundedForPeople(const Job& job, Length length)
{
    const bool imperial = isImperial(job.unit);
    const std::int64_t step = imperial ? nanometresIn(Unit::Inch) / 16 : nanometresIn(Unit::Millimetre);
    return {(length.nm + step / 2) / step * step};
}

/// After the last piece if it fits there, else as late as it does: there may be room before a defect.
std::optional<Piece> inFreePlaceOnBar(const Job& job, const Layout& bar, Piece piece)
{
    constexpr std::size_t mostTries = 100;
    std::vector<Length> middles{job.stock[bar.stock].size[0]};
    for (const Piece& other : bar.pieces)
        middles.push_back(other.at[0] + other.size[0] / 2);
    std::ranges::sort(middles, std::greater());
    middles.resize(std::min(middles.size(), mostTries));
    for (const Length middle : middles) {
        Layout trial = bar;
        piece.at = {middle - piece.size[0] / 2};
        putPiece(job, trial, piece);
        if (overhangOf(job, trial) <= Length())
            return piece;
    }
    return std::nullopt;
}

/// The piece in the low corner of each empty space that holds its front.
std::vector<Piece> freePlacesOf(const Job& job, const Layout& layout, Piece piece)
{
    const Mover mover(job, layout, piece);
    const Size size = mover.outline().size();
    if (!fitsInside(size, mover.room().size()))
        return {};
    EmptySpaces spaces(mover.room(), job.axes());
    for (Obstacle obstacle : obstaclesOf(job, layout, -1)) {
        for (int axis = 0; axis < job.axes(); ++axis) {
            obstacle.at[axis] -= obstacle.gap;
            obstacle.size[axis] += obstacle.gap * 2;
        }
        spaces.take(obstacle.at, obstacle.size);
    }
    std::vector<Piece> places;
    for (const Space& space : spaces.all()) {
        for (int axis = 0; axis < 3; ++axis)
            piece.at[axis] = space.low[axis] - mover.outline().low[axis];
        if (fitsInside(size, space.size()))
            places.push_back(piece);
    }
    return places;
}

} // namespace

Size pushedOnto(const Job& job, const Layout& layout, const Piece& piece)
{
    return Mover(job, layout, piece).pushedOn(piece.at);
}

Size snapped(const Job& job, const Layout& layout, int moving, const Piece& piece, Length reach)
{
    constexpr std::size_t mostStops = 5;
    const Mover mover(job, layout, piece);
    Size loose = piece.at;
    for (Length& at : loose)
        at = roundedForPeople(job, at);
    loose = mover.pushedOn(loose);
    std::vector<Obstacle> neighbours = obstaclesOf(job, layout, moving);
    std::erase_if(neighbours, [&](const Obstacle& obstacle) { return !mover.touches(loose, obstacle, reach); });

    // Each axis has its nearest stops, and last the place that the piece would have without any.
    std::array<std::vector<Length>, 3> choices;
    for (int axis = 0; axis < 3; ++axis) {
        const auto distance = [&](Length stop) { return std::abs((stop - loose[axis]).nm); };
        if (axis < job.axes())
            choices[axis] = mover.stopsAlong(axis, neighbours);
        std::erase_if(choices[axis], [&](Length stop) { return distance(stop) > reach.nm; });
        std::ranges::stable_sort(choices[axis], {}, distance);
        choices[axis].resize(std::min(choices[axis].size(), mostStops));
        choices[axis].push_back(loose[axis]);
    }
    for (const Length x : choices[0]) {
        for (const Length y : choices[1]) {
            for (const Length z : choices[2]) {
                const Size at{x, y, z};
                if (std::ranges::none_of(neighbours, [&](const Obstacle& other) { return mover.touches(at, other); }))
                    return at;
            }
        }
    }
    return {choices[0].front(), choices[1].front(), choices[2].front()};
}

Size nextStop(const Job& job, const Layout& layout, int moving, int axis, bool up)
{
    Piece piece = layout.pieces[moving];
    const std::vector<Obstacle> others = obstaclesOf(job, layout, moving);
    std::vector<Length> stops;
    if (job.kind == Kind::Linear) {
        for (const Obstacle& other : others) {
            if (other.linesUp)
                stops.push_back(other.at[0] > piece.at[0] ? other.at[0] + other.size[0] - piece.size[0] : other.at[0]);
        }
        std::ranges::sort(stops);
    } else {
        stops = Mover(job, layout, piece).stopsAlong(axis, others);
    }
    if (!up)
        std::ranges::reverse(stops);
    const Length from = piece.at[axis];
    const auto next = std::ranges::find_if(stops, [&](Length stop) { return up ? stop > from : stop < from; });
    if (next != stops.end())
        piece.at[axis] = *next;
    return piece.at;
}

std::optional<Piece> inFreePlace(const Job& job, const Layout& layout, const Piece& piece)
{
    if (job.kind == Kind::Linear)
        return inFreePlaceOnBar(job, layout, piece);
    constexpr std::size_t mostTries = 30;
    std::vector<Piece> places = freePlacesOf(job, layout, piece);
    for (const Size& way : canTurn(job, piece) ? orientationsOf(job, job.parts[piece.part]) : std::vector<Size>()) {
        if (way != piece.size)
            std::ranges::copy(freePlacesOf(job, layout, {.part = piece.part, .size = way}), std::back_inserter(places));
    }
    std::ranges::stable_sort(places, {}, [](const Piece& place) { return anchorSquared({.low = place.at}); });
    places.resize(std::min(places.size(), mostTries));
    const LayoutRules rules(job, layout.stock, layout.machine);
    for (const Piece& place : places) {
        Layout trial{.stock = layout.stock, .machine = layout.machine, .pieces = layout.pieces};
        std::ranges::copy(frontAround(job, place), std::back_inserter(trial.pieces));
        if (rules.realise(trial))
            return place;
    }
    return places.empty() ? std::nullopt : std::optional(places.front());
}

} // namespace kerfplan::edit
