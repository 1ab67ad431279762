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

    static std::vector<Size> placesOf(const Layout& layout)
    {
        std::vector<Size> places;
        std::ranges::transform(layout.pieces, std::back_inserter(places), &Piece::at);
        return places;
    }

    /// Three drawer fronts, 200, 150 and 100 long, after the first part.
    void addFront()
    {
        for (const double length : {200, 150, 100})
            m_sheets.parts.push_back({.id = std::to_string(length), .size = mm(length, 120), .match = "drawers"});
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
        QVERIFY(placesOf(bar) == placesOf(test::barOf(m_bars, {1, 2})));
        QVERIFY((bar.offcuts == std::vector<Offcut>{{mm(306), mm(694), 1}}));
    }

    void aPieceGoesIntoABarBetweenItsNeighbours()
    {
        Layout bar = test::barOf(m_bars, {0, 2});
        QCOMPARE(edit::putPiece(m_bars, bar, {1, mm(360), mm(100)}), 1);
        QVERIFY(placesOf(bar) == placesOf(test::barOf(m_bars, {0, 1, 2})));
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

    void aTurnedPieceStaysOnTheStock()
    {
        m_sheet.pieces[0].at = mm(10, 290);
        edit::turnPiece(m_sheets, m_sheet, 0);
        QVERIFY((m_sheet.pieces[0] == Piece{0, mm(10, 90), mm(200, 400), {}, 1}));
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

    void piecesKeepTheirNumbersAndNoneComesTwice()
    {
        Layout bar = test::barOf(m_bars, {0, 1, 2});
        const Piece last = edit::takePiece(m_bars, bar, 2);
        edit::movePiece(m_bars, bar, 1, mm(0));
        const int added = edit::putPiece(m_bars, bar, last);
        QCOMPARE(bar.pieces[0].number, 2);
        QCOMPARE(bar.pieces[1].number, 1);
        QCOMPARE(bar.pieces[added].number, 4);
    }

    void anOffcutKeepsItsNumberOnlyWithItsSize()
    {
        m_bars.minOffcut = mm(100);
        Layout bar = test::barOf(m_bars, {0, 1, 2});
        const auto numberAfter = [&](auto) { return bar.offcuts.at(0).number; };
        QCOMPARE(numberAfter(edit::movePiece(m_bars, bar, 1, mm(0))), 1);
        QCOMPARE(numberAfter(edit::movePiece(m_bars, bar, 1, mm(0))), 1);
        const Piece taken = edit::takePiece(m_bars, bar, 2);
        QCOMPARE(numberAfter(taken), 2);
        QCOMPARE(numberAfter(edit::putPiece(m_bars, bar, taken)), 3);
    }

    void numbersThatWerePrintedAndUndoneAreNotGivenAgain()
    {
        const Solution solution{.plan = {.layouts = {test::barOf(m_bars, {0})}, .key = "K"}};
        const Project project{
            .solutions = {solution},
            .printouts = {{.planKey = "K", .layouts = {{.number = 1, .lastPiece = 5}, {.number = 7}}}}};
        Plan plan = edit::planToEdit(project, solution);
        const int added = edit::putPiece(m_bars, plan.layouts[0], edit::pieceOf(m_bars, 1));
        QCOMPARE(plan.layouts[0].pieces[added].number, 6);
        QCOMPARE(plan.lastLayout, 7);
    }

    void stepsFollowTheEditAndComeBackAfterABrokenState()
    {
        const int second = edit::putPiece(m_sheets, m_sheet, {0, mm(100, 100), mm(400, 200)});
        QVERIFY(m_sheet.steps.empty());
        edit::movePiece(m_sheets, m_sheet, second, mm(413.2, 10));
        QVERIFY(!m_sheet.steps.empty());
        QVERIFY(checkLayout(m_sheets, m_sheet, 0).empty());
    }

    void piecesKeepClearOfDefectsAndEdges()
    {
        m_sheets.stock[0].defects = {{mm(500, 30), mm(20.5, 20)}};
        QVERIFY(edit::snapped(m_sheets, m_sheet, -1, {0, mm(510, 12), mm(400, 200)}, 20_mm) == mm(520.5, 10));
        m_sheets.parts[0].keepFromEdge = 25_mm;
        QVERIFY(edit::snapped(m_sheets, m_sheet, -1, {0, mm(900, 900), mm(400, 200)}, 20_mm) == mm(575, 275));
        m_sheets.stock[0].defects = {{mm(0, 0), mm(300, 500)}};
        QVERIFY(edit::inFreePlace(m_sheets, {}, m_sheet.pieces[0]).value_or(Piece()).at == mm(300, 25));
    }

    void aBarsPiecesStepOverItsDefects()
    {
        m_bars.stock[0].defects = {{mm(550), mm(200)}};
        Layout bar = test::barOf(m_bars, {0});
        edit::putPiece(m_bars, bar, {2, mm(900), mm(200)});
        QVERIFY(bar.pieces[1].at == mm(750));
        const int index =
            edit::putPiece(m_bars, bar, edit::inFreePlace(m_bars, bar, edit::pieceOf(m_bars, 1)).value_or(Piece()));
        QVERIFY(bar.pieces[index].at == mm(403));
        QVERIFY(!edit::inFreePlace(m_bars, bar, edit::pieceOf(m_bars, 1)));
    }

    void aMatchedFrontComesMovesAndGoesAsOne()
    {
        addFront();
        const int middle = edit::putPiece(
            m_sheets, m_sheet, edit::inFreePlace(m_sheets, m_sheet, edit::pieceOf(m_sheets, 2)).value_or(Piece()));
        QCOMPARE(partsOf(m_sheet), (std::vector{0, 1, 2, 3}));
        QVERIFY(checkLayout(m_sheets, m_sheet, 0).empty());
        QVERIFY(!edit::canTurn(m_sheets, m_sheet.pieces[middle]));
        const Size corner = edit::snapped(m_sheets, m_sheet, middle, {2, mm(2000, 2000), mm(150, 120)}, 20_mm);
        edit::movePiece(m_sheets, m_sheet, middle, corner);
        QVERIFY((placesOf(m_sheet) == std::vector{mm(10, 10), mm(533.6, 370), mm(736.8, 370), mm(890, 370)}));
        edit::takePiece(m_sheets, m_sheet, 3);
        QCOMPARE(partsOf(m_sheet), std::vector{0});
    }

    void mitresNestWhenPlacedAndPartWhenTurned()
    {
        m_bars.kerf = {};
        m_bars.materials = {{.thickness = 40_mm}};
        m_bars.parts[0].ends = {45, 45};
        Layout bar;
        for (int added = 0; added < 2; ++added)
            edit::putPiece(m_bars, bar, edit::inFreePlace(m_bars, bar, edit::pieceOf(m_bars, 0)).value_or(Piece()));
        const auto secondStart = [&] { return qRound(bar.pieces[1].at[0].in(Unit::Millimetre)); };
        QCOMPARE(secondStart(), 360);
        QVERIFY(checkLayout(m_bars, bar, 0).empty());
        edit::turnPiece(m_bars, bar, 1);
        QCOMPARE(secondStart(), 400);
        edit::nestMitres(m_bars, bar);
        QCOMPARE(secondStart(), 360);
    }
};

KERFPLAN_TEST(PlanEditTest)

} // namespace kerfplan

#include "plan_edit_test.moc"
