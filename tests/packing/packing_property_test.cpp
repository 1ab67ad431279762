#include "core/check/plan_check.h"
#include "core/cuts/cut_list.h"
#include "core/model/totals.h"
#include "core/packing/bins/tree_bin.h"
#include "core/packing/bound/bounds.h"
#include "core/packing/plan/sequential.h"
#include "core/packing/repack/refine.h"
#include "core/planner/planner.h"
#include "tests/packing/engine_run.h"
#include "tests/packing/random_jobs.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class PackingPropertyTest : public QObject {
    Q_OBJECT

    static Settings budget(Count iterations) { return {.seconds = 1e6, .iterations = iterations, .threads = 1}; }

    /// KERFPLAN_CASES asks for a longer run.
    static int cases(int standard) { return std::max(standard, qEnvironmentVariableIntValue("KERFPLAN_CASES")); }

private slots:
    void everyPlanOfferedKeepsTheRulesAndTheBound_data()
    {
        QTest::addColumn<bool>("shop");
        QTest::addColumn<int>("threads");
        QTest::addColumn<int>("jobs");
        QTest::newRow("stock and machines") << false << 1 << 120;
        QTest::newRow("true costs and the saw's rules") << true << 1 << 200;
        QTest::newRow("two threads") << true << 2 << 40;
    }

    /// The planner turns down a bad plan and keeps the one before, so this looks at the engine alone.
    void everyPlanOfferedKeepsTheRulesAndTheBound()
    {
        QFETCH(const bool, shop);
        QFETCH(const int, threads);
        QFETCH(const int, jobs);
        for (int seed = 0; seed < cases(jobs); ++seed) {
            Random random(seed, threads);
            const Job job = shop ? test::randomShopJob(random) : test::randomPackingJob(random);
            const std::string place = "seed " + std::to_string(seed) + ": ";
            const test::EngineRun run = test::runEngine(job, {.seconds = 1e6, .iterations = 500, .threads = threads});
            QCOMPARE(place + run.faults, place);
        }
    }

    void enormousQuantitiesAndPricesGiveAPlan()
    {
        constexpr std::array prices{0.0, 1e-7, 1.0 / 3, 37.35, 1e9, limits::amount};
        constexpr std::array<Count, 4> quantities{2, 1000, 1'000'000, limits::quantity};
        for (int seed = 0; seed < cases(40); ++seed) {
            Random random(seed, 9);
            const auto size = [&](int least, int most) {
                return Size{1_mm * random.between(least, most), 1_mm * random.between(least, most)};
            };
            Job job;
            for (int index = 0; index < 32; ++index) {
                Stock& stock = job.stock.emplace_back(Stock{.id = std::to_string(index), .size = size(500, 1100)});
                stock.cost = seed % 2 == 0 ? 5.0 + random.below(45) : prices[random.below(prices.size())];
                if (random.chance(0.4))
                    stock.quantity = limits::quantity;
                job.parts.push_back(
                    {std::to_string(index), size(250, 700), quantities[random.below(quantities.size())]});
            }
            const Outcome outcome = solve(job, budget(600));
            const std::string place = "seed " + std::to_string(seed) + ": ";
            QCOMPARE(place + (outcome.messages.empty() ? test::violationsOf(job, *outcome.plan) : outcome.messages[0]),
                     place);
        }
    }

    void aBoundNeverPassesAKnownPlan()
    {
        for (int seed = 0; seed < cases(60); ++seed) {
            Random random(seed, 2);
            const int bins = 1 + random.below(5);
            const Job job = test::cutUpAtRandom(random, 2 + seed % 2, bins, random.below(6));
            QCOMPARE(packing::quickRunsCost(packing::Instance(job)), bins);
        }
    }

    void stockCutUpAtRandomIsPutTogetherAgain()
    {
        for (int seed = 0; seed < cases(24); ++seed) {
            Random random(seed, 3);
            const int bins = 1 + seed % 3 / 2;
            Job job = test::cutUpAtRandom(random, 2 + seed % 4 / 3, bins, bins == 1 ? 8 : 4);
            job.cuts = seed % 2 == 0 ? Cuts::Guillotine : Cuts::Free;
            Settings settings = budget(100'000);
            settings.polish = false;
            const Plan plan = *solve(job, settings).plan;
            QVERIFY2(plan.objective == bins && plan.status == Status::Optimal, qPrintable(QString::number(seed)));
        }
    }

    void moreFreedomNeverCostsMoreOnSmallJobs()
    {
        for (int seed = 0; seed < cases(12); ++seed) {
            Random random(seed, 4);
            Job job = test::cutUpAtRandom(random, 2, 2, 3);
            for (Part& part : job.parts) {
                part.rotate = false;
                part.size[random.below(2)] -= 1_mm;
            }
            Settings settings = budget(20'000);
            settings.polish = false;
            job.stages = 2;
            const double strict = solve(job, settings).plan->objective;
            job.stages = 3;
            const double moreStages = solve(job, settings).plan->objective;
            for (Part& part : job.parts)
                part.rotate = true;
            QVERIFY(moreStages <= strict);
            QVERIFY(solve(job, settings).plan->objective <= moreStages);
        }
    }

    void simplerCutsCostNothingElse()
    {
        const auto sawWorkOf = [](const Search& search) {
            Count work = 0;
            for (const Layout& layout : search.bestLayouts()) {
                const CutList list = cutListOf(search.job(), layout).value();
                work += layout.count * (std::ssize(list.cuts) + list.turns);
            }
            return work;
        };
        Count before = 0;
        Count after = 0;
        for (int seed = 0; seed < cases(20); ++seed) {
            Random random(seed, 8);
            Job job = test::randomPackingJob(random);
            job.cuts = Cuts::Guillotine;
            Search search(job, budget(2000));
            const packing::Instance instance(job);
            const packing::PlanExchange plans(instance, search);
            packing::submitFirstPlan(plans);
            const Score first = search.bestScore().value();
            before += sawWorkOf(search);
            packing::refine<packing::TreeBin>(plans, random, packing::Saving::SawWork, 1);
            after += sawWorkOf(search);
            QVERIFY(!first.betterThan(*search.bestScore()));
            QVERIFY(checkLayouts(job, search.bestLayouts()).empty());
        }
        QVERIFY2(after < before, qPrintable(QString("%1, then %2").arg(before).arg(after)));
    }

    void theSameSeedAndIterationsGiveTheSamePlan()
    {
        for (int seed = 0; seed < 8; ++seed) {
            Random random(seed, 5);
            const Job job = seed % 2 == 0 ? test::randomPackingJob(random) : test::randomShopJob(random);
            QVERIFY(solve(job, budget(1000)).plan->layouts == solve(job, budget(1000)).plan->layouts);
        }
    }
};

KERFPLAN_TEST(PackingPropertyTest)

} // namespace kerfplan

#include "packing_property_test.moc"
