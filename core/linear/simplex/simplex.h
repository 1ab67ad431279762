#pragma once

#include "core/linear/model/effort.h"

#include <limits>
#include <span>
#include <vector>

namespace kerfplan::linear {

/// The primal and dual simplex methods on bounded variables, with a dense inverse of the basis. Made for programs of
/// up to some hundred rows that are solved again and again after small changes: a solve has no set-up cost.
/// Variables 0 to rows − 1 are the rows' activities. Costs and coefficients should be scaled to about 1.
class Simplex {
public:
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    struct Entry {
        int row = 0;
        double value = 0;
    };

    enum class Result {
        Optimal,
        Infeasible, ///< checked against the columns themselves
        Unfinished, ///< stopped, or numerical trouble
    };

    Simplex(int rows, Effort& effort);

    int rows() const { return m_rows; }
    int variables() const { return static_cast<int>(m_variables.size()); }

    int add(double cost, double lower, double upper, std::span<const Entry> entries);

    /// Drops the marked variables, none of them basic. The others keep their order.
    void drop(const std::vector<bool>& marked);

    void setCost(int variable, double cost) { m_variables[variable].cost = cost; }
    void setBounds(int variable, double lower, double upper);
    double lower(int variable) const { return m_variables[variable].lower; }
    double upper(int variable) const { return m_variables[variable].upper; }
    bool isBasic(int variable) const { return m_variables[variable].basic; }

    Result solve();

    double objective() const;
    double value(int variable) const { return m_variables[variable].value; }
    const std::vector<double>& duals() const { return m_duals; }

    /// The duals, but 0 for those that lean on a bound which their row does not have.
    std::vector<double> usableDuals() const;

    /// The variable's cost less what its column is worth at these duals.
    double reducedCost(int variable, std::span<const double> duals) const;

    /// The least that the first `count` variables can add at these duals, less a margin for rounding. Over all
    /// variables it bounds the objective, however wrong the duals are (Neumaier and Shcherbina 2004).
    double safeBound(std::span<const double> duals, int count) const;

private:
    struct Variable {
        double cost = 0;
        double lower = 0;
        double upper = 0;
        double value = 0;
        int first = 0; ///< its entries
        int last = 0;
        bool basic = false;
        bool atUpper = false;
    };

    /// A variable that is not fixed, as the pivot loops see it.
    struct Candidate {
        int variable = 0;
        int first = 0;
        int last = 0;
        double direction = 0; ///< the way it may move: 1, −1, or 0 while it is basic
        double reduced = 0;
        double weight = 1; ///< Devex
        double inRow = 0; ///< its entry in the pivot row
    };

    double* inverseRow(int row) { return &m_inverse[static_cast<std::size_t>(row) * m_rows]; }
    double dot(int first, int last, const double* row) const;
    void invert();
    void computeValues();
    void computeDuals();
    void computeColumn(int variable);
    void updateInverse(int row);
    void pivot(int row, Candidate& entering, double step, bool leavesAtUpper);
    double excess(int row) const;
    bool provesInfeasible(int row);
    bool mayPivot();
    Result primal();
    Result dual();

    int m_rows;
    Effort& m_effort;
    std::vector<Variable> m_variables;
    std::vector<Entry> m_entries;
    std::vector<Candidate> m_candidates;
    std::vector<int> m_candidateOf; ///< by variable, or −1
    std::vector<int> m_basis;
    std::vector<double> m_inverse;
    std::vector<double> m_duals;
    std::vector<double> m_column;
    std::vector<double> m_rowWeights;
    double m_tolerance = 0;
    int m_pivotsSinceInversion = 0;
    int m_pivotsLeft = 0;
};

} // namespace kerfplan::linear
