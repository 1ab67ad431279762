#include "core/export/strokes.h"
#include "tests/export/export_fixture.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

class CutListPdfTest : public QObject {
    Q_OBJECT
    test::ExportFolder m_folder;

    QStringList pagesFor(const Job& job, const ExportOptions& options = {}) const
    {
        return m_folder.pdfPages(job, test::planWithOffcuts(job), options);
    }

private slots:
    void theFirstPageSumsUpThePlan()
    {
        const QString first = pagesFor(test::cabinetJob(), {.date = {2031, 5, 4}}).value(0);
        for (const char* words :
             {"Cabinet <i>", "2031-05-04", "Kerf: 3.2 mm", "s2 Walnut 2440 × 1220 300.00", "361.50",
              "Proven bound:", "Offcuts Scrap", "Oak tape 2 6 12", "Door Walnut Smith 2000 × 1000 2000 × 1004 3 3 –"})
            VERIFY_HOLDS(first, words);
        for (const QString& name : test::awkwardNames())
            VERIFY_HOLDS(first, name);
    }

    void withoutPricesTheObjectiveIsToldAsMaterial()
    {
        Job job = test::makeJob(test::mm(2440, 1220), {{test::mm(1000, 1000)}});
        job.stock[0].cost.reset();
        VERIFY_HOLDS(pagesFor(job).value(0), "Objective: 2.977 m²");
    }

    void aLayoutHasItsCountPartsAndCutsOnOnePage()
    {
        const QString page = pagesFor(test::cabinetJob()).filter("Layout 2 of 2").value(0);
        for (const char* words : {"Sheet 2–4", "2000 × 1000 Door Smith ✓ Oak tape: L1 L2 Hinge: left 3", "2-R1",
                                  "1 2440 × 1220 ↕ 2000 2-R1", "↔ 1000 E"})
            VERIFY_HOLDS(page, words);
    }

    void everyPageIsHeadedNumberedAndWarnsOfWhatIsMissing()
    {
        Job job = test::cabinetJob();
        job.parts.push_back({.id = "Worktop", .size = test::mm(3000, 600), .quantity = 2});
        const QStringList pages = pagesFor(job, {.outOfDate = true});
        QVERIFY(pages.size() > 2);
        VERIFY_HOLDS(pages[0], "Worktop 3000 × 600 2 ");
        VERIFY_HOLDS(pages[0], "Worktop 3000 × 600 2 0 2");
        for (int page = 0; page < pages.size(); ++page) {
            VERIFY_HOLDS(pages[page], "Cut list · Cabinet <i>");
            VERIFY_HOLDS(pages[page], QString("Page %1 of %2").arg(page + 1).arg(pages.size()));
            VERIFY_HOLDS(pages[page], "2 pieces are left uncut · The job has changed");
        }
    }

    void barsShareAPageAndInchesAreFractions()
    {
        Job job = test::makeJob({Length::of(48, Unit::Inch)}, {});
        job.unit = Unit::Inch;
        for (int part = 0; part < 6; ++part)
            job.parts.push_back({.id = std::to_string(part), .size = {Length::of(30.4375 + part, Unit::Inch)}});
        const QStringList pages = pagesFor(job, {.paper = QPageSize::Letter});
        QCOMPARE(pages.size(), 2);
        VERIFY_HOLDS(pages[1], "Layout 6 of 6");
        VERIFY_HOLDS(pages[1], "1× 35 7/16");
        VERIFY_HOLDS(test::outputOf("pdfinfo", {m_folder.path("pages.pdf")}), "612 x 792");
    }

    void eachMachineStartsItsOwnPage()
    {
        Job job = test::makeJob(test::mm(100), {{test::mm(90), 4}, {test::mm(80)}});
        job.machines = {{.id = "North", .setupMinutes = 10, .minutesPerRun = 2}, {.id = "South"}};
        Plan plan = test::planWithOffcuts(job);
        plan.layouts[1].machine = 1;
        const QStringList pages = m_folder.pdfPages(job, plan);
        QCOMPARE(pages.size(), 3);
        VERIFY_HOLDS(pages[0], "North 1 18");
        VERIFY_HOLDS(pages[1], "Minutes: 0–18");
        VERIFY_HOLDS(pages[2], "Machine: South");
    }

    void aBlockIsShownSlabBySlab()
    {
        const Job job = test::makeJob(test::mm(100, 100, 100), {{test::mm(100, 100, 40)}, {test::mm(50, 100, 60), 2}});
        const QString text = pagesFor(job).join(' ');
        VERIFY_HOLDS(text, "Slab 2 · Z 0–40");
        VERIFY_HOLDS(text, "Slab 1 · Z 40–100");
    }

    void piecesTooSmallToLetterAreListedByPlace()
    {
        Job job = test::makeJob(test::mm(3000, 2000), {});
        for (int part = 0; part < 200; ++part)
            job.parts.push_back({.id = "tiny" + std::to_string(part) + ".", .size = test::mm(10, 10)});
        const QString layoutPages = pagesFor(job).filter("Layout 1 of 1").join(' ');
        for (const Part& part : job.parts)
            VERIFY_HOLDS(layoutPages, part.id.c_str());
        VERIFY_HOLDS(layoutPages, "HH 10 × 10 1990 0");
    }

    void manySmallPiecesGetCloseUps()
    {
        Job job = test::makeJob(test::mm(2440, 1220), {});
        for (int part = 0; part < 20; ++part)
            job.parts.push_back({.id = std::to_string(part), .size = test::mm(100, 18)});
        const QString text = pagesFor(job).join(' ');
        VERIFY_HOLDS(text.section("Close-up 1 of", 1), " V ");
        QVERIFY(!text.contains("As it lies"));
    }

