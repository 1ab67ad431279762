#include "core/drawing/layers.h"
#include "core/drawing/lettering.h"
#include "core/drawing/paint.h"
#include "core/drawing/showing_order.h"
#include "core/model/parents.h"
#include "tests/support/jobs.h"
#include "tests/support/registry.h"
#include "tests/support/shelf_plan.h"

#include <set>

namespace kerfplan {

using test::mm;

/// Stored names, and the rules of real saws and mills, as they are drawn.
class ShopDrawingTest : public QObject {
    Q_OBJECT

    static std::vector<Shape> only(Shape::Role role, Drawing drawing)
    {
        std::erase_if(drawing.shapes, [&](const Shape& shape) { return shape.role != role; });
        return drawing.shapes;
    }

    static QStringList wordsOn(const Drawing& drawing)
    {
        QStringList words;
        for (const Lettering::Word& word : letter(drawing, fitted(drawing, {0, 0, 900, 500}, {}), {}).words)
            words << word.text.text;
        return words;
    }

private slots:
    void lettersAndColoursFollowTheKeyNotTheRow()
    {
        Job job = test::makeJob(mm(1000), {{mm(400)}, {mm(300)}});
        job.parts[0].key = 9;
        job.parts[1].key = 1;
        Layout bar = test::barOf(job, {0});
        bar.offcuts = {{mm(400), mm(600), 3}};
        const Shape piece = only(Shape::Role::Piece, drawLayout(job, bar))[0];
        QCOMPARE(piece.caption.key, "J");
        QCOMPARE(colourOfKey(piece.colour), partColour(job, 0));
        QCOMPARE(piece.colour, 9);
        QCOMPARE(only(Shape::Role::Offcut, drawLayout(job, bar))[0].caption.key, "R3");
    }

    void noTwoOfSixtyFourPartsShareAColourAndNextOnesDifferClearly()
    {
        std::set<QRgb> colours;
        for (int key = 1; key <= 64; ++key) {
            const QColor one = colourOfKey(key);
            const QColor next = colourOfKey(key + 1);
            QVERIFY(colours.insert(one.rgb()).second);
            QVERIFY(std::hypot(one.red() - next.red(), one.green() - next.green(), one.blue() - next.blue()) > 50);
        }
    }

    void coloursCanFollowTheOrder()
    {
        Job job = test::makeJob(mm(1000), {{mm(100)}, {mm(200)}, {mm(300)}, {mm(50)}});
        job.parts[0].order = job.parts[2].order = "South";
        job.parts[1].order = "North";
        std::vector<int> colours;
        for (const Shape& piece :
             only(Shape::Role::Piece, drawLayout(job, test::barOf(job, {0, 1, 2, 3}), {.colourBy = ColourBy::Order})))
            colours.push_back(piece.colour);
        QCOMPARE(colours, (std::vector{1, 2, 1, 0}));
    }

    void aCutBesideScrapThinnerThanTheKerfTakesNothingOffThePiece()
    {
        Job job = test::makeJob(mm(800, 400), {{mm(500, 398)}});
        job.kerf = 5_mm;
        std::set<double> middles;
        for (const Shape& cut : only(Shape::Role::Cut, drawLayout(job, {.pieces = {{0, {}, mm(500, 398)}}})))
            middles.insert(cut.points[0].x() == cut.points[1].x() ? cut.points[0].x() : cut.points[0].y());
        QCOMPARE(middles, (std::set{400.5, 502.5}));
    }

    void defectsAreDrawnOnSheetsAndAlongBars()
    {
        Job sheets = test::makeJob(mm(800, 400), {});
        sheets.stock[0].defects = {{mm(100, 50), mm(20, 30)}};
        QCOMPARE(only(Shape::Role::Defect, drawLayout(sheets, {}))[0].points.boundingRect(), QRectF(100, 50, 20, 30));
        Job bars = test::makeJob(mm(1600), {});
        bars.stock[0].defects = {{mm(100), mm(20)}};
        QCOMPARE(only(Shape::Role::Defect, drawLayout(bars, {}))[0].points.boundingRect(), QRectF(100, 0, 20, 100));
    }

    void mitresAreDrawnToShapeAndStillNestWhenEnlarged()
    {
        Job job = test::makeJob(mm(6000), {{mm(1000), 2}});
        job.materials = {{.thickness = 40_mm}};
        job.parts[0].ends = {45, 45};
        const Layout bar{.pieces = {{0, mm(0), mm(1000), {45, 45}}, {0, mm(960.001), mm(1000), {-45, -45}}}};
        const Drawing exact = drawLayout(job, bar, {.trueMitres = true});
        QCOMPARE(only(Shape::Role::Piece, exact)[0].points.toPolygon(),
                 QPolygon({{40, 0}, {960, 0}, {1000, 40}, {0, 40}}));
        QCOMPARE(only(Shape::Role::Cut, exact)[1].points.toPolygon(), QPolygon({QPoint(960, 0), QPoint(1000, 40)}));

        const Drawing enlarged = drawLayout(job, bar);
        const std::vector<Shape> pieces = only(Shape::Role::Piece, enlarged);
        QVERIFY(pieces[0].points[2].x() - pieces[0].points[1].x() > 100);
        QCOMPARE(pieces[0].points[1].toPoint(), pieces[1].points[0].toPoint());
        QCOMPARE(pieces[0].points[2].toPoint(), pieces[1].points[3].toPoint());
        QCOMPARE(wordsOn(enlarged).count("−45°"), 2);
    }

