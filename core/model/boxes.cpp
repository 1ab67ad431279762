#include "core/model/boxes.h"

namespace kerfplan {
namespace {

/// A list that is filled without branches, which would be mispredicted half the time.
template <typename Box>
class Sieve {
public:
    /// Empties it, for at most so many offers.
    void reset(std::size_t offers)
    {
        if (m_boxes.size() < offers)
            m_boxes.resize(2 * offers);
        m_end = m_boxes.data();
    }
    void offer(const Box& box, bool wanted)
    {
        *m_end = box;
        m_end += wanted;
    }
    const Box* begin() const { return m_boxes.data(); }
    const Box* end() const { return m_end; }
    std::size_t size() const { return end() - begin(); }

private:
    std::vector<Box> m_boxes;
    Box* m_end = nullptr;
};

template <typename Box>
struct Scratch {
    Sieve<Box> hit;
    Sieve<Box> touching;
    Sieve<Box> against;
    Sieve<Box> made;
    std::vector<int> near;
};

/// A new space lies against one face of the box, so only a space against that face can contain it.
template <int Axis, bool Below, typename Box, typename Coordinate>
void splitAtFace(Scratch<Box>& lists, const Box& taken, Coordinate smallest)
{
    lists.against.reset(lists.hit.size() + lists.touching.size());
    for (const Box& space : lists.hit) {
        Box part = space;
        (Below ? part.high : part.low)[Axis] = (Below ? taken.low : taken.high)[Axis];
        lists.against.offer(part, part.high[Axis] - part.low[Axis] >= smallest);
    }
    const Box* const partsEnd = lists.against.end();
    if (partsEnd == lists.against.begin())
        return;
    for (const Box& space : lists.touching)
        lists.against.offer(space, Below ? space.high[Axis] == taken.low[Axis] : space.low[Axis] == taken.high[Axis]);
    for (const Box* part = lists.against.begin(); part != partsEnd; ++part) {
        int around = 0;
        for (const Box& other : lists.against)
            around += other.contains(*part);
        lists.made.offer(*part, around == 1);
    }
}

} // namespace

template <typename Coordinate>
std::size_t subtract(std::vector<BoxOf<Coordinate>>& spaces, const BoxOf<Coordinate>& box,
                     const std::array<Coordinate, 3>& smallest)
{
    using Box = BoxOf<Coordinate>;
    thread_local Scratch<Box> scratch;
    Scratch<Box>& lists = scratch;
    const Box taken = box;
    if (lists.near.size() < spaces.size())
        lists.near.resize(2 * spaces.size());
    int* nearEnd = lists.near.data();
    for (int index = 0, count = static_cast<int>(spaces.size()); index < count; ++index) {
        *nearEnd = index;
        nearEnd += spaces[index].meets(taken);
    }
    lists.hit.reset(spaces.size());
    lists.touching.reset(spaces.size());
    std::size_t kept = spaces.size();
    while (nearEnd != lists.near.data()) {
        const int index = *--nearEnd;
        const bool hit = spaces[index].overlap(taken) > 0;
        lists.hit.offer(spaces[index], hit);
        lists.touching.offer(spaces[index], !hit);
        kept -= hit;
        spaces[index] = spaces[hit ? kept : index];
    }
    lists.made.reset(6 * lists.hit.size());
    splitAtFace<0, true>(lists, taken, smallest[0]);
    splitAtFace<0, false>(lists, taken, smallest[0]);
    splitAtFace<1, true>(lists, taken, smallest[1]);
    splitAtFace<1, false>(lists, taken, smallest[1]);
    splitAtFace<2, true>(lists, taken, smallest[2]);
    splitAtFace<2, false>(lists, taken, smallest[2]);
    spaces.resize(kept);
    spaces.insert(spaces.end(), lists.made.begin(), lists.made.end());
    return kept;
}

template std::size_t subtract(std::vector<BoxOf<Length>>&, const BoxOf<Length>&, const Size&);
template std::size_t subtract(std::vector<BoxOf<std::int64_t>>&, const BoxOf<std::int64_t>&,
                              const std::array<std::int64_t, 3>&);

} // namespace kerfplan
