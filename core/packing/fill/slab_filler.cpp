#include "core/packing/fill/slab_filler.h"

#include "core/model/rules.h"

#include <algorithm>

namespace kerfplan::packing {
namespace {

std::vector<int> itemsOnOffer(const Instance& instance, const GridRules& type, const Pool& pool, std::size_t most)
{
    std::vector<int> items;
    const std::size_t listed = pool.shortlist.empty() ? instance.items.size() : pool.shortlist.size();
    for (std::size_t i = 0; i < listed && items.size() < most; ++i) {
        const int item = pool.shortlist.empty() ? static_cast<int>(i) : pool.shortlist[i];
        if (pool.left[item] > 0 && pool.values[item] > 0 && type.holds(instance.items[item]))
            items.push_back(item);
    }
    return items;
}

/// Inside the filler, items are numbered by their place among those on offer.
class SlabFiller {
public:
    SlabFiller(const Instance& instance, const GridRules& type, const Pool& pool, const SlabEffort& effort,
               Random& random)
        : m_instance(instance)
        , m_type(type)
        , m_values(pool.values)
        , m_items(itemsOnOffer(instance, type, pool, effort.mostItems))
    {
        measureSlivers();
        m_left.reserve(m_items.size());
        m_inBin.resize(m_items.size());
        m_ways.reserve(2 * m_items.size());
        m_thinnest.fill(unlimited);
        for (int index = 0; index < std::ssize(m_items); ++index) {
            const int item = m_items[index];
            m_left.push_back(pool.left[item]);
            for (const Vec& way : instance.items[item].ways) {
                if (!fits(way, type.room))
                    continue;
                m_ways.push_back({way, m_values[item] * (1 + effort.noise * random.uniform()), index,
                                  instance.items[item].pieces()});
                for (int axis = 0; axis < 3; ++axis)
                    m_thinnest[axis] = std::min(m_thinnest[axis], way[axis]);
            }
        }
        std::ranges::stable_sort(m_ways, std::greater(), &Way::rank);
    }

    std::vector<Placement> run(int firstAxis, int breadth)
    {
        undoTo(0);
        fill({{}, m_type.room, firstAxis, 1}, breadth);
        std::vector<Placement> placed = m_placed;
        for (Placement& piece : placed)
            piece.item = m_items[piece.item];
        return placed;
    }

private:
    struct Way {
        Vec size;
        double rank;
        int item;
        int pieces; ///< more than 1 in a front
    };

    /// What is left of a strip or stack. Round `depth` of cuts divides it along `axis`.
    struct Space {
        Vec at;
        Vec size;
        int axis;
        int depth;

        void advance(std::int64_t thickness)
        {
            at[axis] += thickness;
            size[axis] -= thickness;
        }
    };

    struct Choice {
        const Way* way = nullptr;
        double score = 0;
    };

    static constexpr int mostStackBreadth = 6; // inside a strip, more gains little
    static constexpr int deepestSearch = 2;

    void measureSlivers()
    {
        const Job& job = m_instance.job;
        m_minWaste = isSawnInSteps(job) ? machinesOf(job)[m_type.machine()].minWaste : Length();
        const Size usable = usableSize(job.stock[m_type.stock()]);
        for (int axis = 0; axis < m_instance.axes; ++axis)
            m_beyondGrid[axis] = usable[axis] + job.kerf - m_instance.grid.step() * m_type.room[axis];
    }

    /// Whether the piece, in the space's corner, would leave scrap beside it that is too thin for the machine.
    bool leavesSliver(const Way& way, const Space& space) const
    {
        for (int axis = 0; axis < m_instance.axes && m_minWaste > Length(); ++axis) {
            // Only the first two rounds work on panels that may end at the stock's edge, each along its own axis.
            const bool toEdge = space.depth == 1 || (space.depth == 2 && axis == space.axis);
            const Length scrap = m_instance.grid.step() * (space.size[axis] - way.size[axis]) - m_instance.job.kerf
                + (toEdge ? m_beyondGrid[axis] : Length());
            if (scrap > Length() && scrap < m_minWaste)
                return true;
        }
        return false;
    }

    bool full() const { return m_pieces >= m_type.mostPieces; }

    /// Whether a round of cuts is left to part a front that this space's round frees.
    bool mayFree(const Way& way, const Space& space) const
    {
        return way.pieces == 1 || space.axis == 0 || space.depth < m_instance.stages;
    }

    bool mayLead(const Way& way, const Space& space) const
    {
        return m_pieces + way.pieces <= m_type.mostPieces
            && (m_inBin[way.item] > 0 || m_different + way.pieces <= m_type.maxDifferent())
            && (space.depth > 1 || way.size[space.axis] <= m_type.widestStrip) && mayFree(way, space)
            && !leavesSliver(way, space);
    }

    /// Counts one more of an item in the bin, or with -1 one fewer.
    void book(int item, int change)
    {
        const int pieces = change * m_instance.items[m_items[item]].pieces();
        m_different += m_inBin[item] == 0 || m_inBin[item] + change == 0 ? pieces : 0;
        m_inBin[item] += change;
        m_left[item] -= change;
        m_pieces += pieces;
    }

