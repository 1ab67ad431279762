#include "core/linear/improve/choice_knapsack.h"

#include <algorithm>
#include <cmath>

namespace kerfplan::linear {

ChoiceKnapsack::ChoiceKnapsack(const Problem& problem, Effort& effort)
    : m_problem(problem)
    , m_effort(effort)
{
}

void ChoiceKnapsack::clear()
{
    m_choices.clear();
    m_firsts.clear();
}

ChoiceKnapsack::Point ChoiceKnapsack::chooseAt(double price)
{
    Point sum;
    for (std::size_t group = 0; group < m_base.size(); ++group) {
        int best = m_firsts[group];
        double most = m_choices[best].gain - price * real(m_choices[best].width);
        for (int choice = best + 1; choice < m_firsts[group + 1]; ++choice) {
            const double net = m_choices[choice].gain - price * real(m_choices[choice].width);
            best = net > most ? choice : best;
            most = std::max(most, net);
        }
        m_base[group] = best;
        sum.gain += m_choices[best].gain;
        sum.width += m_choices[best].width;
    }
    return sum;
}

/// The price of a cell at which the items' own best choices just fill the room. False if not even the least fit.
bool ChoiceKnapsack::findPrice()
{
    Point under;
    for (std::size_t group = 0; group < m_base.size(); ++group) {
        under.gain += m_choices[m_firsts[group]].gain;
        under.width += m_choices[m_firsts[group]].width;
    }
    if (under.width > m_room)
        return false;
    m_price = 0;
    Point over = chooseAt(0);
    for (int round = 0; round < 12 && over.width > m_room; ++round) {
        m_price = std::max(0.0, (over.gain - under.gain) / real(over.width - under.width));
        const Point point = chooseAt(m_price);
        if (point.width >= over.width || point.width <= under.width)
            break;
        (point.width > m_room ? over : under) = point;
    }
    return true;
}

void ChoiceKnapsack::setPortions(const std::vector<int>& taken, Pattern& pattern) const
{
    pattern.portions.clear();
    for (const int choice : taken) {
        if (m_choices[choice].pieces > 0)
            pattern.portions.push_back({m_choices[choice].item, m_choices[choice].pieces});
    }
}

bool ChoiceKnapsack::fits()
{
    if (!m_problem.placer)
        return true;
    setPortions(m_taken, m_trial);
    m_effort.spend(2 * std::ssize(m_taken));
    return m_problem.fitOf(m_trial, m_effort) == Fit::Yes;
}

void ChoiceKnapsack::expand(std::size_t up, std::size_t down, const Filling& filling, double loss)
{
    const double free = real(m_room - filling.width);
    const bool tooMixed = filling.different > m_feed->maxDifferent();
    bool over = free < 0 || filling.pieces > m_feed->mostPieces || tooMixed;
    if (!over && loss + m_price * free < m_bestLoss && Problem::allows(*m_feed, filling)) {
        const double trimLoss =
            m_trimWeight > 0 ? m_feed->trimCost(m_feed->length - filling.length) - m_leastTrimCost : 0;
        if (const double total = loss + m_price * free + m_trimWeight * trimLoss; total < m_bestLoss) {
            over = !fits();
            if (!over) {
                m_bestLoss = total - m_noise;
                m_bestTaken = m_taken;
            }
        }
    }
    const std::vector<Change>& changes = over ? m_downs : m_ups;
    for (std::size_t place = over ? down : up; place < changes.size() && --m_nodesLeft > 0; ++place) {
        const Change& change = changes[place];
        const double toCome =
            over ? std::max(0.0, -free) * change.lossPerCell : free * std::min(change.lossPerCell, m_price);
        if (loss + toCome >= m_bestLoss)
            break;
        if (loss + change.loss >= m_bestLoss || m_taken[change.group] != m_base[change.group]
            || (tooMixed && change.step.different == 0))
            continue;
        m_taken[change.group] = change.choice;
        expand(over ? up : place + 1, over ? place + 1 : down, filling + change.step, loss + change.loss);
        m_taken[change.group] = m_base[change.group];
    }
}

bool ChoiceKnapsack::fill(Pattern& pattern, std::int64_t room, double trimWeight, int nodes)
{
    m_room = room;
    m_trial.feed = pattern.feed;
    m_feed = &m_problem.feeds[pattern.feed];
    m_base.resize(m_firsts.size());
    m_firsts.push_back(static_cast<int>(m_choices.size()));
    m_effort.spend(100 + 30 * std::ssize(m_choices));
    if (m_base.empty() || !findPrice())
        return false;
    m_ups.clear();
    m_downs.clear();
    Filling filling;
    for (int group = 0; group < std::ssize(m_base); ++group) {
        const Choice& base = m_choices[m_base[group]];
        const Item& item = m_problem.items[base.item];
        filling = filling.with(item, base.pieces);
        for (int choice = m_firsts[group]; choice < m_firsts[group + 1]; ++choice) {
            Filling step = Filling().with(item, m_choices[choice].pieces - base.pieces);
            step.different = (m_choices[choice].pieces > 0 ? 1 : 0) - (base.pieces > 0 ? 1 : 0);
            const double loss = std::max(0.0, base.gain - m_choices[choice].gain + m_price * real(step.width));
            if (step.width != 0)
                (step.width > 0 ? m_ups : m_downs)
                    .push_back({loss / real(std::abs(step.width)), loss, group, choice, step});
        }
    }
    std::ranges::sort(m_ups, {}, &Change::lossPerCell);
    std::ranges::sort(m_downs, {}, &Change::lossPerCell);
    m_trimWeight = m_feed->trimBands.empty() ? 0 : trimWeight;
    m_leastTrimCost = m_trimWeight > 0 ? m_problem.leastRunCost(*m_feed) - m_feed->rate : 0;
    m_noise = 1e-13 * m_price * real(m_room);
    m_bestLoss = std::numeric_limits<double>::infinity();
    m_taken = m_base;
    m_nodesLeft = nodes + 2 * static_cast<int>(std::min<std::size_t>(m_choices.size(), 1000));
    m_effort.spend(7 * m_nodesLeft);
    expand(0, 0, filling, 0);
    m_effort.spend(-7 * m_nodesLeft);
    if (std::isinf(m_bestLoss))
        return false;
    setPortions(m_bestTaken, pattern);
    return true;
}

} // namespace kerfplan::linear
