#include "core/packing/fill/cluster_board.h"

#include "core/packing/model/raster.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kerfplan::packing {
namespace {

/// A face counts as touching across a gap of up to its cluster's length divided by this.
constexpr int nearness = 25;

} // namespace

ClusterBoard::ClusterBoard(const Instance& instance, int type, const Pool& pool, Clusters clusters)
    : m_instance(instance)
    , m_type(type)
    , m_room(instance.types[type].room)
    , m_clusters(std::move(clusters))
{
    m_start.spaces.push_back({{}, m_room});
    m_start.piecesLeft = instance.types[type].mostPieces;
    for (const Count left : pool.left)
        m_start.left.push_back(static_cast<int>(std::min(left, m_start.piecesLeft)));
    double mostValue = 0;
    for (const Cluster& cluster : m_clusters.all)
        mostValue = std::max(mostValue, cluster.value);
    m_thinnest.fill(unlimited);
    for (int index = 0; index < std::ssize(m_clusters.all); ++index) {
        const Cluster& cluster = m_clusters.all[index];
        const double density = cluster.value / mostValue * instance.types[type].volume / volumeOf(cluster.size);
        const double rank = cluster.value / mostValue * std::pow(density, 4) * std::pow(cluster.pieces, -0.1);
        m_start.candidates.push_back({cluster.size, static_cast<float>(std::clamp(rank, 1e-30, 1e30)), index});
        for (int axis = 0; axis < 3; ++axis)
            m_thinnest[axis] = std::min(m_thinnest[axis], cluster.size[axis]);
    }
    std::ranges::stable_sort(m_start.candidates, std::greater(), &Candidate::rank);
    for (int axis = 0; axis < instance.axes; ++axis)
        m_reach[axis] = longestRows(instance, instance.types[type], pool, axis);
}

std::int64_t ClusterBoard::reach(int axis, std::int64_t length) const
{
    if (m_reach[axis].empty())
        return length < m_thinnest[axis] ? 0 : length;
    return m_reach[axis][length];
}

void ClusterBoard::bringNextSpaceLast(State& state) const
{
    const auto urgency = [&](const Box& space) {
        std::int64_t distance = 0;
        for (int axis = 0; axis < 3 && !m_instance.guillotine; ++axis)
            distance += std::min(space.low[axis], m_room[axis] - space.high[axis]);
        return std::pair(distance, -volumeOf(space.size()));
    };
    std::iter_swap(std::ranges::min_element(state.spaces, {}, urgency), state.spaces.end() - 1);
}

void ClusterBoard::bestMoves(State& state, std::size_t most, std::vector<Move>& moves)
{
    moves.clear();
    while (!state.spaces.empty() && !state.candidates.empty()) {
        bringNextSpaceLast(state);
        rankMoves(state, most, moves);
        if (!moves.empty())
            return;
        state.spaces.pop_back();
    }
}

float ClusterBoard::usableShare(const Vec& size, const Vec& space) const
{
    float share = 1;
    for (int axis = 0; axis < m_instance.axes; ++axis)
        share *=
            static_cast<float>(size[axis] + reach(axis, space[axis] - size[axis])) / static_cast<float>(space[axis]);
    return share;
}

void ClusterBoard::findNeighbours(const State& state)
{
    const Box& space = state.spaces.back();
    for (std::vector<Box>& neighbours : m_neighbours)
        neighbours.clear();
    for (const Placed& placed : state.placed) {
        const Box& other = placed.box;
        int faces = 0;
        int face = 0;
        for (int axis = 0; axis < 3; ++axis) {
            const auto below = static_cast<int>(other.high[axis] <= space.low[axis]);
            const auto above = static_cast<int>(other.low[axis] >= space.high[axis]);
            faces += below + above;
            face += below * 2 * axis + above * (2 * axis + 1);
        }
        if (faces == 1 && -other.overlap(space) <= (space.high[face / 2] - space.low[face / 2]) / nearness)
            m_neighbours[face].push_back(other);
    }
}

/// The share of the box's surface that lies on, or very near, a wall or a neighbour. A guillotine space is all walls.
float ClusterBoard::contactShare(const Box& box, const Box& space) const
{
    const Vec size = box.size();
    float surface = 0;
    float touching = 0;
    for (int face = 0; face < 2 * m_instance.axes; ++face) {
        const int axis = face / 2;
        const int u = axis == 0 ? 1 : 0;
        const int v = axis == 2 ? 1 : 2;
        const bool low = face % 2 == 0;
        const std::int64_t margin = size[axis] / nearness;
        const float area = static_cast<float>(size[u]) * static_cast<float>(size[v]);
        surface += area;
        if ((low ? box.low[axis] - space.low[axis] : space.high[axis] - box.high[axis]) > margin)
            continue;
        if (m_instance.guillotine || (low ? box.low[axis] : m_room[axis] - box.high[axis]) <= margin) {
            touching += area;
            continue;
        }
        float covered = 0;
        for (const Box& other : m_neighbours[face]) {
            const auto shared = [&](int side) {
                return static_cast<float>(std::max<std::int64_t>(
                    0, std::min(box.high[side], other.high[side]) - std::max(box.low[side], other.low[side])));
            };
            if ((low ? box.low[axis] - other.high[axis] : other.low[axis] - box.high[axis]) <= margin)
                covered += shared(u) * shared(v);
        }
        touching += std::min(area, covered);
    }
    return touching / surface;
}

