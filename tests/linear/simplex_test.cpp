#include "core/linear/simplex/simplex.h"
#include "core/search/linear_program.h"
#include "tests/support/registry.h"

namespace kerfplan {

class SimplexTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithGlpkAsBoundsChange()
    {
        const Job job;
        Search search(job, {.seconds = 1e6});
        linear::Effort effort(search, 0);
        Random random(5);
        for (int trial = 0; trial < 60; ++trial) {
            const int rows = 1 + random.below(10);
            linear::Simplex simplex(rows, effort);
            LinearProgram reference;
            for (int row = 0; row < rows; ++row)
                reference.addRow(-LinearProgram::infinity, LinearProgram::infinity);
            for (int change = 0; change < 30; ++change) {
                std::vector<linear::Simplex::Entry> entries;
                std::vector<LinearProgram::Entry> same;
                for (int row = random.below(3); row < rows; row += 1 + random.below(3)) {
                    entries.push_back({row, random.below(6) - 1.0});
                    same.push_back({row, entries.back().value});
                }
                const double cost = random.below(7) - 2;
                const double upper = random.below(6);
                simplex.add(cost, 0, upper, entries);
                reference.addColumn(cost, 0, upper, same);
                const int row = random.below(rows);
                const double least = random.below(8);
                const double most = least + random.below(9);
                simplex.setBounds(row, least, most);
                reference.setRowBounds(row, least, most);

                if (reference.solve() == LinearProgram::Result::Infeasible) {
                    QCOMPARE(simplex.solve(), linear::Simplex::Result::Infeasible);
                    continue;
                }
                QCOMPARE(simplex.solve(), linear::Simplex::Result::Optimal);
                QVERIFY(std::abs(simplex.objective() - reference.objective()) < 1e-6);
                QVERIFY(std::abs(simplex.safeBound(simplex.usableDuals(), simplex.variables()) - reference.objective())
                        < 1e-6);
            }
        }
    }
};

KERFPLAN_TEST(SimplexTest)

} // namespace kerfplan

#include "simplex_test.moc"
