#include "core/search/linear_program.h"
#include "tests/support/registry.h"

#include <glpk.h>

namespace kerfplan {

class LinearProgramTest : public QObject {
    Q_OBJECT
    using Result = LinearProgram::Result;
    static constexpr double infinity = LinearProgram::infinity;

private slots:
    void solvesAgainAfterNewColumnsAndBounds()
    {
        LinearProgram program;
        const int row = program.addRow(7, infinity);
        program.addColumn(1, 0, infinity, {{row, 1}, {row, 1}});
        QCOMPARE(program.solve(), Result::Optimal);
        QCOMPARE(program.objective(), 3.5);
        QCOMPARE(program.dual(row), 0.5);
        const int better = program.addColumn(1, 0, infinity, {{row, 4}});
        QCOMPARE(program.solve([] { return false; }), Result::Optimal);
        QCOMPARE(program.value(better), 1.75);
        program.setColumnBounds(0, 0, 1);
        program.setColumnBounds(better, 0, 1);
        QCOMPARE(program.solve(), Result::Infeasible);
    }

    void runningOutOfMemoryThrowsAndTheNextProgramWorks()
    {
        LinearProgram full;
        glp_mem_limit(1); // MB
        const auto fillUp = [&] {
            for (int column = 0; column < 1'000'000; ++column)
                full.addColumn(1, 0, 1);
        };
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, fillUp());
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, full.solve());

        LinearProgram next;
        next.addColumn(1, 2, 3);
        QCOMPARE(next.solve(), Result::Optimal);
        QCOMPARE(next.objective(), 2.0);
    }

    void badInputThrowsAndLeavesTheProgramWhole()
    {
        LinearProgram program;
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, program.addColumn(1, 0, 1, {{3, 1}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, program.addColumn(std::nan(""), 0, 1));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, program.addRow(2, 1));
        QCOMPARE(program.rows() + program.columns(), 0);
    }
};

KERFPLAN_TEST(LinearProgramTest)

} // namespace kerfplan

#include "linear_program_test.moc"
