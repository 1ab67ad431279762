#include "tests/packing/random_jobs.h"

#include "tests/support/jobs.h"

#include <algorithm>

namespace kerfplan::test {
namespace {

Size randomSize(Random& random, int axes, int least, int most)
{
    Size size{};
    for (int axis = 0; axis < axes; ++axis)
        size[axis] = 0.5_mm * random.between(2 * least, 2 * most);
    return size;
}

void addRandomMachines(Random& random, Job& job)
{
    for (int index = random.below(3); index >= 0; --index) {
        Machine machine{.id = "m" + std::to_string(index),
                        .setupCost = 5.0 * random.below(3),
                        .setupMinutes = 4.0 * random.below(2),
                        .minutesPerRun = 1.0 + random.below(6)};
        if (random.chance(0.3))
            machine.maxPieces = random.between(3, 9);
        if (random.chance(0.15))
            machine.minPieces = 2;
        if (random.chance(0.2))
            machine.availableMinutes = 10.0 * random.below(8);
        if (random.chance(0.2))
            machine.stock = std::vector{job.stock[random.below(job.stock.size())].id};
        job.machines.push_back(machine);
    }
    if (random.chance(0.4))
        job.maxLoadDifference = 3.0 * random.below(8);
}

Part randomPart(Random& random, const Job& job)
{
    Part part{.id = "p" + std::to_string(job.parts.size()),
              .size = randomSize(random, job.axes(), 10, 70),
              .quantity = random.between(1, random.chance(0.2) ? 300 : 5)};
    part.rotate = random.chance(0.7);
    part.upright[random.below(3)] = random.chance(0.7);
    part.material = job.stock[random.below(job.stock.size())].material;
    if (random.chance(0.25)) {
        part.minQuantity = random.between(0, part.quantity);
        part.shortageCost = 4.0 * random.below(3);
    }
    if (random.chance(0.25))
        part.maxQuantity = part.quantity + random.below(5);
    if (!job.machines.empty() && random.chance(0.15))
        part.machines = std::vector{job.machines[random.below(job.machines.size())].id};
    return part;
}

} // namespace

Job randomPackingJob(Random& random)
{
    Job job{.kind = random.chance(0.3) ? Kind::Block : Kind::Sheet,
            .goal = random.chance(0.25) ? Goal::Fill : Goal::Cost,
            .kerf = 0.5_mm * random.below(5)};
    if (random.chance(0.3)) {
        job.cuts = Cuts::Free;
    } else if (random.chance(0.6)) {
        job.stages = 1 + random.below(4);
        job.firstCut = job.kind == Kind::Sheet ? static_cast<FirstCut>(random.below(3)) : FirstCut::Any;
    }
    if (random.chance(0.4))
        job.minOffcut = randomSize(random, job.axes(), 5, 30);
    if (random.chance(0.15))
        job.maxSetups = random.between(1, 8);
    for (int index = random.below(3); index >= 0; --index) {
        Stock stock{.id = "s" + std::to_string(index),
                    .size = randomSize(random, job.axes(), 60, 160),
                    .cost = 10.0 * random.below(6),
                    .material = random.chance(0.2) ? "oak" : ""};
        if (job.goal == Goal::Fill || random.chance(0.3))
            stock.quantity = random.below(4);
        for (int axis = 0; axis < job.axes(); ++axis)
            stock.edgeTrim[axis] = {1_mm * random.below(3), 1_mm * random.below(3)};
        job.stock.push_back(stock);
    }
    if (random.chance(0.5))
        addRandomMachines(random, job);
    for (int index = random.below(7); index >= 0; --index)
        job.parts.push_back(randomPart(random, job));
    return job;
}

Job randomShopJob(Random& random)
{
    Job job = randomPackingJob(random);
    const bool sawn = job.kind == Kind::Sheet && job.cuts == Cuts::Guillotine;
    if (job.machines.empty())
        job.machines.push_back({.id = "saw"});
    for (Machine& machine : job.machines) {
        machine.costPerHour = 30.0 * random.below(3);
        machine.stack = 1 + random.below(4);
        machine.minutesPerCycle = random.below(3);
        machine.minutesPerCut = 0.2 * random.below(3);
        machine.outOfService = job.machines.size() > 1 && &machine == &job.machines.back() && random.chance(0.3);
        if (random.chance(0.25))
            machine.maxDifferent = random.between(1, 3);
        if (random.chance(0.15))
            machine.minRuns = random.between(2, 3);
        if (random.chance(0.15))
            machine.runMultiple = 2;
        if (sawn && random.chance(0.3))
            machine.maxStrip = 1_mm * random.between(40, 90);
    }
    job.offcutCredit = job.minOffcut ? 0.4 * random.below(3) : 0;
    for (Stock& stock : job.stock)
        stock.byLength = job.kind == Kind::Sheet && random.chance(0.2);
    for (Part& part : job.parts) {
        part.family = random.chance(0.2) ? "fine" : "";
        part.holdingCost = 0.5 * random.below(2);
    }
    for (int front = job.kind == Kind::Sheet ? random.below(3) : 0; front > 0; --front) {
        Part part{.size = randomSize(random, 2, 10, 30),
                  .quantity = random.between(1, 4),
                  .material = job.stock[0].material,
                  .rotate = false,
                  .match = "front " + std::to_string(front)};
        for (int piece = 2 + random.below(2); piece > 0; --piece) {
            part.id = "p" + std::to_string(job.parts.size());
            part.size[random.chance(0.8) ? 0 : 1] = 1_mm * random.between(10, 25);
            job.parts.push_back(part);
        }
    }
    return job;
}

Job cutUpAtRandom(Random& random, int axes, int bins, int cutsPerBin)
{
    const Size stock = randomSize(random, axes, 40, 60);
    std::vector<Wanted> parts;
    for (int bin = 0; bin < bins; ++bin) {
        std::vector<Wanted> pieces{{stock}};
        for (int cut = 0; cut < cutsPerBin; ++cut) {
            Size& whole = pieces[random.below(pieces.size())].size;
            const auto axis = std::ranges::max_element(whole) - whole.begin();
            Size part = whole;
            part[axis] = 0.5_mm * (whole[axis].nm * random.between(30, 70) / 100 / (0.5_mm).nm);
            whole[axis] -= part[axis];
            pieces.push_back({part});
        }
        parts.insert(parts.end(), pieces.begin(), pieces.end());
    }
    return makeJob(stock, parts);
}

} // namespace kerfplan::test
