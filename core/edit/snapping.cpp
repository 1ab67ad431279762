#include "core/edit/snapping.h"

#include "core/check/plan_check.h"
#include "core/model/rules.h"
#include "core/model/spaces.h"

#include <algorithm>
#include <cstdlib>

namespace kerfplan::edit {
namespace {

std::pair<Length, Length> travelOf(const Stock& stock, const Piece& piece, int axis)
{
    const auto [low, high] = stock.edgeTrim[axis];
    return {low, std::max(low, stock.size[axis] - high - piece.size[axis])};
}

/// Whether the two are less than `gap` apart along this axis.
bool within(const Piece& first, const Piece& second, int axis, Length gap)
{
    return first.at[axis] < second.at[axis] + second.size[axis] + gap
        && second.at[axis] < first.at[axis] + first.size[axis] + gap;
}

bool withinOnEveryAxis(const Job& job, const Piece& first, const Piece& second, Length gap)
{
    for (int axis = 0; axis < job.axes(); ++axis) {
        if (!within(first, second, axis, gap))
            return false;
    }
    return true;
}

/// Rising, each once.
std::vector<Length> stopsOf(const Job& job, const Stock& stock, std::span<const Piece> others, const Piece& piece,
                            int axis)
{
    const auto [least, most] = travelOf(stock, piece, axis);
    std::vector<Length> stops{least, most};
    for (const Piece& other : others) {
        const Length low = other.at[axis];
        const Length high = low + other.size[axis];
        for (const Length stop : {high + job.kerf, low - job.kerf - piece.size[axis], low, high - piece.size[axis]}) {
            if (least < stop && stop < most)
                stops.push_back(stop);
        }
    }
    std::ranges::sort(stops);
    stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
    return stops;
}

std::vector<Piece> neighboursOf(const Job& job, const Layout& layout, int moving, const Piece& piece, Length reach)
{
    std::vector<Piece> neighbours;
    for (int index = 0; index < std::ssize(layout.pieces); ++index) {
        if (index != moving && withinOnEveryAxis(job, piece, layout.pieces[index], job.kerf + reach))
            neighbours.push_back(layout.pieces[index]);
    }
    return neighbours;
}

bool collides(const Job& job, const Piece& piece, std::span<const Piece> others)
{
    return std::ranges::any_of(others,
                               [&](const Piece& other) { return withinOnEveryAxis(job, piece, other, job.kerf); });
}

Length roundedForPeople(const Job& job, Length length)
{
    const bool imperial = isImperial(job.unit);
    const std::int64_t step = imperial ? nanometresIn(Unit::Inch) / 16 : nanometresIn(Unit::Millimetre);
    return {(length.nm + step / 2) / step * step};
}

} // namespace

Size pushedOnto(const Job& job, const Stock& stock, const Piece& piece)
{
    Size at{};
    for (int axis = 0; axis < job.axes(); ++axis) {
        const auto [least, most] = travelOf(stock, piece, axis);
        at[axis] = std::clamp(piece.at[axis], least, most);
    }
    return at;
}

Size snapped(const Job& job, const Layout& layout, int moving, const Piece& piece, Length reach)
{
    constexpr std::size_t mostStops = 5;
    const Stock& stock = job.stock[layout.stock];
    Piece loose = piece;
    for (Length& at : loose.at)
        at = roundedForPeople(job, at);
    loose.at = pushedOnto(job, stock, loose);
    const std::vector<Piece> neighbours = neighboursOf(job, layout, moving, loose, reach);

    // Each axis has its nearest stops, and last the place that the piece would have without any.
    std::array<std::vector<Length>, 3> choices;
    for (int axis = 0; axis < 3; ++axis) {
        const auto distance = [&](Length stop) { return std::abs((stop - loose.at[axis]).nm); };
        if (axis < job.axes())
            choices[axis] = stopsOf(job, stock, neighbours, loose, axis);
        std::erase_if(choices[axis], [&](Length stop) { return distance(stop) > reach.nm; });
        std::ranges::stable_sort(choices[axis], {}, distance);
        choices[axis].resize(std::min(choices[axis].size(), mostStops));
        choices[axis].push_back(loose.at[axis]);
    }
    for (const Length x : choices[0]) {
        for (const Length y : choices[1]) {
            for (const Length z : choices[2]) {
                loose.at = {x, y, z};
                if (!collides(job, loose, neighbours))
                    return loose.at;
            }
        }
    }
    return {choices[0].front(), choices[1].front(), choices[2].front()};
}

Size nextStop(const Job& job, const Layout& layout, int moving, int axis, bool up)
{
    Piece piece = layout.pieces[moving];
    std::vector<Piece> others = layout.pieces;
    others.erase(others.begin() + moving);
    std::vector<Length> stops;
    if (job.kind == Kind::Linear) {
        for (const Piece& other : others)
            stops.push_back(other.at[0] > piece.at[0] ? other.at[0] + other.size[0] - piece.size[0] : other.at[0]);
        std::ranges::sort(stops);
    } else {
        stops = stopsOf(job, job.stock[layout.stock], others, piece, axis);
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
    constexpr int mostChecks = 30;
    std::vector<Space> spaces = emptySpacesOf(job, job.stock[layout.stock], layout.pieces);
    std::ranges::stable_sort(spaces, {}, anchorSquared);
    std::vector<Size> ways = orientationsOf(job, job.parts[piece.part]);
    std::ranges::stable_partition(ways, [&](const Size& way) { return way == piece.size; });

    Layout trial = layout;
    trial.offcuts.clear();
    const std::size_t broken = checkLayout(job, trial, 0).size();
    trial.pieces.push_back(piece);
    std::optional<Piece> first;
    int checks = 0;
    for (const Space& space : spaces) {
        for (const Size& way : ways) {
            if (!fitsInside(way, space.size()))
                continue;
            trial.pieces.back() = {piece.part, space.low, way};
            if (checkLayout(job, trial, 0).size() <= broken)
                return trial.pieces.back();
            first = first.value_or(trial.pieces.back());
            if (++checks == mostChecks)
                return first;
        }
    }
    return first;
}

} // namespace kerfplan::edit
