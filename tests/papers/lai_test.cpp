#include "core/papers/lai/cutting_order.h"
#include "tests/papers/solving.h"
#include "tests/support/registry.h"

namespace kerfplan::papers {

using test::mm;

class LaiTest : public QObject {
    Q_OBJECT

    /// PB1 of table 3, in millimetres for inches.
    static Job printingPool()
    {
        Job job = test::makeJob(
            mm(23.25, 18.25),
            {{mm(12, 11)}, {mm(8, 6), 2}, {mm(8, 4), 2}, {mm(12, 8)}, {mm(5.5, 3), 2}, {mm(5, 4)}, {mm(8.5, 6)}});
        job.goal = Goal::Fill;
        job.cuts = Cuts::Free;
        job.stock[0].quantity = 1;
        return job;
    }

private slots:
    void theCuttingOrderDecidesTheLayout()
    {
        // As in figures 2 and 3: the second piece goes on top of the first, as that anchor vector is shorter.
        Job job = test::makeJob(mm(100, 60), {{mm(50, 20)}, {mm(30, 30)}, {mm(40, 25)}, {mm(90, 50)}});
        lai::Placer placer(job);
        std::vector<Piece> pieces = placer.place({{0}, {1}, {3}, {2}});
        QCOMPARE(pieces.size(), 3U);
        QVERIFY(pieces[1].at == mm(0, 20) && pieces[2].at == mm(30, 20));
        pieces = placer.place({{0}, {2}, {1}});
        QVERIFY(pieces[1].at == mm(0, 20) && pieces[2].at == mm(40, 20));
    }

    void aPieceIsTurnedOnlyIfItMay()
    {
        Job job = test::makeJob(mm(100, 60), {{mm(60, 60)}, {mm(60, 40)}});
        QVERIFY(lai::Placer(job).place({{0}, {1}}).back().size == mm(40, 60));
        job.parts[1].rotate = false;
        QCOMPARE(lai::Placer(job).place({{0}, {1}}).size(), 1U);
    }

    void coolingFollowsLundyAndMees()
    {
        constexpr double beta = (100.0 - 10) / (10'000.0 * 100 * 10);
        const double before = lai::lundyMeesTemperature(100, 10, 10'000, 41);
        QCOMPARE(lai::lundyMeesTemperature(100, 10, 10'000, 42), before / (1 + beta * before));
        QCOMPARE(lai::lundyMeesTemperature(100, 10, 10'000, 0), 100.0);
        QCOMPARE(lai::lundyMeesTemperature(100, 10, 10'000, 10'000), 10.0);
    }

    void theSwapWindowShrinksAsItCools()
    {
        QCOMPARE(lai::swapWindow(35, 1, 100), 35U);
        QCOMPARE(lai::swapWindow(35, 1, 10), 32U);
        QCOMPARE(lai::swapWindow(35, 1, 0.1), 2U);
    }

    void itStopsAtTheAcceptableTrim()
    {
        constexpr Count budget = 50'000;
        const Outcome outcome = test::solveBy("anchor-annealing", printingPool(), budget);
        QVERIFY(outcome.plan.value().objective >= 0.94 * 23.25 * 18.25);
        QVERIFY(outcome.curve.back().iteration < budget);
        const Outcome strict = test::solveBy("anchor-annealing", printingPool(), 2000, {{"acceptable_trim", 0}});
        QCOMPARE(strict.curve.back().iteration, 2000);
    }

    void aPinwheelIsReassembled()
    {
        Job job = test::makeJob(mm(50, 50), {{mm(30, 20), 4}, {mm(10, 10)}});
        job.cuts = Cuts::Free;
        const Plan plan = test::solveBy("anchor-annealing", job, 20'000, {{"acceptable_trim", 0}}).plan.value();
        QCOMPARE(plan.objective, 1.0);
    }

    void figureTwelveIsSolvedFromAColdStart()
    {
        Job job = test::makeJob(
            mm(400, 400), {{mm(170, 50), 4}, {mm(50, 150), 4}, {mm(30, 90), 4}, {mm(150, 110), 4}, {mm(120, 40), 4}});
        job.goal = Goal::Fill;
        job.cuts = Cuts::Free;
        job.stock[0].quantity = 1;
        for (Part& part : job.parts)
            part.rotate = false;
        const std::map<std::string, double> cold{
            {"start_temperature", 1}, {"end_temperature", 0.5}, {"window", 10}, {"acceptable_trim", 0}};
        for (std::uint64_t seed = 1; seed <= 3; ++seed)
            QCOMPARE(test::solveBy("anchor-annealing", job, 300'000, cold, seed).plan.value().objective, 160'000.0);
    }

    void theBestIsNeverBehindTheCurrentLayout()
    {
        const Outcome outcome = test::solveBy("anchor-annealing", printingPool(), 2000, {{"acceptable_trim", 0}});
        QVERIFY(std::ranges::any_of(outcome.curve, [](const Sample& sample) { return sample.current.has_value(); }));
        for (const Sample& sample : outcome.curve)
            QVERIFY(!sample.breaksRule && sample.current.value_or(0) <= sample.best.value() + 1e-6);
    }

    void blocksAreFilledOneAfterAnotherUntilTheStockRunsOut()
    {
        Job job = test::makeJob(mm(103, 103, 50), {{mm(50, 50, 50), 10}});
        job.cuts = Cuts::Free;
        job.kerf = 3_mm;
        QCOMPARE(test::solveBy("anchor-annealing", job, 100).plan.value().objective, 3.0);
        job.stock[0].quantity = 2;
        QCOMPARE(test::solveBy("anchor-annealing", job, 100).plan.value().uncut.at(0).quantity, 2);
    }
};

KERFPLAN_TEST(LaiTest)

} // namespace kerfplan::papers

#include "lai_test.moc"
