#pragma once

#include <functional>
#include <limits>
#include <optional>
#include <vector>

struct glp_prob;

namespace kerfplan {

/// A linear or mixed-integer program, always minimised, on GLPK. Rows and columns count from 0.
///
/// Make, use and destroy each on one thread. A bad index or a NaN throws std::invalid_argument. A fault inside GLPK
/// throws std::runtime_error, as does any later use of a program that the thread held at that time.
class LinearProgram {
public:
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    /// A coefficient. Those with the same index are added up.
    struct Entry {
        int index = 0;
        double value = 0;
    };

    enum class Result {
        Optimal,
        Feasible, ///< an integer solution, not proven best
        Infeasible,
        Unbounded,
        Stopped, ///< no solution yet
        Failed, ///< numerical trouble
    };

    /// Asked about every 25 ms. True ends the solve.
    using Stop = std::function<bool()>;

    struct IntegerOptions {
        Stop stop;
        bool firstIncumbent = false; ///< end at the first integer solution
        bool cuts = true; ///< rounding and Gomory cuts
        std::optional<int> nodes; ///< most subproblems
        std::vector<double> start; ///< a feasible value for every column, or empty
        /// Called with the columns' values for each better integer solution.
        std::function<void(const std::vector<double>&)> onIncumbent;
    };

    LinearProgram();
    ~LinearProgram();
    LinearProgram(const LinearProgram&) = delete;
    LinearProgram& operator=(const LinearProgram&) = delete;

    int addRow(double lower, double upper, const std::vector<Entry>& columns = {});
    int addColumn(double cost, double lower, double upper, const std::vector<Entry>& rows = {});
    void setRowBounds(int row, double lower, double upper);
    void setColumnBounds(int column, double lower, double upper);
    void setCost(int column, double cost);

    /// The column's bounds must be whole.
    void setInteger(int column, bool integer = true);

    int rows() const;
    int columns() const;

    /// Ignores integrality, and starts from the last basis.
    Result solve(const Stop& stop = {});

    /// Branch and bound.
    Result solveInteger(const IntegerOptions& options);

    /// Of the last solve of either kind.
    double objective() const;
    double value(int column) const;
    std::vector<double> values() const;

    /// After solve(): a column's reduced cost is its cost less Σ dual(row) · coefficient.
    double dual(int row) const;

    /// After solveInteger(): no integer solution is below this, within GLPK's tolerances.
    double bound() const { return m_bound; }

private:
    glp_prob* problem() const;

    glp_prob* m_problem = nullptr;
    int m_generation = 0;
    bool m_boundsChanged = false;
    bool m_integerSolution = false;
    double m_bound = -infinity;
};

} // namespace kerfplan
