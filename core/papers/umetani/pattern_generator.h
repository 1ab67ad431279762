#pragma once

#include "core/papers/umetani/frequencies.h"

namespace kerfplan::papers::umetani {

/// Section 5: adaptive pattern generation.
class PatternGenerator {
public:
    /// The job has one machine, and one stock for each material.
    PatternGenerator(const Job& job, bool completeCut);

    /// APG(r): roundings of the trimless pattern that is in proportion to the residual demand. For each stock, at most
    /// `most` different ones that keep the machine's rules and are not among `known`, nearest first.
    std::vector<Cutting> generate(std::span<const double> residual, std::span<const Cutting> known,
                                  std::size_t most) const;

private:
    struct Roll {
        int stock = 0;
        Count room = 0;
        std::vector<int> parts;
        std::vector<Count> length; ///< in the order of `parts`, like all that follows
    };

    std::vector<double> idealPattern(const Roll& roll, std::span<const double> residual) const;
    std::vector<std::vector<Count>> roundings(const Roll& roll, std::span<const double> ideal) const;
    bool keepsTheRules(const Cutting& pattern) const;

    const Job& m_job;
    const Machine& m_machine;
    bool m_completeCut;
    std::vector<Roll> m_rolls;
};

} // namespace kerfplan::papers::umetani
