#include "core/check/plan_check.h"
#include "core/model/rules.h"
#include "core/packing/placing/board_filler.h"
#include "core/packing/placing/placing.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan::packing::placing {
using test::makeJob;
using test::mm;

class PlacingTest : public QObject {
    Q_OBJECT

    struct Found {
        Score score;
        std::string violation; ///< the first in any plan that was offered as the best
    };

    static Found search(const Job& job, Count iterations = 2000, int threads = 1)
    {
        Found found;
        const auto vet = [&](const std::vector<Layout>& layouts) {
            const std::vector<Violation> violations = checkLayouts(job, layouts);
            return violations.empty() ? std::nullopt : std::optional(violations.front().message);
        };
        const auto fault = [&](const std::string& message) { found.violation = message; };
        Search search(job, {.seconds = 1e6, .iterations = iterations, .threads = threads}, {},
                      {.vet = vet, .fault = fault});
        solve(search, 1);
        found.score = search.bestScore().value_or(Score{.missingPieces = -1});
        return found;
    }

    static double sheetsFor(const Job& job)
    {
        const Found found = search(job);
        return found.violation.empty() && found.score.complete() ? found.score.objective : -1;
    }

    static void addSawRules(Job& job, Random& random)
    {
        Machine& saw = job.machines.front();
        if (random.chance(0.6))
            job.stages = 2 + random.below(2);
        job.firstCut = static_cast<FirstCut>(random.below(3));
        if (random.chance(0.4))
            saw.maxStrip = 1_mm * random.between(400, 600);
        if (random.chance(0.6))
            saw.minWaste = 1_mm * random.between(5, 30);
        for (int member = random.below(4); member > 0; --member)
            job.parts.push_back({.id = "front " + std::to_string(member),
                                 .size = mm(100 + 10 * member, 200 + 6 * random.below(2)),
                                 .quantity = 2,
                                 .match = "front"});
    }

    /// Every piece fits the sound stock, of which there is enough.
    static Job randomJob(Random& random, Kind kind, Cuts cuts)
    {
        const auto size = [&](int least, int most) {
            const auto draw = [&] { return static_cast<double>(random.between(least, most)); };
            Size drawn = mm(draw());
            for (int axis = 1; axis <= static_cast<int>(kind); ++axis)
                drawn[axis] = mm(draw())[0];
            return drawn;
        };
        Job job = makeJob(size(800, 1000), {});
        job.cuts = cuts;
        job.kerf = 1_mm * random.between(0, 4);
        job.stock[0].cost = 10;
        job.stock[0].edgeTrim[0] = {1_mm * random.between(0, 10), 5_mm};
        for (int damaged = 0; damaged < 2; ++damaged) {
            Stock stock{.id = "damaged " + std::to_string(damaged),
                        .size = job.stock[0].size,
                        .quantity = 1 + damaged,
                        .cost = 1};
            for (int defect = random.below(5); defect >= 0; --defect)
                stock.defects.push_back({size(0, 700), size(1, 100)});
            job.stock.push_back(stock);
        }
        for (int part = 2 + random.below(6); part > 0; --part) {
            job.parts.push_back({.id = std::to_string(part),
                                 .size = size(80, 400),
                                 .quantity = random.between(1, 6),
                                 .rotate = random.chance(0.6),
                                 .keepFromEdge = 1_mm * (random.chance(0.3) ? random.between(1, 60) : 0),
                                 .family = random.chance(0.2) ? "coated" : ""});
        }
        job.machines = {{.id = "saw",
                         .setupCost = random.chance(0.2) ? 3.0 : 0,
                         .stack = random.between(1, 3),
                         .costPerHour = random.chance(0.5) ? 60.0 : 0,
                         .minutesPerCycle = 1,
                         .minutesPerCut = 0.1}};
        if (random.chance(0.3))
            job.machines[0].maxDifferent = 3;
        if (random.chance(0.4)) {
            job.minOffcut = size(100, 200);
            job.offcutCredit = 0.5;
        }
        if (kind == Kind::Sheet && cuts == Cuts::Guillotine)
            addSawRules(job, random);
        return job;
    }

private slots:
    void piecesSlidePastADefect()
    {
        Job job = makeJob(mm(1000, 100), {{mm(300, 100), 1}, {mm(600, 100), 1}});
        job.stock[0].defects = {{mm(600, 50), mm(100, 1)}};
        QCOMPARE(sheetsFor(job), 1.0);
        job.stock[0].defects[0].size[0] += Length{1};
        QCOMPARE(sheetsFor(job), 2.0);
    }

    void aCutMayRunThroughADefect()
    {
        Job job = makeJob(mm(1004, 100), {{mm(500, 100), 2}});
        job.kerf = 4_mm;
        job.stock[0].defects = {{mm(500, 0), mm(4, 100)}};
        QCOMPARE(sheetsFor(job), 1.0);
    }

