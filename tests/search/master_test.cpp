#include "core/check/plan_check.h"
#include "core/model/totals.h"
#include "core/search/knapsack.h"
#include "core/search/master/master.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
using test::makeJob;
using test::mm;

/// Bars stand in for any geometry: a knapsack supplies their layouts.
class MasterTest : public QObject {
    Q_OBJECT

    static ScoredPlan planOf(const Job& job)
    {
        const Grid grid(job);
        const auto source = [&](const LayoutRules& feed, std::span<const double> values, std::span<const Count> most,
                                int) {
            std::vector<KnapsackItem> items;
            for (std::size_t part = 0; part < values.size(); ++part)
                items.push_back(
                    {grid.cells(job.parts[part].size[0]), values[part], std::min(most[part], feed.maxPieces())});
            std::vector<PartCount> contents;
            for (const Count pieces : solveKnapsack(items, grid.room(job.stock[feed.stock()], 0)).counts)
                contents.push_back({static_cast<int>(contents.size()), pieces});
            return std::vector{barLayout(job, feed.stock(), feed.machine(), 1, contents)};
        };
        const auto vet = [&](const std::vector<Layout>& layouts) {
            const std::vector<Violation> violations = checkLayouts(job, layouts);
            return violations.empty() ? std::nullopt : std::optional(violations.front().message);
        };
        Search search(job, {.seconds = 1e6, .iterations = 20'000, .threads = 1}, {}, {vet});
        Random random(1);
        Master(search, source, random).run(1);
        return search.best() ? *search.best() : ScoredPlan{.score = {.missingPieces = -1}};
    }

    static double costOfComplete(const Job& job)
    {
        const Score score = planOf(job).score;
        return score.complete() ? score.objective : -1;
    }

private slots:
    void oneSetupRunThriceBeatsTwo()
    {
        Job job = makeJob(mm(600), {{mm(100), 9}});
        job.stock[0].cost = 12;
        job.machines = {{.id = "saw", .setupCost = 25}};
        QCOMPARE(costOfComplete(job), 61.0);
    }

    void noPieceIsLeftOverByALeastNumberOfPieces()
    {
        Job job = makeJob(mm(1000), {{mm(100), 4}});
        job.machines = {{.id = "saw", .minPieces = 2, .maxPieces = 3}};
        QCOMPARE(costOfComplete(job), 2.0);
    }

    void aFullStackIsWorthAStockMore()
    {
        Job job = makeJob(mm(400), {{mm(100), 8}, {mm(50), 4}});
        job.machines = {{.id = "saw", .stack = 4, .costPerHour = 60, .minutesPerCycle = 10}};
        QCOMPARE(costOfComplete(job), 14.0);
    }

    void runsKeepToTheirMultiple()
    {
        Job job = makeJob(mm(1000), {{mm(300), 6}, {mm(200), 9}});
        job.machines = {{.id = "saw", .runMultiple = 3}};
        QCOMPARE(costOfComplete(job), 6.0);
    }

    void loadsAreBalanced()
    {
        Job job = makeJob(mm(1000), {{mm(500), 12}});
        job.machines = {{.id = "slow", .minutesPerRun = 2}, {.id = "fast", .minutesPerRun = 1}};
        job.maxLoadDifference = 0;
        QCOMPARE(totalsOf(job, planOf(job).layouts).load, std::vector<double>({4, 4}));
    }

    void overRunIsWeighedAgainstASetup()
    {
        Job job = makeJob(mm(1000), {{mm(250), 7}});
        job.parts[0].maxQuantity = 8;
        job.parts[0].holdingCost = 3;
        job.machines = {{.id = "saw", .setupCost = 4}};
        QCOMPARE(costOfComplete(job), 9.0);
        job.parts[0].holdingCost = 5;
        QCOMPARE(costOfComplete(job), 10.0);
    }

    void aPartialPlanCutsTheMostValue()
    {
        Job job = makeJob(mm(1000), {{mm(900), 2}, {mm(500), 4}});
        job.stock[0].quantity = 2;
        job.parts[0].value = 5;
        job.parts[1].value = 3;
        QCOMPARE(planOf(job).score.missingValue, 10.0);
    }
};

KERFPLAN_TEST(MasterTest)

} // namespace kerfplan

#include "master_test.moc"
