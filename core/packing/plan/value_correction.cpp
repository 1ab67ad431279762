#include "core/packing/plan/value_correction.h"

#include "core/packing/fill/slab_filler.h"
#include "core/packing/plan/sequential.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

/// Moves each value toward the room that the item's pieces took up in this plan, their share of the trim included.
void chargeTrim(const Instance& instance, const std::vector<Pattern>& patterns, std::vector<double>& values)
{
    constexpr double mostCharge = 1.5; // a last, nearly empty bin says nothing of its pieces
    constexpr double chargeIfUncut = 2;
    constexpr double pace = 0.3;
    std::vector<double> charged(values.size());
    for (const Pattern& pattern : patterns) {
        const double charge = std::min(mostCharge, instance.types[pattern.type].volume / filledVolume(pattern));
        for (const Placement& piece : pattern.pieces)
            charged[piece.item] += static_cast<double>(pattern.count) * charge;
    }
    const std::vector<Count> made = madeBy(instance, patterns);
    for (std::size_t item = 0; item < values.size(); ++item) {
        const double charge = made[item] > 0 ? charged[item] / static_cast<double>(made[item]) : chargeIfUncut;
        values[item] += pace * (charge * std::pow(instance.items[item].volume, 1 + bigFirstInStrips) - values[item]);
    }
}

} // namespace

void correctValues(const Desk& desk, Random& random, double untilShare)
{
    constexpr int patience = 100; // passes

    constexpr double mostNoise = 0.1;
    const Instance& instance = desk.instance();
    Search& search = desk.search();
    std::vector<double> values = startingValues(desk, bigFirstInStrips);
    const bool byValue = instance.filling() || desk.partial();
    const auto mostLayouts = static_cast<double>(instance.job.maxSetups.value_or(std::ssize(instance.items)));
    int breadth = 2;
    for (int pass = 0, fruitless = 0; !desk.over(untilShare) && fruitless < patience; ++pass) {
        const double before = search.spentShare();
        const SlabEffort effort{.breadth = breadth, .noise = random.uniform(0, mostNoise)};
        const Filler filler = [&](int type, const Pool& pool) {
            search.count(breadth);
            return search.finished() ? Pattern{} : fillBySlabs(instance, type, pool, effort, random);
        };
        const double layouts = mostLayouts * random.uniform(0.1, 1.2);
        const std::vector<Pattern> patterns =
            fillInSequence(instance, {}, values, filler, instance.setupsMatter() && pass > 0 ? layouts : 0);
        if (search.finished())
            return;
        // A pass that is twice as broad takes up to three times as long, and is lost if it cannot end.
        if (const double spent = search.spentShare(); spent + 3 * (spent - before) < untilShare)
            breadth = std::min(2 * breadth, SlabEffort::mostBreadth);
        fruitless = desk.submit(patterns) ? 0 : fruitless + 1;
        if (!byValue)
            chargeTrim(instance, patterns, values);
    }
}

} // namespace kerfplan::packing
