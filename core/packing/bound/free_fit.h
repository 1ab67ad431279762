#pragma once

#include "core/packing/model/instance.h"

namespace kerfplan::packing {

/// Tries to rule out that a few pieces share a bin under free cuts. All start in the corner; where two overlap, it
/// tries each way of putting one before the other (after Moffitt and Pollack 2006).
class FreeFit {
public:
    static constexpr int mostPieces = 12;

    /// It works best with the smallest item listed first.
    FreeFit(const Instance& instance, std::span<const PartCount> contents);

    /// False only if they cannot. Too many pieces, or too long a search, give true.
    bool mayFit(const Vec& room);

    /// Pairs of pieces compared so far.
    Count work() const { return m_work; }

private:
    /// What the decisions so far imply along one axis, by piece.
    struct Order {
        std::array<std::int64_t, mostPieces> before{}; ///< the length that others take before it
        std::array<std::int64_t, mostPieces> after{};
        std::array<std::uint16_t, mostPieces> followers{}; ///< a bit for each
        bool empty = true;
    };

    struct Decision {
        double slack = 0; ///< as a share of the room
        int axis = 0;
        int first = 0;
        int second = 0;
    };

    struct Decisions {
        std::array<Decision, 6> all;
        int count = 0;
    };

    bool chooseWays(int piece);
    bool overlap(int one, int other) const;
    Decisions decisionsFor(int one, int other) const;
    bool separate();
    void pushOn(int axis, int piece, std::int64_t before);
    void pushBack(int axis, int piece, std::int64_t after);

    int m_axes;
    int m_count = 0;
    std::array<const Item*, mostPieces> m_items{};
    std::array<Vec, mostPieces> m_sizes{};
    std::array<Order, 3> m_orders;
    Vec m_room{};
    int m_stepsLeft = 0;
    Count m_work = 0;
};

} // namespace kerfplan::packing
