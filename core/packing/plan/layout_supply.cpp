#include "core/packing/plan/layout_supply.h"

#include "core/packing/plan/pricing.h"
#include "core/packing/plan/tidying.h"
#include "core/search/master/master.h"
#include <algorithm>

namespace kerfplan::packing {

void supplyMaster(const PlanExchange& plans, Random& random, double untilShare)
{
    const Instance& instance = plans.instance();
    if (!Master::suits(instance.rules) || plans.over(untilShare))
        return;
    Pricing pricing(instance, plans.search(), random);
    std::vector<double> values(instance.items.size());
    std::vector<Count> left(instance.items.size());
    const auto source = [&](const LayoutRules& feed, std::span<const double> partValues, std::span<const Count> most,
                            int effort) {
        std::ranges::fill(values, 0);
        std::ranges::fill(left, unlimited);
        for (std::size_t part = 0; part < most.size(); ++part) {
            const int item = instance.itemOfPart[part];
            values[item] += partValues[part];
            left[item] = std::min(left[item], most[part]);
        }
        std::vector<Layout> layouts;
        const auto types =
            std::ranges::equal_range(instance.types, std::pair(feed.stock(), feed.machine()), {},
                                     [](const GridRules& type) { return std::pair(type.stock(), type.machine()); });
        for (auto type = types.begin(); type != types.end() && !type->flawed; ++type) {
            const auto index = static_cast<int>(type - instance.types.begin());
            for (Pattern& pattern :
                 pricing.find(index, {values, left}, effort == 0 ? 0 : Pricing::efforts - 1).patterns) {
                tidy(instance, pattern);
                if (!pattern.pieces.empty())
                    layouts.push_back(instance.toLayout(pattern));
            }
        }
        return layouts;
    };
    Master(plans.search(), source, random).run(untilShare);
}

} // namespace kerfplan::packing
