#include "core/linear/improve/run_search.h"

#include "core/linear/tuning.h"
#include "core/model/machine_time.h"
#include <algorithm>
#include <cmath>

namespace kerfplan::linear {

RunSearch::RunSearch(Blackboard& board, Effort& effort)
    : m_problem(board.problem())
    , m_board(board)
    , m_effort(effort)
    , m_fill(m_problem, effort)
    , m_applies(m_problem.itemCount() <= tuning.mostRunSearchItems
                && std::ranges::max(m_problem.items, {}, &Item::wanted).wanted <= tuning.mostRunSearchQuantity)
    , m_squares(m_problem.job->goal == Goal::Deviation || m_problem.job->goal == Goal::Setups)
    , m_usage(m_problem)
{
    m_limited = m_problem.features.hasAny({Feature::LoadBalance, Feature::MinRuns, Feature::RunMultiple})
        || std::ranges::min(m_problem.onHand) < unlimited
        || std::ranges::any_of(m_problem.machines,
                               [](const Machine& machine) { return machine.availableMinutes.has_value(); });
}

/// Under the goals that count squares, the ties are other tactics' work.
bool RunSearch::isForTies() const
{
    if (m_squares)
        return false;
    const bool late = m_board.search().settings().polish && m_board.search().spentShare() > 0.5;
    return m_board.settled() || (late && !m_problem.setupsMatter());
}

double RunSearch::share() const
{
    const auto best = m_board.best();
    // The prices are worth a short wait.
    if (!m_board.prices() && !m_board.settled() && m_board.search().spentShare() < 0.1)
        return 0;
    const bool wanted =
        isForTies() || (m_problem.setupsMatter() && m_problem.job->goal != Goal::Fill && !m_board.settled());
    if (!m_applies || !wanted || (best == m_source && m_ties == isForTies() && m_chains.empty()))
        return 0;
    // With two or three pieces to a pattern, the run lengths follow from the patterns, not the other way round.
    return m_squares ? 20 : std::clamp(std::pow(m_piecesPerPattern / 2.7, 4), 3.0, 30.0);
}

std::vector<Count> RunSearch::setupsWorthTrying(const Score& best, bool ties) const
{
    const auto setups = static_cast<Count>(best[Setups]);
    const bool whole = best.complete();
    const Count most = std::min(m_problem.maxSetups, 2 * static_cast<Count>(m_problem.itemCount()) + 2);
    std::vector<Count> counts{setups - 2, setups - 1, setups, setups + 1};
    if (ties || (whole && m_problem.job->goal == Goal::Setups))
        counts = {setups - 1, setups - 1 - (setups - m_board.leastSetups()) / 4};
    else if (!whole || m_squares)
        counts = {most};
    const Count least = best[MissingPieces] == 0 ? std::max<Count>(1, m_board.leastSetups()) : 1;
    std::erase_if(counts, [&](Count count) {
        return count < least || count > m_problem.maxSetups || count > tuning.mostRunSearchSetups;
    });
    counts.erase(std::unique(counts.begin(), counts.end()), counts.end());
    return counts;
}

/// Sizes lean on the relaxation's prices, which know that two pieces of 0.4 leave a fifth of a run unused.
void RunSearch::setDemands()
{
    const Tally tally(m_problem, m_source->layouts);
    const auto prices = m_board.prices();
    const Feed& widest = *std::ranges::max_element(m_problem.feeds, {}, &Feed::room);
    const bool priced = prices && !m_squares && m_problem.job->goal == Goal::Cost && m_problem.shedsFreely()
        && widest.rate > 0 && !m_board.incomplete();
    const double trust = priced ? 0.5 : 0;
    const auto blend = [&](std::int64_t cells, double price) {
        return (1 - trust) * real(cells) + trust * price / widest.rate * real(widest.room);
    };
    std::vector<double> rooms;
    for (int index = 0; index < m_problem.feedCount(); ++index) {
        const Feed& feed = m_problem.feeds[index];
        rooms.push_back(priced ? blend(feed.room, feed.rate + prices->feed[index]) : real(feed.room));
    }
    std::vector<RunFill::Demand> demands;
    double size = 1;
    double pieces = 1;
    for (int index = 0; index < m_problem.itemCount(); ++index) {
        const Item& item = m_problem.items[index];
        const Count made = tally.made(index);
        const Count paying = item.shortageCost > 0 ? std::clamp(made, item.least, item.wanted) : item.least;
        const Count target = m_ties ? made : (m_squares ? item.wanted : paying);
        demands.push_back(
            {target, m_ties ? made : item.most, priced ? blend(item.width, prices->item[index]) : real(item.width)});
        m_applies = m_applies && target <= 2 * tuning.mostRunSearchQuantity;
        size += demands.back().size * real(target);
        pieces += real(target);
    }
    m_fill.setDemands(std::move(demands), std::move(rooms), m_squares);
    m_piece = m_squares ? 1 : size / pieces;
    m_piecesPerPattern = real(widest.room) * pieces / size;
    m_price = m_squares ? 0.05 * m_piecesPerPattern * pieces / size : 0.2;
}

std::vector<RunSearch::Slot> RunSearch::sourceSlots() const
{
    std::vector<Slot> slots;
    for (const PatternRuns& layout : m_source->layouts)
        slots.push_back({layout, m_price});
    return slots;
}

/// Sets the most cost and the chains by the best plan.
void RunSearch::aim()
{
    setDemands();
    const bool whole = m_source->score.complete();
    const std::vector<Slot> slots = sourceSlots();
    m_mostCost = m_squares || !whole ? noLimit : costOf(slots) * (m_ties ? 1 + 1e-11 : 1 - 1e-9);
    m_toBeat = 0.5;
    if (m_squares)
        m_toBeat = m_problem.job->goal == Goal::Setups ? std::floor(m_problem.job->maxDeviation) + 0.5
                                                       : m_source->score[Deviation];
    if (m_source->score[MissingPieces] > 0 && !m_ties)
        m_toBeat = noLimit;

    const double setupCost = std::ranges::min(m_problem.feeds, {}, &Feed::setupCost).setupCost();
    const double leastStockCost = std::ranges::none_of(m_problem.feeds, &Feed::pricesFilling)
            && !m_problem.features.hasAny({Feature::ShortageCost, Feature::HoldingCost})
        ? m_board.leastRunCost()
        : 0;
    std::vector<Chain> chains;
    for (const Count setups : setupsWorthTrying(m_source->score, m_ties)) {
        if (!m_applies || (!m_ties && leastStockCost + setupCost * real(setups) > m_mostCost))
            continue;
        const auto old =
            std::ranges::find(m_chains, setups, [](const Chain& chain) { return std::ssize(chain.slots); });
        const bool goesOn = old != m_chains.end()
            && (m_squares || (m_ties ? setups + 1 < std::ssize(slots) : setups != std::ssize(slots)));
        if (Chain chain = chainOf(setups, goesOn ? old->slots : slots); !chain.slots.empty())
            chains.push_back(std::move(chain));
    }
    m_chains = std::move(chains);
    m_effort.spend(20'000);
}

/// Brings the slots to so many setups and within the most cost. Has no slots if that cannot be done.
RunSearch::Chain RunSearch::chainOf(Count setups, std::vector<Slot> slots)
{
    Random& random = m_effort.random;
    const auto runsOf = [](const Slot& slot) { return slot.layout.runs; };
    while (std::ssize(slots) != setups) {
        std::ranges::stable_sort(slots, std::greater(), runsOf);
        if (std::ssize(slots) > setups) {
            std::swap(slots.back(), slots[slots.size() - 1 - random.below(1 + random.below(slots.size()))]);
            PatternRuns& heir = slots[slots.size() - 2].layout;
            heir = {{heir.pattern.feed}, heir.runs + slots.back().layout.runs};
            slots.pop_back();
            continue;
        }
        Slot slot = slots.empty() ? Slot{.price = m_price} : slots[random.below(slots.size())];
        const Count fewest = m_problem.feeds[slot.layout.pattern.feed].fewestRuns();
        slot.layout = {{slot.layout.pattern.feed}, fewest};
        if (!slots.empty() && slots.front().layout.runs >= 2 * fewest)
            slots.front().layout.runs -= fewest;
        slots.push_back(slot);
    }
    while (costOf(slots) > m_mostCost) {
        std::ranges::stable_sort(slots, {}, runsOf);
        const auto spare = std::ranges::find_if(slots, [&](const Slot& slot) {
            const Feed& feed = m_problem.feeds[slot.layout.pattern.feed];
            return slot.layout.runs > feed.fewestRuns() && feed.rate > 0;
        });
        if (spare == slots.end())
            return {};
        const Feed& feed = m_problem.feeds[spare->layout.pattern.feed];
        const double runs = std::clamp((costOf(slots) - m_mostCost) / feed.rate, 1.0, real(spare->layout.runs - 1));
        spare->layout.runs = std::max(feed.fewestRuns(), feed.runsDown(spare->layout.runs - static_cast<Count>(runs)));
    }
    Chain chain{std::move(slots), std::vector<Count>(m_problem.items.size())};
    for (const auto& [layout, price] : chain.slots) {
        for (const auto& [item, pieces] : layout.pattern.portions)
            chain.made[item] += pieces * layout.runs;
    }
    chain.penalty = m_fill.penalty(chain.made);
    return chain;
}

double RunSearch::costOf(std::span<const Slot> slots) const
{
    double cost = 0;
    for (const auto& [layout, price] : slots) {
        const Feed& feed = m_problem.feeds[layout.pattern.feed];
        cost += feed.costPerRun() * real(layout.runs) + feed.setupCost();
        if (feed.costPerCycle() > 0)
            cost += feed.costPerCycle() * real(cyclesOf(layout.runs, feed.stack()));
    }
    return cost;
}

void RunSearch::offer(const Chain& chain)
{
    PatternPlan layouts;
    for (const Slot& slot : chain.slots) {
        if (!slot.layout.pattern.portions.empty())
            layouts.push_back(slot.layout);
    }
    m_effort.spend(5000 + 1000 * std::ssize(layouts));
    m_board.offer(std::move(layouts));
}

void RunSearch::advance()
{
    Random& random = m_effort.random;
    if (auto best = m_board.best(); best != m_source || m_ties != isForTies()) {
        const bool same = m_source && m_ties == isForTies() && !m_chains.empty()
            && firstDifference(best->score, m_source->score) > (m_ties ? Setups : Objective);
        if (m_ties != isForTies() || (m_ties && m_source && firstDifference(best->score, m_source->score) < Setups))
            m_chains.clear();
        m_source = std::move(best);
        m_ties = isForTies();
        if (!same)
            aim();
    }
    if (m_chains.empty())
        return;
    Chain& chain =
        *std::min({&m_chains[random.below(m_chains.size())], &m_chains[random.below(m_chains.size())]},
                  [](const Chain* first, const Chain* second) { return first->usualPenalty < second->usualPenalty; });
    const double heat = 0.1 * std::exp(random.uniform(-1, 1));
    const std::int64_t until = m_effort.spent() + 2 * Effort::millisecond;
    double least = noLimit;
    while (m_effort.spent() < until && m_effort.next()) {
        step(chain, heat);
        if (chain.penalty < std::min(least, m_toBeat) && overuseOf(chain.slots) == 0) {
            offer(chain);
            if (chain.penalty == 0 || m_board.best() != m_source)
                break;
        }
        least = std::min(least, chain.penalty);
    }
    chain.usualPenalty = chain.usualPenalty == 0 ? least : 0.8 * chain.usualPenalty + 0.2 * least;
    chain.staleTurns = least < chain.record ? 0 : chain.staleTurns + 1;
    chain.record = std::min(chain.record, least);
    if (chain.staleTurns > 2 * real(std::ssize(chain.slots))) {
        if (Chain fresh = chainOf(std::ssize(chain.slots), sourceSlots()); !fresh.slots.empty())
            chain = std::move(fresh);
    }
}

} // namespace kerfplan::linear
