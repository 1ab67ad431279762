#include "core/model/parents.h"
#include "tests/export/export_fixture.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class BarsAndRollsTest : public QObject {
    Q_OBJECT
    test::ExportFolder m_folder;

    /// A roll of 500 weighs 400 kg.
    static Job millJob()
    {
        Job job = test::makeJob(test::mm(2000), {{test::mm(500), 5}, {test::mm(450), 3}});
        job.trade = Trade::Rolls;
        job.rollMetres = 10'000;
        job.grammage = 80;
        job.machines = {{.id = "Winder", .minutesPerRun = 720, .start = "2031-01-04T06:00"}};
        job.parts[0].order = "North";
        job.parts[0].ordered = {1850, OrderedAmount::Measure::Kilograms, 5};
        job.parts[0].due = "2031-01-04";
        return job;
    }

    static Job steelJob()
    {
        Job job = test::makeJob(test::mm(6000), {{test::mm(1500), 10}, {test::mm(2000), 5}});
        job.trade = Trade::Bars;
        job.kerf = 2_mm;
        job.materials = {{.id = "IPE 100", .kilogramsPerMetre = 8}};
        job.stock[0].material = job.parts[0].material = job.parts[1].material = "IPE 100";
        job.parts[0].name = "Träger, \"lang\"";
        job.machines = {{.id = "Band saw", .stack = 3}};
        return job;
    }

