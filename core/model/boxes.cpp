#include "core/model/boxes.h"

namespace kerfplan {

template <typename Coordinate>
void subtract(std::vector<BoxOf<Coordinate>>& spaces, const BoxOf<Coordinate>& taken,
              const std::array<Coordinate, 3>& smallest)
{
    using Box = BoxOf<Coordinate>;
    // A new space lies against one face of the box, so only a space against that face can contain it.
    thread_local std::vector<Box> hit;
    thread_local std::vector<Box> touching;
    hit.clear();
    touching.clear();
    std::erase_if(spaces, [&](const Box& space) {
        const std::int64_t overlap = space.overlap(taken);
        if (overlap >= 0)
            (overlap > 0 ? hit : touching).push_back(space);
        return overlap > 0;
    });
    const auto addUnlessContained = [&](const Box& part, std::size_t firstOfFace) {
        const auto covers = [&](const Box& other) { return other.contains(part); };
        if (std::any_of(spaces.begin() + firstOfFace, spaces.end(), covers) || std::ranges::any_of(touching, covers))
            return;
        spaces.erase(std::remove_if(spaces.begin() + firstOfFace, spaces.end(),
                                    [&](const Box& other) { return part.contains(other); }),
                     spaces.end());
        spaces.push_back(part);
    };
    for (int face = 0; face < 6; ++face) {
        const int axis = face / 2;
        const std::size_t firstOfFace = spaces.size();
        for (Box part : hit) {
            if (face % 2 == 0)
                part.high[axis] = taken.low[axis];
            else
                part.low[axis] = taken.high[axis];
            if (part.high[axis] - part.low[axis] >= smallest[axis])
                addUnlessContained(part, firstOfFace);
        }
    }
}

template void subtract(std::vector<BoxOf<Length>>&, const BoxOf<Length>&, const Size&);
template void subtract(std::vector<BoxOf<std::int64_t>>&, const BoxOf<std::int64_t>&,
                       const std::array<std::int64_t, 3>&);

} // namespace kerfplan
