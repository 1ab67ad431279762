#include "tests/support/registry.h"
#include "tests/ui/plan/panel_rig.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTimer>
#include <QToolButton>

namespace kerfplan {

using test::mm;
using test::PanelRig;

class PlanEditingTest : public QObject {
    Q_OBJECT

    static void enter(PanelRig& rig, const char* box, const char* text)
    {
        rig.child<QSpinBox>(box).selectAll();
        QTest::keyClicks(&rig.child<QSpinBox>(box), text);
        QTest::keyClick(&rig.child<QSpinBox>(box), Qt::Key_Return);
    }

    static QList<int> partsIn(const Layout& layout)
    {
        QList<int> parts;
        for (const Piece& piece : layout.pieces)
            parts << piece.part;
        return parts;
    }

private slots:
    void aDraggedPieceSnapsAtTheKerfAndCanBeUndone()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        const Plan before = rig.plan();
        rig.drag(rig.inView(200, 304), rig.inView(615, 110));
        QVERIFY(rig.plan().layouts[0].pieces[1].at == mm(404, 0));
        QVERIFY(rig.document.chosenSolution()->edited);
        QVERIFY(!rig.violations.isVisible());
        rig.document.undoStack().undo();
        QVERIFY(rig.plan() == before);
        QVERIFY(!rig.document.chosenSolution()->edited);
    }

