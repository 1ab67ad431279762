#include "core/linear/improve/energy.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {

Energy::Energy(const Problem& problem)
{
    const Job& job = *problem.job;
    double room = 1;
    double length = 1e-9;
    double dearest = 0;
    for (const Feed& feed : problem.feeds) {
        room = std::max(room, real(feed.room));
        length = std::max(length, feed.length.in(job.unit));
        dearest = std::max(dearest, feed.rate + std::abs(feed.trimCost(feed.length / 20)));
        setupCost += feed.setupCost() / real(problem.feedCount());
    }
    double width = 1;
    double values = 1e-9;
    double pieces = 1;
    double mostValue = 1e-9;
    double mostShortage = 0;
    for (const Item& item : problem.items) {
        width += real(item.width) * real(item.wanted);
        values += item.value * real(item.wanted);
        pieces += real(item.wanted);
        mostValue = std::max(mostValue, item.missingValue);
        mostShortage = std::max({mostShortage, item.shortageCost, item.holdingCost});
    }
    runCost = dearest > 0 ? dearest : std::max({setupCost / 10, mostShortage, 1e-3});
    run = job.goal == Goal::Cost ? runCost : (job.goal == Goal::Fill ? values / width * room : 1);
    cell = run / room;

    // Uncut pieces outweigh any step in the objective, and each tie weighs far less than the measure before it.
    const double step = std::max(run, job.goal == Goal::Cost ? std::max(setupCost, mostShortage) : 0);
    const double steepest = job.goal == Goal::Deviation ? pieces : step;
    missingValue = 3000 * steepest / mostValue;
    missingPiece = 10 * steepest;
    breach = step;
    value = job.goal == Goal::Fill ? 1 : 0;
    cost = job.goal == Goal::Cost ? 1 : 1e-3 * run / runCost;
    deviation = job.goal == Goal::Deviation ? 1 : 1e-5 * cost * runCost / pieces;
    material = 1e-7 * cost * runCost / pieces / length;
    setup = job.goal == Goal::Setups ? 1 : 0;
}

} // namespace kerfplan::linear
