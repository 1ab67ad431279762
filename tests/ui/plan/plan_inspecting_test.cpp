#include "tests/support/registry.h"
#include "tests/ui/plan/panel_rig.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QScrollBar>
#include <QSignalSpy>
#include <QSlider>
#include <QToolButton>

namespace kerfplan {

using test::mm;
using test::PanelRig;

class PlanInspectingTest : public QObject {
    Q_OBJECT

    static QColor colourAt(PanelRig& rig, QPoint point)
    {
        return rig.panel.grab().toImage().pixelColor(rig.panel.mapFromGlobal(point));
    }

    static void press(PanelRig& rig, const char* button)
    {
        QTest::mouseClick(&rig.child<QToolButton>(button), Qt::LeftButton);
    }

private slots:
    void anEmptyPanelSaysWhatToDo()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        QVERIFY(!rig.child<QLabel>("noPlan").isVisible());
        rig.document.removeSolution(0);
        QVERIFY(rig.child<QLabel>("noPlan").isVisible());
        QVERIFY(rig.child<QLabel>("noPlan").text().contains("Solve"));
    }

    void aCardOpensItsLayout()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        rig.click(rig.onCard(1, 150, 50));
        QCOMPARE(rig.child<QLabel>("layoutTitle").text(), "Layout 2 · s1 · 1000 × 500 mm · Yield 6 %");
        QTest::keyClick(&rig.overview, Qt::Key_Up);
        QVERIFY(rig.child<QLabel>("layoutTitle").text().startsWith("Layout 1"));
        press(rig, "overviewOnly");
        QVERIFY(!rig.view.isVisible());
        QTest::keyClick(&rig.overview, Qt::Key_Return);
        QVERIFY(rig.view.isVisible());
    }

    void partsAndPiecesLightEachOther()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        QSignalSpy picked(&rig.panel, &PlanPanel::partPicked);
        const QPoint onFirstPart = rig.onCard(0, 30, 30);
        QCOMPARE(colourAt(rig, onFirstPart), colourOfKey(1));
        const QImage unlit = rig.overview.grab().toImage();
        rig.panel.highlightPart("p2");
        QVERIFY(rig.overview.grab().toImage() != unlit);
        QCOMPARE(colourAt(rig, onFirstPart), colourOfKey(1)); // only what is done is faded
        QCOMPARE(picked.size(), 0);
        rig.click(rig.inView(200, 100));
        QCOMPARE(picked.takeFirst().first(), "p1");
        rig.click(rig.inView(800, 300));
        QCOMPARE(picked.takeFirst().first(), "");
    }

    void coloursFollowTheOrderOnRequest()
    {
        Job job = PanelRig::sheetJob();
        job.parts[0].order = "<i>North";
        job.parts[1].order = "South";
        job.parts[0].key = 5;
        job.parts[1].key = 7;
        PanelRig rig(job, PanelRig::sheetLayouts());
        QCOMPARE(colourAt(rig, rig.onCard(0, 30, 30)), colourOfKey(5));
        press(rig, "colourByOrder");
        QCOMPARE(colourAt(rig, rig.onCard(0, 30, 30)), colourOfKey(1));
        QVERIFY(rig.child<QLabel>("orderColours").text().contains("&lt;i&gt;North"));
    }

    void tooltipsShowNamesAsText()
    {
        Job job = PanelRig::sheetJob();
        job.parts[0].name = "<b>Door</b>";
        PanelRig rig(job, PanelRig::sheetLayouts());
        QVERIFY(
            rig.tipAt(rig.inView(200, 300)).contains("&lt;b&gt;Door&lt;/b&gt;, 400 × 200 mm\nPosition: 0 mm; 204 mm"));
        QVERIFY(rig.tipAt(rig.onCard(1, 150, 50)).contains("p2, 300 × 100 mm"));
    }

    void zoomsPansAndFits()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        const QPoint fitted = rig.inView(600, 300);
        press(rig, "zoomIn");
        QCOMPARE(rig.view.zoom(), 1.5);
        const QPoint zoomed = rig.inView(600, 300);
        rig.drag(zoomed, zoomed + QPoint(-40, 20));
        QCOMPARE(rig.inView(600, 300), zoomed + QPoint(-40, 20));
        QTest::keyClick(&rig.view, Qt::Key_0);
        QCOMPARE(rig.inView(600, 300), fitted);
    }

    void aPieceChosenByKeyComesIntoView()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        rig.view.zoomBy(4);
        const auto seen = [&] { return rig.view.rect().contains(rig.view.mapFromGlobal(rig.inView(200, 100))); };
        QVERIFY(!seen());
        QTest::keyClick(&rig.view, Qt::Key_Space);
        QVERIFY(seen());
    }

    void stepsCutByCut()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        const auto& text = rig.child<QLabel>("stepText");
        QCOMPARE(text.text(), "Pieces: 2 · Cuts: 3 · Turns: 1 · Cut length: 1.3 m");
        press(rig, "nextStep");
        QCOMPARE(text.text(), "Cut 1 of 3 · Fence at 400 mm");
        press(rig, "nextStep");
        QCOMPARE(text.text(), "Cut 2 of 3 · Turn the panel · Fence at 200 mm · Frees p1");
        QCOMPARE(colourAt(rig, rig.inView(30, 30)), colourOfKey(1));
        QVERIFY(colourAt(rig, rig.inView(30, 234)) != colourOfKey(1));
    }

    void stepsAFreeLayoutPieceByPiece()
    {
        Job job = PanelRig::sheetJob();
        job.cuts = Cuts::Free;
        PanelRig rig(job, PanelRig::sheetLayouts());
        press(rig, "nextStep");
        QCOMPARE(rig.child<QLabel>("stepText").text(), "Piece 1 of 2 · p1 · Anchor (0; 0) · Empty spaces: 2");
        QCOMPARE(rig.view.pieceAt(rig.view.mapFromGlobal(rig.inView(200, 300))), -1);
    }

    void aBlockIsTurnedAndPeeled()
    {
        const Job job = test::makeJob(mm(400, 400, 400), {{mm(400, 400, 200), 2}});
        PanelRig rig(job, {{.pieces = {{0, mm(0, 0, 0), mm(400, 400, 200)}, {0, mm(0, 0, 200), mm(400, 400, 200)}}}});
        const QPoint middle = rig.view.mapFromGlobal(rig.inView(200, 200, 200));
        QCOMPARE(rig.view.pieceAt(middle), 1);
        QTest::keyClick(&rig.child<QSlider>("peelSlider"), Qt::Key_Right);
        QCOMPARE(rig.view.pieceAt(middle), 0);
        const QPoint corner = rig.inView(400, 400);
        const QPoint background = rig.view.mapToGlobal(QPoint(10, 10));
        rig.drag(background, background + QPoint(60, 0));
        QVERIFY(rig.inView(400, 400).x() > corner.x());
    }

    void aCardIsOnlyAsHighAsItsStock()
    {
        Job job = PanelRig::sheetJob();
        job.stock.push_back({.id = "square", .size = mm(1000, 1000), .cost = 2});
        std::vector<Layout> layouts = PanelRig::sheetLayouts();
        layouts[1].stock = 1;
        PanelRig rig(job, layouts);
        const auto blankUnder = [&](int layout, double stockWidth) {
            const QPoint corner = rig.overview.viewport()->mapFromGlobal(rig.onCard(layout, 0, stockWidth));
            return rig.overview.visualRect(rig.overview.model()->index(layout, 0)).bottom() - corner.y();
        };
        QVERIFY(blankUnder(0, 500) < 10);
        QVERIFY(blankUnder(1, 1000) < 10);
    }

    void livePlansComeAndGoWithoutTouchingTheDocument()
    {
        PanelRig rig(PanelRig::sheetJob(), PanelRig::sheetLayouts());
        const QAbstractItemModelTester tester(rig.overview.model());
        const auto job = rig.document.snapshot();
        const auto planOf = [](std::size_t layouts) {
            return std::make_shared<const Plan>(Plan{.layouts = std::vector(layouts, PanelRig::sheetLayouts()[0])});
        };
        rig.panel.showLive(job, nullptr);
        QVERIFY(rig.child<QLabel>("noPlan").isVisible());
        rig.panel.showLive(job, planOf(100));
        QTRY_VERIFY(rig.overview.verticalScrollBar()->maximum() > 500);
        rig.drag(rig.onCard(0, 200, 100), rig.onCard(1, 800, 100));
        rig.overview.verticalScrollBar()->setValue(500);
        rig.panel.showLive(job, planOf(99));
        QCoreApplication::processEvents();
        QCOMPARE(rig.overview.verticalScrollBar()->value(), 500);
        rig.panel.endLive();
        QCOMPARE(rig.overview.model()->rowCount(), 2);
        QVERIFY(rig.view.isVisible());
        QVERIFY(!rig.document.isModified());
    }
};

KERFPLAN_TEST(PlanInspectingTest)

} // namespace kerfplan

#include "plan_inspecting_test.moc"