    void escapeDropsNothing()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        rig.carry(rig.inView(200, 304), rig.inView(700, 300));
        QTest::keyClick(&rig.view, Qt::Key_Escape);
        rig.letGo();
        QVERIFY(!rig.document.isModified());
    }

    void whatBreaksIsListedAndLeadsToItsLayout()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts(), 2);
        rig.drag(rig.inView(200, 304), rig.inView(300, 200));
        QVERIFY(rig.violations.isVisible());
        QVERIFY(rig.violations.item(0)->text().contains("overlap"));
        QCOMPARE(rig.plan().status, Status::Feasible);
        rig.click(rig.onCard(1, 800, 300));
        QTest::mouseClick(rig.violations.viewport(), Qt::LeftButton, {}, {30, 5});
        QTRY_COMPARE(rig.overview.currentIndex().row(), 0);
        rig.document.undoStack().undo();
        QVERIFY(!rig.violations.isVisible());
    }

    void emptyingASheetByHandSavesIt()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts(), 1);
        rig.drag(rig.onCard(1, 150, 50), rig.inView(560, 55));
        QVERIFY((rig.plan().layouts[0].pieces.back() == Piece{1, mm(404, 0), mm(300, 100), {}, 3}));
        rig.click(rig.onCard(1, 800, 300));
        rig.child<QAction>("removeLayout").trigger();
        QCOMPARE(rig.plan().objective, 1.0);
        QCOMPARE(rig.plan().status, Status::Optimal);
    }

    void aPieceDroppedOnACardFindsAPlace()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        rig.drag(rig.inView(200, 304), rig.onCard(1, 100, 50));
        QCOMPARE(rig.plan().layouts[1].pieces.size(), 2U);
        QCOMPARE(test::violationsOf(rig.document.job(), rig.plan()), "");
    }

    void theContextMenuActsOnThePieceUnderThePointer()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        QWidget* cards = rig.overview.viewport();
        QTest::mouseClick(cards, Qt::RightButton, {}, cards->mapFromGlobal(rig.onCard(1, 150, 50)));
        rig.child<QAction>("turnPiece").trigger();
        QVERIFY(rig.plan().layouts[1].pieces[0].size == mm(100, 300));
    }

    void theBoundSurvivesATripToTheTray()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts(), 1);
        rig.drag(rig.inView(200, 304), rig.inTray());
        QCOMPARE(rig.plan().status, Status::Partial);
        QCOMPARE(rig.tray.item(0)->text(), "1 × A p1, 400 × 200 mm");
        rig.drag(rig.inTray(), rig.inView(795, 395));
        QVERIFY(rig.plan().layouts[0].pieces[1].at == mm(600, 300));
        QCOMPARE(rig.tray.count(), 0);
        QCOMPARE(rig.plan().bound, 1.0);
    }

    void aPlanSavedWhilePartialGetsItsBoundBackFromTheCurve()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        rig.drag(rig.inView(200, 304), rig.inTray());
        Solution saved = *rig.document.chosenSolution();
        saved.uid = "reopened";
        saved.curve = {{.bound = 2}};
        rig.document.reset({*saved.job, {saved}, 0});
        rig.drag(rig.inTray(), rig.inView(795, 395));
        QCOMPARE(rig.plan().status, Status::Optimal);
    }

    void piecesMoveWithinAndBetweenBars()
    {
        const Job job = test::makeJob(mm(1000), {{mm(400)}, {mm(200)}, {mm(300)}});
        PanelRig rig(job, {test::barOf(job, {0, 1}), test::barOf(job, {2})});
        rig.drag(rig.inView(500), rig.inView(100));
        QVERIFY(partsIn(rig.plan().layouts[0]) == QList({1, 0}));
        rig.drag(rig.onCard(0, 100), rig.onCard(1, 50));
        QCOMPARE(partsIn(rig.plan().layouts[0]), QList{0});
        QCOMPARE(partsIn(rig.plan().layouts[1]), QList({1, 2}));
    }

    void aBlocksPieceSlidesOnItsLevelAndRisesByKey()
    {
        const Job job = test::makeJob(mm(400, 400, 400), {{mm(100, 100, 100)}});
        PanelRig rig(job, {{.pieces = {{0, mm(0, 0, 0), mm(100, 100, 100)}}}});
        rig.drag(rig.inView(50, 50, 100), rig.inView(345, 52, 100));
        QVERIFY(rig.plan().layouts[0].pieces[0].at == mm(300, 0, 0));
        QTest::keyClick(&rig.view, Qt::Key_PageUp);
        QVERIFY(rig.plan().layouts[0].pieces[0].at == mm(300, 0, 300));
    }

    void theKeyboardAloneEdits()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        rig.view.setFocus();
        for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Space, Qt::Key_Right, Qt::Key_R, Qt::Key_Up})
            QTest::keyClick(&rig.view, key);
        QVERIFY((rig.plan().layouts[0].pieces[1] == Piece{0, mm(404, 0), mm(200, 400), {}, 2}));
        QTest::keyClick(&rig.view, Qt::Key_Delete);
        QCOMPARE(rig.tray.count(), 1);
        rig.tray.setFocus();
        QTest::keyClick(&rig.tray, Qt::Key_Return);
        QTRY_COMPARE(rig.tray.count(), 0);
        rig.pick("movePieceTo", 0);
        QCOMPARE(rig.plan().layouts[1].pieces.size(), 2U);
        QCOMPARE(test::violationsOf(rig.document.job(), rig.plan()), "");
    }

    void countMachineAndStockChangeTheTotals()
    {
        Job job = PanelRig::sheetJob();
        job.machines = {{.id = "old"}, {.id = "new", .setupCost = 10}};
        PanelRig rig(job, PanelRig::sheetLayouts());
        enter(rig, "layoutRuns", "3");
        QCOMPARE(rig.plan().objective, 4.0);
        QVERIFY(rig.violations.item(0)->text().contains("6 made"));
        QTest::keyClick(&rig.child<QComboBox>("layoutMachine"), Qt::Key_Down);
        QCOMPARE(rig.plan().objective, 14.0);
        rig.pick("addStock", 0);
        QCOMPARE(rig.plan().objective, 15.0);
        QCOMPARE(rig.overview.currentIndex().row(), 2);
        QCOMPARE(rig.document.undoStack().count(), 3);
    }

    void marksAllowSolvingTheRest()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        QSignalSpy asked(&rig.panel, &PlanPanel::replanRequested);
        auto& button = rig.child<QPushButton>("solveTheRest");
        QVERIFY(!button.isEnabled());
        QTest::mouseClick(&rig.child<QToolButton>("layoutPin"), Qt::LeftButton);
        QVERIFY(rig.plan().layouts[0].pinned);
        QVERIFY(!rig.document.chosenSolution()->edited);
        QTest::mouseClick(&button, Qt::LeftButton);
        QCOMPARE(asked.size(), 1);
    }

    void aPlanMarkedAsCutCannotChangeUntilTheMarkIsReversed()
    {
        const Job job = test::makeJob(mm(1000), {{mm(400), 30}});
        PanelRig rig(job, {test::barOf(job, {0}, 30)});
        const Plan before = rig.plan();
        rig.document.setChosenSolutionIsCut(true);
        rig.drag(rig.inView(200), rig.inTray());
        QVERIFY(rig.violations.count() > 0 && rig.violations.item(0)->text().contains("Mark plan as not cut"));
        rig.child<QAction>("splitRun").trigger();
        QVERIFY(!rig.child<QSpinBox>("layoutRuns").isEnabled());
        QVERIFY(rig.child<QLabel>("markedAsCut").isVisible());
        QVERIFY(rig.overview.model()->index(0, 0).data().toString().endsWith("30 done"));
        QVERIFY(rig.plan() == before);
        rig.document.setChosenSolutionIsCut(false);
        QCOMPARE(rig.violations.count(), 0);
        enter(rig, "layoutRuns", "12");
        QCOMPARE(rig.plan().layouts[0].count, 12);
    }

    void doneRunsCannotChangeButTheOthersSplitOff()
    {
        const Job job = test::makeJob(mm(1000), {{mm(400), 30}});
        PanelRig rig(job, {test::barOf(job, {0}, 30)});
        enter(rig, "layoutDone", "12");
        QVERIFY(rig.overview.model()->index(0, 0).data().toString().endsWith("18 of 30 left"));
        rig.drag(rig.inView(200), rig.inTray());
        QCOMPARE(rig.tray.count(), 0);
        QVERIFY(rig.violations.item(0)->text().contains("Split off"));
        rig.child<QAction>("splitRun").trigger();
        rig.drag(rig.inView(200), rig.inTray());
        QCOMPARE(rig.plan().layouts[0].count, 29);
        QCOMPARE(rig.tray.count(), 1);
    }

    void aSpoiledPieceIsCutAgainWithoutChangingTheOrder()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        rig.click(rig.inView(200, 304));
        QVERIFY(!rig.child<QAction>("cutAgain").isEnabled());
        enter(rig, "layoutDone", "1");
        rig.view.setFocus();
        QTest::keyClick(&rig.view, Qt::Key_C);
        QVERIFY((rig.plan().layouts[0].spoiled == std::vector<Spoiled>{{0, 1}}));
        QCOMPARE(rig.tray.item(0)->text(), "1 × A p1, 400 × 200 mm");
        QCOMPARE(rig.document.job().parts[0].quantity, 2);
        QCOMPARE(rig.plan().status, Status::Partial);
        rig.child<QAction>("keepAfterAll").trigger();
        QCOMPARE(rig.tray.count(), 0);
    }

    void layoutsKeepTheirNumbersWhenOthersGoOrTheyRunLater()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        rig.child<QAction>("runLater").trigger();
        QVERIFY(rig.overview.model()->index(1, 0).data().toString().startsWith("Layout 1"));
        rig.child<QAction>("removeLayout").trigger();
        rig.pick("addStock", 0);
        QVERIFY(rig.overview.model()->index(0, 0).data().toString().startsWith("Layout 2"));
        QVERIFY(rig.child<QLabel>("layoutTitle").text().startsWith("Layout 3"));
    }

    void aBoundThatCountsOnAPinGoesWithIt()
    {
        std::vector<Layout> layouts = PanelRig::sheetLayouts();
        layouts[0].pinned = true;
        PanelRig rig(PanelRig::sheetJob(), layouts, 2);
        Solution replanned = *rig.document.chosenSolution();
        replanned.uid = "replanned";
        replanned.plan.boundKeeps = true;
        rig.document.reset({*replanned.job, {replanned}, 0});
        QCOMPARE(rig.plan().status, Status::Optimal);
        QTest::mouseClick(&rig.child<QToolButton>("layoutPin"), Qt::LeftButton);
        QCOMPARE(rig.plan().status, Status::Feasible);
        QVERIFY(!rig.plan().boundKeeps);
    }

    void theListHoldsStillWhereADraggedPieceEntersIt()
    {
        const Job job = test::makeJob(mm(1000), {{mm(300), 40}});
        PanelRig rig(job, std::vector(40, test::barOf(job, {0})));
        QWidget* cards = rig.overview.viewport();
        const QPoint from = rig.inView(150);
        const QPoint edge(cards->width() / 2, cards->height() - 3);
        const int aimedAt = rig.overview.layoutAt(edge);
        rig.carry(from, cards->mapToGlobal(edge));
        QTimer* ticks = rig.view.findChild<QTimer*>("dragScrolling");
        QSignalSpy ticked(ticks, &QTimer::timeout);
        ticks->setInterval(0);
        QTRY_VERIFY(ticked.size() > 40);
        rig.letGo();
        QCOMPARE(rig.plan().layouts[aimedAt].pieces.size(), 2U);

        rig.overview.scrollToTop();
        const QPoint inside = rig.onCard(1, 150);
        rig.carry(inside, cards->mapToGlobal(QPoint(edge.x(), cards->height() - 3)));
        QTRY_VERIFY(rig.overview.verticalScrollBar()->value() > 100);
        rig.letGo();
    }

    void aPieceIsDraggedFromRowToRowOfAFoldedRoll()
    {
        Job job = test::makeJob(mm(50'000, 1000), {{mm(800, 900), 2}});
        job.stock[0].byLength = true;
        PanelRig rig(job, {{.pieces = {{0, mm(0, 0), mm(800, 900)}, {0, mm(12'000, 0), mm(800, 900)}}}});
        QVERIFY(rig.inView(12'400, 450).y() > rig.inView(400, 450).y() + 50);
        const double before = rig.plan().objective;
        rig.drag(rig.inView(12'400, 450), rig.inView(1230, 450));
        QVERIFY(rig.plan().layouts[0].pieces[1].at == mm(800, 0));
        QCOMPARE(rig.plan().objective, before * 1600 / 12'800);
    }
};

KERFPLAN_TEST(PlanEditingTest)

} // namespace kerfplan

#include "plan_editing_test.moc"
