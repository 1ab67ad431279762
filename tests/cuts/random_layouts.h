#pragma once

#include "core/search/random.h"
#include "tests/support/jobs.h"

namespace kerfplan::test {

/// One stock and a layout on it. Each piece is a part of its own.
struct CutUp {
    Job job;
    Layout layout;

    explicit CutUp(const Size& stock)
        : job(makeJob(stock, {}))
    {
    }

    void add(const Size& at, const Size& size)
    {
        layout.pieces.push_back({static_cast<int>(job.parts.size()), at, size});
        job.parts.push_back({.id = std::to_string(job.parts.size()), .size = size});
    }
};

/// A bar, sheet or block with random kerf, edge trim, stages and least offcut, cut up at random within those rules.
CutUp cutUpAtRandom(Random& random, int axes);

/// Pieces strewn where they do not collide, which edge-to-edge cuts seldom part.
CutUp strewnAtRandom(Random& random, int axes);

} // namespace kerfplan::test
