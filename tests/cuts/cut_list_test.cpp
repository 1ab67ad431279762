#include "core/check/plan_check.h"
#include "core/cuts/cut_list.h"
#include "core/cuts/sawing.h"
#include "tests/cuts/random_layouts.h"
#include "tests/support/registry.h"

namespace kerfplan {
namespace {

using test::CutUp;
using test::mm;

/// Follows the list as an operator would, and returns the first thing that goes wrong.
std::string sawByTheList(const CutUp& made, const CutList& list)
{
    const auto& pieces = made.layout.pieces;
    std::vector<Panel> bench{{.size = made.job.stock[0].size}};
    std::vector<int> freed(pieces.size());
    for (const Cut& cut : list.cuts) {
        if (std::erase(bench, cut.panel) != 1)
            return "the panel to cut is not on the bench";
        Panel low = cut.panel;
        low.size[cut.axis] = cut.fence;
        Panel high = cut.panel;
        high.at[cut.axis] = cut.position + made.job.kerf;
        high.size[cut.axis] -= high.at[cut.axis] - cut.panel.at[cut.axis];
        bench.insert(bench.end(), {low, high});
        for (const int piece : cut.frees) {
            const Panel wanted{pieces[piece].at, pieces[piece].size};
            if (wanted != low && wanted != high)
                return "the cut does not free the piece that it names";
            ++freed[piece];
        }
    }
    for (const Offcut& offcut : made.layout.offcuts) {
        if (std::ranges::count(bench, Panel{offcut.at, offcut.size}) != 1)
            return "an offcut does not come out as it is listed";
    }
    for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
        if (std::ranges::count(bench, Panel{pieces[piece].at, pieces[piece].size}) != 1)
            return "a piece does not come out whole";
        if (freed[piece] != 1 && !list.cuts.empty())
            return "a piece is not freed exactly once";
    }
    return {};
}

/// Three pieces of 300 × 100, one above the other in the corner of a sheet.
CutUp columnOfThree()
{
    CutUp made(mm(1000, 500));
    made.job.kerf = 4_mm;
    for (const double y : {0, 104, 208})
        made.add(mm(0, y), mm(300, 100));
    return made;
}

} // namespace

class CutListTest : public QObject {
    Q_OBJECT
private slots:
    void knivesOfABarStandAtThePiecesEnds()
    {
        Job job = test::makeJob(mm(1000), {{mm(300)}, {mm(200)}});
        job.kerf = 3_mm;
        job.stock[0].edgeTrim[0] = {10_mm, 10_mm};
        const CutList list = *cutListOf(job, test::barOf(job, {0, 1}));
        QCOMPARE(list.cuts.size(), 3U);
        QCOMPARE(list.cuts[0].position, 7_mm);
        QCOMPARE(list.cuts[1].position, 310_mm);
        QCOMPARE(list.cuts[2].position, 513_mm);
        QCOMPARE(list.cuts[2].fence, 200_mm);
    }

    void anExactFitNeedsNoLastCut()
    {
        Job job = test::makeJob(mm(1000), {{mm(498)}});
        job.kerf = 4_mm;
        const CutList list = *cutListOf(job, test::barOf(job, {0, 0}));
        QCOMPARE(list.cuts.size(), 1U);
        QCOMPARE(list.cuts[0].frees, (std::vector{0, 1}));
    }

    void aColumnComesOffInOneCutBeforeItIsDivided()
    {
        const CutUp made = columnOfThree();
        const CutList list = *cutListOf(made.job, made.layout);
        QCOMPARE(list.cuts.size(), 4U);
        QCOMPARE(list.cuts[0].axis, 0);
        QCOMPARE(list.turns, 1);
        QCOMPARE(list.length, 500_mm + 300_mm * 3);
    }

    void oneStageLeavesEachPieceItsOwnTrimCut()
    {
        CutUp made = columnOfThree();
        made.job.stages = 1;
        const CutList list = *cutListOf(made.job, made.layout);
        QCOMPARE(list.stages, 1);
        QCOMPARE(list.cuts.size(), 6U);
    }

    void theFirstCutRunsAsTheJobSays()
    {
        CutUp made = columnOfThree();
        made.job.stages = 2;
        made.job.firstCut = FirstCut::Length;
        QCOMPARE(cutListOf(made.job, made.layout)->cuts[0].axis, 1);
    }

    void stripsOfOneLengthShareTheirTrimCut()
    {
        CutUp made = columnOfThree();
        made.add(mm(0, 312), mm(1000, 188));
        const CutList list = *cutListOf(made.job, made.layout);
        QCOMPARE(list.cuts.size(), 4U);
        QVERIFY((sidesOf(made.job, list.cuts[1])[1] == Panel{mm(304, 0), mm(696, 308)}));
    }

