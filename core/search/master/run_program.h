#pragma once

#include "core/search/linear_program.h"
#include "core/search/master/layout_pool.h"
#include "core/search/master/residual.h"

#include <map>

namespace kerfplan {

/// The job's aims on one scale, on which a run of the dearest stock, or under goal fill a usual piece, is about 1.
struct Tariff {
    explicit Tariff(const Rulebook& rules);

    double perMoney = 1; ///< under goal fill, so small that it only breaks ties
    double perBreach = 0; ///< for a minute of imbalance
    std::vector<double> perShortPiece; ///< by part: below what is wanted
    std::vector<double> perMissingPiece; ///< by part: below its least, on top of that
};

/// One setup: a layout with its run length.
struct RunColumn {
    const PooledLayout* entry = nullptr;
    Count runs = 0;
    auto operator<=>(const RunColumn&) const = default;
};

/// The linear program of a residual job over columns that are whole setups (Vanderbeck 2000). Setup costs, stacks and
/// run rules are then linear, and a column is credited with no more pieces than are wanted.
class RunProgram {
public:
    RunProgram(const Residual& residual, const Tariff& tariff);

    /// False if it is there already.
    bool add(const RunColumn& column);

    bool solve(const LinearProgram::Stop& stop);

    // Of the last solve, on the tariff's scale.
    double objective() const { return m_program.objective(); }
    double worthOf(int part) const { return m_partRows[part] < 0 ? 0 : m_duals[m_partRows[part]]; }
    double reducedCostOf(const RunColumn& column) const;

    /// The columns in use, each with how many times.
    std::vector<std::pair<RunColumn, double>> solution() const;

    double costOf(const RunColumn& column) const;

private:
    void addMachineRows();

    template <typename Visit>
    void forEachCoefficient(const RunColumn& column, Visit visit) const;

    const Residual& m_residual;
    const Tariff& m_tariff;
    LinearProgram m_program;
    // Each is -1 where there is no such row.
    std::vector<int> m_partRows;
    std::vector<int> m_stockRows;
    std::vector<int> m_minutesRows;
    std::vector<int> m_balanceRows;
    int m_setupsRow = -1;
    std::vector<Count> m_wanted; ///< by part
    std::vector<double> m_duals;
    std::map<RunColumn, int> m_columns; ///< with its index in the program
    std::vector<RunColumn> m_order; ///< as they were added
};

} // namespace kerfplan
