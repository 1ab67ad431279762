#pragma once

#include "core/linear/model/effort.h"
#include "core/linear/model/problem.h"

namespace kerfplan::linear {

/// Fills one pattern where an item's gain need not grow in step with its pieces: a multiple-choice knapsack. It starts
/// from the relaxed solution and tries changes in the order of their loss per cell (after Pisinger 1995), so its time
/// does not depend on how fine the lengths are.
class ChoiceKnapsack {
public:
    ChoiceKnapsack(const Problem& problem, Effort& effort);

    void clear();

    /// Exactly one choice is taken for each item that has any. Give items in order, and each one's pieces rising.
    void addChoice(int item, Count pieces, double gain)
    {
        if (m_choices.empty() || m_choices.back().item != item)
            m_firsts.push_back(static_cast<int>(m_choices.size()));
        m_choices.push_back({item, pieces, pieces * m_problem.items[item].width, gain});
    }

    /// Finds the best pattern on its feed that it can in so many nodes, less trimWeight · its trim cost, in no more
    /// than this room. False if there is none.
    bool fill(Pattern& pattern, std::int64_t room, double trimWeight, int nodes);

private:
    struct Choice {
        int item = 0;
        Count pieces = 0;
        std::int64_t width = 0;
        double gain = 0;
    };

    struct Change {
        double lossPerCell = 0;
        double loss = 0;
        int group = 0;
        int choice = 0;
        Filling step;
    };

    struct Point {
        double gain = 0;
        std::int64_t width = 0;
    };

    Point chooseAt(double price);
    bool findPrice();
    void setPortions(const std::vector<int>& taken, Pattern& pattern) const;
    bool fits();
    void expand(std::size_t up, std::size_t down, const Filling& filling, double loss);

    const Problem& m_problem;
    Effort& m_effort;
    std::vector<Choice> m_choices;
    std::vector<int> m_firsts; ///< each item's first choice
    std::vector<int> m_base; ///< each item's relaxed choice
    std::vector<int> m_taken;
    std::vector<int> m_bestTaken;
    std::vector<Change> m_ups;
    std::vector<Change> m_downs;
    const Feed* m_feed = nullptr;
    std::int64_t m_room = 0;
    Pattern m_trial;
    double m_price = 0; ///< of one cell of room
    double m_trimWeight = 0;
    double m_leastTrimCost = 0;
    double m_bestLoss = 0;
    double m_noise = 0;
    int m_nodesLeft = 0;
};

/// Calls visit(pieces) for `least` to `most`, or for a spread of them where they are many.
template <typename Visit>
void forSomeCounts(Count least, Count most, Random& random, const Visit& visit)
{
    constexpr Count dense = 12;
    for (Count pieces = least; pieces <= most; ++pieces) {
        visit(pieces);
        if (pieces >= least + dense && pieces < most - dense)
            pieces = std::min(most - 3, pieces + random.between(0, most / 8));
    }
}

} // namespace kerfplan::linear
