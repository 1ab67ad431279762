#include "core/linear/model/problem.h"

#include "core/model/machine_time.h"
#include "core/model/parents.h"
#include "core/model/rules.h"
#include "core/search/grid.h"
#include "core/search/ranking.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

// How a rulebook becomes a problem, and patterns become layouts. problem_prices.cpp holds the prices.
namespace kerfplan::linear {
namespace {

/// Stands in for "unlimited". A plan that makes more is beaten by one that leaves its longest runs out.
Count mostWorthMaking(const Job& job, const Part& part)
{
    if (job.goal == Goal::Setups && !part.parent)
        return part.quantity + static_cast<Count>(std::min(1e12, std::sqrt(job.maxDeviation + 1e-6)));
    return 1000 * limits::quantity;
}

} // namespace

Problem::Problem(const Rulebook& rules)
    : job(&rules.job())
    , features(rules.features())
    , step(Grid(*job).step())
    , grain(step)
    , machines(machinesOf(*job))
    , maxSetups(job->maxSetups.value_or(unlimited))
{
    if (features.hasAny({Feature::Mitres, Feature::Defects, Feature::KeepFromEdge}))
        placer = std::make_shared<const Placer>(*job);
    for (const Stock& stock : job->stock)
        onHand.push_back(stock.quantity.value_or(unlimited));
    addItems(rules);
    addFeeds(rules);
    matchItemsToFeeds();
}

void Problem::addItems(const Rulebook& rules)
{
    const auto spanOf = [&](int part) {
        return placer ? placer->ends().leastSpan(part) : job->parts[part].size[0] + job->kerf;
    };
    const int parts = static_cast<int>(job->parts.size());
    if (has(Feature::Mitres)) {
        // Mitres leave the job's grid. Widths are rounded down to a fine one, and the placer has the last word.
        constexpr std::int64_t cellsInShortest = 4096;
        step = {limits::lengthNanometres};
        for (int part = 0; part < parts; ++part)
            step.nm = std::clamp<std::int64_t>(spanOf(part).nm / cellsInShortest, 1, step.nm);
    }
    const std::vector<double> urgency = urgencyOf(*job);
    std::map<int, Count> mostInGroup;
    items.reserve(parts);
    for (int index = 0; index < parts; ++index) {
        const Part& part = job->parts[index];
        Item item{.part = index, .width = spanOf(index).nm / step.nm, .length = part.size[0]};
        item.keepsFromEdge = part.keepFromEdge > Length();
        item.group = rules.groupOf(index);
        if (part.parent) {
            item.parentStock = stockOfParent(*job, index);
            item.most = std::min(mostInGroup[item.group], mostWorthMaking(*job, part));
        } else {
            item.least = leastOf(*job, part);
            item.wanted = part.quantity;
            item.most = std::min(mostOf(*job, part), mostWorthMaking(*job, part));
            item.shortageCost = part.shortageCost;
            item.holdingCost = part.holdingCost;
            item.value = valueOf(*job, part);
            item.missingValue = item.value * urgency[index];
            item.filler = isFiller(*job, part);
            mostInGroup[item.group] += item.most;
        }
        items.push_back(item);
    }
    std::ranges::stable_sort(items, std::greater(), &Item::width);
}

void Problem::measure(Feed& feed) const
{
    const Stock& stock = job->stock[feed.stock()];
    const Machine& machine = machineOf(feed);
    const EdgeTrim trim = edgeTrimOf(*job, stock, machine)[0];
    const auto cellsIn = [&](Length span) { return span > Length() ? (span + job->kerf).nm / step.nm : 0; };
    feed.length = stock.size[0];
    feed.usable = feed.length - trim.low - trim.high;
    Length from = trim.low;
    std::vector<Defect> walls = stock.defects;
    walls.push_back({.at = {feed.length - trim.high}});
    std::ranges::sort(walls);
    for (const Defect& wall : walls) {
        const std::int64_t cells = cellsIn(std::min(wall.at[0], feed.length - trim.high) - from);
        feed.room += cells;
        feed.widest = std::max(feed.widest, cells);
        from = std::max(from, wall.at[0] + wall.size[0]);
    }
    feed.room = std::min(feed.room, cellsIn(feed.usable));
    if (feed.creditPerMeasure() > 0)
        feed.creditRoom =
            std::clamp<std::int64_t>((feed.usable - (*minOffcutOf(*job, stock))[0]).nm / step.nm, 0, feed.room);
    feed.mostPieces = std::min(limits::piecesPerLayout, feed.maxPieces());
    feed.usefulRuns = feed.fewestRuns();
    feed.rate = feed.costPerRun() + feed.costPerCycle() / real(feed.stack());
    feed.trimBands = trimBandsOf(*job, stock);
    const bool timed = machine.costPerHour > 0 || machine.availableMinutes || isBalanced();
    feed.stacks = feed.stack() > 1 && timed && machine.minutesPerCycle + machine.minutesPerCut > 0;
    feed.pricesFilling = !feed.trimBands.empty() || feed.creditRoom > 0 || feed.costPerCut() > 0;
}

void Problem::addFeeds(const Rulebook& rules)
{
    std::map<std::string_view, std::pair<int, std::set<int>>> ofMaterial; // its number and its groups
    std::map<int, int> parentOfStock;
    for (int index = 0; index < itemCount(); ++index) {
        const Item& item = items[index];
        const auto place = ofMaterial.try_emplace(job->parts[item.part].material, ofMaterial.size(), std::set<int>());
        place.first->second.second.insert(item.group);
        if (item.isParent())
            parentOfStock[item.parentStock] = index;
    }
    materials = static_cast<int>(ofMaterial.size());
    std::size_t most = 0;
    for (const LayoutRules& source : rules.feeds()) {
        const auto material = ofMaterial.find(job->stock[source.stock()].material);
        most += material == ofMaterial.end() ? 0 : material->second.second.size();
    }
    feeds.reserve(most);
    for (const LayoutRules& source : rules.feeds()) {
        const auto material = ofMaterial.find(job->stock[source.stock()].material);
        Feed feed(source);
        measure(feed);
        if (material == ofMaterial.end() || feed.room <= 0
            || runsThatFit(machineOf(feed), 0, feed.stack(), 1) < feed.fewestRuns())
            continue;
        feed.material = material->second.first;
        if (const auto parent = parentOfStock.find(feed.stock()); parent != parentOfStock.end())
            feed.parent = parent->second;
        for (const int group : material->second.second) {
            feed.group = group;
            if (feed.parent < 0 || items[feed.parent].group == group)
                feeds.push_back(feed);
        }
    }
}

void Problem::matchItemsToFeeds()
{
    std::map<int, std::map<int, std::vector<const Feed*>>> byGroupAndMachine;
    for (const Feed& feed : feeds)
        byGroupAndMachine[feed.group][feed.machine()].push_back(&feed);
    for (auto& [group, byMachine] : byGroupAndMachine) {
        for (auto& [machine, those] : byMachine)
            sortByKey(those, [](const Feed* feed) { return -feed->room; });
    }
    for (Item& item : items) {
        Count fewest = unlimited;
        Count multiple = 0;
        bool firstPass = false;
        for (const auto& [machine, those] : byGroupAndMachine[item.group]) {
            const auto admits = [&](const Feed* feed) { return item.width <= feed->widest && feed->admits(item.part); };
            if (!mayCut(machines[machine], job->parts[item.part]) || std::ranges::none_of(those, admits))
                continue;
            item.machines[machine] = true;
            fewest = std::min(fewest, those.front()->fewestRuns());
            multiple = std::gcd(multiple, those.front()->runMultiple());
            firstPass = firstPass || those.front()->parent < 0;
        }
        if (item.machines.any()) {
            item.fewestRuns = fewest;
            item.runMultiple = multiple;
            item.needsSecondPass = !firstPass;
        }
    }
    std::erase_if(feeds, [&](const Feed& feed) { return feed.parent >= 0 && items[feed.parent].machines.none(); });
    for (Feed& feed : feeds) {
        if (feed.parent >= 0)
            feed.usefulRuns = feed.runsUp(items[feed.parent].fewestRuns);
    }
    for (Item& item : items) {
        item.usefulRuns = unlimited;
        for (auto feed = feeds.begin(); has(Feature::SecondPass) && feed != feeds.end(); ++feed)
            item.usefulRuns = feed->takes(item) ? std::min(item.usefulRuns, feed->usefulRuns) : item.usefulRuns;
        item.usefulRuns = item.usefulRuns <= item.most ? item.usefulRuns : item.fewestRuns;
    }
}

Filling Problem::fillingOf(const Pattern& pattern) const
{
    Filling filling;
    for (const auto& [item, pieces] : pattern.portions)
        filling = filling.with(items[item], pieces);
    return filling;
}

Fit Problem::fitOf(const Pattern& pattern, Effort& effort) const
{
    return placer ? placer->fitOf(feeds[pattern.feed], items, pattern.portions, effort) : Fit::Yes;
}

bool Problem::setupsMatter() const
{
    return maxSetups < unlimited || job->goal == Goal::Setups || std::ranges::any_of(feeds, [&](const Feed& feed) {
               const Machine& machine = machineOf(feed);
               return (job->goal == Goal::Cost && feed.setupCost() > 0)
                   || (machine.setupMinutes > 0 && (machine.availableMinutes || isBalanced()));
           });
}

bool Problem::shedsFreely() const
{
    const auto isLenient = [](const Feed& feed) { return feed.minPieces() <= 1 && feed.maxTrim() >= feed.length; };
    return !features.hasAny(
               {Feature::TrimCost, Feature::LoadBalance, Feature::MinRuns, Feature::RunMultiple, Feature::SecondPass})
        && std::ranges::all_of(feeds, isLenient)
        && std::ranges::none_of(items, [](const Item& item) { return item.filler && item.shortageCost > 0; });
}

bool Problem::needs(const Item& item) const
{
    const auto wanted = real(item.wanted);
    return item.least > 0 || (job->goal == Goal::Setups && wanted * wanted > job->maxDeviation + 1e-6);
}

bool Problem::hasStacks() const
{
    return std::ranges::any_of(feeds, &Feed::stacks);
}

double Problem::mostExtraMinutes(int machine) const
{
    const Machine& saw = machines[machine];
    double cycle = 0;
    for (const Feed& feed : feeds) {
        if (feed.machine() == machine && feed.stack() > 1) {
            const Count pieces = std::min(feed.mostPieces, feed.room / items.back().width);
            cycle = std::max(cycle, saw.minutesPerCycle + real(pieces) * saw.minutesPerCut);
        }
    }
    return saw.setupMinutes + cycle + (has(Feature::GradeChange) ? saw.gradeChangeMinutes : 0);
}

std::optional<Layout> Problem::layoutOf(const Pattern& pattern, Count runs) const
{
    const Feed& feed = feeds[pattern.feed];
    if (placer) {
        std::vector<Piece> pieces = placer->place(feed, items, pattern.portions);
        if (pieces.empty())
            return std::nullopt;
        return Layout{.stock = feed.stock(), .machine = feed.machine(), .count = runs, .pieces = std::move(pieces)};
    }
    Layout layout{.stock = feed.stock(), .machine = feed.machine(), .count = runs};
    Length at = feed.roomFor(items[pattern.portions.front().item].part, 0).first;
    for (const auto& [item, pieces] : pattern.portions) {
        for (Count piece = 0; piece < pieces; ++piece) {
            layout.pieces.push_back({.part = items[item].part, .at = {at}, .size = {items[item].length}});
            at += items[item].length + job->kerf;
        }
    }
    return layout;
}

PatternPlan Problem::patternPlanOf(std::span<const Layout> layouts) const
{
    std::vector<int> itemOfPart(items.size());
    for (int item = 0; item < itemCount(); ++item)
        itemOfPart[items[item].part] = item;
    PatternPlan plan;
    for (const Layout& layout : layouts) {
        std::map<int, Count> contents;
        for (const Piece& piece : layout.pieces)
            ++contents[itemOfPart[piece.part]];
        if (contents.empty())
            continue;
        const auto idOf = [](const Feed& one) { return std::tuple(one.stock(), one.machine(), one.group); };
        const std::tuple id(layout.stock, layout.machine, items[contents.begin()->first].group);
        const auto feed = std::ranges::lower_bound(feeds, id, {}, idOf);
        if (feed == feeds.end() || idOf(*feed) != id)
            continue;
        Pattern& pattern =
            plan.emplace_back(PatternRuns{{static_cast<int>(feed - feeds.begin())}, layout.count}).pattern;
        for (const auto& [item, pieces] : contents)
            pattern.portions.push_back({item, pieces});
    }
    return plan;
}

} // namespace kerfplan::linear
