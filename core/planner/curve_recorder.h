#pragma once

#include "core/model/solution.h"

#include <mutex>

namespace kerfplan {

/// Adds the samples of a job's subjobs up to one curve, and keeps that short. Safe to call from any thread.
class CurveRecorder {
public:
    static constexpr std::size_t mostSamples = 1900; ///< Qt Charts slows down past 2,000 points

    CurveRecorder(std::size_t subjobs, double fixedObjective);

    /// `seconds` is the time since the whole solve began.
    void record(std::size_t subjob, const Sample& sample, double seconds);

    /// Carries the curve on to now for a solver that has reported nothing lately.
    void advance(std::size_t subjob, Count iterations, double seconds);

    std::vector<Sample> curve() const;

private:
    Sample sum(double seconds) const;
    void forgetPartialPlans();
    void thin();

    mutable std::mutex m_mutex;
    double m_fixedObjective;
    std::vector<Sample> m_latest; ///< by subjob
    std::vector<Sample> m_curve;
    double m_seconds = 0;
    Count m_skipped = 0;
    Count m_stride = 1;
    bool m_complete = false; ///< there has been a complete plan
};

} // namespace kerfplan