    void theFirstCutIsPrintedOnlyWhereItBinds()
    {
        Job job = test::makeJob(test::mm(1000, 500), {{test::mm(400, 200), 2}});
        job.firstCut = FirstCut::Length;
        QVERIFY(!pagesFor(job).value(0).contains("First cut"));
        job.stages = 2;
        VERIFY_HOLDS(pagesFor(job).value(0), "First cut along the length");
    }

    void likeStripsAreCutTogetherAndSheetsInStacks()
    {
        Job job = test::makeJob(test::mm(1000, 600), {{test::mm(450, 200), 42}});
        job.stages = 2;
        job.firstCut = FirstCut::Length;
        job.machines = {{.id = "Beam", .stack = 3}};
        const QString page = pagesFor(job).value(1);
        VERIFY_HOLDS(page, "Cut in stacks of 3, and the last of 1");
        VERIFY_HOLDS(page, "3 6 7");
        VERIFY_HOLDS(page, "3 of 1000 × 200 ↕ 450 A ×3");
    }

    void theCutThatTakesTheFarTrimOffAnOffcutNamesIt()
    {
        Job job = test::makeJob(test::mm(1000, 500), {{test::mm(600, 500)}});
        job.stock[0].edgeTrim[0] = {10_mm, 10_mm};
        job.minOffcut = test::mm(100, 100);
        job.offcutCredit = 0.5;
        const QString page = pagesFor(job).value(1);
        VERIFY_HOLDS(page, "↕ 10 Trim");
        VERIFY_HOLDS(page, "↕ 380 1-R1");
    }

    void likeSlabsAreDrawnOnce()
    {
        Job job = test::makeJob(test::mm(100, 100, 90), {{test::mm(100, 100, 30), 3}});
        const QString text = pagesFor(job).join(' ');
        VERIFY_HOLDS(text, "Slabs 1–3, all alike");
        QCOMPARE(text.count("Slab"), 1);
    }

    void theCostIsSplitButNotOnTheOperatorsCopy()
    {
        Job job = test::makeJob(test::mm(1000, 500), {{test::mm(600, 500), 2}});
        job.stock[0].cost = 50;
        job.minOffcut = test::mm(100, 100);
        job.offcutCredit = 0.5;
        job.machines = {{.id = "Beam", .setupCost = 7, .costPerHour = 60, .minutesPerCycle = 2, .minutesPerCut = 1}};
        const QString office = pagesFor(job).value(0);
        VERIFY_HOLDS(office, "Stock Machine time Setups Offcut credit Total 100.00 6.00 7.00 -20.00 93.00");
        VERIFY_HOLDS(office, "Saw cycles: 2 · Cuts without edge trims: 2 · Cut length: 1 m");
        const QString shopFloor = pagesFor(job, {.operatorCopy = true}).join(' ');
        for (const char* price : {"Cost", "93.00", "100.00", "Objective"})
            QVERIFY2(!shopFloor.contains(price), price);
    }

    void aRackOffcutHasItsPlaceAndGrainAndAnotherNameThanANewOne()
    {
        Job job = test::makeJob(test::mm(700, 900), {{test::mm(300, 900)}});
        job.minOffcut = test::mm(100, 100);
        job.stock[0].id = job.stock[0].rackId = "R1";
        job.stock[0].place = "Bay 4";
        job.stock[0].material = job.parts[0].material = "Oak";
        job.parts[0].rotate = false;
        const QStringList pages = pagesFor(job);
        VERIFY_HOLDS(pages[0], "R1 Oak 700 × 900 On the rack: Bay 4 Grain along the 700 mm");
        VERIFY_HOLDS(pages[1], "Rack offcut R1");
        QCOMPARE(pages[1].count(" R1"), 1);
        VERIFY_HOLDS(QString(pages[1]).remove(' '), "1-R11×400×900"); // pdftotext may drop a narrow space
    }

    void likeStripsAreCutTogetherOnlyOnceBothAreCutOff()
    {
        const Job job = test::makeJob(test::mm(1000, 300), {{test::mm(400, 100), 2}});
        const auto cutOf = [](int axis, Length position, const Size& at, const Size& size) {
            Cut cut;
            cut.axis = axis;
            cut.position = position;
            cut.fence = position - at[axis];
            cut.panel = {at, size};
            return cut;
        };
        const Cut rip = cutOf(1, 100_mm, {}, test::mm(1000, 300));
        const Cut cross = cutOf(0, 400_mm, {}, test::mm(1000, 100));
        const Cut nextRip = cutOf(1, 200_mm, test::mm(0, 100), test::mm(1000, 200));
        const Cut nextCross = cutOf(0, 400_mm, test::mm(0, 100), test::mm(1000, 100));
        QCOMPARE(strokesOf(job, std::array{rip, nextRip, cross, nextCross}),
                 (std::vector<SawStroke>{{0}, {1}, {2, 3}}));
        QCOMPARE(strokesOf(job, std::array{rip, cross, nextRip, nextCross}),
                 (std::vector<SawStroke>{{0}, {1}, {2}, {3}}));
    }

    void aPlanWithoutLayoutsStillSaysWhy()
    {
        const QStringList pages = pagesFor(test::makeJob(test::mm(100), {{test::mm(200)}}));
        QCOMPARE(pages.size(), 1);
        VERIFY_HOLDS(pages[0], "1 piece is left uncut");
    }
};

KERFPLAN_TEST(CutListPdfTest)

} // namespace kerfplan

#include "cut_list_test.moc"
