#include "tests/benchmarks/cutgen.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace kerfplan::bench {
namespace {

constexpr int stockMillimetres = 1000;

/// Park and Miller's minimal standard generator, in (0, 1).
class MinimalStandard {
public:
    double next()
    {
        constexpr std::int64_t modulus = 2'147'483'647;
        m_state = m_state * 16'807 % modulus;
        return static_cast<double>(m_state) / modulus;
    }

private:
    std::int64_t m_state = 1994;
};

struct Recipe {
    double shortest = 0; ///< as a share of the stock
    double longest = 0;
    int lengths = 0;
    int meanDemand = 0;
};

Recipe recipeOf(int classNumber)
{
    const int index = classNumber - 1;
    return {.shortest = index < 12 ? 0.01 : 0.2,
            .longest = index < 6 ? 0.2 : 0.8,
            .lengths = 10 << (index % 6 / 2),
            .meanDemand = index % 2 == 0 ? 10 : 100};
}

/// Demands by length, longest first. Equal lengths are merged.
std::map<int, Count, std::greater<>> drawOrder(const Recipe& recipe, MinimalStandard& random)
{
    std::vector<int> lengths(recipe.lengths);
    for (int& length : lengths) {
        const double draw = random.next();
        length =
            static_cast<int>((recipe.shortest + (recipe.longest - recipe.shortest) * draw) * stockMillimetres + draw);
    }
    std::ranges::sort(lengths, std::greater());

    // Single precision is needed: in double, three of the 1,800 published jobs round differently.
    std::vector<float> weights(lengths.size());
    float sum = 0;
    for (float& weight : weights) {
        weight = static_cast<float>(random.next());
        sum += weight;
    }
    const Count total = recipe.lengths * recipe.meanDemand;
    Count left = total;
    std::map<int, Count, std::greater<>> order;
    for (std::size_t index = 0; index < lengths.size(); ++index) {
        const float share = weights[index] / sum * static_cast<float>(total);
        const Count demand = std::max<Count>(1, index + 1 < lengths.size() ? std::lround(share) : left);
        order[lengths[index]] += demand;
        left -= demand;
    }
    return order;
}

} // namespace

std::vector<Job> cutgenJobs(int classNumber, int count)
{
    MinimalStandard random;
    std::vector<Job> jobs(count);
    int number = 0;
    for (Job& job : jobs) {
        job.name = "cutgen " + std::to_string(classNumber) + "/" + std::to_string(++number);
        job.kind = Kind::Linear;
        job.stock.push_back({.id = "s1", .size = {1_mm * stockMillimetres}, .cost = 1});
        for (const auto& [length, demand] : drawOrder(recipeOf(classNumber), random))
            job.parts.push_back(
                {.id = "p" + std::to_string(job.parts.size() + 1), .size = {1_mm * length}, .quantity = demand});
    }
    return jobs;
}

} // namespace kerfplan::bench