void ClusterBoard::rankMoves(const State& state, std::size_t most, std::vector<Move>& moves)
{
    const Box& space = state.spaces.back();
    const Vec room = space.size();
    bool neighboursKnown = m_instance.guillotine;
    float threshold = -1;
    for (const Candidate& candidate : state.candidates) {
        if (candidate.rank <= threshold)
            break;
        if (!fits(candidate.size, room))
            continue;
        float score = usableShare(candidate.size, room);
        for (int squarings = m_instance.axes == 2 ? 3 : 0; squarings > 0; --squarings)
            score *= score;
        score *= candidate.rank;
        if (score <= threshold)
            continue;
        if (!std::exchange(neighboursKnown, true))
            findNeighbours(state);
        const Vec at = m_instance.guillotine ? space.low : nearestCorner(space, candidate.size, m_room);
        const float contact = contactShare(Box::at(at, candidate.size), space);
        score *= m_instance.guillotine ? contact : contact * contact;
        if (score <= threshold)
            continue;
        if (moves.size() == most)
            moves.pop_back();
        moves.insert(std::ranges::upper_bound(moves, score, std::greater(), &Move::score),
                     {candidate.cluster, false, score});
        if (moves.size() == most)
            threshold = moves.back().score;
    }
}

/// Replaces the last space by what edge-to-edge cuts leave of it around a cluster in its low corner.
void ClusterBoard::cutAround(State& state, const Vec& size, bool otherCut) const
{
    Box space = state.spaces.back();
    state.spaces.pop_back();
    const Vec room = space.size();
    std::array<std::pair<double, int>, 3> cuts{};
    for (int axis = 0; axis < 3; ++axis)
        cuts[axis] = {axis < m_instance.axes
                          ? -static_cast<double>(reach(axis, room[axis] - size[axis])) / static_cast<double>(room[axis])
                          : 1,
                      axis};
    std::ranges::sort(cuts);
    if (otherCut)
        std::swap(cuts[0], cuts[1]);
    for (const auto& [share, axis] : cuts) {
        Box rest = space;
        rest.low[axis] = space.high[axis] = space.low[axis] + size[axis];
        if (fits(m_thinnest, rest.size()))
            state.spaces.push_back(rest);
    }
}

void ClusterBoard::play(State& state, const Move& move) const
{
    const Cluster& cluster = m_clusters.all[move.cluster];
    const Box& space = state.spaces.back();
    const Box box =
        Box::at(m_instance.guillotine ? space.low : nearestCorner(space, cluster.size, m_room), cluster.size);
    state.placed.push_back({box, move.cluster});
    state.value += cluster.value;
    state.piecesLeft -= cluster.pieces;
    for (const auto& [item, pieces] : m_clusters.contents(cluster))
        state.left[item] -= pieces;
    if (m_instance.guillotine)
        cutAround(state, cluster.size, move.otherCut);
    else
        subtract(state.spaces, box, m_thinnest);
    dropSpentCandidates(state);
}

void ClusterBoard::dropSpentCandidates(State& state) const
{
    Vec widest{};
    double biggest = 0;
    for (const Box& space : state.spaces) {
        const Vec size = space.size();
        widest = {std::max(widest[0], size[0]), std::max(widest[1], size[1]), std::max(widest[2], size[2])};
        biggest = std::max(biggest, volumeOf(size));
    }
    std::erase_if(state.candidates, [&](const Candidate& candidate) {
        if (!fits(candidate.size, widest) || volumeOf(candidate.size) > biggest)
            return true;
        const Cluster& cluster = m_clusters.all[candidate.cluster];
        return cluster.pieces > state.piecesLeft
            || std::ranges::any_of(m_clusters.contents(cluster),
                                   [&](const Clusters::Use& use) { return use.pieces > state.left[use.item]; });
    });
}

Pattern ClusterBoard::patternOf(const State& state) const
{
    Pattern pattern{m_type};
    for (const Placed& placed : state.placed)
        m_clusters.unpack(placed.cluster, placed.box.low, pattern.pieces);
    return pattern;
}

} // namespace kerfplan::packing
