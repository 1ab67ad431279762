#include "core/model/limits.h"
#include "core/papers/common/simple_bound.h"
#include "core/planner/methods.h"
#include "core/search/random.h"
#include "tests/papers/solving.h"
#include "tests/support/registry.h"

namespace kerfplan::papers {

using test::mm;

class EveryMethodTest : public QObject {
    Q_OBJECT

    /// A small job of the kind and goal that the method is for, with kerf, edge trim and two materials.
    static Job jobFor(const std::string& method, Random& random)
    {
        const bool sheets = method == "anchor-annealing";
        const auto size = [&](int least, int most) {
            const auto draw = [&] { return static_cast<double>(random.between(2 * least, 2 * most)) / 2; };
            return sheets ? Size{mm(draw())[0], mm(draw())[0]} : mm(draw());
        };
        Job job = test::makeJob(size(100, 120), {});
        job.kerf = 1_mm * random.between(0, 3);
        job.stock[0].edgeTrim[0] = {1_mm * random.between(0, 5), 2_mm};
        job.stock.push_back({.id = "s2", .size = size(80, 90), .cost = 3, .material = "oak"});
        for (int part = 0; part < 5; ++part) {
            job.parts.push_back({.id = std::to_string(part),
                                 .size = size(15, 70),
                                 .quantity = random.between(1, 6),
                                 .material = part < 2 ? "oak" : ""});
        }
        if (sheets)
            job.cuts = Cuts::Free;
        if (method == "ils-apg") {
            job.goal = Goal::Deviation;
            job.maxSetups = 4;
            return job;
        }
        job.machines = {{.id = "saw", .setupCost = static_cast<double>(random.between(0, 2))}};
        job.parts[0].maxQuantity = job.parts[0].quantity + random.between(0, 3);
        job.parts[3].minQuantity = random.between(0, job.parts[3].quantity);
        return job;
    }

    static void addMethods()
    {
        QTest::addColumn<QString>("method");
        for (const Method& method : std::span(allMethods()).subspan(1))
            QTest::newRow(method.name.c_str()) << QString::fromStdString(method.name);
    }

    static std::string currentMethod() { return QTest::currentDataTag(); }

    static bool refusalNames(const char* method, const Job& job, const char* words)
    {
        return refusalOf(*findMethod(method), job).value_or("").find(words) != std::string::npos;
    }

private slots:
    void randomJobsGetCheckedPlansThatRepeat_data() { addMethods(); }
    void randomJobsGetCheckedPlansThatRepeat()
    {
        Random random(7);
        for (int round = 0; round < 8; ++round) {
            const Job job = jobFor(currentMethod(), random);
            const Outcome outcome = test::solveBy(currentMethod(), job, 200);
            QVERIFY2(outcome.messages.empty(), outcome.messages.empty() ? "" : outcome.messages.front().c_str());
            QCOMPARE(test::violationsOf(job, outcome.plan.value()), "");
            QVERIFY(outcome.plan->uncut.empty());
            QVERIFY(simpleBound(job) <= outcome.plan->objective + 1e-9);
            QVERIFY(test::solveBy(currentMethod(), job, 200).plan.value().layouts == outcome.plan->layouts);
        }
    }

    void theBoundIsAsGoodAsAutosAndLeavesTheSearchAlone_data() { addMethods(); }
    void theBoundIsAsGoodAsAutosAndLeavesTheSearchAlone()
    {
        Random random(9);
        const Job job = jobFor(currentMethod(), random);
        const Settings settings{.seconds = 500, .iterations = 2000, .threads = 1, .polish = false};
        Method method = *findMethod(currentMethod());
        const Plan bounded = solveWith(method, job, settings).plan.value();
        QCOMPARE(bounded.bound, solve(job, settings).plan.value().bound);
        method.bounder = nullptr;
        QVERIFY(solveWith(method, job, settings).plan.value().layouts == bounded.layouts);
    }

    void aStoppedSearchStillGivesAPlan_data() { addMethods(); }
    void aStoppedSearchStillGivesAPlan()
    {
        Random random(3);
        const Job job = jobFor(currentMethod(), random);
        std::stop_source stop;
        stop.request_stop();
        const Outcome outcome = solve(job, {.method = currentMethod(), .seconds = 500}, {.stop = stop.get_token()});
        QCOMPARE(test::violationsOf(job, outcome.plan.value()), "");
        QVERIFY(outcome.plan->uncut.empty());
    }

