#include "core/check/plan_check.h"
#include "core/model/rules.h"
#include "core/model/totals.h"
#include "core/rules/rulebook.h"
#include "core/search/random.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

using test::mm;

class RulebookTest : public QObject {
    Q_OBJECT

    /// A saw with some of its rules and prices, and shelves of pieces that may or may not keep to them.
    static std::pair<Job, Layout> randomSheet(Random& random)
    {
        const auto length = [&](int least, int most) { return 1_mm * random.between(least, most); };
        Job job = test::makeJob(mm(1000, 600), {});
        job.kerf = 4_mm;
        job.minOffcut = mm(150, 80);
        job.offcutCredit = random.chance(0.5) ? 0.5 : 0;
        job.materials = {{.thickness = 18_mm}};
        job.stock[0].cost = 30;
        job.stock[0].byLength = random.chance(0.2);
        job.stock[0].edgeTrim = {EdgeTrim{10_mm, 10_mm}, {10_mm, 5_mm}};
        Machine& saw =
            job.machines.emplace_back(Machine{.id = "saw", .setupCost = 3, .setupMinutes = 2, .minutesPerRun = 1});
        saw.costPerHour = 90;
        saw.stackHeight = 60_mm;
        saw.minutesPerCycle = 1.5;
        saw.minutesPerCut = 0.2;
        if (random.chance(0.5))
            job.stages = static_cast<int>(random.between(2, 3));
        if (random.chance(0.3))
            saw.maxStrip = length(120, 400);
        if (random.chance(0.2))
            saw.maxDifferent = random.between(3, 9);
        if (random.chance(0.3))
            job.stock[0].defects = {{{length(0, 990), length(0, 590)}, mm(8, 8)}};
        job.firstCut = static_cast<FirstCut>(random.below(3));
        Layout layout{.count = random.between(1, 7)};
        for (Length y = 10_mm, high = length(60, 200); y + high <= 595_mm;
             y += high + job.kerf, high = length(60, 200)) {
            for (Length x = 10_mm, wide = length(100, 400); x + wide <= 990_mm && !(x > 10_mm && random.chance(0.3));
                 x += wide + job.kerf, wide = length(100, 400)) {
                const Size size{wide, random.chance(0.6) ? high : high - length(1, 50)};
                layout.pieces.push_back({static_cast<int>(job.parts.size()), {x, y}, size});
                job.parts.push_back({.id = std::to_string(job.parts.size()), .size = size, .quantity = layout.count});
                job.parts.back().keepFromEdge = random.chance(0.05) ? 40_mm : 0_mm;
                job.parts.back().family = random.chance(0.02) ? "other" : "";
            }
        }
        return {job, layout};
    }

private slots:
    void itAllowsWhatTheCheckerAllowsAndPricesItAsTheTotalsDo()
    {
        int allowed = 0;
        for (int seed = 0; seed < 1500; ++seed) {
            Random random(seed);
            auto [job, layout] = randomSheet(random);
            const QByteArray where = "seed " + QByteArray::number(seed);
            Job untimed = job;
            untimed.machines[0].minutesPerCut = 0;
            const bool valid = checkLayout(untimed, layout, 0).empty();
            const LayoutRules rules(job, 0, 0);
            QVERIFY2(rules.realise(layout) == valid, where);
            if (!valid)
                continue;
            ++allowed;
            QVERIFY2(checkLayout(job, layout, 0).empty(), where);
            const double cost = totalsOf(job, std::span(&layout, 1)).cost();
            QVERIFY2(nearlyEqual(rules.priceOf(layout).of(layout.count), cost), where);
            QVERIFY2(rules.leastPriceOf(contentsOf(job, layout)).of(layout.count) <= cost + 1e-9, where);

            job.machines[0].minWaste = 15_mm;
            if (LayoutRules(job, 0, 0).realise(layout))
                QVERIFY2(checkLayout(job, layout, 0).empty(), where);
        }
        QVERIFY(allowed > 400 && allowed < 1300);
    }

    void stacksMakeThePriceAStaircase()
    {
        Job job = test::makeJob(mm(1000), {{mm(300), 30}});
        job.materials = {{.thickness = 40_mm, .width = 50_mm}};
        job.machines = {{.id = "saw",
                         .costPerHour = 60,
                         .stackHeight = 100_mm,
                         .stackWidth = 170_mm,
                         .minutesPerCycle = 4,
                         .minutesPerCut = 2}};
        const RunPrice price = LayoutRules(job, 0, 0).priceOf(test::barOf(job, {0, 0, 0}));
        QCOMPARE(price.stack, 6);
        QCOMPARE(price.of(6), 16.0);
        QCOMPARE(price.of(7), 27.0);
    }

    void runsComeInTheMachinesMultiples()
    {
        Job job = test::makeJob(mm(1000), {{mm(300)}});
        job.machines = {{.id = "winder", .minRuns = 4, .runMultiple = 3}};
        const LayoutRules rules(job, 0, 0);
        QCOMPARE(rules.runsAtLeast(1), 6);
        QCOMPARE(rules.runsAtLeast(7), 9);
        QCOMPARE(rules.runsAtMost(5), 0);
        QCOMPARE(rules.runsAtMost(8), 6);
    }

    void minutesAreAFeatureOnlyWhereTheyCount()
    {
        Job job = test::makeJob(mm(1000), {{mm(300)}});
        job.machines = {{.id = "saw", .minutesPerCut = 1}};
        QVERIFY(featuresOf(job) == Features());
        job.machines[0].availableMinutes = 60;
        QVERIFY((featuresOf(job) == Features{Feature::AvailableMinutes, Feature::CutTime}));
        QCOMPARE(fieldOf(*(featuresOf(job) - Features{Feature::AvailableMinutes}).first()), "minutes_per_cut");
    }
};

KERFPLAN_TEST(RulebookTest)

} // namespace kerfplan

#include "rulebook_test.moc"
