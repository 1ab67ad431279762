#pragma once

#include "core/packing/bins/gap.h"
#include "core/packing/model/box.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// A free layout with its maximal empty spaces. It has the same members as TreeBin, and they mean the same.
class FreeBin {
public:
    void reset(const Instance& instance, const GridRules& type, const Vec& room, Random& random);
    bool load(const Instance& instance, const GridRules& type, const Vec& room, std::span<const Placement> pieces);

    const std::vector<Gap>& gaps() const { return m_gaps; }

    /// After a removal, slides the pieces toward a random corner so that the freed room joins up.
    void refresh(Random& random);

    void insert(const Gap& gap, int item, const Vec& size, Random& random);
    void removeSome(bool cluster, Random& random, std::vector<int>& removed);
    void removeItem(int item, std::vector<int>& removed);

    bool holds(int item) const { return std::ranges::find(m_pieces, item, &Placement::item) != m_pieces.end(); }
    int pieceCount() const { return static_cast<int>(m_pieces.size()); }
    std::vector<Placement> placements() const;

private:
    const Instance* m_instance = nullptr;
    Vec m_room{};
    std::vector<Placement> m_pieces;
    std::vector<Box> m_spaces;
    std::vector<Gap> m_gaps;
    bool m_spacesStale = true;
};

} // namespace kerfplan::packing
