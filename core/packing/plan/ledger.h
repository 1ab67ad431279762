#pragma once

#include "core/packing/model/instance.h"
#include "core/search/random.h"

namespace kerfplan::packing {

/// What a plan under construction has left to make and to use. Booking a layout takes no time for the items that it
/// does not hold.
class Ledger {
public:
    explicit Ledger(const Instance& instance);

    void book(const Pattern& pattern);

    /// Leaves a type out from now on.
    void retire(int type);

    bool done() const { return m_piecesLeft == 0; }
    double volumeLeft() const;

    /// Pieces by item; below 0 for an over-run.
    const std::vector<Count>& left() const { return m_left; }

    /// The most pieces of each item in a layout that is to be run so often.
    std::vector<Count> shareOf(Count runs) const;

    /// Holds every item of the material that has pieces left. Where those are many, the first are drawn at random.
    std::span<const int> openItems(int material) const { return m_openItems[material]; }

    /// The types that can still be run: those on machines that are not ahead first, then the cheapest for their size.
    std::vector<int> openTypes();

    /// Whether one more run would put this type's machine too far ahead of the idlest.
    bool ahead(int type) const;

    /// As many runs as make no more than is left, but `atLeast` so many, if the stock and the machine's time last.
    Count repeats(const Pattern& pattern, Count atLeast) const;

private:
    const Machine& machineOf(int type) const;
    Count runsLeft(int type) const;
    void drawSample(std::vector<int>& items);

    const Instance& m_instance;
    std::vector<Count> m_left;
    Count m_piecesLeft;
    std::vector<Count> m_onHand;
    std::vector<double> m_load; ///< minutes, by machine
    double m_leastLoad = 0;
    std::vector<int> m_types;
    std::vector<std::vector<int>> m_openItems; ///< by material
    int m_bookings = 0;
    Random m_random{0};
};

} // namespace kerfplan::packing
