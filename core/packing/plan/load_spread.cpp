#include "core/packing/plan/load_spread.h"

#include "core/model/rules.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace kerfplan::packing {

LoadSpread::LoadSpread(const Job& job, std::span<const double> loads)
    : m_job(job)
    , m_machines(machinesOf(job))
    , m_loads(loads)
{
    for (std::size_t machine = 0; machine < loads.size() && job.maxLoadDifference; ++machine) {
        if (!m_machines[machine].outOfService)
            m_sorted.push_back(loads[machine]);
    }
    std::ranges::sort(m_sorted);
    m_sums.resize(m_sorted.size() + 1);
    std::partial_sum(m_sorted.begin(), m_sorted.end(), m_sums.begin() + 1);
}

double LoadSpread::breach() const
{
    double sum = 0;
    for (int machine = 0; machine < std::ssize(m_loads); ++machine)
        sum += overload(machine, m_loads[machine]);
    for (std::size_t one = 0; one < m_sorted.size(); ++one) {
        for (std::size_t other = 0; other < one; ++other)
            sum += imbalance(m_sorted[one], m_sorted[other]);
    }
    return sum;
}

double LoadSpread::changeBy(Shift first, Shift second) const
{
    const double firstLoad = m_loads[first.machine];
    const double secondLoad = m_loads[second.machine];
    const auto withOthers = [&](double load) {
        return imbalanceWithAll(load) - imbalance(load, firstLoad) - imbalance(load, secondLoad);
    };
    const auto shareAt = [&](double one, double other) {
        return overload(first.machine, one) + overload(second.machine, other) + imbalance(one, other) + withOthers(one)
            + withOthers(other);
    };
    return shareAt(firstLoad + first.minutes, secondLoad + second.minutes) - shareAt(firstLoad, secondLoad);
}

/// It weighs as much as being out of balance with every machine.
double LoadSpread::overload(int machine, double load) const
{
    return static_cast<double>(m_loads.size())
        * std::max(0.0, load - m_machines[machine].availableMinutes.value_or(load));
}

double LoadSpread::imbalance(double load, double other) const
{
    return m_job.maxLoadDifference ? std::max(0.0, std::abs(load - other) - *m_job.maxLoadDifference) : 0;
}

double LoadSpread::imbalanceWithAll(double load) const
{
    const double least = load - m_job.maxLoadDifference.value_or(0);
    const double most = load + m_job.maxLoadDifference.value_or(0);
    const auto below = std::ranges::lower_bound(m_sorted, least) - m_sorted.begin();
    const auto within = std::ranges::upper_bound(m_sorted, most) - m_sorted.begin();
    return least * static_cast<double>(below) - m_sums[below] + (m_sums.back() - m_sums[within])
        - most * static_cast<double>(std::ssize(m_sorted) - within);
}

} // namespace kerfplan::packing
