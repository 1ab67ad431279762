#pragma once

#include "core/linear/exact/pattern_program.h"
#include "core/linear/model/blackboard.h"

namespace kerfplan::linear {

/// Depth-first branch and bound on a PatternProgram: first on the numbers of setups and of stock, then on which
/// patterns are set up, then on their runs. It hands its plans to the board, and can be left and taken up again.
class PatternTree {
public:
    PatternTree(Blackboard& board, const std::vector<Pattern>& patterns, Measure measure, const Score& caps,
                Effort& effort);

    /// Whether the problem has so few items, stocks and feeds that a node is solved quickly.
    static bool suits(const Problem& problem, int mostItems);
    /// What a plan must meet to count in the search for this measure.
    static Score capsFor(Measure measure, const Score& best, bool incomplete);

    /// Goes on for about so much work.
    void advance(std::int64_t work);

    bool exhausted() const { return m_exhausted; }

    /// No plan of these patterns that meets the caps is below this. Infinite if there is none.
    double bound() const;

    /// Whether the best plan has become better than the caps, which are then out of date.
    bool outdated() const;

private:
    struct Step {
        enum class Kind { Narrow, SetUp, RuleOut };
        Kind kind = Kind::Narrow;
        int index = 0; ///< a variable to narrow, or a column
        double lower = 0;
        double upper = 0;
    };

    struct Fork {
        std::size_t trail = 0;
        Step second;
        double bound = 0;
    };

    struct Undo {
        int variable = 0;
        double lower = 0;
        double upper = 0;
    };

    double bestValue() const;
    bool narrow(int variable, double lower, double upper);
    bool take(const Step& step);
    bool propagateSetups();
    void tighten(const std::vector<double>& duals, double gap);
    std::optional<std::pair<Step, Step>> chooseBranches(double gap) const;
    void offerPlan();
    std::optional<Step> visit();

    const Problem& m_problem;
    Blackboard& m_board;
    Effort& m_effort;
    Measure m_measure;
    Score m_caps;
    PatternProgram m_program;
    Simplex& m_simplex;
    std::vector<std::uint64_t> m_holds; ///< by column: which of the first 64 items that every plan needs
    std::uint64_t m_needed = 0;
    std::int64_t m_widestRoom = 1;
    std::vector<Undo> m_trail;
    std::vector<Fork> m_forks;
    double m_nodeBound = -Simplex::infinity;
    double m_givenUp = Simplex::infinity; ///< the least bound of the nodes left for numerical trouble
    bool m_exhausted = false;
};

} // namespace kerfplan::linear
