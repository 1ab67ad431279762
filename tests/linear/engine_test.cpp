#include "core/linear/engine.h"
#include "core/model/acceptable_deviation.h"
#include "core/model/machine_time.h"
#include "core/model/totals.h"
#include "core/planner/planner.h"
#include "core/search/random.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

using test::makeJob;
using test::mm;

class EngineTest : public QObject {
    Q_OBJECT

    static Settings budget(Count iterations, bool polish = false)
    {
        return {.seconds = 1e6, .iterations = iterations, .threads = 1, .polish = polish};
    }

    /// An empty plan if there is none.
    static Plan planFor(const Job& job, const Settings& settings) { return solve(job, settings).plan.value_or(Plan{}); }

    /// An order made by running a few full layouts, so that it has a plan with so many setups and no trim.
    static Job plantedJob(const std::vector<Count>& runs, int piecesEach)
    {
        Random random(7);
        std::vector<test::Wanted> parts;
        for (const Count count : runs) {
            double left = 1000;
            for (int piece = piecesEach; piece > 0; --piece) {
                const double length = piece == 1 ? left : std::round(left / piece * random.uniform(0.7, 1.3));
                parts.push_back({mm(length), count});
                left -= length;
            }
        }
        return makeJob(mm(1000), parts);
    }

private slots:
    void chensMillIsProven()
    {
        Job job = makeJob(mm(100), {{mm(45), 800}, {mm(36), 300}, {mm(31), 70}, {mm(14), 200}});
        const std::array<Count, 4> most{1000, 400, 120, 290};
        const std::array<double, 4> widths{100, 80, 70, 140};
        const std::array<double, 4> setupCosts{1500, 1200, 1000, 2200};
        const std::array<double, 4> minutes{3, 4, 6, 2};
        job.stock.clear();
        for (std::size_t index = 0; index < 4; ++index) {
            const std::string id = std::to_string(index);
            job.parts[index].maxQuantity = most[index];
            job.stock.push_back({.id = id, .size = mm(widths[index]), .cost = 0});
            job.machines.push_back(
                {.id = id, .stock = std::vector{id}, .setupCost = setupCosts[index], .minutesPerRun = minutes[index]});
        }
        job.trimCost = {{.upTo = 7_mm, .perUnit = 30, .fixed = -5}, {.perUnit = 25}};
        QCOMPARE(planFor(job, budget(500'000)).bound, 18555);
        job.maxLoadDifference = 720;
        const Plan plan = planFor(job, budget(500'000));
        QCOMPARE(plan.objective, 19425);
        QCOMPARE(plan.status, Status::Optimal);
    }

    void tripletsThatFillEveryBarAreFound()
    {
        const Plan plan = planFor(plantedJob(std::vector<Count>(30, 1), 3), budget(200'000));
        QCOMPARE(plan.objective, 30);
        QCOMPARE(plan.status, Status::Optimal);
    }

    void theTiesFindFewSetups()
    {
        const Plan plan = planFor(plantedJob({37, 22, 9, 4}, 6), budget(20'000, true));
        QCOMPARE(plan.objective, 72);
        QCOMPARE(plan.layouts.size(), 4U);
    }

    void deviationVanishesWhereTheSetupsSuffice()
    {
        Job job = plantedJob({31, 12, 5}, 7);
        job.goal = Goal::Deviation;
        job.maxSetups = 4;
        const Plan plan = planFor(job, budget(50'000));
        QCOMPARE(plan.status, Status::Optimal);
        QCOMPARE(totalsOf(job, plan.layouts).deviation, 0);
    }

    void longRunsNeedNoMoreSetupsThanShortOnes()
    {
        Job job = plantedJob({3'100'000, 1'230'000, 510'000}, 5);
        job.goal = Goal::Setups;
        for (Part& part : job.parts)
            part.quantity += part.size[0].nm % 997;
        job.maxDeviation = acceptableDeviation(job);
        const Plan plan = planFor(job, budget(20'000));
        QCOMPARE(plan.objective, 3);
    }

    void trimIsGatheredIntoOneOffcut()
    {
        const Job job = makeJob(mm(1000), {{mm(500), 1}, {mm(410), 1}, {mm(320), 1}, {mm(270), 1}});
        const Plan plan = planFor(job, budget(20'000, true));
        QCOMPARE(plan.layouts.size(), 2U);
        QCOMPARE(std::max(trimOf(job, plan.layouts[0]), trimOf(job, plan.layouts[1])), 500_mm);
    }

    void aBillionPiecesTakeNoLonger()
    {
        const auto iterationsFor = [](Count times) {
            const Job job = makeJob(mm(100), {{mm(45), 10 * times}, {mm(36), 6 * times}, {mm(19), 6 * times}});
            Search search(job, budget(2000));
            linear::solve(search);
            return search.proven() && search.bestScore()->objective == 8.0 * static_cast<double>(times)
                ? search.iterations()
                : unlimited;
        };
        QVERIFY(iterationsFor(10) < 2000);
        QCOMPARE(iterationsFor(100'000'000), iterationsFor(10));
    }

    void lengthsToTheMicrometreAreBounded()
    {
        Random random(3);
        std::vector<test::Wanted> parts;
        parts.reserve(40);
        for (int part = 0; part < 40; ++part)
            parts.push_back(
                {mm(0.001 * static_cast<double>(random.between(1'500'000, 4'000'000))), random.between(1, 30)});
        QCOMPARE(planFor(makeJob(mm(6000), parts), budget(50'000)).status, Status::Optimal);
    }

    void aLongListOfFewLengthsIsProven()
    {
        Random random(4);
        std::vector<test::Wanted> parts(1000);
        for (test::Wanted& part : parts)
            part = {mm(270 + 13 * random.below(12)), random.between(1, 3)};
        QCOMPARE(planFor(makeJob(mm(1000), parts), budget(5000)).status, Status::Optimal);
    }

    void tooFewKnivesBoundAJobTooLargeForTheRelaxation()
    {
        std::vector<test::Wanted> parts(1000);
        for (std::size_t index = 0; index < parts.size(); ++index)
            parts[index] = {mm(10 + 0.01 * static_cast<double>(index)), 2};
        Job job = makeJob(mm(1000), parts);
        job.machines = {{.id = "slitter", .maxPieces = 8}};
        QCOMPARE(planFor(job, budget(10)).bound, 250);
    }

    void aLargerMillKeepsItsLoadsInBalance()
    {
        Job job = plantedJob({60, 45, 33, 21, 17, 8}, 4);
        job.machines = {{.id = "a", .setupCost = 2, .setupMinutes = 15, .minutesPerRun = 3, .maxPieces = 4},
                        {.id = "b", .setupCost = 1, .setupMinutes = 10, .minutesPerRun = 5, .maxTrim = 150_mm}};
        job.maxLoadDifference = 10;
        const Plan plan = planFor(job, budget(10'000));
        QCOMPARE(plan.status == Status::Partial, false);
        QVERIFY(plan.bound >= 184 + 6);
        QVERIFY(plan.objective <= 184 * 1.2);
    }

    void shortStockCutsTheMostValue()
    {
        Job job = makeJob(mm(100), {{mm(60), 5}, {mm(50), 5}, {mm(40), 1}});
        job.stock[0].quantity = 3;
        const Plan plan = planFor(job, budget(20'000));
        QCOMPARE(plan.status, Status::Partial);
        QCOMPARE(totalsOf(job, plan.layouts).value, 300);
        QCOMPARE(solve(job, budget(20'000)).messages.at(0), "No plan can cut every piece; this is proven.");
    }

    void anImpossibleDeviationNamesTheRuleInTheWay()
    {
        Job job = makeJob(mm(100), {{mm(60), 5}});
        job.goal = Goal::Setups;
        job.stock[0].quantity = 3;
        const Outcome outcome = solve(job, budget(20'000));
        QCOMPARE(outcome.kind, Outcome::Kind::NoPlan);
        QVERIFY(QString::fromStdString(outcome.messages.at(0)).contains("this is proven"));
        QVERIFY(QString::fromStdString(outcome.messages.at(0)).contains("The stock for part \"p1\" runs out."));
    }

    void twoThreadsProveWhatOneDoes()
    {
        Job job = plantedJob({19, 14, 7}, 3);
        job.machines = {{.id = "saw", .setupCost = 3}};
        Settings settings = budget(300'000);
        settings.threads = 2;
        const Plan plan = planFor(job, settings);
        QCOMPARE(plan.objective, 40 + 3 * 3);
        QCOMPARE(plan.status, Status::Optimal);
    }

    void tenMachinesAreBalancedByTheFirstPlan()
    {
        Job job = plantedJob(std::vector<Count>(100, 3), 4);
        for (int index = 0; index < 10; ++index)
            job.machines.push_back({.id = std::to_string(index), .minutesPerRun = 1.0 + index % 3});
        job.maxLoadDifference = 5;
        const Plan plan = planFor(job, budget(1));
        QVERIFY(plan.uncut.empty());
        QVERIFY2(plan.objective >= 300 && plan.objective <= 309, std::to_string(plan.objective).c_str());
    }

    void aBundleIsFilledBeforeBarsAreSaved()
    {
        // Three like bars in one cycle cost 13. Two unlike ones would take two cycles, and cost 22.
        Job job = makeJob(mm(100), {{mm(40), 3}, {mm(20), 3}});
        job.machines = {{.id = "saw", .stack = 3, .costPerHour = 60, .minutesPerCycle = 10}};
        const Plan plan = planFor(job, budget(5000));
        QCOMPARE(plan.objective, 13);
        QCOMPARE(plan.status, Status::Optimal);
    }

    void freeOffcutsAreNotBurntForNothing()
    {
        Job job = plantedJob(std::vector<Count>(12, 1), 5);
        job.stock[0].size = mm(1020);
        for (int index = 0; index < 4; ++index)
            job.stock.push_back(
                {.id = "rest" + std::to_string(index), .size = mm(150 + 20 * index), .quantity = 1, .cost = 0});
        const Totals totals = totalsOf(job, planFor(job, budget(30'000, true)).layouts);
        QCOMPARE(totals.stockCost, 12);
        QCOMPARE(totals.stockUsed, 12);
    }

    void likeMitresNestAndShareACut()
    {
        Job job = makeJob(mm(1000), {{mm(325), 8}});
        job.materials = {{.id = "", .thickness = 100_mm}};
        job.parts[0].ends = {45, 45};
        QCOMPARE(planFor(job, budget(2000)).objective, 2);
        job.parts[0].rotate = false;
        QCOMPARE(planFor(job, budget(2000)).objective, 3);
    }

    void theEarlierOrderIsMadeWhenTimeIsShort()
    {
        Job job = makeJob(mm(100), {{mm(90), 5}, {mm(60), 5}});
        job.parts[0].due = "2030-01-18";
        job.parts[1].due = "2030-01-04";
        job.machines = {{.id = "winder", .minutesPerRun = 10, .availableMinutes = 70}};
        QCOMPARE(totalsOf(job, planFor(job, budget(5000)).layouts).made, (std::vector<Count>{2, 5}));
    }

    void stockIsSpentWhereLatenessCostsMore()
    {
        // Mixed layouts take ten days and make the urgent order five days late. On its own it is on time.
        Job job = makeJob(mm(100), {{mm(60), 10}, {mm(40), 10}});
        job.machines = {{.id = "winder", .minutesPerRun = minutesPerDay, .start = "2030-01-01T00:00"}};
        job.parts[1].due = "2030-01-05";
        job.parts[1].latenessCost = 0.5;
        QCOMPARE(planFor(job, budget(3000)).objective, 12.5);
        job.parts[1].latenessCost = 100;
        QCOMPARE(planFor(job, budget(3000)).objective, 15);
    }

    void eachGradeIsRunInOneGo()
    {
        Job job = makeJob(mm(100), {{mm(90), 1}, {mm(80), 1}, {mm(70), 1}, {mm(60), 1}});
        job.stock.push_back(job.stock[0]);
        job.stock[1].id = job.stock[1].material = job.parts[1].material = job.parts[3].material = "kraft";
        job.machines = {{.id = "winder", .costPerHour = 60, .gradeChangeMinutes = 20}};
        QCOMPARE(planFor(job, budget(500)).objective, 24);
    }

    void fewSetupsOfSmallPartsAreProven()
    {
        Random random(5);
        std::vector<test::Wanted> parts(10);
        for (test::Wanted& part : parts)
            part = {mm(10 + random.below(190)), random.between(20, 180)};
        Job job = makeJob(mm(1000), parts);
        for (Part& part : job.parts)
            part.maxQuantity = 1000;
        job.machines = {{.id = "winder", .setupCost = 10}};
        QCOMPARE(planFor(job, budget(100'000)).status, Status::Optimal);
    }

    void anOrderWithNoTrimToSpareNeedsFewerSetupsThanItHasParts()
    {
        // Twenty full layouts of widths in common use, with the least runs and the stock to the roll.
        Random random(2);
        std::map<int, Count> quantities;
        Count rolls = 0;
        for (int layout = 0; layout < 20; ++layout) {
            const Count runs = random.between(3, 12);
            const int first = 250 + 5 * random.below(30);
            const int second = 250 + 5 * random.below(30);
            for (const int width : {first, second, 1000 - first - second})
                quantities[width] += runs;
            rolls += runs;
        }
        std::vector<test::Wanted> parts;
        parts.reserve(quantities.size());
        for (const auto& [width, quantity] : quantities)
            parts.push_back({mm(width), quantity});
        Job job = makeJob(mm(1000), parts);
        job.stock[0].cost = 0;
        job.stock[0].quantity = rolls;
        job.machines = {{.id = "winder", .setupCost = 1, .minRuns = 3}};
        const Plan plan = planFor(job, budget(30'000));
        QVERIFY(plan.uncut.empty());
        QVERIFY2(plan.objective > 0 && plan.objective <= 22, std::to_string(plan.objective).c_str());
    }

    void onlyWhatTheWinderCannotCutGoesThroughTheSlitter()
    {
        Job job = makeJob(mm(2000), {{mm(700), 6}, {mm(150), 12}});
        job.machines = {{.id = "winder", .minSize = 400_mm},
                        {.id = "slitter", .parents = ParentRange{500_mm, 900_mm, {}}}};
        const Outcome outcome = solve(job, budget(20'000, true));
        QCOMPARE(outcome.plan->objective, 3);
        QCOMPARE(outcome.plan->parents.size(), 1U);
        QCOMPARE(outcome.plan->parents.front().id, "#600");
    }

    void oneSeedGivesOnePlan()
    {
        Job job = plantedJob({19, 14, 11, 7, 6, 5, 3}, 4);
        job.kerf = 2_mm;
        job.machines = {{.id = "saw", .setupCost = 3}};
        const Plan plan = planFor(job, budget(4000, true));
        QVERIFY(!plan.layouts.empty());
        QVERIFY(plan.layouts == planFor(job, budget(4000, true)).layouts);
    }

    void aStoppedSearchStillGivesAPlan()
    {
        std::stop_source stop;
        stop.request_stop();
        const Outcome outcome = solve(plantedJob(std::vector<Count>(60, 2), 4), {}, {.stop = stop.get_token()});
        QVERIFY(outcome.plan && outcome.plan->uncut.empty());
    }
};

KERFPLAN_TEST(EngineTest)

} // namespace kerfplan

#include "engine_test.moc"
