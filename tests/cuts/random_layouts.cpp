#include "tests/cuts/random_layouts.h"

#include "core/check/plan_check.h"
#include "core/cuts/remnant.h"

namespace kerfplan::test {
namespace {

Length randomLength(Random& random, int least, int most)
{
    return 1_mm * random.between(least, most);
}

CutUp randomStock(Random& random, int axes)
{
    CutUp made(mm(400, axes > 1 ? 300 : 0, axes > 2 ? 200 : 0));
    made.job.kerf = randomLength(random, 0, 4);
    made.job.minOffcut = Size{};
    for (int axis = 0; axis < axes; ++axis) {
        (*made.job.minOffcut)[axis] = randomLength(random, 1, 60);
        if (random.chance(0.5))
            made.job.stock[0].edgeTrim[axis] = {randomLength(random, 0, 8), randomLength(random, 0, 8)};
    }
    return made;
}

void cutUp(CutUp& made, Random& random, Panel panel, int axis, int stagesLeft)
{
    const int axes = made.job.axes();
    if (stagesLeft == 0) {
        for (int each = 0; each < axes; ++each) {
            if (panel.size[each] > 30_mm && random.chance(0.4))
                panel.size[each] = 30_mm;
        }
        made.add(panel.at, panel.size);
        return;
    }
    const Length end = panel.at[axis] + panel.size[axis];
    while (panel.at[axis] < end) {
        panel.size[axis] = std::min(end - panel.at[axis], randomLength(random, 1, 5) * 40);
        const int next = axes == 1 ? 0 : (axis + 1 + random.below(axes - 1)) % axes;
        if (random.chance(0.8))
            cutUp(made, random, panel, next, random.chance(0.2) ? 0 : stagesLeft - 1);
        panel.at[axis] += panel.size[axis] + made.job.kerf + (random.chance(0.1) ? 1_mm : 0_mm);
    }
}

} // namespace

CutUp cutUpAtRandom(Random& random, int axes)
{
    CutUp made = randomStock(random, axes);
    const int stages = axes == 1 ? 1 : 1 + random.below(4);
    const int first = random.below(axes);
    if (axes > 1 && random.chance(0.7))
        made.job.stages = stages;
    if (axes == 2 && made.job.stages && random.chance(0.5))
        made.job.firstCut = first == 1 ? FirstCut::Length : FirstCut::Width;
    while (made.layout.pieces.empty())
        cutUp(made, random, usablePanel(made.job, made.job.stock[0]), first, stages);
    random.shuffle(made.layout.pieces);
    return made;
}

CutUp strewnAtRandom(Random& random, int axes)
{
    CutUp made = randomStock(random, axes);
    made.job.cuts = Cuts::Free;
    for (int attempt = 0; attempt < 60; ++attempt) {
        Panel box;
        for (int axis = 0; axis < axes; ++axis) {
            box.size[axis] = randomLength(random, 10, 110);
            box.at[axis] = randomLength(random, 8, 280 - 100 * axis);
        }
        made.add(box.at, box.size);
        if (!checkLayout(made.job, made.layout, 0).empty())
            made.layout.pieces.pop_back();
    }
    return made;
}

} // namespace kerfplan::test
