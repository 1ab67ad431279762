#include "core/search/knapsack.h"

#include "core/search/vector_math.h"

#include <algorithm>

namespace kerfplan {
namespace {

std::int64_t copiesIn(const KnapsackItem& item, std::int64_t room)
{
    if (item.value <= 0 || item.most <= 0)
        return 0;
    return item.weight > 0 ? std::min(item.most, room / item.weight) : item.most;
}

double worthOf(const KnapsackItem& item, std::int64_t copies)
{
    return item.value * static_cast<double>(copies);
}

/// Dantzig's bound on items sorted by falling value per weight.
double fractionalFill(std::span<const KnapsackItem> items, std::int64_t room)
{
    double value = 0;
    for (const KnapsackItem& item : items) {
        if (item.most * item.weight > room)
            return value + worthOf(item, room) / static_cast<double>(item.weight);
        value += worthOf(item, item.most);
        room -= item.most * item.weight;
    }
    return value;
}

} // namespace

void KnapsackTable::fill(std::span<const KnapsackItem> items, std::int64_t room)
{
    m_items.assign(items.begin(), items.end());
    m_stride = static_cast<std::size_t>(room) + 1;
    m_values.resize(std::max(m_values.size(), (items.size() + 1) * m_stride));
    std::fill_n(&m_values[items.size() * m_stride], m_stride, 0.0);
    for (std::size_t index = items.size(); index-- > 0;) {
        const KnapsackItem& item = items[index];
        double* const row = &m_values[index * m_stride];
        const double* from = row + m_stride;
        std::int64_t left = copiesIn(item, room);
        std::copy_n(from, left > 0 ? static_cast<std::size_t>(item.weight) : m_stride, row);
        // Lots of 1, 2, 4, … copies add up to every number of copies.
        for (std::int64_t lot = 1; left > 0; left -= lot, lot = std::min(2 * lot, left)) {
            const auto weight = static_cast<std::size_t>(lot * item.weight);
            keepBetter(row + weight, from + weight, from, worthOf(item, lot), m_stride - weight);
            from = row;
        }
    }
}

KnapsackFilling KnapsackTable::filling(std::int64_t room) const
{
    KnapsackFilling result{.counts = std::vector<std::int64_t>(m_items.size())};
    for (std::size_t index = 0; index < m_items.size(); ++index) {
        const KnapsackItem& item = m_items[index];
        double most = best(room, index + 1);
        for (std::int64_t copies = copiesIn(item, room); copies > 0; --copies) {
            const double value = worthOf(item, copies) + best(room - copies * item.weight, index + 1);
            if (value > most) {
                most = value;
                result.counts[index] = copies;
            }
        }
        room -= result.counts[index] * item.weight;
        result.value += worthOf(item, result.counts[index]);
    }
    result.bound = result.value;
    return result;
}

KnapsackFilling searchKnapsack(std::span<const KnapsackItem> items, std::int64_t room, std::int64_t nodes)
{
    std::vector<std::size_t> order;
    for (std::size_t index = 0; index < items.size(); ++index) {
        if (copiesIn(items[index], room) > 0)
            order.push_back(index);
    }
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t index) {
        return items[index].value / std::max(1e-30, static_cast<double>(items[index].weight));
    });
    std::vector<KnapsackItem> sorted;
    sorted.reserve(order.size());
    for (const std::size_t index : order)
        sorted.push_back({items[index].weight, items[index].value, copiesIn(items[index], room)});

    struct Step {
        std::size_t item;
        std::int64_t copies;
        double before;
    };
    KnapsackFilling result{.bound = fractionalFill(sorted, room)};
    std::vector<Step> path;
    std::vector<Step> bestPath;
    double value = 0;
    for (std::size_t next = 0; nodes >= 0 || bestPath.empty();) {
        while (next < sorted.size() && sorted[next].weight > room)
            ++next;
        --nodes;
        if (next < sorted.size()
            && value + fractionalFill(std::span(sorted).subspan(next), room) > result.value * (1 + 1e-13)) {
            path.push_back({next, copiesIn(sorted[next], room), value});
            room -= path.back().copies * sorted[next].weight;
            value += worthOf(sorted[next++], path.back().copies);
            if (value > result.value) {
                result.value = value;
                bestPath = path;
            }
            continue;
        }
        if (path.empty()) {
            result.bound = result.value;
            break;
        }
        Step& last = path.back();
        room += sorted[last.item].weight;
        value = last.before + worthOf(sorted[last.item], --last.copies);
        next = last.item + 1;
        if (last.copies == 0)
            path.pop_back();
    }
    result.counts.resize(items.size());
    for (const Step& step : bestPath)
        result.counts[order[step.item]] = step.copies;
    return result;
}

KnapsackFilling solveKnapsack(std::span<const KnapsackItem> items, std::int64_t room)
{
    constexpr std::int64_t mostCells = 4'000'000;
    if (room >= mostCells / (std::ssize(items) + 1))
        return searchKnapsack(items, room);
    thread_local KnapsackTable table;
    table.fill(items, room);
    return table.filling(room);
}

} // namespace kerfplan
