#pragma once

#include "core/linear/model/blackboard.h"
#include "core/linear/model/effort.h"
#include "core/linear/model/tactic.h"

namespace kerfplan::linear {

/// Saves stock piece by piece. It takes some runs out of the best plan, puts cheaper stock or none in their place,
/// and swaps the pieces left over with those in the other runs until all fit. A piece weighs more the longer it has
/// been left over (after Buljubašić and Vasquez 2016). At equal cost it saves material, such as free offcuts.
class Repack final : public Tactic {
public:
    /// It changes single runs, and counts only their stock.
    static constexpr Features handles =
        modelled - Features{Feature::MinRuns, Feature::RunMultiple, Feature::SecondPass, Feature::TrimCost};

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

        int pieces() const { return static_cast<int>(first >= 0) + static_cast<int>(second >= 0); }
    };

    struct Bar {
        int feed = 0;
        std::int64_t free = 0;
        std::vector<int> pieces; ///< their items
        std::int64_t frozenUntil = 0;
    };

    void begin();
    void pickBars(const PatternPlan& layouts);
    double priceOf(const Feed& feed) const;
    bool cheapenBars();
    void listOffers();
    bool allowsSwap(const Bar& bar, const Handful& out, const Handful& in);
    static void hand(std::vector<int>& from, const Handful& handful, std::vector<int>& to);
    void listHandfuls(const Bar& bar, std::vector<Handful>& handfuls) const;
    void gatherRoom(Bar& fuller, Bar& emptier);
    void gatherRoom();
    void swapOnce();
    void finish();

    const Problem& m_problem;
    Blackboard& m_board;
    Effort& m_effort;
    bool m_applies;
    bool m_checked; ///< a bar is not known to be allowed by its width and its count of pieces
    bool m_hasTies; ///< stock of the same price may differ in length
    double m_lengthPrice = 0; ///< of a cell: too little to outweigh a cost
    bool m_picky = false; ///< some feed refuses some piece that would fit
    std::shared_ptr<const ScoredPatterns> m_source;
    PatternPlan m_untouched;
    std::vector<int> m_swapped; ///< the items of a bar on trial
    Pattern m_trial;
    std::vector<Bar> m_bars;
    std::vector<Bar*> m_roomy; ///< those with free room
    std::vector<Handful> m_outs; ///< of the two that exchange pieces
    std::vector<Handful> m_ins;
    std::vector<int> m_loose;
    std::vector<double> m_weights; ///< by item
    std::vector<Handful> m_offers; ///< of loose pieces: widest first
    std::array<double, 512> m_heaviestUpTo{}; ///< by band of width: the offers' greatest weight up to its end
    int m_bandShift = 0; ///< a band holds the widths that differ only in so many low bits
    std::int64_t m_step = 0;
    std::int64_t m_lastStep = 0;
    int m_failures = 0;
    int m_falseStarts = 0;
    double m_growth = 0; ///< of a loose piece's weight in a step without gain, as a share of its width
    double m_gathering = 0; ///< exchanges tried in such a step, for each bar with free room
};

} // namespace kerfplan::linear
