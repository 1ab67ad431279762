#include "core/packing/engine.h"

#include "core/packing/bound/bounds.h"
#include "core/packing/fill/slab_filler.h"
#include "core/packing/plan/sequential.h"
#include "core/packing/repack/descent.h"
#include "core/packing/repack/free_bin.h"
#include "core/packing/repack/tree_bin.h"

namespace kerfplan::packing {

void solve(Search& search)
{
    const Instance instance(search.job());
    const Desk desk(instance, search);
    Random first(search.settings().seed);
    desk.submit(fillInSequence(instance, {}, startingValues(desk, 0.05), [&](int type, const Pool& pool) {
        return fillBySlabs(instance, type, pool, 1, 0, first);
    }));
    search.proveBound(quickBound(instance));
    search.inParallel([&](int worker) {
        Random random(search.settings().seed, worker + 1);
        if (worker == 0)
            correctValues(desk, random, 0.1);
        if (!suitsRepacking(instance))
            return;
        if (instance.guillotine)
            descend<TreeBin>(desk, random, 1);
        else
            descend<FreeBin>(desk, random, 1);
    });
}

} // namespace kerfplan::packing
