#pragma once

#include <functional>
#include <limits>
#include <vector>

struct glp_prob;

namespace kerfplan {

/// A linear program, always minimised, on GLPK. Rows and columns count from 0.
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
        Infeasible,
        Unbounded,
        Stopped,
        Failed, ///< numerical trouble
    };

    /// Asked about every 25 ms. True ends the solve.
    using Stop = std::function<bool()>;

    LinearProgram();
    ~LinearProgram();
    LinearProgram(const LinearProgram&) = delete;
    LinearProgram& operator=(const LinearProgram&) = delete;

    int addRow(double lower, double upper, const std::vector<Entry>& columns = {});
    int addColumn(double cost, double lower, double upper, const std::vector<Entry>& rows = {});
    void setRowBounds(int row, double lower, double upper);
    void setColumnBounds(int column, double lower, double upper);

    int rows() const;
    int columns() const;

    /// Starts from the last basis.
    Result solve(const Stop& stop = {});

    /// Of the last solve.
    double objective() const;
    double value(int column) const;
    std::vector<double> values() const;

    /// A column's reduced cost is its cost less Σ dual(row) · coefficient.
    double dual(int row) const;

private:
    glp_prob* problem() const;

    glp_prob* m_problem = nullptr;
    int m_generation = 0;
    bool m_boundsChanged = false;
};

} // namespace kerfplan
