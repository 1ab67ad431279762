#pragma once

#include "core/model/job.h"

#include <span>

namespace kerfplan::packing {

/// How far the machines' loads break their limits: minutes over, summed over machines and pairs of machines.
class LoadSpread {
public:
    /// The job and the loads must outlive it, unchanged.
    LoadSpread(const Job& job, std::span<const double> loads);

    double breach() const;

    struct Shift {
        int machine = 0;
        double minutes = 0;
    };

    /// What the breach gains if two different machines in service gain so many minutes. It takes no pass over the rest.
    double changeBy(Shift first, Shift second) const;

private:
    double overload(int machine, double load) const;
    double imbalance(double load, double other) const;
    double imbalanceWithAll(double load) const;

    const Job& m_job;
    std::span<const Machine> m_machines;
    std::span<const double> m_loads;
    std::vector<double> m_sorted; ///< the loads that must be in balance
    std::vector<double> m_sums; ///< of those before each place
};

} // namespace kerfplan::packing