private slots:
    void theWinderSeesItsKnivesAndTheOfficeItsTonnes()
    {
        const Job job = millJob();
        const Plan plan = test::planOf(job, {test::barOf(job, {0, 0, 0, 1}), test::barOf(job, {0, 0, 1, 1})});
        const QStringList pages = m_folder.pdfPages(job, plan);
        VERIFY_HOLDS(pages[0], "North 500 1850 2000 46250 50000 +8.1 % ±5 % Outside");
        VERIFY_HOLDS(pages[0], "Total 2930 3080 76250 80000");
        VERIFY_HOLDS(pages[0], "3.2 t 3.08 t 0.12 t");
        VERIFY_HOLDS(pages[0], "North 2031-01-04 2031-01-05 06:00 0.3");
        VERIFY_HOLDS(pages[1], "500 1000 1450 1900 To move, in black: 2");
        VERIFY_HOLDS(pages[1], "Trim: 100 mm, in all 0.08 t");
    }

    void lateOrdersAndBrokenTolerancesAreCountedAtTheTop()
    {
        Job job = millJob();
        const Plan plan = test::planOf(job, {test::barOf(job, {0, 0, 0, 1}), test::barOf(job, {0, 0, 1, 1})});
        VERIFY_HOLDS(m_folder.pdfPages(job, plan).value(0), "Late orders: 1 of 2 · Orders outside their tolerance: 1");
        job.parts[0].due = "2031-01-05";
        job.parts[0].ordered->amount = 2000;
        const QString page = m_folder.pdfPages(job, plan).value(0);
        QVERIFY(!page.contains("Late orders") && !page.contains("their tolerance"));
    }

    void aReelWithoutANameIsLabelledByItsOrder()
    {
        const Job job = millJob();
        const Plan plan = test::planOf(job, {test::barOf(job, {0, 0, 0, 1}), test::barOf(job, {0, 0, 1, 1})});
        const QString label = m_folder.pdfPages(job, plan, {.labels = LabelOptions{"roll-89x36"}}).value(0);
        VERIFY_HOLDS(label.left(label.indexOf("500 mm")), "North");
    }

    void theChargeForAToleranceIsNotMoney()
    {
        Job job = millJob();
        job.parts[0].minQuantity = 4;
        job.parts[0].shortageCost = 77;
        const Plan plan = test::planOf(job, {test::barOf(job, {0, 0, 1}), test::barOf(job, {0, 0, 1, 1})});
        const QString page = m_folder.pdfPages(job, plan).value(0);
        VERIFY_HOLDS(page, "also counts 77.00");
        QVERIFY(!page.contains("79.00"));
    }

    void aSecondPassStandsUnderItsParent()
    {
        Job job = test::makeJob(test::mm(2000), {{test::mm(1400)}, {test::mm(150), 4}});
        job.trade = Trade::Rolls;
        job.machines = {{.id = "Winder"}, {.id = "Slitter", .parents = ParentRange{500_mm, 900_mm}}};
        const std::vector<Parent> parents{{"P1", test::mm(600)}};
        job = withParents(job, parents);
        Layout second = test::barOf(job, {1, 1, 1, 1});
        second.stock = second.machine = 1;
        Plan plan = test::planOf(job, {test::barOf(job, {0, 2}), second});
        plan.parents = parents;
        const QStringList pages = m_folder.pdfPages(job, plan);
        QVERIFY(!pages[0].contains("P1"));
        VERIFY_HOLDS(pages[1], "Second pass of P1 on Slitter: layout 2, × 1");
        VERIFY_HOLDS(pages[2], "Its parent comes from layout 1");

        job.parts[1].quantity = 8;
        second.count = 2;
        plan = test::planOf(job, {test::barOf(job, {0, 2}), test::barOf(job, {2}), second});
        plan.parents = parents;
        VERIFY_HOLDS(m_folder.pdfPages(job, plan).value(2), "Its parents come from layouts 1–2");
    }

    void theSawyerGetsStopsAndBundles()
    {
        const Job job = steelJob();
        const QStringList pages = m_folder.pdfPages(job, test::planOf(job, {test::barOf(job, {0, 0, 1}, 5)}));
        VERIFY_HOLDS(pages[0], "IPE 100 5 15 83.3 % 240 kg 200 kg 40 kg");
        VERIFY_HOLDS(pages[1], "Cut in bundles of 3, and the last of 2");
        VERIFY_HOLDS(pages[1], "A 2× 1500");
        QVERIFY(!pages[1].contains("3002") && !pages[1].contains("Knife"));
    }

    void nestedMitresGiveTheirAnglesAndATrueYield()
    {
        Job job = test::makeJob(test::mm(1000), {{test::mm(540), 2}});
        job.materials = {{.id = "Tube", .thickness = 100_mm}};
        job.stock[0].material = job.parts[0].material = "Tube";
        job.parts[0].ends = {45, -45};
        const Layout nested{
            .pieces = {{0, {}, test::mm(540), {45, -45}}, {0, test::mm(440), test::mm(540), {45, -45}}}};
        const QString page = m_folder.pdfPages(job, test::planOf(job, {nested})).value(1);
        VERIFY_HOLDS(page, "540 45° / −45° p1");
        VERIFY_HOLDS(page, "Yield: 88 % · Trim: 120 mm");
    }

    void aStopListGoesBundleByBundleAndPastDefects()
    {
        Job job = steelJob();
        const auto listOf = [&](const Layout& layout, const StopListOptions& form) {
            const Plan plan = test::planOf(job, {layout});
            return *readWholeFile(
                        m_folder.write("stop.csv", job, plan, {.content = ExportContent::StopList, .stopList = form}))
                        .value;
        };
        Layout layout = test::barOf(job, {0, 0, 1}, 5);
        QCOMPARE(listOf(layout, {}),
                 "PartQty,Length,PartName,Material,Bar\r\n2,1500,Trager lang,IPE 100,1\r\n1,2000,p2,IPE 100,1\r\n"
                 "2,1500,Trager lang,IPE 100,2\r\n1,2000,p2,IPE 100,2\r\n");

        job.stock[0].defects = {{test::mm(3050), test::mm(50)}};
        layout.pieces[2].at = test::mm(3100);
        layout.count = 1;
        QCOMPARE(listOf(layout, {{"length", "key", "bundle"}, Unit::Centimetre, false, true}),
                 "150;A;1\r\n150;A;1\r\n9.4;;1\r\n200;B;1\r\n");
    }

    void aStopListNamesTheColumnThatItLacks()
    {
        const Job job = steelJob();
        const ExportOptions options{.content = ExportContent::StopList, .stopList = {{"length", "colour"}}};
        VERIFY_HOLDS(exportPlan(job, test::planWithOffcuts(job), m_folder.path("stop.csv"), options).value_or(""),
                     "no column \"colour\"");
    }
};

KERFPLAN_TEST(BarsAndRollsTest)

} // namespace kerfplan

#include "bars_and_rolls_test.moc"