    void aSawTrimsOneEdgeAndRipsThenTrimsEachStripsEnd()
    {
        CutUp made(mm(1000, 500));
        made.job.kerf = 4_mm;
        made.job.stages = 2;
        made.job.stock[0].edgeTrim = {EdgeTrim{10_mm, 10_mm}, {10_mm, 10_mm}};
        made.add(mm(10, 10), mm(600, 200));
        made.add(mm(614, 10), mm(300, 200));
        made.add(mm(10, 214), mm(980, 150));
        std::vector<std::tuple<bool, int, Length>> cuts;
        for (const Cut& cut : sawCutsOf(made.job, made.layout).cuts)
            cuts.emplace_back(cut.role == Cut::Role::EdgeTrim, cut.axis, cut.fence);
        QVERIFY((cuts
                 == decltype(cuts){{true, 1, 6_mm},
                                   {false, 1, 200_mm},
                                   {false, 1, 150_mm},
                                   {true, 0, 6_mm},
                                   {true, 0, 980_mm},
                                   {true, 0, 6_mm},
                                   {false, 0, 600_mm},
                                   {false, 0, 300_mm}}));
    }

    void aPartAsBigAsTheSheetIsNotCut()
    {
        CutUp made(mm(1000, 500));
        made.job.stock[0].edgeTrim = {EdgeTrim{10_mm, 10_mm}, {10_mm, 10_mm}};
        made.add({}, mm(1000, 500));
        QVERIFY(checkLayout(made.job, made.layout, 0).empty());
        QVERIFY(cutListOf(made.job, made.layout).value().cuts.empty());
    }

    void parallelMitresShareACut()
    {
        Job job = test::makeJob(mm(1000), {{mm(300), 3}});
        job.materials = {{.thickness = 50_mm}};
        job.parts[0].ends = {45, 45};
        const Layout bar{.pieces = {{0, mm(0), mm(300), {45, 45}},
                                    {0, mm(250), mm(300), {-45, -45}},
                                    {0, mm(550), mm(300), {-45, -45}}}};
        QVERIFY(checkLayout(job, bar, 0).empty());
        std::vector<double> angles;
        for (const Cut& cut : sawCutsOf(job, bar).cuts)
            angles.push_back(cut.angle);
        QCOMPARE(angles, (std::vector<double>{-45, 45, -45, 45, -45}));
    }

    void aPinwheelHasNoCutList()
    {
        CutUp made(mm(300, 300));
        made.add(mm(0, 0), mm(200, 100));
        made.add(mm(200, 0), mm(100, 200));
        made.add(mm(100, 200), mm(200, 100));
        made.add(mm(0, 100), mm(100, 200));
        QVERIFY(!cutListOf(made.job, made.layout));
    }

    void piecesThatCollideOrOverhangHaveNoCutList()
    {
        CutUp made = columnOfThree();
        made.layout.pieces[1].at[1] -= Length{1};
        QVERIFY(!cutListOf(made.job, made.layout));
        made.layout.pieces[1].at = mm(701, 0);
        QVERIFY(!cutListOf(made.job, made.layout));
    }

    void aTreeAsDeepAsItHasPiecesIsWalked()
    {
        constexpr int steps = 300;
        CutUp made(mm(steps + 1, steps + 1));
        for (int step = 0; step < steps; ++step) {
            made.add(mm(step, step), mm(1, steps + 1 - step));
            made.add(mm(step + 1, step), mm(steps - step, 1));
        }
        const CutList list = *cutListOf(made.job, made.layout);
        QCOMPARE(std::ssize(list.cuts), 2 * steps);
        QVERIFY(list.stages >= 2 * steps - 1);
    }

    void sawingByTheListGivesEveryPieceWithinTheStages()
    {
        for (int seed = 0; seed < 600; ++seed) {
            Random random(seed);
            CutUp made = test::cutUpAtRandom(random, 1 + seed % 3);
            made.job.offcutCredit = seed % 2 * 0.5;
            const Sawing sawing = sawingOf(made.job, made.layout).value();
            QVERIFY(sawing.keepsRules);
            made.layout.steps = sawing.steps;
            made.layout.offcuts = sawing.offcuts;
            const QByteArray where = "seed " + QByteArray::number(seed);
            QVERIFY2(checkLayout(made.job, made.layout, 0).empty(), where);
            const std::optional<CutList> list = cutListOf(made.job, made.layout);
            QVERIFY2(list, where);
            const std::string fault = sawByTheList(made, *list);
            QVERIFY2(fault.empty(), where + ": " + fault.c_str());
            for (const Cut& cut : list->cuts) {
                if (cut.role == Cut::Role::Divide && made.job.stages)
                    QVERIFY2(cut.stage <= *made.job.stages, where);
                if (cut.stage == 1 && made.job.firstCut != FirstCut::Any)
                    QVERIFY2((cut.axis == 1) == (made.job.firstCut == FirstCut::Length), where);
            }
        }
    }
};

KERFPLAN_TEST(CutListTest)

} // namespace kerfplan

#include "cut_list_test.moc"
