#include "core/packing/fill/cluster_board.h"

#include "core/packing/model/raster.h"
#include "core/packing/model/tuning.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace kerfplan::packing {
namespace {

/// Big, dense clusters of few pieces come first.
std::vector<float> ranksOf(const Clusters& clusters, double binVolume)
{
    double mostValue = 0;
    for (const Cluster& cluster : clusters.all)
        mostValue = std::max(mostValue, cluster.value);
    std::vector<float> ranks(clusters.all.size());
    std::ranges::transform(clusters.all, ranks.begin(), [&](const Cluster& cluster) {
        const double worth = cluster.value / mostValue;
        const double density = worth * binVolume / volumeOf(cluster.size);
        const double rank =
            worth * std::pow(density, tuning.densityPower) / std::pow(cluster.pieces, tuning.clusterPiecesPower);
        return static_cast<float>(std::clamp(rank, 1e-30, 1e30));
    });
    return ranks;
}

std::vector<int> byFallingRank(const std::vector<float>& ranks)
{
    std::vector<int> order(ranks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int cluster) { return ranks[cluster]; });
    return order;
}

/// Of a square or a cube with the mean volume of the items.
double meanSide(const Instance& instance)
{
    double volume = 0;
    for (const Item& item : instance.items)
        volume += item.volume;
    return std::pow(volume / static_cast<double>(instance.items.size()), 1.0 / instance.axes);
}

std::vector<int> piecesAtHand(const Pool& pool, Count mostPieces)
{
    std::vector<int> left(pool.left.size());
    std::ranges::transform(pool.left, left.begin(),
                           [&](Count pieces) { return static_cast<int>(std::clamp<Count>(pieces, 0, mostPieces)); });
    return left;
}

} // namespace

ClusterBoard::ClusterBoard(const Instance& instance, int type, const Pool& pool, Clusters clusters)
    : m_instance(instance)
    , m_type(type)
    , m_room(instance.types[type].room)
    , m_clusters(std::move(clusters))
    , m_ranks(ranksOf(m_clusters, instance.types[type].volume))
    , m_order(byFallingRank(m_ranks))
    , m_index(m_clusters, m_order, m_room, piecesAtHand(pool, instance.types[type].mostPieces))
    , m_start{.spaces = {{{}, m_room}}, .supply = m_index.start(), .piecesLeft = instance.types[type].mostPieces}
{
    m_thinnest.fill(unlimited);
    m_candidates.reserve(m_order.size());
    for (const int index : m_order) {
        const Cluster& cluster = m_clusters.all[index];
        m_candidates.push_back({cluster.size, m_ranks[index], cluster.pieces});
        for (int axis = 0; axis < 3; ++axis)
            m_thinnest[axis] = std::min(m_thinnest[axis], cluster.size[axis]);
    }
    for (int axis = 0; axis < 3; ++axis)
        m_reach[axis] = longestRows(instance, instance.types[type], pool, axis);
}

Surroundings ClusterBoard::surroundings() const
{
    return {m_instance.axes, tuning.nearness * meanSide(m_instance)};
}

inline std::int64_t ClusterBoard::reach(int axis, std::int64_t length) const
{
    if (m_reach[axis].empty())
        return length < m_thinnest[axis] ? 0 : length;
    return m_reach[axis][length];
}

void ClusterBoard::bringNextSpaceLast(State& state) const
{
    // The nearest to a corner of the bin, and of those the biggest.
    const Vec room = m_room;
    const double perVolume = 0.5 / volumeOf(room);
    const double perCell = m_instance.guillotine ? 0 : 1;
    double least = std::numeric_limits<double>::infinity();
    Box* next = nullptr;
    for (Box& space : state.spaces) {
        const auto distanceOn = [&](int axis) { return std::min({space.low[axis], room[axis] - space.high[axis]}); };
        const double key = perCell * static_cast<double>(distanceOn(0) + distanceOn(1) + distanceOn(2))
            - perVolume * volumeOf(space.size());
        next = key < least ? &space : next;
        least = std::min(least, key);
    }
    std::swap(*next, state.spaces.back());
}

