#include "core/planner/curve_recorder.h"

#include <algorithm>
#include <utility>

namespace kerfplan {
namespace {

void addTo(std::optional<double>& total, std::optional<double> share)
{
    total = total && share ? std::optional(*total + *share) : std::nullopt;
}

} // namespace

CurveRecorder::CurveRecorder(std::size_t subjobs, double fixedObjective)
    : m_fixedObjective(fixedObjective)
    , m_latest(subjobs)
{
}

void CurveRecorder::record(std::size_t subjob, const Sample& sample, double seconds)
{
    const std::scoped_lock lock(m_mutex);
    const Sample before = std::exchange(m_latest[subjob], sample);
    m_seconds = std::max(m_seconds, seconds);
    if (!sample.current) {
        m_latest[subjob].current = before.current;
        m_latest[subjob].temperature = before.temperature;
        m_latest[subjob].breaksRule = before.breaksRule;
    }
    if (sample.best == before.best && sample.bound == before.bound && sample.fine == before.fine
        && ++m_skipped < m_stride)
        return;
    m_skipped = 0;
    const Sample total = sum(m_seconds);
    if (total.best && total.bound && !std::exchange(m_complete, true))
        forgetPartialPlans();
    if (total.best || total.current)
        m_curve.push_back(total);
    if (m_curve.size() >= mostSamples)
        thin();
}

void CurveRecorder::advance(std::size_t subjob, Count iterations, double seconds)
{
    const std::scoped_lock lock(m_mutex);
    m_latest[subjob].iteration = iterations;
    m_seconds = std::max(m_seconds, seconds);
}

std::vector<Sample> CurveRecorder::curve() const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<Sample> curve = m_curve;
    if (!curve.empty())
        curve.push_back(sum(m_seconds));
    return curve;
}

Sample CurveRecorder::sum(double seconds) const
{
    Sample total{.seconds = seconds,
                 .current = m_fixedObjective,
                 .best = m_fixedObjective,
                 .bound = m_fixedObjective,
                 .fine = m_fixedObjective};
    bool traced = false;
    for (const Sample& sample : m_latest) {
        total.iteration += sample.iteration;
        addTo(total.current, sample.current ? sample.current : sample.best);
        addTo(total.best, sample.best);
        addTo(total.bound, sample.bound);
        addTo(total.fine, sample.fine);
        total.breaksRule |= sample.breaksRule;
        total.temperature = std::max(total.temperature, sample.temperature);
        traced |= sample.current.has_value();
    }
    if (!traced)
        total.current.reset();
    if (!m_curve.empty())
        total.iteration = std::max(total.iteration, m_curve.back().iteration);
    return total;
}

/// A plan that leaves pieces uncut costs less, and would make the curve rise to its first complete plan.
void CurveRecorder::forgetPartialPlans()
{
    std::erase_if(m_curve, [](const Sample& sample) { return !sample.current; });
    for (Sample& sample : m_curve)
        sample.best.reset();
}

void CurveRecorder::thin()
{
    std::size_t kept = 0;
    for (std::size_t i = 0; i < m_curve.size(); i += 2)
        m_curve[kept++] = m_curve[i];
    m_curve.resize(kept);
    m_stride *= 2;
}

} // namespace kerfplan