    void theMitreNextToASquareEndGetsItsOwnSlantedCut()
    {
        Job job = test::makeJob(mm(1000), {{mm(300)}, {mm(400)}});
        job.kerf = 3_mm;
        job.materials = {{.thickness = 40_mm}};
        const Layout bar{.pieces = {{0, mm(0), mm(300)}, {1, mm(305.012346), mm(400), {45, 0}}},
                         .offcuts = {{mm(708.012346), mm(291.987654)}}};
        const Drawing drawing = drawLayout(job, bar, {.trueMitres = true});
        std::vector<int> slopes;
        for (const Shape& cut : only(Shape::Role::Cut, drawing))
            slopes.push_back(qRound(cut.points[0].x() - cut.points[1].x()));
        QCOMPARE(slopes, (std::vector{0, 40, 0}));
        QCOMPARE(only(Shape::Role::Offcut, drawing)[0].caption.size, "291.9");
    }

    void aLongRollIsFoldedAndLosesNothing()
    {
        Job job = test::makeJob(mm(50'000, 1000), {{mm(700, 1000), 30}});
        job.stock[0].byLength = true;
        const Layout roll = test::shelfPlan(job).layouts[0];
        QCOMPARE(drawLayout(job, roll).bounds, QRectF(0, 0, 21'000, 1000));
        const Drawing folded = drawLayout(job, roll, {.foldTo = 1.8});
        QCOMPARE(folded.fold.rows, 3);
        double length = 0;
        for (const Shape& piece : only(Shape::Role::Piece, folded)) {
            QVERIFY(folded.bounds.adjusted(-1, -1, 1, 1).contains(piece.points.boundingRect()));
            length += piece.points.boundingRect().width();
        }
        QCOMPARE(length, 21'000.0);
        QVERIFY(wordsOn(folded).contains("7000–14000 mm"));
    }

    void aBlockNamesItsAxesAndLikeSlabsComeOnceFromTheTop()
    {
        const Job job = test::makeJob(mm(100, 100, 100), {{mm(100, 100, 30), 2}, {mm(100, 100, 20)}});
        const Layout block{.pieces = {{0, mm(0, 0, 0), mm(100, 100, 30)},
                                      {0, mm(0, 0, 30), mm(100, 100, 30)},
                                      {1, mm(0, 0, 60), mm(100, 100, 20)}}};
        for (const char* word : {"X", "Y", "Z", "0"})
            QVERIFY(wordsOn(drawLayout(job, block)).contains(word));
        const QStringList side = wordsOn(drawLayout(job, block, {.section = Section{0, {}}}));
        QVERIFY(side.contains("Y") && side.contains("Z") && !side.contains("X"));
        const std::vector<LikeSlabs> groups = likeSlabsOf(block, 2);
        QCOMPARE(groups.size(), 2U);
        QVERIFY(groups[0].slabs[0].low == 60_mm && groups[1].slabs[0].low == 30_mm);
        QCOMPARE(groups[1].slabs.size(), 2U);
    }

    void aSecondPassIsShownUnderItsParent()
    {
        const Job job = withParents(test::makeJob(mm(1000), {{mm(300)}}), std::vector<Parent>{{"W1", mm(600)}});
        Layout slit = test::barOf(job, {0, 0});
        slit.stock = 1;
        const std::vector layouts{test::barOf(job, {0, 1}), test::barOf(job, {0}), slit};
        QVERIFY((showingOrderOf(job, layouts) == std::vector<ShownLayout>{{0}, {2, 0, 300_mm}, {1}}));
        QCOMPARE(only(Shape::Role::Piece, drawLayout(job, slit, {.barStart = 300_mm}))[1].points[0].x(), 600.0);
    }

    void aPanelOnTheSawIsDrawnAloneWithItsCutUpright()
    {
        const Job job = test::makeJob(mm(1000, 500), {{mm(400, 200), 2}});
        const Layout sheet{.pieces = {{0, mm(0, 0), mm(400, 200)}, {0, mm(0, 200), mm(400, 200)}}};
        const Drawing drawing = drawLayout(job, sheet, {.panel = PanelView{mm(0, 200), mm(1000, 300), 1}});
        QCOMPARE(drawing.bounds.size(), QSizeF(300, 1000));
        QCOMPARE(only(Shape::Role::Piece, drawing).size(), 1U);
    }
};

KERFPLAN_TEST(ShopDrawingTest)

} // namespace kerfplan

#include "shop_drawing_test.moc"
