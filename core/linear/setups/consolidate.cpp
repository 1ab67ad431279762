#include "core/linear/setups/consolidate.h"

#include "core/linear/tuning.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {
namespace {

double piecesPerPatternOf(const Problem& problem)
{
    double width = 1;
    double pieces = 1;
    for (const Item& item : problem.items) {
        width += real(item.width) * real(item.least);
        pieces += real(item.least);
    }
    const Feed& widest = *std::ranges::max_element(problem.feeds, {}, &Feed::room);
    return std::min(real(widest.mostPieces), real(widest.room) * pieces / width);
}

/// How far a plan that is not complete or not valid is from being both. Fewer setups make for longer runs.
double flawsOf(const Score& score)
{
    return 10 * score[MissingPieces] + score[Breach] + 0.5 * score[Setups];
}

} // namespace

Consolidate::Consolidate(Blackboard& board, Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_pricer(m_problem, effort)
    , m_applies(m_problem.job->goal == Goal::Cost && (m_problem.setupsMatter() || m_problem.has(Feature::MinRuns))
                && m_problem.itemCount() <= tuning.mostRunSearchItems
                && std::ranges::count(m_problem.feeds, -1, &Feed::parent) <= tuning.mostConsolidatedFeeds)
    , m_piecesPerPattern(piecesPerPatternOf(m_problem))
    , m_mostTaken(m_problem.itemCount() * 2.0)
{
}

/// Until there is a complete plan, it works from one that breaks the least runs.
bool Consolidate::mendsShortRuns() const
{
    return m_problem.has(Feature::MinRuns) && !m_problem.features.hasAny({Feature::RunMultiple, Feature::SecondPass})
        && !m_board.best()->score.complete();
}

double Consolidate::share() const
{
    if (!m_applies || !m_board.prices() || m_board.settled() || m_board.incomplete()
        || (m_piecesPerPattern > tuning.mostConsolidatedPieces && !m_problem.has(Feature::MinRuns))
        || m_board.best()->layouts.empty())
        return 0;
    if (mendsShortRuns())
        return m_current.score[MissingPieces] == 0 ? 200 : 60;
    // Where parts may be over-run, RunSearch has the freedom that it needs and does as well.
    if (m_problem.has(Feature::OverRun) && !m_problem.features.hasAny({Feature::MinRuns, Feature::SecondPass}))
        return 3;
    return m_piecesPerPattern > 6 ? 15 : 30;
}

/// Short runs go most often, and then layouts that share items with those already out.
PatternPlan Consolidate::takeOut(PatternPlan& layouts, int group, bool wasteful)
{
    Random& random = m_effort.random;

    const auto isOpen = [&](const PatternRuns& layout) {
        return m_problem.feeds[layout.pattern.feed].group == group && m_problem.feeds[layout.pattern.feed].parent < 0;
    };
    const double most = std::min(m_mostTaken, real(std::ranges::count_if(layouts, isOpen)));
    const auto count = static_cast<std::size_t>(std::ceil(most * random.uniform(0.3, 1)));
    const double byRuns = random.uniform(0, 1);
    const double byItems = random.uniform(0, 3);
    std::vector<bool> loose(m_problem.items.size());
    PatternPlan removed;
    while (removed.size() < count) {
        std::size_t chosen = 0;
        double least = Simplex::infinity;
        for (std::size_t place = 0; place < layouts.size(); ++place) {
            if (!isOpen(layouts[place]))
                continue;
            const double free = 1
                - real(m_problem.fillingOf(layouts[place].pattern).width)
                    / real(m_problem.feeds[layouts[place].pattern.feed].room);
            const auto fresh = std::ranges::count_if(layouts[place].pattern.portions,
                                                     [&](const Portion& portion) { return !loose[portion.item]; });
            const bool tooShort = layouts[place].runs < m_problem.feeds[layouts[place].pattern.feed].fewestRuns();
            const double key = (tooShort ? -2 : 0) + byRuns * std::log(real(layouts[place].runs))
                + byItems * real(fresh) + 3 * random.uniform()
                - (wasteful ? std::log(m_current.score.complete() ? 1e-4 + free : 1e-8 + free) : 0);
            chosen = key < least ? place : chosen;
            least = std::min(least, key);
        }
        m_effort.spend(20 * std::ssize(layouts));
        std::swap(layouts[chosen], layouts.back());
        for (const Portion& portion : removed.emplace_back(std::move(layouts.back())).pattern.portions)
            loose[portion.item] = true;
        layouts.pop_back();
    }
    return removed;
}

/// Those that waste no more than a few times what the removed runs could afford on average.
std::optional<std::vector<Pattern>> Consolidate::listPatterns(const PatternPlan& removed,
                                                              std::span<const FinishingDive::Need> needs,
                                                              const Tally& kept, Count extraRuns)
{
    const auto prices = m_board.prices();
    const Feed& widest = *std::ranges::max_element(m_problem.feeds, {}, &Feed::room);
    const double trust =
        widest.rate > 0 && m_current.score.complete() && !widest.pricesFilling && !m_problem.has(Feature::SecondPass)
        ? 0.5 * real(widest.room) / widest.rate
        : 0;
    const bool anyRuns = m_current.score[MissingPieces] > 0 && mendsShortRuns() && m_effort.random.chance(0.5);
    std::vector<double> sizes;
    std::vector<Count> caps;
    double slack = 0;
    for (int index = 0; index < m_problem.itemCount(); ++index) {
        sizes.push_back(real(m_problem.items[index].width) + trust * prices->item[index]);
        caps.push_back(needs[index].least > 0
                           ? std::min(needs[index].most, needs[index].least * m_problem.items[index].fewestRuns)
                           : 0);
        if (anyRuns) // the pricer lists only what can run the fewest times
            caps.back() = std::min(caps.back(), needs[index].least) * m_problem.items[index].fewestRuns;
        slack -= sizes.back() * real(std::max<Count>(0, needs[index].least));
    }
    std::vector<double> rooms;
    for (int index = 0; index < m_problem.feedCount(); ++index) {
        const Feed& feed = m_problem.feeds[index];
        rooms.push_back(kept.runsLeft(feed) > 0 && feed.parent < 0
                            ? real(feed.room) + trust * (feed.rate + prices->feed[index])
                            : Simplex::infinity);
    }
    double runs = 1;
    for (const PatternRuns& layout : removed) {
        slack += rooms[layout.pattern.feed] * real(layout.runs);
        runs += real(layout.runs);
    }
    slack += rooms[removed.front().pattern.feed] * real(extraRuns);
    if (slack < -1e-6)
        return std::vector<Pattern>();
    double waste = slack * std::min(1.0, std::exp(m_effort.random.uniform(0.5, 3.5)) / runs);
    const std::vector<double> zeros(m_problem.feeds.size());
    std::optional<std::vector<Pattern>> patterns;
    for (int attempt = 0; attempt < (waste < 1 ? 1 : 3) && !patterns; ++attempt, waste /= 4)
        patterns = m_pricer.enumerate({sizes, caps, rooms, zeros}, -waste - 1e-6, tuning.mostListedPatterns);
    for (std::size_t index = 0; patterns && index < removed.size(); ++index) {
        if (std::ranges::find(*patterns, removed[index].pattern) == patterns->end())
            patterns->push_back(removed[index].pattern);
    }
    return patterns;
}

std::vector<FinishingDive::Need> Consolidate::needsLeftBy(const Tally& kept, const Tally& all, int group) const
{
    std::vector<FinishingDive::Need> needs(m_problem.items.size());
    for (int index = 0; index < m_problem.itemCount(); ++index) {
        const Item& item = m_problem.items[index];
        const Count least = item.shortageCost > 0 ? std::clamp(all.made(index), item.least, item.wanted) : item.least;
        if (item.isParent() && item.group == group)
            needs[index] = {kept.lacking(index), kept.lacking(index)};
        else if (item.group == group && item.machines.any() && !item.needsSecondPass)
            needs[index] = {least - kept.made(index), item.most - kept.made(index)};
    }
    return needs;
}

/// Enough for what is missing. In a complete plan: fewer, where the bound leaves room for that, or as many more as a
/// setup would pay for.
Count Consolidate::pickExtraRuns(const Feed& feed, const Tally& all)
{
    Random& random = m_effort.random;
    if (!m_current.score.complete()) {
        double missing = 0;
        for (int index = 0; index < m_problem.itemCount(); ++index) {
            if (m_problem.items[index].group == feed.group)
                missing += real(m_problem.items[index].width) * real(std::max<Count>(0, all.lacking(index)));
        }
        const Count runs = static_cast<Count>(missing / real(feed.room)) + random.between(1, 1 + m_failures / 8);
        return std::min(runs, feed.onHand() - all.used(feed.stock()));
    }
    if (feed.rate <= 0)
        return 0;
    const double runCost = m_current.score[Cost] - feed.setupCost() * m_current.score[Setups];
    if (runCost - 0.5 * feed.rate > m_board.leastRunCost() && random.chance(m_problem.setupsMatter() ? 0.3 : 0.7))
        return -random.between(1, random.between(1, feed.setupCost() > 0 ? 4 : 2));
    const auto affordable = static_cast<Count>(std::min(1e6, feed.setupCost() / feed.rate));
    return affordable > 0 && random.chance(0.25) ? random.between(1, affordable) : 0;
}

/// The best plan, unless the relaxation has found a cheaper one that lacks only what short runs would make.
void Consolidate::pickCurrent()
{
    const auto best = m_board.best();
    const bool overtaken =
        !m_source || (best != m_source && firstDifference(best->score, m_source->score) <= Objective);
    const bool repairs = m_source && !m_current.score.complete()
        && (m_current.score[Cost] < best->score[Cost] || !best->score.complete());
    if (repairs ? m_failures > 30 && (best->score.complete() || !m_problem.has(Feature::MinRuns))
                : overtaken || (!m_current.score.complete() && best->score.complete())) {
        m_current = *best;
        m_failures = 0;
    }
    m_source = best;
    if (auto sketch = m_board.sketch(); sketch != m_sketch
        && (!repairs || m_failures > (m_current.score[MissingPieces] > 0 ? 15 : 300))
        && m_problem.has(Feature::MinRuns)) {
        if ((sketch->score[Cost] < m_current.score[Cost] || !best->score.complete())
            && sketch->score[Cost] > 0.97 * m_board.leastRunCost()) {
            m_current = *sketch;
            m_failures = 0;
        }
        m_sketch = std::move(sketch);
    }
    ++m_failures;
}

void Consolidate::advance()
{
    Random& random = m_effort.random;
    pickCurrent();
    if (m_current.layouts.empty())
        return;
    const Feed& feed = m_problem.feeds[m_current.layouts[random.below(m_current.layouts.size())].pattern.feed];
    if (feed.parent >= 0)
        return;
    const bool complete = m_current.score.complete();
    const Tally all(m_problem, m_current.layouts);
    const Count extraRuns = pickExtraRuns(feed, all);
    PatternPlan layouts = m_current.layouts;
    const PatternPlan removed = takeOut(layouts, feed.group, extraRuns < 0 || !complete);
    const Tally kept(m_problem, layouts);
    std::vector<FinishingDive::Need> needs = needsLeftBy(kept, all, feed.group);
    auto patterns = listPatterns(removed, needs, kept, extraRuns);
    m_mostTaken =
        patterns ? m_mostTaken + 0.3 : std::max(4.0, 0.9 * std::min(m_mostTaken, real(std::ssize(m_current.layouts))));
    if (!patterns || patterns->empty())
        return;

    double mostCost = real(extraRuns) * feed.rate;
    for (const PatternRuns& layout : removed)
        mostCost += m_problem.runCost(layout.pattern) * real(layout.runs);
    Count mostLayouts = m_problem.maxSetups - std::ssize(layouts);
    if (complete && feed.setupCost() > 0) {
        const double paid = std::floor(std::clamp(-real(extraRuns) * feed.rate / feed.setupCost(), -1e6, 1e6));
        mostLayouts =
            std::min(mostLayouts, std::ssize(removed) + static_cast<Count>(paid) + (random.chance(0.1) ? 1 : 0));
    }
    const bool shortRuns = mendsShortRuns();
    if (shortRuns && m_current.score[MissingPieces] == 0)
        mostLayouts = std::min(mostLayouts, std::ssize(removed) + 3);
    const FinishingDive::Style style{random.uniform(0.2, 1), random.uniform(0, 0.5), shortRuns, 1 + random.below(3)};
    const auto built = FinishingDive(m_problem, kept, std::move(needs), std::move(*patterns), mostCost, style, m_effort)
                           .run(mostLayouts);
    if (!built)
        return;
    layouts.insert(layouts.end(), built->begin(), built->end());
    mergeEqualPatterns(layouts);
    Score score = Tally(m_problem, layouts).score();
    addCost(m_problem, m_board.runOrder().latenessOf(layouts), score);
    const double mostObjective = std::max(m_current.score[Objective], m_source->score[Objective] + feed.setupCost());
    if (complete ? score.complete() && meetsBound(score[Objective], mostObjective)
                 : score.complete() || flawsOf(score) <= flawsOf(m_current.score) + (random.chance(0.2) ? 1 : 0)) {
        if (m_current.score[MissingPieces] > 0 && score[MissingPieces] == 0) // far fewer patterns are left to list
            m_mostTaken = std::max(m_mostTaken, 0.6 * score[Setups]);
        m_current = {layouts, score};
        m_failures = 0;
    }
    m_board.offer(std::move(layouts));
}

} // namespace kerfplan::linear
