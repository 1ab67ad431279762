#include "core/packing/plan/value_correction.h"

#include "core/packing/fill/slab_filler.h"
#include "core/packing/plan/sequential.h"

#include "core/packing/model/tuning.h"
#include <algorithm>
#include <cmath>

namespace kerfplan::packing {
namespace {

/// Moves each value toward the room that the item's pieces took up in this plan, their share of the trim included.
void chargeTrim(const Instance& instance, const std::vector<Pattern>& patterns, std::vector<double>& values)
{
    std::vector<double> charged(values.size());
    for (const Pattern& pattern : patterns) {
        const double charge = std::min(tuning.mostCharge, instance.types[pattern.type].volume / filledVolume(pattern));
        for (const Placement& piece : pattern.pieces)
            charged[piece.item] += static_cast<double>(pattern.count) * charge;
    }
    const std::vector<Count> made = madeBy(instance, patterns);
    for (std::size_t item = 0; item < values.size(); ++item) {
        const double charge = made[item] > 0 ? charged[item] / static_cast<double>(made[item]) : tuning.chargeIfUncut;
        values[item] += tuning.correctionPace
            * (charge * std::pow(instance.items[item].volume, 1 + tuning.bigFirstInStrips) - values[item]);
    }
}

} // namespace

void correctValues(const PlanExchange& plans, Random& random, double untilShare)
{

    const Instance& instance = plans.instance();
    Search& search = plans.search();
    std::vector<double> values = startingValues(plans, tuning.bigFirstInStrips);
    const bool byValue = instance.filling() || plans.partial();
    const auto mostLayouts = static_cast<double>(instance.job.maxSetups.value_or(std::ssize(instance.items)));
    const Count stack = instance.stackWorthFilling();
    int breadth = 2;
    for (int pass = 0, fruitless = 0; !plans.over(untilShare) && fruitless < tuning.correctionPatience; ++pass) {
        const double before = search.spentShare();
        const SlabEffort effort{.breadth = breadth, .noise = random.uniform(0, tuning.correctionNoise)};
        const Filler filler = [&](int type, const Pool& pool) {
            search.count(breadth);
            return search.finished() ? Pattern{} : fillBySlabs(instance, type, pool, effort, random);
        };
        const double layouts = mostLayouts * random.uniform(0.1, 1.2);
        const RunAim aim{instance.setupsMatter() && pass > 0
                                 && (stack == 1 || instance.job.maxSetups || random.chance(0.5))
                             ? layouts
                             : 0,
                         pass % 4 == 0 ? 1 : stack};
        const std::vector<Pattern> patterns = fillInSequence(instance, {}, values, filler, aim);
        if (search.finished())
            return;
        // A pass that is twice as broad takes up to three times as long, and is lost if it cannot end.
        if (const double spent = search.spentShare(); spent + 3 * (spent - before) < untilShare)
            breadth = std::min(2 * breadth, SlabEffort::mostBreadth);
        fruitless = plans.submit(patterns) ? 0 : fruitless + 1;
        if (!byValue)
            chargeTrim(instance, patterns, values);
    }
}

} // namespace kerfplan::packing
