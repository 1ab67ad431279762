#pragma once

#include "core/linear/model/blackboard.h"
#include "core/linear/model/effort.h"

namespace kerfplan::linear {

/// Saves stock piece by piece. It takes some runs out of the best plan, puts cheaper stock or none in their place,
/// and swaps the pieces left over with those in the other runs until all fit. A piece weighs more the longer it has
/// been left over (after Buljubašić and Vasquez 2016).
class Repack final : public Tactic {
public:
    Repack(Blackboard& board, Effort& effort);

    double share() const override;
    void advance() override;

private:
    /// None, one or two pieces, by their places in a list.
    struct Handful {
        std::int64_t width = 0;
        double weight = 0;
        int first = -1;
        int second = -1;
    };

    struct Bar {
        int feed = 0;
        std::int64_t free = 0;
        std::vector<int> pieces; ///< their items
        std::int64_t frozenUntil = 0;
    };

    void begin();
    void pickBars(const Batches& batches);
    bool cheapenBars();
    void listOffers();
    void swapOnce();
    void finish();

    const Problem& m_problem;
    Blackboard& m_board;
    Effort& m_effort;
    bool m_applies;
    bool m_picky = false; ///< some feed refuses some piece that would fit
    std::shared_ptr<const RankedPlan> m_source;
    Batches m_untouched;
    std::vector<Bar> m_bars;
    std::vector<int> m_loose;
    std::vector<double> m_weights; ///< by item
    std::vector<Handful> m_offers; ///< of loose pieces: widest first
    std::int64_t m_step = 0;
    std::int64_t m_lastStep = 0;
    int m_failures = 0;
    int m_falseStarts = 0;
    double m_growth = 0;
};

} // namespace kerfplan::linear