void ClusterBoard::bestMoves(State& state, std::size_t most, Surroundings& surroundings, std::vector<Move>& moves) const
{
    moves.clear();
    while (!state.spaces.empty()) {
        bringNextSpaceLast(state);
        rankMoves(state, most, surroundings, moves);
        if (!moves.empty())
            return;
        state.spaces.pop_back();
    }
}

void ClusterBoard::rankMoves(const State& state, std::size_t most, Surroundings& surroundings,
                             std::vector<Move>& moves) const
{
    const Box& space = state.spaces.back();
    const Vec room = space.size();
    const auto perVolume = static_cast<float>(1 / volumeOf(room));
    const int squarings = m_instance.axes == 2 ? tuning.sliverSquarings : 0;
    bool surveyed = false;
    float threshold = -1;
    // Candidates wait in a batch until their snugness is worked out together.
    Surroundings::Sizes sizes{};
    Surroundings::Lanes scores{};
    std::array<int, Surroundings::lanes> places{};
    int waiting = 0;
    const auto judgeBatch = [&] {
        if (!std::exchange(surveyed, true)) {
            if (guillotine())
                surroundings.survey(space, space, {});
            else
                surroundings.survey(space, {{}, m_room}, state.boxes);
        }
        const Surroundings::Lanes snugness = surroundings.snugness(sizes);
        for (int lane = 0; lane < waiting; ++lane)
            scores[lane] *= guillotine() ? snugness[lane] : snugness[lane] * snugness[lane];
        for (int lane = 0; lane < waiting; ++lane) {
            if (scores[lane] <= threshold)
                continue;
            if (moves.size() == most)
                moves.pop_back();
            moves.insert(std::ranges::upper_bound(moves, scores[lane], std::greater(), &Move::score),
                         {m_order[places[lane]], false, scores[lane]});
            if (moves.size() == most)
                threshold = moves.back().score;
        }
        waiting = 0;
    };
    m_index.forEachFitting(state.supply, room, [&](int place) {
        const Candidate& candidate = m_candidates[place];
        if (candidate.rank <= threshold)
            return false;
        if (!fits(candidate.size, room) || candidate.pieces > state.piecesLeft)
            return true;
        float usable = perVolume;
        for (int axis = 0; axis < 3; ++axis) {
            const std::int64_t length = candidate.size[axis];
            sizes[axis][waiting] = static_cast<float>(length);
            usable *= static_cast<float>(length + reach(axis, room[axis] - length));
        }
        for (int squaring = 0; squaring < squarings; ++squaring)
            usable *= usable;
        scores[waiting] = usable * candidate.rank;
        places[waiting] = place;
        if (++waiting == Surroundings::lanes)
            judgeBatch();
        return true;
    });
    if (waiting > 0)
        judgeBatch();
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
    state.boxes.push_back(box);
    state.clusters.push_back(move.cluster);
    state.value += cluster.value;
    state.piecesLeft -= cluster.pieces;
    for (const Clusters::Use& use : m_clusters.contents(cluster))
        m_index.take(state.supply, use);
    if (m_instance.guillotine)
        cutAround(state, cluster.size, move.otherCut);
    else
        carveOut(state, box);
}

/// Takes the box out of the free spaces, and keeps those of the new ones that may still take a cluster.
void ClusterBoard::carveOut(State& state, const Box& box) const
{
    std::size_t kept = subtract(state.spaces, box, m_thinnest);
    for (std::size_t fresh = kept; fresh < state.spaces.size(); ++fresh) {
        state.spaces[kept] = state.spaces[fresh];
        kept += static_cast<std::size_t>(m_index.mayFit(state.supply, state.spaces[fresh].size()));
    }
    state.spaces.resize(kept);
}

Pattern ClusterBoard::patternOf(const State& state) const
{
    Pattern pattern{m_type};
    for (std::size_t placed = 0; placed < state.boxes.size(); ++placed)
        m_clusters.unpack(state.clusters[placed], state.boxes[placed].low, pattern.pieces);
    return pattern;
}

} // namespace kerfplan::packing