    /// The share of the slab that copies of this piece would fill, counting a remainder too thin for any piece.
    double snugness(const Way& way, const Space& space) const
    {
        double share = 1;
        for (int axis = 0; axis < m_instance.axes; ++axis) {
            const auto room = static_cast<double>(space.size[axis]);
            const auto side = static_cast<double>(way.size[axis]);
            const std::int64_t rest = space.size[axis] - way.size[axis];
            if (rest < m_thinnest[axis] || (axis != space.axis && space.depth == m_instance.stages)) {
                share *= side / room;
            } else if (axis != space.axis) {
                const Count copies = std::min(m_left[way.item], space.size[axis] / way.size[axis]);
                share *=
                    1 - 0.5 * (1 - static_cast<double>(copies) * side / room) * (space.depth > 1 ? 1 : side / room);
            }
        }
        return share * share * share * share;
    }

    /// The best few pieces to lead the next slab, best first, no two equally thick. Returns how many.
    int choose(const Space& space, std::span<Choice> best) const
    {
        int found = 0;
        if (full() || !fits(m_thinnest, space.size))
            return 0;
        const int most = static_cast<int>(best.size());
        for (const Way& way : m_ways) {
            if (found == most && way.rank <= best.back().score)
                break;
            if (!fits(way.size, space.size) || m_left[way.item] <= 0 || !mayLead(way, space))
                continue;
            const Choice choice{&way, way.rank * snugness(way, space)};
            int place = 0;
            while (place < found && best[place].way->size[space.axis] != way.size[space.axis])
                ++place;
            if (place == found && found < most)
                best[found++] = {};
            place = std::min(place, most - 1);
            if (choice.score < best[place].score)
                continue;
            for (; place > 0 && best[place - 1].score < choice.score; --place)
                best[place] = best[place - 1];
            best[place] = choice;
        }
        return found;
    }

    /// Cuts one slab as thick as the piece off the space, and fills it, that piece first.
    void cutSlab(Space& space, const Way& way, int breadth)
    {
        Space slab{space.at, space.size, space.axis, space.depth + 1};
        slab.size[space.axis] = way.size[space.axis];
        space.advance(way.size[space.axis]);
        const bool exact = slab.size == way.size || space.depth == m_instance.stages;
        while (!exact && slab.size[slab.axis] == way.size[slab.axis])
            slab.axis = (slab.axis + 1) % m_instance.axes;
        if (exact || !mayFree(way, slab)) {
            m_placed.push_back({way.item, slab.at, way.size});
            book(way.item, 1);
            return;
        }
        cutSlab(slab, way, breadth);
        fill(slab, breadth);
    }

    void fill(Space space, int breadth)
    {
        if (breadth == 1 || space.depth > deepestSearch) {
            for (Choice choice; choose(space, {&choice, 1}) > 0;)
                cutSlab(space, *choice.way, 1);
            return;
        }
        std::array<Choice, SlabEffort::mostBreadth> choices;
        const int inner = std::min(breadth, mostStackBreadth);
        while (const int found = choose(space, std::span(choices).first(breadth))) {
            const std::size_t mark = m_placed.size();
            Choice best{choices[0].way};
            for (int i = 0; i < found && found > 1; ++i) {
                Space rest = space;
                cutSlab(rest, *choices[i].way, inner);
                fill(rest, 1);
                if (const double worth = undoTo(mark); worth > best.score)
                    best = {choices[i].way, worth};
            }
            cutSlab(space, *best.way, inner);
        }
    }

    /// Returns the value of the pieces taken back.
    double undoTo(std::size_t mark)
    {
        double worth = 0;
        for (; m_placed.size() > mark; m_placed.pop_back()) {
            book(m_placed.back().item, -1);
            worth += m_values[m_items[m_placed.back().item]];
        }
        return worth;
    }

    const Instance& m_instance;
    const GridRules& m_type;
    std::span<const double> m_values; ///< by the instance's item
    std::vector<int> m_items;
    std::vector<Count> m_left;
    std::vector<int> m_inBin;
    Count m_pieces = 0; ///< in the bin, with each of a front's
    Count m_different = 0; ///< parts in the bin
    std::vector<Way> m_ways; ///< by falling rank
    Vec m_thinnest{};
    Length m_minWaste;
    Size m_beyondGrid{}; ///< what the stock has past its last whole cell
    std::vector<Placement> m_placed;
};

} // namespace

Pattern fillBySlabs(const Instance& instance, int type, const Pool& pool, const SlabEffort& effort, Random& random)
{
    SlabFiller filler(instance, instance.types[type], pool, effort, random);
    Pattern best{type};
    for (int axis = 0; axis < instance.axes; ++axis) {
        if (instance.firstAxis >= 0 && axis != instance.firstAxis)
            continue;
        Pattern pattern{type, 1, filler.run(axis, std::min(effort.breadth, SlabEffort::mostBreadth))};
        if (worthOf(pattern, pool.values) > worthOf(best, pool.values))
            best = std::move(pattern);
    }
    return best;
}

} // namespace kerfplan::packing
