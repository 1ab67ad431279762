#include "core/check/plan_check.h"
#include "core/check/verdict.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
using test::barOf;
using test::makeJob;
using test::mm;

class PlanCheckTest : public QObject {
    Q_OBJECT

    static QString faults(const Job& job, std::vector<Layout> layouts)
    {
        Plan plan{.layouts = std::move(layouts)};
        settle(job, plan, std::nullopt);
        return QString::fromStdString(test::violationsOf(job, plan));
    }

    /// A layout of these pieces, and a job with one part for each.
    static std::pair<Job, Layout> sheetOf(const Size& stock, const std::vector<std::pair<Size, Size>>& cornersAndSizes)
    {
        std::vector<test::Wanted> parts;
        Layout layout;
        for (const auto& [at, size] : cornersAndSizes) {
            layout.pieces.push_back({static_cast<int>(parts.size()), at, size});
            parts.push_back({size});
        }
        return {makeJob(stock, parts), layout};
    }

private slots:
    void kerfIsChargedOnlyBetweenPieces()
    {
        Job job = makeJob(mm(2403), {{mm(1200), 2}});
        job.kerf = 3_mm;
        Layout bar = barOf(job, {0, 0});
        QCOMPARE(faults(job, {bar}), "");
        bar.pieces[1].at[0].nm -= 1;
        QVERIFY(faults(job, {bar}).contains("no room for the kerf"));
        bar.pieces[1].at[0].nm += 2;
        QVERIFY(faults(job, {bar}).contains("off the stock"));
    }

    void noMoreRunsAreDoneThanPlanned()
    {
        const Job job = makeJob(mm(1000), {{mm(900), 2}});
        Layout bar = barOf(job, {0}, 2);
        bar.done = 2;
        QCOMPARE(faults(job, {bar}), "");
        for (const Count done : {-1, 3}) {
            bar.done = done;
            QVERIFY(faults(job, {bar}).contains("cannot be done"));
        }
    }

    void edgeTrimHoldsAtBothEnds()
    {
        Job job = makeJob(mm(1000), {{mm(985)}});
        job.stock[0].edgeTrim[0] = {10_mm, 5_mm};
        Layout bar = barOf(job, {0});
        QCOMPARE(faults(job, {bar}), "");
        for (const Length at : {9_mm, 11_mm}) {
            bar.pieces[0].at[0] = at;
            QVERIFY(faults(job, {bar}).contains("edge trim"));
        }
    }

    void grainAndUprightForbidTurns()
    {
        auto [sheet, layout] = sheetOf(mm(100, 100), {{{}, mm(60, 40)}});
        layout.pieces[0].size = mm(40, 60);
        QCOMPARE(faults(sheet, {layout}), "");
        sheet.parts[0].rotate = false;
        QVERIFY(faults(sheet, {layout}).contains("may not lie as 40 × 60 mm"));

        auto [block, stack] = sheetOf(mm(100, 100, 100), {{{}, mm(10, 20, 30)}});
        block.parts[0].upright = {false, false, true};
        stack.pieces[0].size = mm(20, 10, 30);
        QCOMPARE(faults(block, {stack}), "");
        stack.pieces[0].size = mm(10, 30, 20);
        QVERIFY(faults(block, {stack}).contains("may not lie"));
    }

    void aPinwheelNeedsFreeCuts()
    {
        auto [job, layout] =
            sheetOf(mm(5, 5), {{mm(0, 0), mm(3, 2)}, {mm(3, 0), mm(2, 3)}, {mm(2, 3), mm(3, 2)}, {mm(0, 2), mm(2, 3)}});
        QVERIFY(faults(job, {layout}).contains("no edge-to-edge cut"));
        job.cuts = Cuts::Free;
        QCOMPARE(faults(job, {layout}), "");
        layout.pieces[3].at = mm(0, 1);
        QCOMPARE(checkLayout(job, layout, 0).at(0).pieces, std::vector({0, 3}));
    }

    void aFirstRoundWithNoCutStillCounts()
    {
        // One cut across the length, then one along it: two stages if the first runs along the width.
        auto [job, layout] = sheetOf(mm(10, 10), {{mm(0, 0), mm(5, 10)}, {mm(5, 0), mm(4, 5)}, {mm(5, 5), mm(5, 4)}});
        job.stages = 2;
        QCOMPARE(faults(job, {layout}), "");
        job.firstCut = FirstCut::Width;
        QCOMPARE(faults(job, {layout}), "");
        job.firstCut = FirstCut::Length;
        QVERIFY(faults(job, {layout}).contains("more stages"));
        job.stages = 3;
        QCOMPARE(faults(job, {layout}), "");
    }