    void otherPiecesFillTheMarginThatOneMustKeep()
    {
        Job job = makeJob(mm(1000, 300), {{mm(800, 100), 1}, {mm(1000, 100), 2}});
        job.parts[0].keepFromEdge = 100_mm;
        QCOMPARE(sheetsFor(job), 1.0);
    }

    void aStripIsWidenedToAvoidASliver()
    {
        Job job = makeJob(mm(1000, 120), {{mm(500, 100), 1}, {mm(500, 95), 1}});
        job.machines = {{.id = "saw", .minWaste = 10_mm}};
        job.parts[0].match = job.parts[1].match = "front";
        job.stages = 2;
        job.firstCut = FirstCut::Length;
        QCOMPARE(sheetsFor(job), 1.0);
    }

    void aSliverAtTheEdgeIsEatenByTwoCuts()
    {
        Job job = makeJob(mm(1000, 100), {{mm(992, 100), 1}});
        job.kerf = 4_mm;
        job.machines = {{.id = "saw", .minWaste = 10_mm}};
        QCOMPARE(sheetsFor(job), 1.0);
    }

    void thousandsOfSmallPiecesFillADamagedSheet()
    {
        Job job = makeJob(mm(1000, 1000), {{mm(20, 10), 4500}});
        job.stock[0].defects = {{mm(505, 505), mm(30, 30)}};
        const Found found = search(job, 1);
        QCOMPARE(found.violation, "");
        QCOMPARE(found.score.objective, 1.0);
    }

    void randomJobsGetCompleteAndValidPlans_data()
    {
        QTest::addColumn<bool>("blocks");
        QTest::addColumn<bool>("free");
        QTest::addColumn<int>("rounds");
        QTest::newRow("guillotine sheets") << false << false << 60;
        QTest::newRow("free sheets") << false << true << 10;
        QTest::newRow("guillotine blocks") << true << false << 10;
        QTest::newRow("free blocks") << true << true << 10;
    }

    void randomJobsGetCompleteAndValidPlans()
    {
        QFETCH(bool, blocks);
        QFETCH(bool, free);
        QFETCH(int, rounds);
        for (int seed = 0; seed < rounds; ++seed) {
            Random random(seed);
            const Job job = randomJob(random, blocks ? Kind::Block : Kind::Sheet, free ? Cuts::Free : Cuts::Guillotine);
            const Found found = search(job, 300, 1 + seed % 2);
            QCOMPARE(found.violation, "");
            QVERIFY2(found.score.complete(), std::to_string(seed).c_str());
        }
    }

    /// The positioner's own steps, which stand in where the rulebook finds none.
    void everyBinsOwnStepsFreeItsPieces()
    {
        for (int seed = 0; seed < 100; ++seed) {
            Random random(seed);
            const Job job = randomJob(random, seed % 5 == 0 ? Kind::Block : Kind::Sheet, Cuts::Guillotine);
            const Rulebook rules(job);
            const Shapes shapes(rules);
            Reshuffle reshuffle(shapes, random);
            std::vector<Reshuffle::Heap> heaps;
            heaps.reserve(shapes.all.size());
            for (const Shape& shape : shapes.all)
                heaps.push_back({static_cast<int>(heaps.size()), 4, shape.bulk});
            reshuffle.supply() = {{&shapes.boards[0], &shapes.boards[1], &shapes.boards[2]}, {9, 9, 9}, 4, 1e9};
            reshuffle.start({}, heaps);
            for (int move = 0; move < 20; ++move)
                reshuffle.move();
            Positioner positioner(shapes);
            for (const Bin& bin : reshuffle.bins()) {
                if (bin.empty())
                    continue;
                QVERIFY(positioner.place(bin.tree(), bin.board()));
                const Layout layout{
                    .stock = bin.board().feed->stock(), .pieces = positioner.pieces(), .steps = positioner.steps()};
                const std::vector<Violation> violations = checkLayout(job, layout, seed);
                QCOMPARE(violations.empty() ? "" : violations.front().message, "");
            }
        }
    }

    void limitedStockAndMachineRulesAreKept()
    {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            Job job = randomJob(random, Kind::Sheet, Cuts::Guillotine);
            job.goal = seed % 3 == 0 ? Goal::Fill : Goal::Cost;
            job.stock[0].quantity = random.between(1, 6);
            job.machines[0].minutesPerRun = 1;
            job.machines.push_back({.id = "other",
                                    .minutesPerRun = 2,
                                    .availableMinutes = 9,
                                    .minPieces = 2,
                                    .runMultiple = random.between(1, 2)});
            if (seed % 2 == 0)
                job.maxLoadDifference = 8;
            job.maxSetups = random.between(2, 8);
            const Found found = search(job, 300);
            QCOMPARE(found.violation, "");
            QVERIFY(found.score.missingPieces >= 0);
        }
    }
};

KERFPLAN_TEST(PlacingTest)

} // namespace kerfplan::packing::placing

#include "placing_test.moc"