    void hugeQuantitiesAreCutOrRefused_data() { addMethods(); }
    void hugeQuantitiesAreCutOrRefused()
    {
        Random random(11);
        Job job = jobFor(currentMethod(), random);
        for (Part& part : job.parts) {
            part.quantity = limits::quantity - random.between(0, 500'000'000);
            part.minQuantity = part.maxQuantity = std::nullopt;
        }
        const Outcome outcome = test::solveBy(currentMethod(), job, 200);
        if (currentMethod() == "sequence-annealing" || currentMethod() == "tabu" || currentMethod() == "exact") {
            QCOMPARE(outcome.kind, Outcome::Kind::Refused);
            QVERIFY(outcome.messages.at(0).ends_with("pieces."));
        } else {
            QCOMPARE(test::violationsOf(job, outcome.plan.value()), "");
            QVERIFY(outcome.plan->uncut.empty());
        }
    }

    void aMaterialWithNothingButFillersIsLeftAlone_data() { addMethods(); }
    void aMaterialWithNothingButFillersIsLeftAlone()
    {
        Random random(5);
        Job job = jobFor(currentMethod(), random);
        job.parts[0].minQuantity = job.parts[1].minQuantity = 0;
        const Outcome outcome = test::solveBy(currentMethod(), job, 200);
        QVERIFY(outcome.messages.empty());
        QCOMPARE(test::violationsOf(job, outcome.plan.value()), "");
    }

    void aLoadLimitOnOneMachineDoesNotTieTheMaterialsTogether_data() { addMethods(); }
    void aLoadLimitOnOneMachineDoesNotTieTheMaterialsTogether()
    {
        Random random(5);
        Job job = jobFor(currentMethod(), random);
        job.maxLoadDifference = 5;
        const Outcome outcome = test::solveBy(currentMethod(), job, 200);
        QVERIFY(outcome.messages.empty());
        QVERIFY(outcome.plan.value().uncut.empty());
    }

    void aRefusalNamesWhatIsInTheWay()
    {
        const Job plain = test::fibreOrder(5180);
        const auto changed = [&](const std::function<void(Job&)>& change) {
            Job job = plain;
            change(job);
            return job;
        };
        QVERIFY(refusalNames("anchor-annealing", plain, "sheets and blocks"));
        QVERIFY(refusalNames("anchor-annealing", test::makeJob(mm(9, 9), {{mm(3, 3)}}), "guillotine"));
        QVERIFY(refusalNames("shp", test::makeJob(mm(9, 9), {{mm(3, 3)}}), "bars and rolls"));
        QVERIFY(refusalNames("ils-apg", plain, "least cost"));
        QVERIFY(refusalNames("kombi", changed([](Job& job) { job.maxSetups = 3; }), "setups"));
        QVERIFY(refusalNames("tabu", changed([](Job& job) { job.stock[0].quantity = 40; }), "\"s1\""));
        QVERIFY(refusalNames("anlcp", changed([](Job& job) { job.stock.push_back({.id = "s2"}); }), "one stock"));
        QVERIFY(refusalNames("exact", changed([](Job& job) { job.machines.resize(2); }), "one machine"));
        QVERIFY(refusalNames("shp", changed([](Job& job) { job.machines = {{.maxTrim = 5_mm}}; }), "trim"));
        for (const char* method : {"sailp", "tabu", "exact", "anlcp", "shp", "kombi"}) {
            QVERIFY(refusalNames(method, changed([](Job& job) { job.machines = {{.minRuns = 2}}; }), "min_runs"));
            QVERIFY(refusalNames(method, changed([](Job& job) { job.parts[0].family = "a"; }), "family"));
        }
        QVERIFY(refusalNames("sailp", changed([](Job& job) { job.stock[0].size = mm(50'000); }), "too many"));
        QVERIFY(refusalNames("sailp",
                             changed([](Job& job) { job.machines = {{.setupMinutes = 5, .availableMinutes = 99}}; }),
                             "setup minutes"));
    }

    void theSimpleBoundCountsKerfsAndSetups()
    {
        Job job = test::makeJob(mm(100), {{mm(50), 4}, {mm(25), 4}, {mm(40)}});
        QCOMPARE(simpleBound(job), 4.0);
        job.machines = {{.id = "saw", .setupCost = 10}};
        QCOMPARE(simpleBound(job), 24.0);
        job.kerf = 10_mm;
        QCOMPARE(simpleBound(job), 24.0);
        job.kerf = 20_mm;
        QCOMPARE(simpleBound(job), 25.0);
    }
};

KERFPLAN_TEST(EveryMethodTest)

} // namespace kerfplan::papers

#include "every_method_test.moc"
