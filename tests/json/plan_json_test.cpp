#include "core/json/plan_json.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace kerfplan {

class PlanJsonTest : public QObject {
    Q_OBJECT

    Job m_job = test::makeJob(test::mm(1000), {{test::mm(300), 4}, {test::mm(200.5), 9}});

private slots:
    void everyFieldComesBack()
    {
        Job job = m_job;
        job.machines = {{.id = "old"}, {.id = "new"}};
        Plan plan{
            Status::Partial,          2.5, std::nullopt, "tabu", (1ULL << 63) - 1, 0.25, {test::barOf(job, {0, 1}, 4)},
            {{1, 5, "No \"stock\"."}}};
        plan.layouts[0].machine = 1;
        plan.layouts[0].pinned = true;
        plan.layouts[0].done = 2;
        plan.layouts[0].offcuts = {{test::mm(500.5), test::mm(499.5)}};
        QVERIFY(readPlan(writePlan(job, plan), job).value == plan);
    }

    void machinesAndOffcutsAppearOnlyWhereTheJobHasThem()
    {
        Job job = m_job;
        const auto layout = [&] {
            return QJsonDocument::fromJson(writePlan(job, {.layouts = {test::barOf(job, {0})}}))["layouts"][0]
                .toObject();
        };
        QCOMPARE(layout().keys(), (QStringList{"count", "pieces", "stock"}));
        job.minOffcut = test::mm(900);
        job.machines = {{.id = "saw"}};
        QCOMPARE(layout().keys(), (QStringList{"count", "machine", "offcuts", "pieces", "stock"}));
    }

    void theRunOrderIsReported()
    {
        Job job = m_job;
        job.machines = {{.id = "saw", .setupMinutes = 10, .minutesPerRun = 2, .stack = 3}};
        const Plan plan{.layouts = {test::barOf(job, {0}, 4), test::barOf(job, {1}, 9)}};
        const QJsonValue schedule = QJsonDocument::fromJson(writePlans(job, std::array{plan}))["plans"][0]["schedule"];
        QCOMPARE(schedule["minutes"].toInt(), 46);
        QCOMPARE(schedule["saw_cycles"].toInt(), 5);
        QCOMPARE(schedule["layouts"][1]["start"].toInt(), 18);
        QCOMPARE(schedule["machines"][0]["setups"].toInt(), 2);
    }

    void idsThatTheJobLacksAreNamed()
    {
        QCOMPARE(readPlan(R"({"status": "feasible", "objective": 1, "layouts": [{"stock": "s9", "count": 1,
                              "pieces": [{"part": "p1", "size": [300]}]}]})",
                          m_job)
                     .errors,
                 (QStringList{R"(layouts[0].stock is "s9", but the job has no such id.)",
                              "layouts[0].pieces[0].at is missing."}));
    }
};

KERFPLAN_TEST(PlanJsonTest)

} // namespace kerfplan

#include "plan_json_test.moc"
