#include "core/linear/simplex/simplex.h"

#include "core/search/vector_math.h"

#include <algorithm>
#include <cmath>

// The simplex's variables and its basis. simplex_pivots.cpp holds the pivoting rules.
namespace kerfplan::linear {

Simplex::Simplex(int rows, Effort& effort)
    : m_rows(rows)
    , m_effort(effort)
    , m_basis(rows, -1)
    , m_inverse(static_cast<std::size_t>(rows) * rows)
    , m_duals(rows)
    , m_column(rows)
{
    for (int row = 0; row < rows; ++row) {
        const Entry entry{row, -1};
        m_variables[add(0, -infinity, infinity, {&entry, 1})].basic = true;
    }
    invert();
}

int Simplex::add(double cost, double lower, double upper, std::span<const Entry> entries)
{
    const int first = static_cast<int>(m_entries.size());
    m_entries.insert(m_entries.end(), entries.begin(), entries.end());
    m_variables.push_back({cost, lower, upper, 0, first, static_cast<int>(m_entries.size())});
    return variables() - 1;
}

void Simplex::drop(const std::vector<bool>& marked)
{
    std::vector<int> places(m_variables.size());
    int kept = 0;
    int entries = 0;
    for (int index = 0; index < variables(); ++index) {
        if (marked[index])
            continue;
        Variable variable = m_variables[index];
        const int first = entries;
        for (int entry = variable.first; entry < variable.last; ++entry)
            m_entries[entries++] = m_entries[entry];
        variable.first = first;
        variable.last = entries;
        places[index] = kept;
        m_variables[kept++] = variable;
    }
    m_variables.resize(kept);
    m_entries.resize(entries);
    for (int& variable : m_basis)
        variable = places[variable];
}

void Simplex::setBounds(int variable, double lower, double upper)
{
    Variable& changed = m_variables[variable];
    // One that was fixed stays where it is, if that is still a bound.
    if (changed.lower == changed.upper)
        changed.atUpper = changed.upper == upper && lower < upper;
    changed.lower = lower;
    changed.upper = upper;
}

double Simplex::objective() const
{
    double sum = 0;
    for (const Variable& variable : m_variables)
        sum += variable.cost * variable.value;
    return sum;
}

std::vector<double> Simplex::usableDuals() const
{
    std::vector<double> duals = m_duals;
    for (int row = 0; row < m_rows; ++row) {
        if (std::abs(duals[row]) < 1e-12 || std::isinf(duals[row] > 0 ? lower(row) : upper(row)))
            duals[row] = 0;
    }
    return duals;
}

double Simplex::reducedCost(int variable, std::span<const double> duals) const
{
    const Variable& priced = m_variables[variable];
    double reduced = priced.cost;
    for (int entry = priced.first; entry < priced.last; ++entry)
        reduced -= m_entries[entry].value * duals[m_entries[entry].row];
    return reduced;
}

double Simplex::safeBound(std::span<const double> duals, int count) const
{
    double bound = 0;
    double size = 0;
    for (int index = 0; index < count; ++index) {
        const Variable& variable = m_variables[index];
        if (variable.lower == 0 && variable.upper == 0)
            continue;
        const double reduced = reducedCost(index, duals);
        const double at = reduced > 0 ? variable.lower : variable.upper;
        if (reduced != 0 && at != 0) {
            bound += reduced * at;
            size += (std::abs(reduced) + std::abs(variable.cost)) * std::abs(at);
        }
    }
    return bound - 1e-13 * size;
}

void Simplex::invert()
{
    std::vector<int> structural;
    for (const int variable : m_basis) {
        if (variable >= m_rows)
            structural.push_back(variable);
    }
    std::ranges::stable_sort(structural, {},
                             [&](int variable) { return m_variables[variable].last - m_variables[variable].first; });
    std::ranges::fill(m_inverse, 0.0);
    for (int row = 0; row < m_rows; ++row) {
        inverseRow(row)[row] = -1;
        m_basis[row] = row;
    }
    for (const int variable : structural) {
        if (m_effort.stopped()) {
            m_variables[variable].basic = false;
            continue;
        }
        computeColumn(variable);
        int best = -1;
        double size = 1e-9;
        for (int row = 0; row < m_rows; ++row) {
            if (!m_variables[m_basis[row]].basic && std::abs(m_column[row]) > size) {
                best = row;
                size = std::abs(m_column[row]);
            }
        }
        // A column that has become dependent gives its place to a row's own variable.
        m_variables[variable].basic = best >= 0;
        if (best >= 0) {
            updateInverse(best);
            m_basis[best] = variable;
        }
    }
    for (const int variable : m_basis)
        m_variables[variable].basic = true;
    m_pivotsSinceInversion = 0;
}

void Simplex::computeValues()
{
    std::ranges::fill(m_column, 0.0);
    double largest = 0;
    for (Variable& variable : m_variables) {
        if (variable.basic)
            continue;
        variable.atUpper = std::isfinite(variable.upper) && (variable.atUpper || std::isinf(variable.lower));
        variable.value = variable.atUpper ? variable.upper : std::isinf(variable.lower) ? 0 : variable.lower;
        if (variable.value == 0)
            continue;
        largest = std::max(largest, std::abs(variable.value));
        for (int entry = variable.first; entry < variable.last; ++entry)
            m_column[m_entries[entry].row] -= m_entries[entry].value * variable.value;
    }
    m_tolerance = 1e-8 + 1e-13 * largest;
    std::vector<Entry> sums;
    for (int row = 0; row < m_rows; ++row) {
        if (m_column[row] != 0)
            sums.push_back({row, m_column[row]});
    }
    for (int row = 0; row < m_rows; ++row) {
        const double* const inverse = inverseRow(row);
        double value = 0;
        for (const Entry& sum : sums)
            value += inverse[sum.row] * sum.value;
        m_variables[m_basis[row]].value = value;
    }
    m_effort.spend(m_rows * std::ssize(sums) / 2 + 2 * variables());
}

void Simplex::computeDuals()
{
    std::ranges::fill(m_duals, 0.0);
    for (int row = 0; row < m_rows; ++row) {
        if (const double cost = m_variables[m_basis[row]].cost; cost != 0)
            addMultiple(m_duals.data(), inverseRow(row), cost, m_rows);
    }
    m_effort.spend(m_rows * m_rows / 8);
}

void Simplex::computeColumn(int variable)
{
    const Variable& entering = m_variables[variable];
    for (int row = 0; row < m_rows; ++row) {
        const double* const inverse = inverseRow(row);
        double sum = 0;
        for (int entry = entering.first; entry < entering.last; ++entry)
            sum += m_entries[entry].value * inverse[m_entries[entry].row];
        m_column[row] = std::abs(sum) < 1e-13 ? 0 : sum;
    }
    m_effort.spend(m_rows * (entering.last - entering.first));
}

void Simplex::updateInverse(int row)
{
    double* const source = inverseRow(row);
    const double scale = 1 / m_column[row];
    for (int at = 0; at < m_rows; ++at)
        source[at] = std::abs(source[at]) < 1e-15 ? 0 : source[at] * scale;
    for (int other = 0; other < m_rows; ++other) {
        if (other != row && m_column[other] != 0) {
            addMultiple(inverseRow(other), source, -m_column[other], m_rows);
            m_effort.spend(5 + m_rows / 7);
        }
    }
}

} // namespace kerfplan::linear
