#pragma once

#include "core/papers/chen/patterns.h"
#include "core/papers/common/first_incumbent.h"

namespace kerfplan::papers::chen {

/// The paper's integer program, with a value for each run count X. Its rows are the parts' quantities (1) and (2), the
/// load balance (3), the machines' minutes and the stock on hand. The setup switches Y follow from X.
class Program {
public:
    Program(const Job& job, std::vector<Setup> setups);

    std::size_t variables() const { return m_columns.size(); }
    Count runs(std::size_t variable) const { return m_columns[variable].runs; }
    Count upperBound(std::size_t variable) const { return m_columns[variable].most; }
    void setRuns(std::size_t variable, Count runs);

    double cost() const { return m_cost; }
    bool feasible() const { return m_brokenRows == 0; }

    /// By how many pieces, minutes and stocks the rows are missed in all.
    double violation() const { return feasible() ? 0 : m_violation; }

    /// The values of one variable that keep the rows that it stands in, the others staying as they are.
    Range feasibleRange(std::size_t variable) const;

    /// Step 2: moves to the first incumbent of a branch and bound without the setups. False if it finds none.
    bool startAtFirstIncumbent(Count nodes, const LinearProgram::Stop& stop);

    std::vector<Layout> layouts() const;

private:
    struct Row {
        double least = 0;
        double most = 0;
        double ordered = 0;
        double shortageCost = 0;
        double activity = 0;

        double miss() const;
        double shortage() const;
    };

    struct Column {
        Setup setup;
        std::vector<LinearProgram::Entry> rows;
        Count most = 0;
        Count runs = 0;
    };

    template <typename Coefficient>
    void addRow(double least, double most, Coefficient coefficientOf);

    /// Caps each variable by the pieces that the least values of all leave room for.
    void tighten(std::vector<Range>& ranges) const;

    const Job& m_job;
    std::vector<Row> m_rows;
    std::vector<Column> m_columns;
    double m_cost = 0;
    double m_violation = 0;
    int m_brokenRows = 0;
};

} // namespace kerfplan::papers::chen
