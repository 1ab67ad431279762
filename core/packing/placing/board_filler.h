#pragma once

#include "core/packing/placing/reshuffle.h"
#include "core/search/search.h"

namespace kerfplan::packing::placing {

/// Lays out one stock at a time.
class BoardFiller {
public:
    BoardFiller(const Shapes& shapes, const Search& search, Random& random);

    /// The heaviest layout that so many moves find, realised. None if no layout keeps the rules.
    std::optional<Layout> fill(const Board& board, std::vector<Reshuffle::Heap> heaps, int moves);

    /// As a LayoutSource.
    std::vector<Layout> supply(const LayoutRules& feed, std::span<const double> values, std::span<const Count> most,
                               int effort);

private:
    bool holdsOrderedShape();

    const Shapes& m_shapes;
    const Search& m_search;
    Reshuffle m_reshuffle;
};

/// Fills one stock after another, each run as often as the order allows, and offers that plan however late it is.
void offerPlanBoardByBoard(Search& search, const Shapes& shapes, Random& random, std::vector<Layout> start);

/// Offers the plan, after moving runs between machines if their loads ask for that. True if it is the new best.
bool offerWithinLoads(Search& search, std::vector<Layout> layouts);

} // namespace kerfplan::packing::placing
