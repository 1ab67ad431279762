#include "core/check/job_check.h"
#include "core/check/verdict.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {
using test::makeJob;
using test::mm;

class JobCheckTest : public QObject {
    Q_OBJECT

    static QString whyLeftOut(const Job& job)
    {
        return QString::fromStdString(whyItFitsNothing(job, job.parts[0]).value_or(""));
    }

private slots:
    void eachMistakeIsPutAtItsField()
    {
        const Job good = makeJob(mm(2440, 1220), {{mm(600, 400), 2}, {mm(300, 200)}});
        QVERIFY(checkJob(good).empty());
        const std::vector<std::pair<std::string, std::function<void(Job&)>>> mistakes{
            {"size", [](Job& job) { job.parts[0].size[1] = {}; }},
            {"size", [](Job& job) { job.parts[0].size[0] = -1_mm; }},
            {"size", [](Job& job) { job.stock[0].size[0] = Length::of(1e300, Unit::Metre); }},
            {"size", [](Job& job) { job.parts[0] = {.id = "dust", .size = mm(0.001, 0.001), .quantity = 1'000'000}; }},
            {"id", [](Job& job) { job.parts[1].id = "p1"; }},
            {"quantity", [](Job& job) { job.parts[0].quantity = 2'000'000'000; }},
            {"quantity", [](Job& job) { job.goal = Goal::Fill; }},
            {"min_quantity", [](Job& job) { job.parts[0].minQuantity = 3; }},
            {"max_quantity", [](Job& job) { job.parts[0].maxQuantity = 1; }},
            {"edge_trim",
             [](Job& job) {
                 job.stock[0].edgeTrim[1] = {610_mm, 610_mm};
             }},
            {"cost", [](Job& job) { job.stock.push_back({.id = "s2", .size = mm(1000, 1000)}); }},
            {"cost", [](Job& job) { job.stock[0].cost = std::nan(""); }},
            {"value", [](Job& job) { job.parts[0].value = 5; }},
            {"machines", [](Job& job) { job.parts[0].machines = std::vector<std::string>{"saw"}; }},
            {"due", [](Job& job) { job.parts[0].due = "2027-02-30"; }},
            {"ordered", [](Job& job) { job.parts[0].ordered = OrderedAmount{.amount = -1}; }},
            {"grammage", [](Job& job) { job.grammage = -80; }},
            {"kerf", [](Job& job) { job.kerf = -1_mm; }},
            {"goal", [](Job& job) { job.goal = Goal::Setups; }},
            {"stages", [](Job& job) { job.stages = 0; }},
            {"trim_cost", [](Job& job) { job.trimCost = {{.perUnit = 1}}; }},
        };
        for (const auto& [field, spoil] : mistakes) {
            Job job = good;
            spoil(job);
            const std::vector<Problem> problems = blockingProblems(job);
            QVERIFY2(problems.size() == 1, field.c_str());
            QCOMPARE(problems[0].field, field);
        }
    }

    void allMistakesComeAtOnceWithTheirRows()
    {
        const std::vector<Problem> problems = checkJob(makeJob(mm(1000), {{mm(0)}, {mm(5)}, {mm(5), -1}}));
        QCOMPARE(problems.size(), 2U);
        QCOMPARE(problems[1].message, "Part \"p3\" (row 3), quantity: It must be at least 0.");
    }

    void aPartThatFitsNothingGetsItsRealReason()
    {
        Job job = makeJob(mm(2440, 1220), {{mm(2500, 100)}});
        QVERIFY(whyLeftOut(job).contains("60 mm too long"));
        QVERIFY(!checkJob(job).at(0).blocking);

        job.parts[0].size = mm(2430, 100);
        QCOMPARE(whyLeftOut(job), "");
        job.stock[0].edgeTrim[0] = {10_mm, 10_mm};
        QVERIFY(whyLeftOut(job).contains("edge trim leaves 2420 × 1220 mm"));

        job.parts[0].size = mm(100, 2000);
        job.parts[0].rotate = false;
        QVERIFY(whyLeftOut(job).contains("if turned"));

        job.parts[0].rotate = true;
        job.machines = {{.id = "saw", .stock = std::vector<std::string>()}};
        QVERIFY(whyLeftOut(job).contains("No machine"));

        job.parts[0].material = "oak";
        QVERIFY(whyLeftOut(job).contains("No stock of material \"oak\""));
    }
};

KERFPLAN_TEST(JobCheckTest)

} // namespace kerfplan

#include "job_check_test.moc"
