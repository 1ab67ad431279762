#include "core/check/plan_check.h"
#include "core/edit/plan_edit.h"
#include "core/edit/snapping.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"

namespace kerfplan {

using test::mm;

class PlanEditTest : public QObject {
    Q_OBJECT

    static std::vector<int> partsOf(const Layout& layout)
    {
        std::vector<int> parts;
        std::ranges::transform(layout.pieces, std::back_inserter(parts), &Piece::part);
        return parts;
    }

    Job m_bars;
    Job m_sheets;
    Layout m_sheet; ///< one piece of 400 × 200, in the corner inside the edge trim

private slots:
    void init()
    {
        m_bars = test::makeJob(mm(1000), {{mm(400), 5}, {mm(100), 3}, {mm(200), 3}});
        m_bars.kerf = 3_mm;
        m_sheets = test::makeJob(mm(1000, 500), {{mm(400, 200), 4}});
        m_sheets.kerf = 3.2_mm;
        m_sheets.stock[0].edgeTrim = {{{10_mm, 10_mm}, {10_mm, 10_mm}}};
        m_sheet = {.pieces = {{0, mm(10, 10), mm(400, 200)}}};
    }

    void aBarClosesUpAndItsOffcutGrows()
    {
        m_bars.minOffcut = mm(500);
        Layout bar = test::barOf(m_bars, {0, 1, 2});
        QCOMPARE(edit::takePiece(m_bars, bar, 0).part, 0);
        QVERIFY(bar.pieces == test::barOf(m_bars, {1, 2}).pieces);
        QVERIFY((bar.offcuts == std::vector<Offcut>{{mm(306), mm(694)}}));
    }

    void aPieceGoesIntoABarBetweenItsNeighbours()
    {
        Layout bar = test::barOf(m_bars, {0, 2});
        QCOMPARE(edit::putPiece(m_bars, bar, {1, mm(360), mm(100)}), 1);
        QVERIFY(bar.pieces == test::barOf(m_bars, {0, 1, 2}).pieces);
    }

    void aStepAlongABarPassesOnePiece()
    {
        Layout bar = test::barOf(m_bars, {0, 1, 2});
        QCOMPARE(edit::movePiece(m_bars, bar, 0, edit::nextStop(m_bars, bar, 0, 0, true)), 1);
        QCOMPARE(partsOf(bar), (std::vector{1, 0, 2}));
        QCOMPARE(edit::movePiece(m_bars, bar, 2, edit::nextStop(m_bars, bar, 2, 0, false)), 1);
        QCOMPARE(partsOf(bar), (std::vector{1, 2, 0}));
        QCOMPARE(edit::movePiece(m_bars, bar, 2, edit::nextStop(m_bars, bar, 2, 0, true)), 2);
    }

    void theTrayCountsEveryRun()
    {
        const Plan plan{.layouts = {test::barOf(m_bars, {0, 1}, 3)}};
        QVERIFY((edit::trayOf(m_bars, plan) == std::vector<edit::Unplaced>{{0, 2}, {2, 3}}));
    }

    void aSplitRunLeavesTheDoneOnesBehind()
    {
        Plan plan{.layouts = {test::barOf(m_bars, {0}, 5), test::barOf(m_bars, {1})}};
        plan.layouts[0].done = 2;
        QCOMPARE(edit::splitRun(plan, 0), 1);
        QCOMPARE(plan.layouts[0].count, 4);
        QCOMPARE(plan.layouts[0].done, 2);
        QVERIFY(plan.layouts[1] == test::barOf(m_bars, {0}));
        edit::setCount(plan.layouts[0], 1);
        QCOMPARE(plan.layouts[0].count, 2);
    }

    void newStockGoesOnAMachineThatTakesIt()
    {
        m_bars.machines = {{.id = "saw", .stock = std::vector<std::string>()}, {.id = "shear"}};
        Plan plan;
        QCOMPARE(edit::addStock(m_bars, plan, 0), 0);
        QCOMPARE(plan.layouts[0].machine, 1);
    }

    void aTurnedPieceStaysOnTheStock()
    {
        m_sheet.pieces[0].at = mm(10, 290);
        edit::turnPiece(m_sheets, m_sheet, 0);
        QVERIFY((m_sheet.pieces[0] == Piece{0, mm(10, 90), mm(200, 400)}));
        m_sheets.parts[0].rotate = false;
        edit::turnPiece(m_sheets, m_sheet, 0);
        edit::turnPiece(m_sheets, m_sheet, 0);
        QVERIFY(m_sheet.pieces[0].size == mm(400, 200));
    }

    void snapsOnlyWithinReach()
    {
        const auto landing = [&](double x, double y) {
            return edit::snapped(m_sheets, m_sheet, -1, {0, mm(x, y), mm(400, 200)}, 20_mm);
        };
        QVERIFY(landing(425, 22) == mm(413.2, 10));
        QVERIFY(landing(400, 22) == mm(413.2, 10));
        QVERIFY(landing(500.4, 250.6) == mm(500, 251));
        QVERIFY(landing(5000, -300) == mm(590, 10));
    }

    void keysStepFromStopToStop()
    {
        m_sheet.pieces.push_back({0, mm(590, 290), mm(400, 200)});
        QVERIFY(edit::nextStop(m_sheets, m_sheet, 1, 0, false) == mm(413.2, 290));
        QVERIFY(edit::nextStop(m_sheets, m_sheet, 1, 1, true) == mm(590, 290));
    }

    void freePlacesFillTheSheetAndThenRunOut()
    {
        for (int added = 0; added < 3; ++added)
            edit::putPiece(m_sheets, m_sheet,
                           edit::inFreePlace(m_sheets, m_sheet, m_sheet.pieces[0]).value_or(Piece()));
        QVERIFY(checkLayout(m_sheets, m_sheet, 0).empty());
        QVERIFY(!edit::inFreePlace(m_sheets, m_sheet, m_sheet.pieces[0]));
    }
};

KERFPLAN_TEST(PlanEditTest)

} // namespace kerfplan

#include "plan_edit_test.moc"
