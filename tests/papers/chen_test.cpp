#include "core/model/totals.h"
#include "core/papers/chen/program.h"
#include "tests/papers/solving.h"
#include "tests/support/registry.h"

namespace kerfplan::papers {

using test::mm;

class ChenTest : public QObject {
    Q_OBJECT

    /// Tables A1 to A3, in millimetres for inches. The paper leaves the load difference open: 720 gives its optimum.
    static Job mill()
    {
        Job job = test::makeJob(mm(100), {{mm(45), 800}, {mm(36), 300}, {mm(31), 70}, {mm(14), 200}});
        const std::array<Count, 4> overRuns{200, 100, 50, 90};
        for (std::size_t part = 0; part < overRuns.size(); ++part)
            job.parts[part].maxQuantity = job.parts[part].quantity + overRuns[part];
        job.stock.clear();
        const auto addMachine = [&](const std::string& id, double roll, double minutes, double setup) {
            job.stock.push_back({.id = id, .size = mm(roll), .cost = 0});
            job.machines.push_back({.id = id, .stock = std::vector{id}, .setupCost = setup, .minutesPerRun = minutes});
        };
        addMachine("A", 100, 3, 1500);
        addMachine("B", 80, 4, 1200);
        addMachine("C", 70, 6, 1000);
        addMachine("D", 140, 2, 2200);
        job.trimCost = {{7_mm, 30, -5}, {std::nullopt, 25, 0}};
        job.maxLoadDifference = 720;
        return job;
    }

    static std::size_t placeOf(const std::vector<chen::Setup>& setups, int machine, std::array<Count, 4> pieces)
    {
        const auto matches = [&](const chen::Setup& setup) {
            std::array<Count, 4> held{};
            for (const auto& [part, count] : setup.contents)
                held[part] = count;
            return setup.machine == machine && held == pieces;
        };
        return std::ranges::find_if(setups, matches) - setups.begin();
    }

private slots:
    void theMaximalPatternsCostWhatTableA4Says()
    {
        const auto setups = *chen::enumerateSetups(mill(), chen::Patterns::Maximal);
        QCOMPARE(setups.size(), 51U); // the table lacks two
        QCOMPARE(std::ranges::count(setups, 0, &chen::Setup::machine), 12);
        QCOMPARE(setups.at(placeOf(setups, 0, {2, 0, 0, 0})).runCost, 250.0);
        QCOMPARE(setups.at(placeOf(setups, 0, {1, 1, 0, 1})).runCost, 145.0);
        QCOMPARE(setups.at(placeOf(setups, 0, {0, 2, 0, 2})).runCost, 0.0);
        QCOMPARE(setups.at(placeOf(setups, 3, {0, 2, 2, 0})).runCost, 175.0);
    }

    void tableA5IsFeasibleAndCosts19425()
    {
        const Job job = mill();
        const auto setups = *chen::enumerateSetups(job, chen::Patterns::Maximal);
        chen::Program program(job, setups);
        const std::size_t x6 = placeOf(setups, 0, {0, 1, 2, 0});
        const std::size_t x27 = placeOf(setups, 3, {3, 0, 0, 0});
        program.setRuns(x6, 35);
        program.setRuns(x27, 80);
        QVERIFY(!program.feasible());
        program.setRuns(placeOf(setups, 3, {2, 1, 0, 1}), 280);
        QVERIFY(program.feasible());
        QCOMPARE(program.cost(), 19425.0);
        QCOMPARE(totalsOf(job, program.layouts()).cost(), 19425.0);
        // The 31s hold X6 between 70 and 120 pieces; the 45s and the load balance pin X27.
        QVERIFY(program.feasibleRange(x6) == (Range{35, 60}));
        QVERIFY(program.feasibleRange(x27) == (Range{80, 80}));
    }

    void sailpBeatsItsBaseline()
    {
        double sailp = 0;
        double baseline = 0;
        for (const int seed : {1, 2, 3}) {
            sailp += test::solveBy("sailp", mill(), 150'000, {}, seed).plan.value().objective;
            baseline += test::solveBy("pair-annealing", mill(), 150'000, {}, seed).plan.value().objective;
        }
        QVERIFY(sailp < baseline);
    }

    void theTemperatureFallsByTheCoolingFactor()
    {
        const Outcome outcome = test::solveBy("sailp", mill(), unlimited, {{"cooling", 0.5}, {"end_temperature", 700}});
        QCOMPARE(outcome.curve.back().iteration, 3 * 16 * 51);
        const auto last = std::find_if(outcome.curve.rbegin(), outcome.curve.rend(),
                                       [](const Sample& sample) { return sample.temperature.has_value(); });
        QVERIFY(last != outcome.curve.rend());
        QCOMPARE(*last->temperature, 725.0);
    }

    void frozenLevelsEndTheSearch()
    {
        const Job job = test::makeJob(mm(100), {{mm(60), 3}, {mm(70), 3}}); // no move is possible
        QCOMPARE(test::solveBy("sailp", job, unlimited, {{"least_accepted", 1}}).curve.back().iteration, 5 * 16 * 2);
    }

    void exactQuantitiesAreMetWithPatternsThatAreNotMaximal()
    {
        const Job job = test::makeJob(mm(100), {{mm(30), 4}});
        QCOMPARE(test::solveBy("sailp", job, 1000).plan.value().objective, 2.0);
    }

    void machineRulesPickThePatterns()
    {
        Job job = mill();
        job.machines[3].maxPieces = 3;
        job.machines[0].minPieces = 3;
        job.machines[1].maxTrim = 4_mm;
        job.machines[2].availableMinutes = 60;
        job.stock[3].quantity = 300;
        const Outcome outcome = test::solveBy("sailp", job, 20'000);
        QVERIFY(outcome.messages.empty());
        QCOMPARE(test::violationsOf(job, outcome.plan.value()), "");
    }
};

KERFPLAN_TEST(ChenTest)

} // namespace kerfplan::papers

#include "chen_test.moc"
