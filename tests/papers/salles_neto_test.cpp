#include "core/model/totals.h"
#include "core/papers/salles_neto/combination.h"
#include "core/papers/salles_neto/sequential.h"
#include "core/papers/salles_neto/smoothed_problem.h"
#include "tests/benchmarks/cutgen.h"
#include "tests/papers/solving.h"
#include "tests/support/registry.h"

namespace kerfplan::papers {

using test::mm;

class SallesNetoTest : public QObject {
    Q_OBJECT

    static std::optional<std::vector<PatternRun>> combined(const Bars& bars, const std::vector<PatternRun>& runs)
    {
        std::vector<const PatternRun*> group(runs.size());
        std::ranges::transform(runs, group.begin(), [](const PatternRun& run) { return &run; });
        return salles::combine(bars, group);
    }

    static Pattern outputOf(const std::vector<PatternRun>& runs)
    {
        Pattern made(runs.front().pieces.size());
        for (const PatternRun& run : runs) {
            for (std::size_t part = 0; part < made.size(); ++part)
                made[part] += run.pieces[part] * run.count;
        }
        return made;
    }

private slots:
    void theSmoothedSetupTendsToAStep()
    {
        QCOMPARE(salles::smoothedSetup(0, 1e5), 0.0);
        QCOMPARE(salles::smoothedSetup(1, 10), 10.0 / 11);
        QVERIFY(salles::smoothedSetup(0.1, 1e5) > 0.999);
    }

    void theSetupWeightTradesStockForSetups()
    {
        // Two pure patterns need 10 + 5 stocks, and the mixed one alone needs 20.
        const Bars bars{.room = 100, .length = {50, 25}, .demand = {20, 20}};
        const std::vector<Pattern> patterns{{2, 0}, {0, 4}, {1, 1}};
        salles::SmoothedProblem free(bars, patterns, 0);
        QCOMPARE(free.round(free.minimise({0.1, 0.1, 20})).value(), (std::vector<Count>{10, 5, 0}));
        salles::SmoothedProblem dear(bars, patterns, 100);
        QCOMPARE(dear.round(dear.minimise({0.1, 0.1, 20})).value(), (std::vector<Count>{0, 0, 20}));
    }

    void bruredRoundsUpAndTakesBackWhatIsSpare()
    {
        const Bars bars{.room = 100, .length = {30, 20}, .demand = {7, 7}};
        const salles::SmoothedProblem problem(bars, std::vector<Pattern>{{2, 2}, {3, 0}, {0, 5}}, 1);
        QCOMPARE(problem.round(std::array{2.5, 0.7, 0.4}).value(), (std::vector<Count>{2, 1, 1}));
        QVERIFY(!problem.round(std::array{0.0, 3.0, 0.0}));
    }

    void theModifiedAspirationRisesToItsLimits()
    {
        QCOMPARE(salles::modifiedAspiration.trim.after(2), 0.015);
        QCOMPARE(salles::modifiedAspiration.trim.after(20), 0.03);
        QCOMPARE(salles::modifiedAspiration.usage.after(1), 0.55);
        QCOMPARE(salles::modifiedAspiration.usage.after(20), 0.9);
    }

    void shpTakesTheLongRunFirstAndMeetsTheDemandExactly()
    {
        const Job job = test::makeJob(mm(100), {{mm(50), 42}, {mm(30), 40}, {mm(20), 40}});
        Search search(job, {.seconds = 500});
        const auto runs =
            salles::sequentialPlan(barsOf(job), {.trim = {0.03, 0, 0.03}, .usage = {0.9, 0, 0.9}}, search);
        QVERIFY(runs == (std::vector<PatternRun>{{{1, 1, 1}, 40}, {{2, 0, 0}, 1}}));
    }

    void shpKeepsToTheKnives()
    {
        Job job = test::fibreOrder(9080);
        job.machines = {{.id = "slitter", .maxPieces = 6}};
        QCOMPARE(test::solveBy("shp", job, unlimited).plan.value().objective, 33.0);
    }

    void patternsCombineIntoFewerWithTheSameStockAndOutput()
    {
        const Bars bars{.room = 100, .length = {50, 40, 30, 20}};
        const std::vector<std::vector<PatternRun>> groups{
            {{{2, 0, 0, 0}, 5}, {{0, 2, 0, 0}, 5}},
            {{{1, 0, 1, 0}, 4}, {{1, 0, 0, 1}, 3}, {{0, 1, 0, 1}, 4}},
            {{{1, 1, 0, 0}, 700}, {{1, 0, 1, 0}, 300}, {{0, 1, 0, 1}, 300}, {{0, 0, 0, 5}, 111}}};
        for (const auto& group : groups) {
            const auto fewer = combined(bars, group).value();
            QVERIFY(fewer.size() < group.size());
            QCOMPARE(stockUsedBy(fewer), stockUsedBy(group));
            QCOMPARE(outputOf(fewer), outputOf(group));
            QVERIFY(
                std::ranges::all_of(fewer, [&](const PatternRun& run) { return bars.lengthOf(run.pieces) <= 100; }));
        }
        QVERIFY(!combined(bars, {{{2, 0, 0, 0}, 5}, {{0, 2, 0, 0}, 4}}));
    }

    void kombiSavesSetupsAndNoStock()
    {
        const Job job = bench::cutgenJobs(2, 1).front();
        const Totals start =
            totalsOf(job, test::solveBy("kombi", job, unlimited, {{"largest_group", 1}}).plan.value().layouts);
        const Totals end = totalsOf(job, test::solveBy("kombi", job, unlimited).plan.value().layouts);
        QCOMPARE(end.stockUsed, start.stockUsed);
        QVERIFY(end.setups < start.setups);
    }

    void anlcpNeedsFewerSetupsThanShp()
    {
        Job job = bench::cutgenJobs(7, 1).front();
        job.machines = {{.id = "slitter", .setupCost = 10}};
        for (Part& part : job.parts)
            part.maxQuantity = 1000;
        QVERIFY(test::solveBy("anlcp", job, 400).plan.value().layouts.size()
                < test::solveBy("shp", job, unlimited).plan.value().layouts.size());
    }
};

KERFPLAN_TEST(SallesNetoTest)

} // namespace kerfplan::papers

#include "salles_neto_test.moc"
