#pragma once

#include "core/model/job.h"

namespace kerfplan::linear {

/// What two neighbours on a bar save depends only on the ends that meet, and a job has few kinds of end: one for each
/// angle in each material.
class EndKinds {
public:
    /// The kinds of a piece's low and high end, as it lies.
    struct Way {
        int low = 0;
        int high = 0;
    };

    explicit EndKinds(const Job& job);

    /// Parts of one shape lie in the same ways, whatever their lengths.
    int shapeOf(int part) const { return m_shapes[part]; }
    const std::vector<Way>& waysOf(int shape) const { return m_ways[shape]; }

    double angleOf(int kind) const { return m_kinds[kind].angle; }

    /// No less than half of what an end of this kind and any neighbour can save by nesting.
    Length halfNest(int kind) const { return m_kinds[kind].halfNest; }

    /// From one piece's furthest point to the next one's nearest. Negative where they nest.
    Length gap(int before, int after) const;

    /// The least that a piece adds to a row, its kerf included.
    Length leastSpan(int part) const { return m_spans[part]; }

private:
    struct EndKind {
        double angle = 0;
        Length depth;
        Length halfNest;
    };

    Length m_kerf;
    std::vector<EndKind> m_kinds;
    std::vector<std::vector<Way>> m_ways;
    std::vector<int> m_shapes;
    std::vector<Length> m_spans;
    std::vector<Length> m_gaps; ///< by pairs of kinds; empty if those are too many
};

} // namespace kerfplan::linear