    void offcutsMustBeBigEnoughAndAKerfAway()
    {
        Job job = makeJob(mm(1000), {{mm(600)}});
        job.kerf = 3_mm;
        job.minOffcut = mm(397);
        Layout bar = barOf(job, {0});
        bar.offcuts = {{mm(603), mm(397)}};
        QCOMPARE(faults(job, {bar}), "");
        bar.offcuts = {{mm(602), mm(398)}};
        QVERIFY(faults(job, {bar}).contains("an offcut overlaps"));
        bar.offcuts = {{mm(604), mm(396)}};
        QVERIFY(faults(job, {bar}).contains("too small"));
    }

    void eachRuleIsNamedWhenBroken()
    {
        Job good = makeJob(mm(1000), {{mm(400), 6}});
        good.machines = {{.id = "saw", .setupMinutes = 5, .minutesPerRun = 2}, {.id = "idle"}};
        const std::vector layouts{barOf(good, {0, 0}, 2), barOf(good, {0}, 2)};
        QCOMPARE(faults(good, layouts), "");
        const std::vector<std::pair<const char*, std::function<void(Job&)>>> rules{
            {"4 used, but only 3 on hand", [](Job& job) { job.stock[0].quantity = 3; }},
            {"6 made, but at most 5", [](Job& job) { job.parts[0].quantity = 5; }},
            {"another material", [](Job& job) { job.parts[0].material = "oak"; }},
            {"only fillers", [](Job& job) { job.parts[0].minQuantity = 0; }},
            {"may not be cut on machine", [](Job& job) { job.parts[0].machines = std::vector<std::string>{"idle"}; }},
            {"does not take stock", [](Job& job) { job.machines[0].stock.emplace(); }},
            {"needs at least 2 pieces", [](Job& job) { job.machines[0].minPieces = 2; }},
            {"cuts at most 1 pieces", [](Job& job) { job.machines[0].maxPieces = 1; }},
            {"allows 599 mm of trim, not 600 mm", [](Job& job) { job.machines[0].maxTrim = 599_mm; }},
            {"needs 18 minutes, but has only 17", [](Job& job) { job.machines[0].availableMinutes = 17; }},
            {"differ by 18 minutes", [](Job& job) { job.maxLoadDifference = 17; }},
            {"2 setups, but at most 1", [](Job& job) { job.maxSetups = 1; }},
            {"deviation is 4",
             [](Job& job) {
                 job.goal = Goal::Setups;
                 job.parts[0].quantity = 8;
             }},
        };
        for (const auto& [message, tighten] : rules) {
            Job job = good;
            tighten(job);
            QVERIFY2(faults(job, layouts).contains(message), message);
        }
    }

    void aPlanMustTellTheTruthAboutItself()
    {
        const Job job = makeJob(mm(1000), {{mm(400), 4}});
        const Plan honest{.status = Status::Optimal, .objective = 2, .bound = 2, .layouts = {barOf(job, {0, 0}, 2)}};
        QCOMPARE(test::violationsOf(job, honest), "");
        const std::vector<std::pair<const char*, std::function<void(Plan&)>>> lies{
            {"objective as 1, but it is 2", [](Plan& plan) { plan.objective = 1; }},
            {"beats its own bound", [](Plan& plan) { plan.bound = 3; }},
            {"called optimal", [](Plan& plan) { plan.bound = 1; }},
            {"needs a bound", [](Plan& plan) { plan.bound.reset(); }},
            {"2 short, but 0 listed", [](Plan& plan) { plan.layouts[0].count = 1; }},
            {"\"partial\" exactly when", [](Plan& plan) { plan.status = Status::Partial; }},
            {"does not have", [](Plan& plan) { plan.layouts[0].pieces[0].part = 7; }},
        };
        for (const auto& [message, lie] : lies) {
            Plan plan = honest;
            lie(plan);
            QVERIFY2(test::violationsOf(job, plan).find(message) != std::string::npos, message);
        }
    }

    void theGapIsRoundedUp()
    {
        const Job job = makeJob(mm(1000), {{mm(400)}});
        QCOMPARE(verdictOf(job, {.objective = 1007.1, .bound = 1000}), "At most 0.8 % above the best possible");
        QCOMPARE(verdictOf(job, {.objective = 1000.01, .bound = 1000}), "At most 0.1 % above the best possible");
    }
};

KERFPLAN_TEST(PlanCheckTest)

} // namespace kerfplan

#include "plan_check_test.moc"
