#pragma once

#include "core/packing/model/instance.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// What a plan under construction has left to make and to use. Booking a layout takes no time for the items that it
/// does not hold.
class Remaining {
public:
    explicit Remaining(const Instance& instance);

    void book(const Pattern& pattern);

    /// Leaves a type out from now on.
    void retire(int type);

    bool done() const { return m_piecesLeft == 0; }
    double volumeLeft() const;

    /// Pieces by item; below 0 for an over-run.
    const std::vector<Count>& left() const { return m_left; }

    /// The most pieces of each item in a layout that is to be run so often.
    std::vector<Count> shareOf(Count runs) const;

    /// Holds every item of the group that has pieces left. Where those are many, the first are drawn at random.
    std::span<const int> openItems(int group) const { return m_openItems[group]; }

    /// Counts through the types that can still be run: those on machines that are not ahead first, then the cheapest
    /// for their size. None past the last. Ask from place 0 up.
    std::optional<int> openType(std::size_t place);
    /// Whether one more run would put this type's machine too far ahead of the idlest.
    bool ahead(int type) const;

    /// Gives a pattern as many runs as make no more than is left, but `atLeast` so many, if the stock and the
    /// machine's time last. The count is one that the machine allows, or 0. Under such rules pieces may be taken out.
    void setRuns(Pattern& pattern, Count atLeast, std::span<const double> values) const;

private:
    Count cutsOf(const Pattern& pattern) const;
    Count runsLeft(int type, Count cuts) const;
    bool canMake(const GridRules& type, int item, Count pieces) const;
    void strandNothing(Pattern& pattern, Count mostRuns, std::span<const double> values) const;
    void restartQueue();
    bool queueNextType();
    void drawSample(std::vector<int>& items);

    const Instance& m_instance;
    std::vector<Count> m_left;
    Count m_piecesLeft;
    std::vector<Count> m_onHand;
    std::vector<double> m_load; ///< minutes, by machine
    double m_leastLoad = 0;
    std::vector<int> m_types; ///< by price
    std::vector<int> m_queue; ///< the first of these in the order of openType(), less some that are spent
    std::size_t m_queued = 0; ///< counts through m_types twice: for those that are not ahead, then for the others
    std::vector<bool> m_retired; ///< by type
    std::vector<std::vector<int>> m_openItems; ///< by group
    int m_bookings = 0;
    Random m_random{0};
};

} // namespace kerfplan::packing
