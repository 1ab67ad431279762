#include "core/papers/salles_neto/smoothed_problem.h"

#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <memory>

namespace kerfplan::papers::salles {
namespace {

constexpr int lagrangianRounds = 5;
constexpr int evaluationsPerRound = 100;

/// A frequency that the minimiser leaves this little above a whole number stands for that number.
constexpr double frequencyNoise = 0.01;

} // namespace

double smoothedSetup(double frequency, double k)
{
    return k * frequency * frequency / (1 + k * frequency * frequency);
}

SmoothedProblem::SmoothedProblem(const Bars& bars, std::span<const Pattern> patterns, double setupWeight)
    : m_bars(bars)
    , m_setupWeight(setupWeight)
    , m_nextMultipliers(bars.parts())
{
    for (const Pattern& pattern : patterns) {
        std::vector<PartCount>& column = m_columns.emplace_back();
        for (int part = 0; part < std::ssize(pattern); ++part) {
            if (pattern[part] > 0)
                column.push_back({part, pattern[part]});
        }
    }
}

double SmoothedProblem::lagrangian(const double* frequencies, double* gradient)
{
    // The slack variables of Ax − s = d are minimised out, which clips each multiplier's estimate at zero.
    std::vector<double>& pull = m_nextMultipliers;
    std::ranges::transform(m_bars.demand, pull.begin(), [](Count demand) { return static_cast<double>(demand); });
    double value = 0;
    for (std::size_t index = 0; index < m_columns.size(); ++index) {
        value += frequencies[index] + m_setupWeight * smoothedSetup(frequencies[index], m_rho);
        for (const auto& [part, pieces] : m_columns[index])
            pull[part] -= static_cast<double>(pieces) * frequencies[index];
    }
    for (std::size_t part = 0; part < pull.size(); ++part) {
        pull[part] = std::max(0.0, m_multipliers[part] + m_rho * pull[part]);
        value += (pull[part] * pull[part] - m_multipliers[part] * m_multipliers[part]) / (2 * m_rho);
    }
    for (std::size_t index = 0; gradient && index < m_columns.size(); ++index) {
        const double denominator = 1 + m_rho * frequencies[index] * frequencies[index];
        double slope = 1 + m_setupWeight * 2 * m_rho * frequencies[index] / (denominator * denominator);
        for (const auto& [part, pieces] : m_columns[index])
            slope -= static_cast<double>(pieces) * pull[part];
        gradient[index] = slope;
    }
    return value;
}

std::vector<double> SmoothedProblem::minimise(std::vector<double> start)
{
    const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> minimiser(
        nlopt_create(NLOPT_LD_LBFGS, static_cast<unsigned>(start.size())), nlopt_destroy);
    if (!minimiser)
        throw std::bad_alloc();
    nlopt_set_min_objective(
        minimiser.get(),
        [](unsigned, const double* frequencies, double* gradient, void* self) {
            return static_cast<SmoothedProblem*>(self)->lagrangian(frequencies, gradient);
        },
        this);
    nlopt_set_lower_bounds1(minimiser.get(), 0);
    nlopt_set_vector_storage(minimiser.get(), 5);
    nlopt_set_maxeval(minimiser.get(), evaluationsPerRound);
    nlopt_set_ftol_rel(minimiser.get(), 1e-7);
    m_multipliers.assign(m_bars.parts(), 0);
    m_rho = 1;
    for (int turn = 0; turn < lagrangianRounds; ++turn) {
        m_rho *= 10;
        // However a round ends, it leaves its last point, and round() decides whether that is of use.
        double value = 0;
        nlopt_optimize(minimiser.get(), start.data(), &value);
        for (double& frequency : start)
            frequency = frequency > 0 ? frequency : 0;
        lagrangian(start.data(), nullptr);
        m_multipliers = m_nextMultipliers;
    }
    return start;
}

double SmoothedProblem::mostRuns(std::size_t pattern) const
{
    Count most = 0;
    for (const auto& [part, pieces] : m_columns[pattern])
        most = std::max(most, (m_bars.demand[part] + pieces - 1) / pieces);
    return static_cast<double>(most);
}

std::optional<std::vector<Count>> SmoothedProblem::round(std::span<const double> frequencies) const
{
    std::vector<Count> counts(m_columns.size());
    std::vector<Count> missing = m_bars.demand;
    const auto addRuns = [&](std::size_t index, Count runs) {
        counts[index] += runs;
        for (const auto& [part, pieces] : m_columns[index])
            missing[part] -= pieces * runs;
    };
    for (std::size_t index = 0; index < counts.size(); ++index)
        addRuns(index, static_cast<Count>(std::ceil(std::min(mostRuns(index), frequencies[index] - frequencyNoise))));
    // The minimiser may stop just short of the demand. Patterns that are in use make that up.
    for (std::size_t index = 0; index < counts.size(); ++index) {
        for (const auto& [part, pieces] : m_columns[index]) {
            if (counts[index] > 0 && missing[part] > 0)
                addRuns(index, (missing[part] + pieces - 1) / pieces);
        }
    }
    if (std::ranges::max(missing) > 0)
        return std::nullopt;
    for (std::size_t index = 0; index < counts.size(); ++index) {
        Count spare = counts[index];
        for (const auto& [part, pieces] : m_columns[index])
            spare = std::min(spare, -missing[part] / pieces);
        addRuns(index, -spare);
    }
    return counts;
}

} // namespace kerfplan::papers::salles
