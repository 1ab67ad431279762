#include "core/linear/simplex/simplex.h"

#include <algorithm>
#include <cmath>

// The simplex's pivoting rules: Devex pricing and Harris's two-pass ratio test (Harris 1973).
namespace kerfplan::linear {
namespace {

constexpr double dualTolerance = 1e-10;
constexpr double leastPivot = 1e-7;

} // namespace

inline double Simplex::dot(int first, int last, const double* row) const
{
    double sum = 0;
    for (int entry = first; entry < last; ++entry)
        sum += m_entries[entry].value * row[m_entries[entry].row];
    return sum;
}

/// How far a row's basic variable lies above (+) or below (−) its bounds.
inline double Simplex::excess(int row) const
{
    const Variable& variable = m_variables[m_basis[row]];
    return variable.value - std::clamp(variable.value, variable.lower, variable.upper);
}

Simplex::Result Simplex::solve()
{
    const auto price = [&] {
        computeDuals();
        m_candidates.clear();
        m_candidateOf.assign(m_variables.size(), -1);
        for (int index = 0; index < variables(); ++index) {
            const Variable& variable = m_variables[index];
            if (variable.lower == variable.upper)
                continue;
            m_candidateOf[index] = static_cast<int>(m_candidates.size());
            m_candidates.push_back({.variable = index,
                                    .first = variable.first,
                                    .last = variable.last,
                                    .direction = variable.basic ? 0.0 : (variable.atUpper ? -1.0 : 1.0),
                                    .reduced = variable.cost - dot(variable.first, variable.last, m_duals.data())});
        }
        m_effort.spend(2 * variables() + 10 * std::ssize(m_candidates));
    };
    // Each round ends after a limited number of pivots, and the next starts from a fresh inverse.
    for (int round = 0; round < 30 && !m_effort.stopped(); ++round) {
        if (round > 0 || m_pivotsSinceInversion > 300 + 3 * m_rows)
            invert();
        m_pivotsLeft = 500 + 4 * m_rows;
        computeValues();
        price();
        bool feasible = true;
        for (int row = 0; row < m_rows; ++row)
            feasible = feasible && std::abs(excess(row)) <= 10 * m_tolerance;
        if (!feasible) {
            const Result result = dual();
            if (result == Result::Infeasible)
                return result;
            if (result == Result::Unfinished)
                continue;
            price();
        }
        if (primal() == Result::Optimal) {
            computeDuals();
            return Result::Optimal;
        }
    }
    return Result::Unfinished;
}

bool Simplex::mayPivot()
{
    m_effort.spend(100 + 8 * std::ssize(m_candidates));
    return --m_pivotsLeft > 0 && (m_pivotsLeft % 16 != 0 || !m_effort.stopped());
}

/// Needs m_column and each candidate's entry in the pivot row. The entering variable moves by `step`.
void Simplex::pivot(int row, Candidate& entering, double step, bool leavesAtUpper)
{
    for (int other = 0; other < m_rows; ++other)
        m_variables[m_basis[other]].value -= step * m_column[other];
    const double ratio = entering.reduced / m_column[row];
    const double weight = entering.weight / (m_column[row] * m_column[row]);
    for (Candidate& candidate : m_candidates) {
        candidate.reduced -= ratio * candidate.inRow;
        candidate.weight = std::max(candidate.weight, weight * candidate.inRow * candidate.inRow);
    }
    Variable& leaving = m_variables[m_basis[row]];
    leaving.basic = false;
    leaving.atUpper = leavesAtUpper;
    leaving.value = leavesAtUpper ? leaving.upper : leaving.lower;
    if (const int place = m_candidateOf[m_basis[row]]; place >= 0) {
        m_candidates[place].direction = leavesAtUpper ? -1 : 1;
        m_candidates[place].reduced = -ratio;
        m_candidates[place].weight = std::max(1.0, weight);
    }
    if (weight > 1e6) {
        for (Candidate& candidate : m_candidates)
            candidate.weight = 1;
    }
    entering.direction = entering.reduced = 0;
    m_variables[entering.variable].basic = true;
    m_variables[entering.variable].value += step;
    m_basis[row] = entering.variable;
    updateInverse(row);
    ++m_pivotsSinceInversion;
}

Simplex::Result Simplex::primal()
{
    while (mayPivot()) {
        Candidate* entering = nullptr;
        double steepest = 0;
        for (Candidate& candidate : m_candidates) {
            const double gain = std::max(0.0, -candidate.direction * candidate.reduced - dualTolerance);
            if (gain * gain > steepest * candidate.weight) {
                steepest = gain * gain / candidate.weight;
                entering = &candidate;
            }
        }
        if (!entering)
            return Result::Optimal;
        computeColumn(entering->variable);
        const double direction = entering->direction;
        const auto gap = [&](int row) {
            const Variable& basic = m_variables[m_basis[row]];
            return std::max(0.0, direction * m_column[row] > 0 ? basic.value - basic.lower : basic.upper - basic.value);
        };
        Variable& moving = m_variables[entering->variable];
        double reach = infinity;
        for (int row = 0; row < m_rows; ++row) {
            if (std::abs(m_column[row]) > leastPivot)
                reach = std::min(reach, (gap(row) + 0.1 * m_tolerance) / std::abs(m_column[row]));
        }
        if (const double range = moving.upper - moving.lower; range <= reach) {
            if (std::isinf(range))
                break;
            for (int row = 0; row < m_rows; ++row)
                m_variables[m_basis[row]].value -= direction * range * m_column[row];
            moving.atUpper = direction > 0;
            moving.value = moving.atUpper ? moving.upper : moving.lower;
            entering->direction = -direction;
            continue;
        }
        int leaving = 0;
        double size = leastPivot;
        for (int row = 0; row < m_rows; ++row) {
            if (std::abs(m_column[row]) > size && gap(row) <= reach * std::abs(m_column[row]) * (1 + 1e-14)) {
                size = std::abs(m_column[row]);
                leaving = row;
            }
        }
        const double* const inverse = inverseRow(leaving);
        for (Candidate& candidate : m_candidates)
            candidate.inRow = candidate.direction == 0 ? 0 : dot(candidate.first, candidate.last, inverse);
        pivot(leaving, *entering, direction * gap(leaving) / size, direction * m_column[leaving] < 0);
    }
    return Result::Unfinished;
}

Simplex::Result Simplex::dual()
{
    // Shifted costs make the start dual feasible and break ties. The primal method then clears up after them.
    for (Candidate& candidate : m_candidates) {
        const double slack = std::max(0.0, candidate.direction * candidate.reduced);
        candidate.reduced = candidate.direction * (slack + 1e-8 * (1 + m_effort.random.uniform()));
    }
    m_rowWeights.assign(m_rows, 1);
    while (mayPivot()) {
        int leaving = -1;
        double steepest = 0;
        for (int row = 0; row < m_rows; ++row) {
            const double off = excess(row);
            if (std::abs(off) > m_tolerance && off * off > steepest * m_rowWeights[row]) {
                steepest = off * off / m_rowWeights[row];
                leaving = row;
            }
        }
        if (leaving < 0)
            return Result::Optimal;
        const double off = excess(leaving);
        const double sign = off > 0 ? 1 : -1;
        const double* const inverse = inverseRow(leaving);
        double reach = infinity;
        for (Candidate& candidate : m_candidates) {
            candidate.inRow = candidate.direction == 0 ? 0 : dot(candidate.first, candidate.last, inverse);
            const double pull = sign * candidate.direction * candidate.inRow;
            const double slack = std::max(0.0, candidate.direction * candidate.reduced) + dualTolerance;
            if (pull > leastPivot && slack < reach * pull)
                reach = slack / pull;
        }
        if (std::isinf(reach))
            return provesInfeasible(leaving) ? Result::Infeasible : Result::Unfinished;
        Candidate* entering = nullptr;
        double size = leastPivot;
        for (Candidate& candidate : m_candidates) {
            const double pull = sign * candidate.direction * candidate.inRow;
            if (pull > size && candidate.direction * candidate.reduced <= reach * pull * (1 + 1e-14)) {
                size = pull;
                entering = &candidate;
            }
        }
        if (!entering)
            break;
        computeColumn(entering->variable);
        const double weight = m_rowWeights[leaving] / (size * size);
        for (int row = 0; row < m_rows; ++row)
            m_rowWeights[row] = std::max(m_rowWeights[row], weight * m_column[row] * m_column[row]);
        m_rowWeights[leaving] = std::max(1.0, weight);
        if (weight > 1e6)
            m_rowWeights.assign(m_rows, 1);
        pivot(leaving, *entering, off / m_column[leaving], off > 0);
    }
    return Result::Unfinished;
}

/// The row of the inverse combines the rows into one equation, which the bounds must leave no way to meet.
bool Simplex::provesInfeasible(int row)
{
    const double sign = excess(row) > 0 ? -1 : 1;
    const double* const inverse = inverseRow(row);
    double least = 0;
    double size = 0;
    for (const Variable& variable : m_variables) {
        if (variable.lower == 0 && variable.upper == 0)
            continue;
        const double factor = sign * dot(variable.first, variable.last, inverse);
        const double at = factor > 0 ? variable.lower : variable.upper;
        if (factor != 0 && (std::isfinite(at) || std::abs(factor) > 1e-11)) {
            least += factor * at;
            size += std::abs(factor * at);
        }
    }
    return least > 1e-13 * size;
}

} // namespace kerfplan::linear
