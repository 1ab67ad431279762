#include "core/check/job_check.h"
#include "core/check/plan_check.h"
#include "core/model/parents.h"
#include "core/model/totals.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

using test::mm;

/// The rules of real machines, each on both sides of its edge.
class ShopRulesTest : public QObject {
    Q_OBJECT

    Job m_job;
    std::vector<Layout> m_layouts;

    QString faults() const
    {
        QStringList all;
        for (const Violation& violation : checkLayouts(m_job, m_layouts))
            all << QString::fromStdString(violation.message);
        return all.join('\n');
    }

    /// The plan must be valid, and after the change must not be.
    void breaks(const char* words, const std::function<void()>& change)
    {
        QCOMPARE(faults(), "");
        const auto before = std::pair(m_job, m_layouts);
        change();
        const QString found = faults();
        std::tie(m_job, m_layouts) = before;
        QVERIFY2(found.contains(words), qPrintable(QString(words) + " is not in: " + found));
    }

private slots:
    void aPanelSaw()
    {
        constexpr Length hair{1};
        m_job = test::makeJob(mm(1000, 500), {{mm(300, 200), 3}, {mm(400, 200), 3}});
        m_job.kerf = 4_mm;
        m_job.parts[0].match = m_job.parts[1].match = "front";
        m_job.stock[0].defects = {{mm(704, 0), mm(5, 5)}};
        m_job.machines = {
            {.id = "saw", .maxStrip = 200_mm, .minWaste = 292_mm, .maxDifferent = 2, .minRuns = 3, .runMultiple = 3}};
        m_layouts = {{.count = 3,
                      .pieces = {{0, {}, mm(300, 200)}, {1, mm(304, 0), mm(400, 200)}},
                      .steps = {{{}, 1, 200_mm}, {{}, 0, 300_mm}, {mm(304, 0), 0, 704_mm}}}};
        breaks("strip is wider", [&] { *m_job.machines[0].maxStrip -= hair; });
        breaks("step 3 leaves scrap thinner", [&] { m_job.machines[0].minWaste += hair; });
        breaks("different parts", [&] { m_job.machines[0].maxDifferent = 1; });
        breaks("at least 3 runs", [&] { m_layouts[0].count = 2; });
        breaks("multiple of 2", [&] { m_job.machines[0].runMultiple = 2; });
        breaks("out of service", [&] { m_job.machines[0].outOfService = true; });
        breaks("lies on a defect", [&] { m_job.stock[0].defects[0].at[0] -= hair; });
        breaks("from the edges", [&] { m_job.parts[1].keepFromEdge = hair; });
        breaks("another family", [&] { m_job.parts[1].family = "x"; });
        breaks("does not run on", [&] { m_layouts[0].pieces[1].at[1] += hair; });
        breaks("do not free", [&] { m_layouts[0].steps.pop_back(); });
        breaks("step 2 misses", [&] { m_layouts[0].steps[1].at = 1000_mm; });
        breaks("only a piece that is cut", [&] { m_layouts[0].spoiled = {{0, 1}}; });
    }

    void mitresNestOnlyWhereTheyAreParallel()
    {
        m_job = test::makeJob(mm(1000), {{mm(300), 2}});
        m_job.kerf = 3_mm;
        m_job.materials = {{.thickness = 80_mm}};
        m_job.parts[0].ends = {45, 45};
        // 3 ÷ cos 45° − 80 = −75.7574
        m_layouts = {{.pieces = {{0, {}, mm(300), {45, 45}}, {0, mm(224.243), mm(300), {-45, -45}}}}};
        breaks("no room for the kerf", [&] { m_layouts[0].pieces[1].at = mm(224.242); });
        breaks("no room for the kerf", [&] { m_layouts[0].pieces[1].ends = {45, 45}; });
        breaks("may not lie with ends", [&] { m_job.parts[0].rotate = false; });
    }

    void parentsAreCutUpAsOftenAsTheyAreMadeAndCostNothing()
    {
        m_job = test::makeJob(mm(1000), {{mm(100), 8}});
        m_job.machines = {{.id = "winder", .minSize = 300_mm}, {.id = "slitter", .parents = {{300_mm, 500_mm, 10_mm}}}};
        m_job = withParents(m_job, std::vector<Parent>{{"parent", mm(420)}});
        m_layouts = {test::barOf(m_job, {1, 1}), {.stock = 1, .machine = 1, .count = 2}};
        for (const double at : {10, 110, 210, 310})
            m_layouts[1].pieces.push_back({0, mm(at), mm(100)});
        QCOMPARE(totalsOf(m_job, m_layouts).cost(), 1.0);
        QCOMPARE(totalsOf(m_job, m_layouts).yield(), 0.8);
        breaks("2 made, but 1 cut up", [&] { m_layouts[1].count = 1; });
        breaks("does not take", [&] { m_job.machines[1].parents->max = 419_mm; });
        breaks("edge trim", [&] { m_job.machines[1].parents->edgeTrim = 11_mm; });
        breaks("narrower than", [&] { m_job.machines[0].minSize = 421_mm; });
    }

    void aFieldWithNoEffectIsAWarning()
    {
        Job job = test::makeJob(mm(1000, 500), {{mm(300, 200)}});
        job.firstCut = FirstCut::Length;
        QVERIFY(blockingProblems(job).empty());
        QCOMPARE(checkJob(job).at(0).field, "first_cut");
        job.stages = 2;
        QVERIFY(checkJob(job).empty());
    }
};

KERFPLAN_TEST(ShopRulesTest)

} // namespace kerfplan

#include "shop_rules_test.moc"
