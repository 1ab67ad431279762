#include "core/papers/umetani/pattern_generator.h"

#include "core/model/rules.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace kerfplan::papers::umetani {

PatternGenerator::PatternGenerator(const Job& job, bool completeCut)
    : m_job(job)
    , m_machine(machinesOf(job).front())
    , m_completeCut(completeCut)
{
    const Grid grid(job);
    for (int stock = 0; stock < std::ssize(job.stock); ++stock) {
        Roll roll{stock, grid.room(job.stock[stock], 0)};
        for (int part = 0; part < std::ssize(job.parts); ++part) {
            if (canBeCutFrom(job, job.parts[part], job.stock[stock])) {
                roll.parts.push_back(part);
                roll.length.push_back(grid.cells(job.parts[part].size[0]));
            }
        }
        if (!roll.parts.empty())
            m_rolls.push_back(std::move(roll));
    }
}

/// Equation 14, shrunk where it would need more knives than there are. Empty if nothing is missing.
std::vector<double> PatternGenerator::idealPattern(const Roll& roll, std::span<const double> residual) const
{
    double length = 0;
    double pieces = 0;
    for (std::size_t index = 0; index < roll.parts.size(); ++index) {
        length += residual[roll.parts[index]] * static_cast<double>(roll.length[index]);
        pieces += residual[roll.parts[index]];
    }
    if (pieces == 0)
        return {};
    const double runs = std::max(length / static_cast<double>(roll.room),
                                 pieces / static_cast<double>(m_machine.maxPieces.value_or(unlimited)));
    std::vector<double> ideal;
    ideal.reserve(roll.parts.size());
    for (const int part : roll.parts)
        ideal.push_back(residual[part] / runs);
    return ideal;
}

/// The greedy solution of knapsack (16), and one more for each part with its choice turned round.
std::vector<std::vector<Count>> PatternGenerator::roundings(const Roll& roll, std::span<const double> ideal) const
{
    std::vector<Count> floors(ideal.size());
    std::ranges::transform(ideal, floors.begin(), [](double pieces) { return static_cast<Count>(pieces); });
    std::vector<std::size_t> order(ideal.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t index) {
        return (1 - 2 * (ideal[index] - std::floor(ideal[index]))) / static_cast<double>(roll.length[index]);
    });

    std::vector<std::vector<Count>> patterns;
    const auto greedy = [&](std::vector<Count> pattern, std::optional<std::size_t> fixed) {
        Count room = roll.room - std::inner_product(pattern.begin(), pattern.end(), roll.length.begin(), Count{0});
        Count pieces = std::reduce(pattern.begin(), pattern.end());
        const Count knives = m_machine.maxPieces.value_or(unlimited);
        if (room < 0 || pieces > knives)
            return;
        const auto roundUp = [&](std::optional<std::size_t> skipped) {
            const Count before = pieces;
            for (const std::size_t index : order) {
                if (index != skipped && roll.length[index] <= room && pieces < knives) {
                    ++pattern[index];
                    ++pieces;
                    room -= roll.length[index];
                }
            }
            return pieces > before;
        };
        roundUp(fixed);
        while ((m_completeCut || pieces < m_machine.minPieces.value_or(0)) && roundUp(std::nullopt)) { }
        patterns.push_back(std::move(pattern));
    };
    greedy(floors, std::nullopt);
    for (std::size_t index = 0; index < ideal.size() && !patterns.empty(); ++index) {
        std::vector<Count> start = floors;
        start[index] += patterns.front()[index] == floors[index];
        greedy(std::move(start), index);
    }
    return patterns;
}

bool PatternGenerator::keepsTheRules(const Cutting& pattern) const
{
    Count pieces = 0;
    Length trim = m_job.stock[pattern.stock].size[0];
    for (const auto& [part, count] : pattern.contents) {
        pieces += count;
        trim -= m_job.parts[part].size[0] * count;
    }
    return pieces > 0 && pieces >= m_machine.minPieces.value_or(0) && trim <= m_machine.maxTrim.value_or(trim);
}

std::vector<Cutting> PatternGenerator::generate(std::span<const double> residual, std::span<const Cutting> known,
                                                std::size_t most) const
{
    std::vector<Cutting> chosen;
    for (const Roll& roll : m_rolls) {
        const std::vector<double> ideal = idealPattern(roll, residual);
        std::vector<std::pair<double, Cutting>> byDistance;
        for (const std::vector<Count>& counts : roundings(roll, ideal)) {
            auto& [distance, pattern] = byDistance.emplace_back(0, Cutting{roll.stock});
            for (std::size_t index = 0; index < counts.size(); ++index) {
                const double off = static_cast<double>(counts[index]) - ideal[index];
                distance += off * off;
                if (counts[index] > 0)
                    pattern.contents.push_back({roll.parts[index], counts[index]});
            }
        }
        std::ranges::stable_sort(byDistance, {}, &std::pair<double, Cutting>::first);
        const std::size_t before = chosen.size();
        for (auto& [distance, pattern] : byDistance) {
            if (chosen.size() - before < most && keepsTheRules(pattern)
                && std::ranges::find(known, pattern) == known.end()
                && std::ranges::find(chosen, pattern) == chosen.end())
                chosen.push_back(std::move(pattern));
        }
    }
    return chosen;
}

} // namespace kerfplan::papers::umetani
